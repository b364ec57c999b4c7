import { cellAddress, columnLetters, type Area, type Position } from "../cells/address.js";
import type { Cells } from "../cells/cell.js";

/** What a column is: by an entry of the Columns setting, or else by a guess. */
export interface ColumnChoice {
  /** As it was typed. */
  entry: string;
  place: string;
  /** Such as "nodes", if it is for one table alone. */
  table?: string;
  heading: string;
  /** Such as "Length (ft)". */
  meaning: string;
  /** Present if the reader chose. */
  guess?: "sure" | "doubtful";
}

/** Cells that hold a table somewhere: a range, a CSV file or a sheet. */
export interface Source {
  /** How messages refer to it. */
  name: string;
  /** What its reader has to say of the file that it was made from. */
  notes?: string[];
  cells: Cells;
  /** Where its first cell is on the sheet or in the file. A function's argument does not know. */
  origin?: Position;
  /** How messages refer to each row of a table that the user has never seen, such as 'pipe "2"'. */
  rowPlaces?: string[];
  /** The separator, for a CSV file. */
  separator?: string;
  /** A CSV file that is not Unicode does not say what it is. */
  isEncodingAssumed?: boolean;
  /** Desktop Excel may pass a function its blank cells as zeros. */
  blanksMayBeZero?: boolean;
  /** All that bear on it, the strongest first. Until a reading gathers them, only its own do. */
  choices?: readonly ColumnChoice[];
  /** Some of its numbers were shown as percentages, and so stand here as text such as "5%". */
  hasPercents?: boolean;
  // Only a workbook's file says the rest.
  merges?: Area[];
  hiddenRows?: ReadonlySet<number>;
  /** Formulas whose saved 0 may only be holding the place of a value. */
  unsureCells?: Position[];
  /** Sheets that hold nothing but settings. */
  settingsSheets?: Source[];
  /** The rest of the workbook. */
  otherSheets?: Source[];
}

/** Only a null shows that a function's zeros are zeros: "" may be a formula's. */
export function mayHideBlanks(argument: Cells): boolean {
  return !argument.some((row) => row.includes(null));
}

/** A range passed to a worksheet function. */
export function sourceOfArgument(name: string, cells: Cells): Source {
  return { name, cells, blanksMayBeZero: mayHideBlanks(cells) };
}

/** A row's number as the user sees it. */
export function rowNumber(source: Source, row: number): number {
  return (source.origin?.row ?? 0) + row + 1;
}

export function placeOfRow(source: Source, row: number): string {
  return source.rowPlaces?.[row] ?? `${source.name}, row ${rowNumber(source, row)}`;
}

/** A column's letters, or its number in a range whose place on the sheet is not known. */
function columnName({ origin }: Source, column: number): string {
  return origin ? columnLetters(origin.column + column) : String(column + 1);
}

/** Such as "C4". Undefined where the source's place on the sheet is not known. */
function addressIn({ origin }: Source, row: number, column: number): string | undefined {
  return origin && cellAddress({ row: origin.row + row, column: origin.column + column });
}

export function placeOfCell(source: Source, row: number, column: number, heading = ""): string {
  if (source.rowPlaces?.[row]) return [placeOfRow(source, row), heading].filter(Boolean).join(", ");
  const address = addressIn(source, row, column);
  const name = heading ? `"${heading}"` : columnName(source, column);
  return `${placeOfRow(source, row)}, column ${name}${address ? ` (cell ${address})` : ""}`;
}
