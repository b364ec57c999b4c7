import type { Cell } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import type { Unit } from "../../units/units.js";
import { isEmpty, isFigure, isFilled, labelColumnOf, textOf } from "../cell-kinds.js";
import { isMeasured, unitIn } from "../field.js";
import type { Column } from "../headers/columns.js";
import { splitHeading } from "../heading.js";
import { hasWord, isWord, means, mentions, wordsOf } from "../languages/vocabulary.js";
import { placeOfCell, type Source } from "../source.js";
import { totalLabel } from "./totals.js";

/** "figures" may be data or a total: totals.ts tells which. */
export type RowKind = "blank" | "note" | "figures";

/**
 * Whether this is a row of units under headings that have already given them. The two must agree.
 */
export function repeatsUnits<Key>(source: Source, row: number, columns: Column<Key>[]): boolean {
  const cells = source.cells[row];
  const unitUnder = ({ index, field }: Column<Key>): Unit | undefined =>
    unitIn(textOf(cells[index]), field);
  const withUnits = columns.filter(
    ({ unit, index }) => unit?.label && isFilled(source, cells[index]),
  );
  if (withUnits.length === 0 || !withUnits.every(unitUnder)) return false;
  const differing = withUnits.find((column) => unitUnder(column) !== column.unit);
  if (!differing) return true;
  const place = placeOfCell(source, row, differing.index, differing.heading);
  throw new InputError(`${place}: this unit is not the heading's. Correct one of them.`);
}

function isSentence(text: string): boolean {
  return isWord(wordsOf(text)[0], "footnote") || text.startsWith("*") || text.split(" ").length > 5;
}

/**
 * Whether the row is one figure with its label, such as "Total loss (m), 3.2", that happens to be
 * under the table.
 */
function isLabelledFigure<Key>(
  cells: Cell[],
  { index, field }: Column<Key>,
  followsData: boolean,
): boolean {
  const label = textOf(cells[labelColumnOf(cells, index)]);
  const { name, unit } = splitHeading(label);
  if (!label || /\d/.test(name) || totalLabel(label) === "plain") return false;
  const isPlainly = label.endsWith(":") || (unit !== "" && /[)\]]$/.test(label));
  const isResult = mentions(name, ["Loss", "Pressure", "Head", "Velocity"]);
  const isAside =
    means(name, "Cover", "Aside", "Spacing") ||
    (hasWord(name, "harmless") && wordsOf(name).length <= 2);
  if (totalLabel(name))
    return isResult || isAside || (isPlainly && !mentions(name, ["Length", "Flow", "Outflow"]));
  // "Trough by the shed, 2" under the outflows is an outlet.
  if (field.dimension === "flow" && !isResult && !mentions(name, ["Flow"])) return false;
  return isPlainly || (!followsData && (isResult || isAside));
}

/**
 * Tells a row of figures from the other things that people keep in a table.
 * @param cells those that are not a setting's
 * @param proof the columns that only a row of data fills in, such as a pipe's diameter
 */
export function kindOfRow<Key>(
  cells: Cell[],
  columns: Column<Key>[],
  proof: Column<Key>[],
  followsData: boolean,
): RowKind {
  const isSaid = (cell: Cell): boolean => !isEmpty(cell) && cell !== 0;
  if (!cells.some(isSaid)) return "blank";

  const filled = columns.filter(({ index }) => isSaid(cells[index]));
  const measured = filled.filter(({ field }) => isMeasured(field));
  const figures = measured.filter(({ index }) => isFigure(cells[index]));
  const isProven = proof.some((column) => !isMeasured(column.field) && filled.includes(column));
  if (figures.length > 1) return "figures";
  if (figures.length === 1)
    return filled.length <= 2 && isLabelledFigure(cells, figures[0], followsData || isProven)
      ? "note"
      : "figures";

  const texts = filled.map(({ index }) => textOf(cells[index]));
  if (texts.some(totalLabel) || (texts.length === 1 && isSentence(texts[0]))) return "note";
  // "Checked by, A. N." is a note, but "S2, tbc" is a row that is still to be filled in.
  const isNumbered = filled.some(
    ({ field, index }) => field.isLabel && /^\S*\d$/.test(textOf(cells[index])),
  );
  return isProven || (measured.length > 0 && isNumbered) || (measured.length > 1 && followsData)
    ? "figures"
    : "note";
}
