import { isError, type Cell } from "./cell.js";
import { splitNumber } from "./numbers.js";
import { isEmpty, type Column, type Row } from "./row.js";
import type { Source } from "./source.js";
import { findUnit } from "./unit-names.js";
import { plainWords } from "./words.js";

export type RowKind = "blank" | "note" | "total" | "data";

const TOTAL =
  /^((grand|sub|zone \w+|\w+) ?)?(totals?|totaux|totale|totaal|sum|summe|gesamt)( (for |of )?\w+( \w+)?)?$/;

/** "25", "25 m" and "2S" are numbers, if perhaps mistyped. "1. Levels are from the survey" is not. */
function looksNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number" || isError(cell);
  const typed = splitNumber(cell);
  return typed !== undefined && typed.suffix.split(" ").length <= 2;
}

const saysTotal = (cell: Cell): boolean => typeof cell === "string" && TOTAL.test(plainWords(cell));

/** A row of units under headings that have already given them. */
export function repeatsUnits<Key>(cells: Cell[], columns: Column<Key>[]): boolean {
  const withUnits = columns.filter(({ unit, index }) => unit?.label && !isEmpty(cells[index]));
  const repeats = ({ index, field, unit }: Column<Key>): boolean =>
    typeof cells[index] === "string" &&
    field.dimension !== "text" &&
    findUnit(cells[index].replace(/[()[\]]/g, ""), field.dimension) === unit;
  return withUnits.length > 0 && withUnits.every(repeats);
}

/**
 * Totals that pass for data, because the diameters were summed too. Such a row says "total", and has
 * the sum of the lengths or flows in all the rows above it, or in those since the last total.
 */
export function summedRows<Key extends string>(
  rows: Row<Key>[],
  source: Source,
  columns: Column<Key>[],
): Set<Row<Key>> {
  const totals = new Set<Row<Key>>();
  const labelled = new Set(rows.filter(({ index }) => source.cells[index].some(saysTotal)));
  const additive = columns.filter(
    ({ field }) =>
      labelled.size > 0 && (field.dimension === "length" || field.dimension === "flow"),
  );
  for (const { key } of additive) {
    let [all, recent, count] = [0, 0, 0];
    for (const row of rows) {
      const value = row.number(key) ?? 0;
      const isSum =
        value > 0 &&
        count > 1 &&
        [all, recent].some((sum) => Math.abs(value - sum) <= 1e-3 * value);
      if (labelled.has(row) && isSum) totals.add(row);
      if (totals.has(row)) recent = 0;
      else [all, recent, count] = [all + value, recent + value, count + 1];
    }
  }
  return totals;
}

/**
 * Tells a row of data from the other things that people keep in a table.
 * @param proof the columns that only a row of data fills in, such as a pipe's diameter
 */
export function kindOfRow<Key>(
  cells: Cell[],
  columns: Column<Key>[],
  proof: Column<Key>[],
): RowKind {
  const isFilled = (cell: Cell): boolean => !isEmpty(cell) && cell !== 0;
  if (!cells.some(isFilled)) return "blank";

  const filled = columns.filter(({ index }) => isFilled(cells[index]));
  const [only] = filled.length === 1 ? [cells[filled[0].index]] : [];
  const isSentence =
    typeof only === "string" &&
    (/^(notes?|source)\b|^\*/i.test(only) || only.trim().split(/\s+/).length > 5);

  const isProven = proof.some(({ index, field }) => {
    const cell = cells[index];
    if (!isFilled(cell)) return false;
    return field.dimension === "text" ? !isSentence && !saysTotal(cell) : looksNumeric(cell);
  });
  if (isProven) return "data";
  if (cells.some(saysTotal)) return "total";

  const measured = filled.filter(({ field }) => field.dimension !== "text");
  const hasNumbers = measured.some(({ index }) => looksNumeric(cells[index]));
  return hasNumbers || measured.length > 1 ? "data" : "note";
}
