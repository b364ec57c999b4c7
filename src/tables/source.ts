import { cellAddress, type Position } from "./address.js";
import { isBlank, type Cells } from "../cell.js";

/** Cells that hold a table somewhere: a range, a CSV file or a sheet. */
export interface Source {
  /** How messages refer to it. */
  name: string;
  cells: Cells;
  /** Where its first cell is on the sheet or in the file. A function's argument does not know. */
  origin?: Position;
  /** The separator, for a CSV file. */
  separator?: string;
  /** A CSV file that is not Unicode does not say what it is. */
  isEncodingAssumed?: boolean;
  /** Desktop Excel may pass a function its blank cells as zeros. */
  blanksMayBeZero?: boolean;
}

/** A range passed to a worksheet function. One true blank in it shows that zeros are zeros. */
export function sourceOfArgument(name: string, cells: Cells): Source {
  return { name, cells, blanksMayBeZero: !cells.some((row) => row.some(isBlank)) };
}

/** A row's number as the user sees it. */
export function rowNumber(source: Source, row: number): number {
  return (source.origin?.row ?? 0) + row + 1;
}

export function placeOfCell(source: Source, row: number, column: number, heading: string): string {
  const { name, origin } = source;
  const address = origin && cellAddress({ row: origin.row + row, column: origin.column + column });
  return `${name}, row ${rowNumber(source, row)}, column "${heading}"${address ? ` (cell ${address})` : ""}`;
}
