import { callFormula, literal } from "../../functions/example-formula.js";
import {
  absoluteAddress,
  areaAt,
  cellAddress,
  sheetPrefix,
  type Area,
  type Position,
} from "../../tables/address.js";
import { isUnused } from "../../workbook/contents.js";
import type { Selected } from "../../workbook/selection.js";
import { tableFormats } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { Given, Shown } from "./shown.js";

/** `wanted` if its cells are empty; otherwise the same rows, past everything on the sheet. */
async function firstFreeColumn(workbook: Workbook, sheet: string, wanted: Area): Promise<number> {
  const margin = { ...wanted, left: wanted.left - 1 };
  if ((await workbook.read(sheet, margin)).every((row) => row.every(isUnused))) return wanted.left;
  return ((await workbook.usedArea(sheet))?.right ?? wanted.right) + 2;
}

function argumentFor(given: Given): string {
  return typeof given === "object"
    ? sheetPrefix(given.sheet) + absoluteAddress(given.area)
    : literal(given ?? null);
}

/**
 * Puts the settings, and the job's functions on them, in empty cells to the right of its first
 * table.
 */
export async function insertResults<Result>({
  workbook,
  job,
  given,
  settings,
  result,
}: Shown<Result>): Promise<string> {
  const [{ sheet, area }, ...others] = given as [Selected, ...Given[]];
  // Titles are left out, but not the settings or the doubts above the header.
  const input = { ...area, top: area.top + result.account.tables[0].firstRow };

  // The settings come first, then each function, with a column between them.
  let width = 2;
  const spills = job.spills.map(({ name, table }) => {
    const spill = { name, ...table(result), offset: width + 1 };
    width = spill.offset + spill.columns.length;
    return spill;
  });
  const height = 1 + Math.max(settings.length, ...spills.map(({ rows }) => rows.length));
  const wanted = areaAt({ row: input.top, column: input.right + 2 }, height, width);
  const left = await firstFreeColumn(workbook, sheet, wanted);
  const at = (offset: number): Position => ({ row: input.top, column: left + offset });

  const values = areaAt({ row: input.top + 1, column: left }, Math.max(1, settings.length), 2);
  const args = [absoluteAddress(input), ...others.map(argumentFor), absoluteAddress(values)];
  await workbook.write(sheet, at(0), [["Setting", "Value"], ...settings]);
  for (const { name, offset } of spills)
    await workbook.write(sheet, at(offset), [[{ formula: callFormula(name, ...args) }]]);
  await workbook.format(sheet, [
    { area: areaAt(at(0), 1, 2), style: "heading" },
    { area: areaAt(at(0)), columnWidth: 22 },
    { area: { ...values, left: left + 1 }, style: "input" },
    ...spills.flatMap(({ offset, columns, rows }) =>
      tableFormats(at(offset), columns, rows.length),
    ),
  ]);
  const resultsAt = at(spills[0].offset);
  await workbook.show(sheet, resultsAt);
  return `The results are at ${cellAddress(resultsAt)}. They follow the table, and the settings at ${cellAddress(at(0))}.`;
}
