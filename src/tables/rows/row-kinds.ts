import { isError, type Cell } from "../../cell.js";
import { InputError } from "../../input-error.js";
import { splitNumber } from "../../units/numbers.js";
import { isEmpty, type Column, type Row } from "./row.js";
import { placeOfCell, type Source } from "../source.js";
import { findUnit } from "../../units/unit-names.js";
import type { Unit } from "../../units/units.js";
import { plainWords } from "../../words.js";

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

/** Whether this is a row of units under headings that have already given them. The two must agree. */
export function repeatsUnits<Key>(source: Source, row: number, columns: Column<Key>[]): boolean {
  const cells = source.cells[row];
  const unitUnder = ({ index, field }: Column<Key>): Unit | undefined =>
    typeof cells[index] === "string" && field.dimension !== "text"
      ? findUnit(cells[index].replace(/[()[\]]/g, ""), field.dimension)
      : undefined;
  const withUnits = columns.filter(({ unit, index }) => unit?.label && !isEmpty(cells[index]));
  if (withUnits.length === 0 || !withUnits.every(unitUnder)) return false;
  const differing = withUnits.find((column) => unitUnder(column) !== column.unit);
  if (!differing) return true;
  const place = placeOfCell(source, row, differing.index, differing.heading);
  throw new InputError(`${place}: this unit is not the heading's. Correct one of them.`);
}

/** The rows whose value is the sum of all those above, or of those since the last such row that is a candidate. */
function sumsIn<Key extends string>(
  rows: Row<Key>[],
  key: Key,
  candidates: Set<Row<Key>>,
): Set<Row<Key>> {
  const sums = new Set<Row<Key>>();
  let [all, recent, count] = [0, 0, 0];
  for (const row of rows) {
    const value = row.number(key) ?? 0;
    const isSum =
      value > 0 && count > 1 && [all, recent].some((sum) => Math.abs(value - sum) <= 1e-3 * value);
    if (isSum && candidates.has(row)) {
      sums.add(row);
      recent = 0;
    } else {
      [all, recent, count] = [all + value, recent + value, count + 1];
    }
  }
  return sums;
}

/**
 * Totals that pass for data. One kind says "total", sums a length or a flow, and has summed the diameters
 * too. The other says nothing, lacks the name or pipe that the row above has, and holds nothing but sums.
 */
export function summedRows<Key extends string>(
  rows: Row<Key>[],
  source: Source,
  columns: Column<Key>[],
): Set<Row<Key>> {
  const dimensionIs = (...dimensions: string[]): Key[] =>
    columns.filter(({ field }) => dimensions.includes(field.dimension)).map(({ key }) => key);
  const [additive, describing] = [dimensionIs("length", "flow"), dimensionIs("text", "diameter")];
  const isBare = (row: Row<Key>): boolean => !describing.some((key) => row.has(key));
  const isLabelled = ({ index }: Row<Key>): boolean => source.cells[index].some(saysTotal);
  const candidates = new Set(
    rows.filter((row, at) => isLabelled(row) || (at > 0 && isBare(row) && !isBare(rows[at - 1]))),
  );
  if (candidates.size === 0) return candidates;

  const sums = additive.map((key) => sumsIn(rows, key, candidates));
  const isTotal = (row: Row<Key>): boolean =>
    sums.some((found) => found.has(row)) &&
    (isLabelled(row) || additive.every((key, at) => sums[at].has(row) || !row.has(key)));
  return new Set([...candidates].filter(isTotal));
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
