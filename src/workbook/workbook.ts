import type { Cell } from "../cell.js";
import type { Address, Area, Position } from "../tables/address.js";

export interface CellContent {
  /** In English A1 syntax, with its "=". */
  formula?: string;
  /** Undefined for a formula that has not been calculated. */
  value: Cell | undefined;
  /** It is one of several cells that an array formula fills. */
  isArray?: boolean;
  /** Its formula takes one cell from a range unasked, as a file's ordinary formulas do. */
  intersects?: boolean;
}

export type SheetCell = CellContent & Position;

/** What a file is to show for a formula until it is calculated. Undefined shows nothing. */
export interface SavedValue extends Address {
  value: Cell | undefined;
}

export interface SheetSnapshot {
  name: string;
  isProtected: boolean;
  /** Those that are not empty. */
  cells: SheetCell[];
}

export interface DefinedName {
  name: string;
  formula: string;
  /** The sheet that it belongs to, if it is not the whole workbook's. */
  scope?: string;
  /** The cell from which its relative references count, where the host says. */
  origin?: Position;
}

export interface TableOutline {
  name: string;
  sheet: string;
  /** With its header and total rows. */
  area: Area;
  columns: string[];
  hasHeader: boolean;
  hasTotals: boolean;
}

/** Everything that a workbook's formulas can refer to. */
export interface Snapshot {
  sheets: SheetSnapshot[];
  names: DefinedName[];
  tables: TableOutline[];
  iterates: boolean;
  /** Calculation is manual, so saved values may be behind their inputs. */
  isManual?: boolean;
  /** Sheets that the workbook lists, but whose cells could not be read. */
  unreadSheets?: string[];
}

/**
 * What can be put in a cell. A string is always text, whatever it looks like. Null leaves the cell
 * alone.
 */
export type Entry = Cell | { formula: string };

export function isFormula(entry: Entry | undefined): entry is { formula: string } {
  return typeof entry === "object" && entry !== null && "formula" in entry;
}

/** What repairing formulas needs. A file can do this much. */
export interface FormulaBook {
  snapshot(): Promise<Snapshot>;
  write(sheet: string, at: Position, entries: Entry[][]): Promise<void>;
  setIteration(isOn: boolean): Promise<void>;
}

export interface Region {
  sheet: string;
  area: Area;
}

export interface Format {
  area: Area;
  style?: "title" | "heading" | "input";
  numberFormat?: string;
  alignment?: "Right" | "Center";
  /** In characters. */
  columnWidth?: number;
}

/** A scatter chart with a logarithmic y axis. */
export interface ChartSpec {
  title: string;
  xTitle: string;
  yTitle: string;
  x: Area;
  series: { name: string; y: Area }[];
  place: Area;
}

/** What the pane needs from a live spreadsheet. */
export interface Workbook extends FormulaBook {
  readonly hasCharts: boolean;
  sheetNames(): Promise<string[]>;
  selection(): Promise<Region>;
  /** Undefined for an empty sheet. */
  usedArea(sheet: string): Promise<Area | undefined>;
  read(sheet: string, area: Area): Promise<CellContent[][]>;
  addSheet(name: string): Promise<void>;
  copySheet(sheet: string, name: string): Promise<void>;
  deleteSheet(name: string): Promise<void>;
  format(sheet: string, formats: readonly Format[]): Promise<void>;
  addChart(sheet: string, chart: ChartSpec): Promise<void>;
  show(sheet: string, at?: Position): Promise<void>;
  /** Text kept inside the workbook, out of sight. */
  loadRecord(key: string): Promise<string | undefined>;
  saveRecord(key: string, text: string): Promise<void>;
}

export const HEADING_FILL = "#DDE9F6";
export const INPUT_FILL = "#FFF8E1";
