import type { Area, Position } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";

// A whole workbook as plain data: what passes between a grid and an .xlsx file. Formulas are as they
// are typed, with their "=", and colours are "#RRGGBB".

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

export interface Border {
  /** As a file names it, such as "thin". */
  line: string;
  colour: string;
}

export interface Style extends Partial<Record<Side, Border>> {
  numberFormat?: string;
  font?: string;
  size?: number;
  isBold?: boolean;
  isItalic?: boolean;
  isUnderlined?: boolean;
  isStruck?: boolean;
  colour?: string;
  fill?: string;
  horizontal?: string;
  /** Only for writing. */
  indent?: number;
  vertical?: string;
  wraps?: boolean;
  shrinks?: boolean;
  /** As a file has it: 1 to 90 rises, 91 to 180 falls, and 255 is stacked. */
  rotation?: number;
  /** Its number in the file that it came from, where it may say more than is here. */
  origin?: number;
}

export interface BookCell extends Position {
  value?: Cell;
  formula?: string;
  /** The cells that its formula fills, if they are several. */
  spill?: Area;
  /** Its value is another cell's formula's. */
  isSpilt?: boolean;
  style?: Style;
}

/** A row or a column. */
export interface RowOrColumn {
  /** Of a row in points, and of a column in digits. */
  size?: number;
  /** The row's height follows its contents. */
  isFitted?: boolean;
  isHidden?: boolean;
  /** How deep it is in an outline. */
  level?: number;
  style?: Style;
}

/** A conditional format. */
export interface Rule {
  areas: Area[];
  /** As it stands in the first cell. */
  condition: string;
  style: Style;
  stopsOthers: boolean;
}

/** What a cell may be given, in a file's own terms. */
export interface Validation {
  areas: Area[];
  type: string;
  operator?: string;
  /** A typed list. Anything else has its `formulas`. */
  choices?: string[];
  formulas: string[];
  allowsBlank: boolean;
  /** Undefined if anything else is let through unremarked. */
  errorStyle?: string;
  error?: string;
  prompt?: string;
}

export interface PrintSetUp {
  isLandscape: boolean;
  /** They are repeated on each page. */
  headerRows: number;
  footer: string;
}

/** In the order by which both a converted file and the grid number them. */
export const STATES = ["visible", "hidden", "veryHidden"] as const;

export interface BookSheet {
  /** It outlasts a change of name. */
  id: string;
  name: string;
  state: (typeof STATES)[number];
  /** In reading order. */
  cells: BookCell[];
  rows: Map<number, RowOrColumn>;
  columns: Map<number, RowOrColumn>;
  /** Of the columns that give none. */
  usualWidth: number;
  merges: Area[];
  frozen: { rows: number; columns: number };
  showsGrid: boolean;
  /** Only for reading: the original file keeps it. */
  isProtected?: boolean;
  tabColour?: string;
  rules: Rule[];
  validations: Validation[];
  print?: PrintSetUp;
}

export interface BookName {
  name: string;
  formula: string;
  /** The id of the sheet that it belongs to. */
  scope?: string;
  isHidden?: boolean;
  comment?: string;
  /** As the file that it came from spells its formula. */
  stored?: string;
}

export interface Book {
  sheets: BookSheet[];
  activeSheet: number;
  names: BookName[];
  font: { name: string; size: number };
  iteration: { isOn: boolean; passes: number; change: number };
  countsFrom1904: boolean;
  /** Pipeloss's own, by key. */
  records: Record<string, string>;
  /** Each range that the original's charts, tables and notes point at, and where it is now. */
  anchors: Map<string, string>;
}

export function emptySheet(name: string): BookSheet {
  return {
    id: name,
    name,
    state: "visible",
    cells: [],
    rows: new Map(),
    columns: new Map(),
    usualWidth: 11,
    merges: [],
    frozen: { rows: 0, columns: 0 },
    showsGrid: true,
    rules: [],
    validations: [],
  };
}

export function bookOf(sheets: BookSheet[]): Book {
  return {
    sheets,
    activeSheet: 0,
    names: [],
    font: { name: "Arial", size: 11 },
    iteration: { isOn: false, passes: 100, change: 0.001 },
    countsFrom1904: false,
    records: {},
    anchors: new Map(),
  };
}

/** Text that is equal for equal data, whatever the order of its fields and whichever are unset. */
export function keyOfData(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const fields = Object.entries(value).filter(
      ([name, set]) => set !== false && name !== "origin" && name !== "stored",
    );
    return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

export const callsPipe = ({ formula = "" }: { formula?: string }): boolean =>
  /\bPIPE\.\w+\(/i.test(formula);

/** The workbook with results in place of its formulas, for a reader who has no Pipeloss. */
export function asValues(book: Book): Book {
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map(({ row, column, value, style }) => ({ row, column, value, style })),
  }));
  return { ...book, sheets, records: {}, names: book.names.filter((name) => !callsPipe(name)) };
}
