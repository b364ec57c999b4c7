import { isError, type Cell } from "./cell.js";
import { splitNumber } from "./numbers.js";
import { isEmpty, type Column } from "./row.js";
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
  const saysTotal = (cell: Cell): boolean =>
    typeof cell === "string" && TOTAL.test(plainWords(cell));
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
