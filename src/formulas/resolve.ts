import * as fx from "@borgar/fx/xlsx";
import { contains, SHEET_COLUMNS, SHEET_ROWS, type Position } from "../tables/address.js";
import type { Snapshot, TableOutline } from "../workbook/workbook.js";
import { call, referencesIn, shifted, type Expression, type Reference } from "./expression.js";

/** Where a formula is, and what its names can mean. */
export interface Scope extends Position {
  sheet: string;
  book: Snapshot;
  /** The defined names being expanded, so that one which refers to itself ends. */
  expanding?: readonly string[];
}

type Parse = (formula: string, scope: Scope) => Expression;

/** Stands for cells that cannot be traced, as INDIRECT does. */
const UNTRACEABLE = call("INDIRECT");
const ALL_FIXED = { top: true, left: true, bottom: true, right: true };

const isSame = (a: string | undefined, b: string | undefined): boolean =>
  a?.toUpperCase() === b?.toUpperCase();

function findSheet({ book }: Scope, name: string): number {
  return book.sheets.findIndex((sheet) => isSame(sheet.name, name));
}

function resolveRange(
  { range, sheetName, workbookName }: fx.ReferenceA1Xlsx,
  scope: Scope,
): Expression {
  const { top, left, bottom = top, right = left } = range;
  const area = {
    top: top ?? 0,
    left: left ?? 0,
    bottom: bottom ?? SHEET_ROWS - 1,
    right: right ?? SHEET_COLUMNS - 1,
  };
  const fixed = {
    top: top === null || !!range.$top,
    left: left === null || !!range.$left,
    bottom: bottom === null || !!range.$bottom,
    right: right === null || !!range.$right,
  };
  const on = (sheet: string | undefined): Expression => ({
    kind: "reference",
    reference: { ...area, fixed, sheet },
  });
  if (workbookName) return on(undefined);
  if (!sheetName) return on(scope.sheet);

  const [first, last = first] = sheetName.split(":").map((name) => findSheet(scope, name));
  if (first < 0 || last < 0) return on(undefined);
  const sheets = scope.book.sheets
    .slice(Math.min(first, last), Math.max(first, last) + 1)
    .map(({ name }) => on(name));
  return sheets.length === 1 ? sheets[0] : { kind: "opaque", args: sheets };
}

export function tableAt({ book, sheet, ...position }: Scope): TableOutline | undefined {
  return book.tables.find((table) => table.sheet === sheet && contains(table.area, position));
}

function tableReference(
  table: TableOutline,
  columns: string[],
  sections: string[],
  scope: Scope,
): Reference | undefined {
  const { area } = table;
  const indexes = columns.map(
    (name) => area.left + table.columns.findIndex((column) => isSame(column, name)),
  );
  if (indexes.some((index) => index < area.left)) return undefined;
  const rowsOf: Record<string, number[]> = {
    all: [area.top, area.bottom],
    headers: [area.top],
    totals: [area.bottom],
    data: [area.top + Number(table.hasHeader), area.bottom - Number(table.hasTotals)],
    "this row": [scope.row],
  };
  const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) => rowsOf[section]);
  const across = indexes.length > 0 ? indexes : [area.left, area.right];
  const staysPut = !sections.includes("this row");
  return {
    sheet: table.sheet,
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: Math.min(...across),
    right: Math.max(...across),
    fixed: { ...ALL_FIXED, top: staysPut, bottom: staysPut },
  };
}

function resolveTable(
  { table: name, columns = [], sections = [] }: fx.ReferenceStructXlsx,
  scope: Scope,
): Expression {
  const table = name ? scope.book.tables.find((known) => isSame(known.name, name)) : tableAt(scope);
  const reference = table && tableReference(table, columns, sections, scope);
  return reference ? { kind: "reference", reference } : { kind: "opaque", args: [] };
}

function resolveName(
  { name, sheetName }: fx.ReferenceNameXlsx,
  scope: Scope,
  parse: Parse,
): Expression {
  const candidates = scope.book.names.filter((known) => isSame(known.name, name));
  const defined =
    candidates.find((known) => isSame(known.scope, sheetName || scope.sheet)) ??
    candidates.find((known) => !known.scope);
  if (!defined) return resolveTable({ table: name, workbookName: "", sheetName: "" }, scope);
  const expanding = scope.expanding ?? [];
  if (expanding.includes(defined.name)) return UNTRACEABLE;

  const { origin = scope } = defined;
  const meaning = parse(defined.formula, {
    ...scope,
    row: origin.row,
    column: origin.column,
    expanding: [...expanding, defined.name],
  });
  const isRelative = referencesIn(meaning).some(({ fixed }) =>
    Object.values(fixed).includes(false),
  );
  if (isRelative && !defined.origin) return UNTRACEABLE;
  return shifted(meaning, { row: scope.row - origin.row, column: scope.column - origin.column });
}

/** What a range, a defined name or a table reference points at. */
export function resolveReference(text: string, scope: Scope, parse: Parse): Expression {
  const structured = text.endsWith("]") ? fx.parseStructRef(text) : undefined;
  const plain = structured ? undefined : fx.parseA1Ref(text, { allowNamed: true });
  if (plain && "range" in plain) return resolveRange(plain, scope);
  const meaning = plain
    ? resolveName(plain, scope, parse)
    : structured && resolveTable(structured, scope);
  return { kind: "name", text, args: [meaning ?? UNTRACEABLE] };
}
