import type { Cell } from "../../cells/cell.js";
import { isEmpty, textOf } from "../cell-kinds.js";
import type { Source } from "../source.js";
import { headsOwnResults } from "./own-results.js";

// A saved sheet may hold the results that the pane inserted: a verdict, the chief results, and then
// spills. Under the verdict is a word for each failing row, or a list of what was not checked. Their
// headings need not be in line with the table's.

export const FAILING_ROW = "fails";
export const NOT_CHECKED = "not checked:";
/** In the verdict's row, over each column of chief results. */
export const CHIEF_MARK = "live";
const VERDICT = /^(.+: )?(pass|fail|check)\b/;

/** The last column of the tables of results that start at `first`, or `first` − 1 if none does. */
function lastOfResults(cells: readonly Cell[], first: number): number {
  let last = first - 1;
  while (cells[last + 1] === CHIEF_MARK) last++;
  for (let start = last + 1; start >= 0 && start < cells.length;) {
    let end = start;
    while (textOf(cells[end])) end++;
    if (!headsOwnResults(cells.slice(start, end).map(textOf))) break;
    last = end - 1;
    start = cells.findIndex((cell, index) => index > end && !isEmpty(cell));
  }
  return last;
}

/** The source with those results left out, or the very same source if it has none. */
export function withoutSavedResults(source: Source): Source {
  let block: { left: number; right: number } | undefined;
  let [isChanged, isInList] = [false, false];
  const cells = source.cells.map((row) => {
    const verdict = row.findIndex(
      (cell, index) =>
        typeof cell === "string" && VERDICT.test(cell) && lastOfResults(row, index + 1) > index,
    );
    const word = block ? row[block.left] : null;
    isInList = String(word).startsWith(NOT_CHECKED) || (isInList && !isEmpty(word));
    if (verdict >= 0) block = { left: verdict, right: lastOfResults(row, verdict + 1) };
    else if (!isEmpty(word) && word !== FAILING_ROW && !isInList) block = undefined;
    if (!block) return row;
    const { left, right } = block;
    isChanged = true;
    return row.map((cell, index) => (index >= left && index <= right ? null : cell));
  });
  return isChanged ? { ...source, cells } : source;
}
