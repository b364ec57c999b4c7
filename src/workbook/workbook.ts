import type { Address, Area, Position } from "../cells/address.js";
import type { Cell, Cells } from "../cells/cell.js";
import type { Verdict } from "../tables/account/account.js";

export interface CellContent {
  /** In English A1 syntax, with its "=". */
  formula?: string;
  /** Undefined for a formula that has not been calculated. */
  value: Cell | undefined;
  /** Its number is shown as a percentage. */
  isPercent?: true;
  /** It is one of several cells that an array formula fills. */
  isArray?: boolean;
  /** Another cell's formula spills into it, and its `formula` points at that cell. */
  isSpilt?: boolean;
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
export type Entry = Cell | FormulaEntry;

interface FormulaEntry {
  formula: string;
  /** The value from which a loop is to start, where the host can be told. */
  start?: number;
}

export function isFormula(entry: Entry | undefined): entry is FormulaEntry {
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

export interface Block {
  at: Position;
  entries: Entry[][];
}

export interface Format {
  area: Area;
  /** Prose is text that wraps. */
  style?: "title" | "heading" | "input" | "prose";
  numberFormat?: string;
  alignment?: "Left" | "Right" | "Center";
  /** In characters. */
  columnWidth?: number;
  /** The height of its first row, which does not grow to fit what a formula gives. */
  lines?: number;
}

/** The number format that keeps what is typed, so that 1-3 is no date and 5% is not 0.05. */
export const AS_TEXT = "@";

/** A colour that cells have while a formula is true. */
export interface Highlight {
  area: Area;
  /** As it stands in the area's first cell, without its "=". */
  condition: string;
  tone: Verdict;
}

/** A drop-down list. Anything else may still be typed. */
export interface DropDown {
  area: Area;
  choices: readonly string[] | Region;
}

/** Changes to one sheet, in the order in which they are made. */
export interface Edit {
  /** Whole rows. The rest of the edit counts them. */
  insertRows?: { row: number; count: number };
  /** Contents and formats. */
  clear?: Area[];
  blocks?: Block[];
  formats?: Format[];
  /** They replace Pipeloss's earlier ones in the same rows. The user's own are kept. */
  highlights?: Highlight[];
  /** Cells that already have a rule keep it. */
  dropDowns?: DropDown[];
  /** Unless the sheet has frozen panes already. */
  frozenRows?: number;
}

/** A "calculation" changes only what formulas give. */
export type Happening = "edit" | "calculation";

export interface SheetTab {
  /** It outlasts a change of name. */
  id: string;
  name: string;
  isActive: boolean;
  isHidden?: boolean;
  isProtected: boolean;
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
  /** Excel on a Mac lets an add-in download nothing. */
  readonly savesFiles: boolean;
  /** The program and its version, for a bug report. */
  describeHost(): string;
  sheets(): Promise<SheetTab[]>;
  /** Of several areas, the active cell. It is an InputError if no cell is selected. */
  selection(): Promise<Region>;
  /** Undefined for an empty sheet. */
  usedArea(sheet: string): Promise<Area | undefined>;
  read(sheet: string, area: Area): Promise<CellContent[][]>;
  /** The cells that each spilling formula fills, its own being the first. */
  spills(sheet: string): Promise<Area[]>;
  /** Whether formulas may be behind their inputs, as they are in manual calculation. */
  isBehind(): Promise<boolean>;
  /** Calculates a cell again, and gives the result of each PIPE call that it makes. */
  replay(cell: Address): Promise<Cells[]>;
  /** Gives a scratch sheet a name with this formula, and reads the formula back as a scan would. */
  echoName(sheet: string, formula: string): Promise<string>;
  /** Adds a name to the whole workbook. A scratch sheet's cell may be used to spell its formula. */
  addName(name: DefinedName & { comment: string }, scratch: string): Promise<void>;
  deleteName(name: string): Promise<void>;
  /** Opens an .xlsx file in a window of its own. A host that saves no files has this instead. */
  openBeside?(bytes: Uint8Array): Promise<void>;
  /** From now on, tells of each edit and recalculation, and of each change of the active sheet. */
  watch(listener: (happening: Happening) => void): Promise<void>;
  /** Tells when the host has left a request unanswered for a while, and when it answers. */
  watchWaiting?(listener: (isWaiting: boolean) => void): void;
  /** Makes one step to undo of all that the work does, where the host allows. */
  asOneStep<T>(work: () => Promise<T>): Promise<T>;
  /** For work that leaves the workbook as it found it: there is then nothing of it to undo. */
  unrecorded<T>(work: () => Promise<T>): Promise<T>;
  /** Gives the keyboard to the sheet, where the host allows. */
  focus?(): void;
  addSheet(name: string, isHidden?: boolean): Promise<void>;
  copySheet(sheet: string, name: string): Promise<void>;
  deleteSheet(name: string): Promise<void>;
  /** One step to undo, where the host allows. */
  edit(sheet: string, edit: Edit): Promise<void>;
  addChart(sheet: string, chart: ChartSpec): Promise<void>;
  show(sheet: string, at?: Position): Promise<void>;
  /** Text kept inside the workbook, out of sight. */
  loadRecord(key: string): Promise<string | undefined>;
  saveRecord(key: string, text: string): Promise<void>;
}
