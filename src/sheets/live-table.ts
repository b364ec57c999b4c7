import { areaAddress, areaAt, cellAddress, type Position } from "../cells/address.js";
import type { Cell } from "../cells/cell.js";
import { literal } from "../functions/example-formula.js";
import { numberFormat, type ResultColumn } from "../reports/result-table.js";
import { joinEdits, type SheetPlan } from "../workbook/sheets.js";
import type { Edit, Entry, Format } from "../workbook/workbook.js";

/** How many rows may be added under an example's table. */
export const ROOM = 200;

/** Addresses within a table, by the key of a column. */
export interface Addresses {
  range: (key: string) => string;
  cell: (key: string, row: number) => string;
}

/**
 * A column is typed in, or filled by one array formula, or has a native formula in each row.
 * There is never a PIPE call in each row: Excel returns chained calls only twice a second.
 */
export type LiveColumn = ResultColumn & { key?: string } & (
    | { values: Entry[]; isGiven?: boolean }
    | { spill: (at: Addresses) => string }
    | { each: (at: Addresses, row: number) => string }
  );

export type Piece = Pick<SheetPlan, "blocks" | "formats">;

/** Formats for a headed table whose heading row starts at `at`. */
export function tableFormats(
  at: Position,
  columns: readonly ResultColumn[],
  rowCount: number,
): Format[] {
  const bodies = columns.map((column, index): Format => {
    const isLongText =
      column.digits === undefined && /^(Pipe|Name|Notes|Method|Bill)/.test(column.heading);
    const textAlignment = isLongText || index === 0 ? undefined : "Center";
    return {
      area: areaAt({ row: at.row, column: at.column + index }, rowCount + 1),
      numberFormat: numberFormat(column),
      alignment: column.digits === undefined ? textAlignment : "Right",
      // A narrower heading would wrap at the slash in its unit.
      columnWidth: isLongText ? 21 : column.heading.includes("/") ? 14.5 : 12,
    };
  });
  return [{ area: areaAt(at, 1, columns.length), style: "heading" }, ...bodies];
}

/** A header that is tall enough for a unit under each name. */
export function headerHeight(at: Position, headings: readonly string[]): Format {
  const isLong = headings.some((heading) => heading.split(" ").length > 2);
  return { area: areaAt(at), lines: isLong ? 3 : 2 };
}

/** @param spare how many rows may be added under it, which its array formulas take in */
export function liveTable(at: Position, rowCount: number, columns: LiveColumn[], spare = 0): Piece {
  const positionOf = (key: string, row: number): Position => ({
    row: at.row + 1 + row,
    column: at.column + columns.findIndex((column) => column.key === key),
  });
  const addresses: Addresses = {
    range: (key) => areaAddress(areaAt(positionOf(key, 0), rowCount + spare)),
    cell: (key, row) => cellAddress(positionOf(key, row)),
  };
  const entryOf = (column: LiveColumn, row: number): Entry => {
    if ("values" in column) return column.values[row];
    if ("each" in column) return { formula: column.each(addresses, row) };
    return row === 0 ? { formula: column.spill(addresses) } : null;
  };
  const rows = Array.from({ length: rowCount }, (_, row) =>
    columns.map((column) => entryOf(column, row)),
  );
  const inputs = columns.flatMap((column, index) =>
    "values" in column && !column.isGiven
      ? areaAt({ row: at.row + 1, column: at.column + index }, rowCount)
      : [],
  );
  return {
    blocks: [{ at, entries: [columns.map(({ heading }) => heading), ...rows] }],
    formats: [
      ...tableFormats(at, columns, rowCount + spare),
      ...inputs.map((area) => ({ area, style: "input" as const })),
    ],
  };
}

/** A title in A1, and a line about the sheet under it. */
export function titled(title: string, about: string): Piece {
  const at = { row: 0, column: 0 };
  return {
    blocks: [{ at, entries: [[title], [about]] }],
    formats: [{ area: areaAt(at), style: "title" }],
  };
}

/** Labels in column A, from `row` down, with a cell to type in two columns along. */
export function inputs(row: number, entries: [label: string, value: Cell][]): Piece {
  return {
    blocks: [
      { at: { row, column: 0 }, entries: entries.map(([label, value]) => [label, null, value]) },
    ],
    formats: [{ area: areaAt({ row, column: 2 }, entries.length), style: "input" }],
  };
}

/** One formula whose result is a headed table. */
export function spilledTable(
  at: Position,
  formula: string,
  columns: readonly ResultColumn[],
  rowCount: number,
): Piece {
  return {
    blocks: [{ at, entries: [[{ formula }]] }],
    formats: tableFormats(at, columns, rowCount),
  };
}

export function sheetOf(name: string, ...pieces: Edit[]): SheetPlan {
  return { name, ...joinEdits(...pieces) };
}

/** A condition, and the text that a formula gives if it is the first to hold. */
export type Case = readonly [condition: string, text: string];

/** @param otherwise a formula */
export const firstOf = (cases: readonly Case[], otherwise: string): string =>
  cases.reduceRight(
    (rest, [condition, text]) => `IF(${condition},${literal(text)},${rest})`,
    otherwise,
  );
