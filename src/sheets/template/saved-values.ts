import { areaAt, cellAddress, isOneCell, rowsBetween, sizeOf } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import type { BookCell, BookSheet } from "../../files/book/book.js";
import { inReadingOrder } from "../../files/book/planned-sheet.js";
import { calculate, cellsOfReference, type Context } from "../../formulas/evaluate.js";
import { argumentsOf, headOf, rewrite, type Expression } from "../../formulas/expression.js";
import { parseFormula } from "../../formulas/parse.js";
import { referencesIn, referenceTo } from "../../formulas/references.js";
import { evaluateTwin } from "../../functions/native/evaluate-twin.js";
import { TWINS } from "../../functions/native/twins.js";
import type { Snapshot } from "../../workbook/workbook.js";

// A file shows its saved values in a preview, in Protected View and in an Excel with no LAMBDA.

const FUNCTIONS: Context["functions"] = {
  ...Object.fromEntries(
    TWINS.map((twin) => [twin.name, (cells: Cell[]) => evaluateTwin(twin, cells)[0][0]]),
  ),
  SUBSTITUTE: ([text, old, next]) => String(text).replaceAll(String(old), String(next)),
  VALUE: ([text]) => Number(text),
};

function snapshotOf({ name, cells }: BookSheet): Snapshot {
  const contents = cells.map((cell) => ({ value: undefined, ...cell }));
  const sheets = [{ name, isProtected: false, cells: contents }];
  return { sheets, names: [], tables: [], iterates: false };
}

/** The formula with one row's cell in place of each range. */
function inRow(expression: Expression, down: number): Expression {
  return rewrite(expression, (part) => {
    if (part.kind !== "reference" || isOneCell(part.reference)) return part;
    const { sheet = "", top, left } = part.reference;
    return referenceTo({ sheet, row: top + down, column: left });
  });
}

/** A formula's one result or, if it `spills`, its result for each row of its ranges. */
function resultsOf(
  expression: Expression,
  context: Context,
  spills: boolean,
): (Cell | undefined)[] {
  if (!spills) return [calculate(expression, context)];
  const height = Math.max(...referencesIn(expression).map((area) => sizeOf(area).height));
  const twin = TWINS.find(({ name }) => name === headOf(expression));
  if (!twin)
    return rowsBetween(0, height).map((down) => calculate(inRow(expression, down), context));
  // A function tells a blank row from a blank argument, so it must be given whole ranges.
  const args = argumentsOf(expression).map((part) =>
    part.kind === "reference"
      ? cellsOfReference(part.reference, context.read)
      : calculate(part, context),
  );
  return evaluateTwin(twin, args).flat();
}

/**
 * The sheet with its formulas calculated. They may refer only to its own cells.
 * @param spills its formulas give a result for each row of their ranges, and read none to their right
 */
export function withSavedValues(sheet: BookSheet, spills = false): BookSheet {
  const cells = new Map(sheet.cells.map((cell) => [cellAddress(cell), { ...cell }]));
  const book = snapshotOf(sheet);

  function settle(cell: BookCell, formula: string): void {
    const expression = parseFormula(formula, { book, sheet: sheet.name, ...cell });
    const results = resultsOf(expression, { read, functions: FUNCTIONS }, spills);
    if (results.includes(undefined)) throw new Error(`${formula} is not modelled.`);
    cell.value = results[0];
    if (spills) cell.spill = areaAt(cell, results.length);
    for (const down of rowsBetween(1, results.length)) {
      const at = { row: cell.row + down, column: cell.column };
      const address = cellAddress(at);
      cells.set(address, { ...cells.get(address), ...at, value: results[down], isSpilt: true });
    }
  }

  function read(_: string, row: number, column: number): Cell {
    const cell = cells.get(cellAddress({ row, column }));
    if (cell?.formula && cell.value === undefined) settle(cell, cell.formula);
    return cell?.value ?? null;
  }

  for (const { row, column } of sheet.cells) read(sheet.name, row, column);
  return { ...sheet, cells: inReadingOrder(cells.values()) };
}
