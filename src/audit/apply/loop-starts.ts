// A loop that is entered afresh starts from 0, and Colebrook-White then divides by 0 for good.

import * as fx from "@borgar/fx/xlsx";
import { parseCellAddress, type Address } from "../../cells/address.js";
import { isError } from "../../cells/cell.js";
import { countOf, listOf } from "../../cells/words.js";
import { respelt } from "../../formulas/stored-form.js";
import { untilCalculated } from "../../workbook/calculating.js";
import { cellFinder } from "../../workbook/contents.js";
import type { Snapshot, Workbook } from "../../workbook/workbook.js";
import { rangesOf } from "../find/findings.js";
import { rewriteCells, type Rewrite } from "./rewrite-cells.js";

/** Each starts from the value that its cell has, in a host that can be told so. */
export function withStarts(cells: readonly Rewrite[], now: Snapshot): Rewrite[] {
  const cellAt = cellFinder(now);
  return cells.map((cell) => {
    const value = cellAt(cell)?.value;
    return typeof value === "number" ? { ...cell, start: value } : cell;
  });
}

/**
 * Where that has not been enough, it gives each formula a start of its own, and says so.
 * @param before the workbook while the cells had their replacements
 */
export async function restartLoops(
  workbook: Workbook,
  restored: readonly Rewrite[],
  before: Snapshot,
): Promise<string | undefined> {
  if (restored.length === 0) return undefined;
  if (before.isManual)
    return "Calculation is manual: press F9. A loop that then shows #DIV/0! has started from 0, and Replace mends it.";
  await untilCalculated(workbook);
  const [was, is] = [cellFinder(before), cellFinder(await workbook.snapshot())];
  const lostValue = (cell: Address): number | undefined => {
    const value = was(cell)?.value;
    return typeof value === "number" && isError(is(cell)?.value) ? value : undefined;
  };

  const restarted = restored.flatMap((cell) => {
    if (lostValue(cell) === undefined) return [];
    // Only the loop's own cells are guarded, so an error in an input still shows.
    const content = respelt(String(cell.content), (token) => {
      const isCell = fx.isRange(token) && !/[!:]/.test(token.value);
      const start = isCell && lostValue({ sheet: cell.sheet, ...parseCellAddress(token.value) });
      return start ? `IFERROR(1/(1/${token.value}),${start.toPrecision(2)})` : undefined;
    });
    return content === cell.content ? [] : { ...cell, content };
  });
  const { done } = await rewriteCells(workbook, restarted);
  if (done.length === 0) return undefined;
  const places = listOf(rangesOf({ sheet: "", cells: done }), "and", 4);
  return `The loops of ${countOf(done.length, "cell")} could not start again from 0, so they now have an IFERROR with a value to start from: ${places}.`;
}
