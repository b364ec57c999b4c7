// A record names cells by address, and rows and columns move. So it keeps a short mark of what was
// typed in each, and finds them again as a diff would (P. Heckel, CACM 21(4), 1978).

import { rowsBetween } from "../cells/address.js";
import { isBlank } from "../cells/cell.js";
import { addTo } from "../cells/groups.js";
import type { SheetKey } from "./records.js";
import type { SheetCell } from "./workbook.js";

export interface Landmarks {
  sheet: SheetKey;
  /** A hash of each of its first two typed cells. It is "=" if it has only formulas. */
  rows: string[];
  columns: string[];
}

/**
 * Where a row or a column is now. Undefined if it has been deleted.
 * @param toward for the edge of a range, which then moves inward: 1 from its start, -1 from its end
 */
export type Follow = (index: number, toward?: 1 | -1) => number | undefined;

export interface Moves {
  /** The sheet's name now. */
  name: string;
  row: Follow;
  column: Follow;
  /** No row or column has moved. */
  isStill: boolean;
}

export function hashOf(text: string): string {
  let hash = 0;
  for (const letter of text) hash = (hash * 31 + (letter.codePointAt(0) ?? 0)) % 36 ** 5;
  return hash.toString(36);
}

function marksOf(cells: readonly SheetCell[], axis: "row" | "column"): string[] {
  const lines = new Map<number, SheetCell[]>();
  // A spill comes and goes with its formula's result.
  const own = cells.filter(
    ({ formula, value, isSpilt }) => !isSpilt && (formula || !isBlank(value)),
  );
  for (const cell of own) addTo(lines, cell[axis], cell);
  const count = [...lines.keys()].reduce((last, index) => Math.max(last, index), -1) + 1;
  return rowsBetween(0, count).map((index) => {
    const typed = lines
      .get(index)
      ?.filter(({ formula }) => !formula)
      .slice(0, 2);
    return typed ? typed.map(({ value }) => hashOf(JSON.stringify(value))).join(" ") || "=" : "";
  });
}

/** @param cells in reading order */
export const landmarksOf = (sheet: SheetKey, cells: readonly SheetCell[]): Landmarks => ({
  sheet,
  rows: marksOf(cells, "row"),
  columns: marksOf(cells, "column"),
});

/** What two lines must share to be taken as one, from the most to the least. */
const LIKENESSES: ((mark: string) => unknown)[] = [
  (mark) => mark,
  (mark) => mark.split(" ")[0],
  (mark) => mark === "",
];

function pairsOf(before: readonly string[], now: readonly string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const taken = new Set<number>();
  const pair = (old: number, index: number): void => void (pairs.set(old, index), taken.add(index));

  for (const likeness of LIKENESSES) {
    const [olds, news] = [new Map<unknown, number[]>(), new Map<unknown, number[]>()];
    before.forEach((mark, at) => mark && !pairs.has(at) && addTo(olds, likeness(mark), at));
    now.forEach((mark, at) => mark && !taken.has(at) && addTo(news, likeness(mark), at));
    // Where there are as many of a kind as there were, they are the same ones.
    for (const [kind, lines] of olds) {
      const found = news.get(kind);
      if (found?.length === lines.length) lines.forEach((old, at) => pair(old, found[at]));
    }
    // And so are the lines next to a pair, for as long as they are alike.
    const isFree = (old: number, index: number): boolean =>
      old in before && index in now && !pairs.has(old) && !taken.has(index);
    for (const [old, index] of [...pairs, [-1, -1], [before.length, now.length]])
      for (const step of [1, -1])
        for (let by = step; isFree(old + by, index + by); by += step) {
          if (likeness(before[old + by]) !== likeness(now[index + by])) break;
          pair(old + by, index + by);
        }
  }
  return pairs;
}

/** A line that has no pair has moved with the one before it, unless it `isGone`. */
export function following(
  pairs: ReadonlyMap<number, number>,
  isGone: (index: number) => boolean,
): Follow {
  const last = [...pairs.keys()].reduce((most, index) => Math.max(most, index), -1);
  const shifts: number[] = [];
  for (const index of rowsBetween(0, last + 1))
    shifts.push(pairs.has(index) ? Number(pairs.get(index)) - index : (shifts.at(-1) ?? 0));
  const follow: Follow = (index, toward) => {
    if (pairs.has(index) || !isGone(index)) return index + (shifts[Math.min(index, last)] ?? 0);
    return toward && follow(index + toward, toward);
  };
  return follow;
}

export function movesBetween(before: Landmarks, now: Landmarks): Moves {
  const along = (axis: "rows" | "columns"): Follow =>
    following(pairsOf(before[axis], now[axis]), (index) => Boolean(before[axis][index]));
  const [row, column] = [along("rows"), along("columns")];
  const isStill =
    before.rows.every((_, at) => row(at) === at) &&
    before.columns.every((_, at) => column(at) === at);
  return { name: now.sheet.name, row, column, isStill };
}
