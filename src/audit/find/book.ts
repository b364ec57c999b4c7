import { SHEET_COLUMNS, type Position } from "../../tables/address.js";
import type { Cell } from "../../cell.js";
import type { SheetCell, Snapshot } from "../../workbook/workbook.js";
import type { ReadCell } from "../../formulas/evaluate.js";
import {
  headOf,
  isLog,
  isOneCell,
  referencesIn,
  shiftedArea,
  some,
  type Expression,
  type Reference,
} from "../../formulas/expression.js";
import { parseFormula } from "../../formulas/parse.js";
import { relativeForm } from "../../formulas/relative.js";
import { tableAt } from "../../formulas/resolve.js";
import type { Progress } from "../progress.js";

export interface Address extends Position {
  sheet: string;
}

/** A formula parsed once for all the cells that it was filled into. */
export interface Shape {
  id: number;
  /** As it stands in the first of those cells. */
  expression: Expression;
  origin: Position;
  references: Reference[];
  hasLog: boolean;
  /** It works out which cells to read as it runs, so its dependencies are not all known. */
  isUntraceable: boolean;
}

export interface FormulaCell extends SheetCell, Address {
  formula: string;
  /** Its index among the book's formulas. */
  id: number;
  shape: Shape;
  /** From its shape's origin. */
  shift: Position;
}

/** A snapshot with its formulas parsed. Its cells are copies, so their values may be updated. */
export interface Book {
  snapshot: Snapshot;
  formulas: FormulaCell[];
  cellAt: (sheet: string, row: number, column: number) => SheetCell | FormulaCell | undefined;
  read: ReadCell;
}

const UNTRACEABLE = /^(INDIRECT|OFFSET|TABLE|:|#|(_XLFN\.)?ANCHORARRAY)$/;

export function isFormulaCell(cell: SheetCell | undefined): cell is FormulaCell {
  return cell !== undefined && "shape" in cell;
}

export function isAt(address: Address, sheet: string, row: number, column: number): boolean {
  return address.row === row && address.column === column && address.sheet === sheet;
}

/** The single cells that a formula reads. */
export function cellsReadBy({ shape, shift }: FormulaCell): Address[] {
  return shape.references.flatMap((reference) => {
    const area = shiftedArea(reference, shift);
    return reference.sheet !== undefined && isOneCell(area)
      ? { sheet: reference.sheet, row: area.top, column: area.left }
      : [];
  });
}

/** The same for groups of cells that are copies of one another, such as the rows of a table. */
export function patternOf(cells: readonly FormulaCell[]): string {
  return cells
    .map(
      ({ shape, row, column }) => `${shape.id}@${row - cells[0].row},${column - cells[0].column}`,
    )
    .join(" ");
}

export function shiftBetween(from: Position, to: Position): Position {
  return { row: to.row - from.row, column: to.column - from.column };
}

export async function parseBook(snapshot: Snapshot, progress: Progress): Promise<Book> {
  const shapes = new Map<string, Shape>();
  const formulas: FormulaCell[] = [];
  const sheets = new Map(snapshot.sheets.map(({ name }) => [name, new Map<number, SheetCell>()]));

  function shapeOf(formula: string, { sheet, row, column }: Address): Shape {
    const scope = { book: snapshot, sheet, row, column };
    const table = formula.includes("[") ? tableAt(scope)?.name : "";
    const key = `${sheet}\n${table}\n${relativeForm(formula, scope)}`;
    const known = shapes.get(key);
    if (known) return known;
    const expression = parseFormula(formula, scope);
    const shape = {
      id: shapes.size,
      expression,
      origin: { row, column },
      references: referencesIn(expression),
      hasLog: some(expression, isLog),
      isUntraceable: some(expression, (part) => UNTRACEABLE.test(headOf(part))),
    };
    shapes.set(key, shape);
    return shape;
  }

  const all = snapshot.sheets.flatMap(({ name, cells }) =>
    cells.map((cell) => ({ sheet: name, cell })),
  );
  await progress.each("Reading formulas", all, ({ sheet, cell }) => {
    const { row, column, formula, value, isArray } = cell;
    if (formula !== undefined) {
      const shape = shapeOf(formula, { sheet, row, column });
      formulas.push({
        id: formulas.length,
        sheet,
        row,
        column,
        formula,
        value,
        isArray,
        shape,
        shift: shiftBetween(shape.origin, cell),
      });
    }
    sheets
      .get(sheet)
      ?.set(
        row * SHEET_COLUMNS + column,
        formula === undefined ? cell : formulas[formulas.length - 1],
      );
  });

  const cellAt: Book["cellAt"] = (sheet, row, column) =>
    sheets.get(sheet)?.get(row * SHEET_COLUMNS + column);
  const read = (sheet: string, row: number, column: number): Cell | undefined => {
    const cell = cellAt(sheet, row, column);
    return cell ? cell.value : null;
  };
  return { snapshot, formulas, cellAt, read };
}
