import type { Address } from "../../cells/address.js";
import { messageOf } from "../../cells/input-error.js";
import { cellFinder } from "../../workbook/contents.js";
import type { Entry, FormulaBook, SheetCell, Snapshot } from "../../workbook/workbook.js";
import { runsOf } from "../find/findings.js";
import type { OnProgress } from "../find/progress.js";

const ROWS_AT_ONCE = 1000;

export interface Rewrite extends Address {
  /** A formula, or a number. */
  content: string | number;
  /** Where its formula is to start, if it is in a loop. */
  start?: number;
}

/** What was written, what was passed over and why, and what stopped the work if anything did. */
export interface Written {
  done: Address[];
  skipped: { reason: string; cells: Address[] }[];
  failure?: string;
  /** Anything else that the user must know. */
  remark?: string;
}

/** Gives what a cell holds in a snapshot: its formula, or else its value. */
export function contentFinder(snapshot: Snapshot): (address: Address) => SheetCell["value"] {
  const cellAt = cellFinder(snapshot);
  return (address) => {
    const cell = cellAt(address);
    return cell?.formula ?? cell?.value;
  };
}

/** Parts cells into those that can be written and those that cannot. */
export function screen<Item extends Address>(
  items: readonly Item[],
  now: Snapshot,
  isUnchanged: (item: Item) => boolean,
  otherwise: string,
): { ready: Item[] } & Pick<Written, "skipped"> {
  const locked = new Set(now.sheets.filter((sheet) => sheet.isProtected).map(({ name }) => name));
  const open = items.filter(({ sheet }) => !locked.has(sheet));
  const ready = new Set(open.filter(isUnchanged));
  const skipped = [
    {
      reason: "the sheet is protected. Unprotect it, and try again",
      cells: items.filter(({ sheet }) => locked.has(sheet)),
    },
    { reason: otherwise, cells: open.filter((item) => !ready.has(item)) },
  ];
  return { ready: [...ready], skipped: skipped.filter(({ cells }) => cells.length > 0) };
}

/** Writes a column at a time, and stops at the first failure. */
export async function rewriteCells(
  book: FormulaBook,
  rewrites: readonly Rewrite[],
  onProgress?: OnProgress,
): Promise<Omit<Written, "skipped">> {
  const done: Address[] = [];
  for (const run of runsOf(rewrites, ({ length }) => length < ROWS_AT_ONCE)) {
    onProgress?.("Writing formulas", done.length / rewrites.length);
    const entries = run.map(({ content, start }): Entry[] => [
      typeof content === "string" ? { formula: content, start } : content,
    ]);
    try {
      await book.write(run[0].sheet, run[0], entries);
    } catch (error) {
      return { done, failure: messageOf(error) };
    }
    done.push(...run);
  }
  return { done };
}
