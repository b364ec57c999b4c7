import { isBlank } from "./cell.js";
import { decideDecimalMark } from "./decimal-mark.js";
import { unknownUnit, type Field } from "./field.js";
import { findHeader, type Header } from "./header.js";
import { InputError } from "./input-error.js";
import { parsePlainNumber } from "./numbers.js";
import { kindOfRow, repeatsUnits, summedRows } from "./row-kinds.js";
import { Row, type Column, type Layout } from "./row.js";
import { placeOfCell, rowNumber, type Source } from "./source.js";
import { findUnitSystem, impliedUnit, type UnitSystem } from "./unit-systems.js";
import type { Unit } from "./units.js";
import { countOf, listOf, nameKey } from "./words.js";

/** A kind of table. */
export interface Schema<Key extends string> {
  /** What one row is, such as "section". */
  noun: string;
  fields: Record<Key, Field>;
  /** The table must have a column from each of these lists. */
  needs: Key[][];
  /** A row with one of these filled in is data, whatever else it says. */
  proof: Key[];
  maxRows: number;
}

export interface Table<Key extends string> extends Layout<Key> {
  /** The header's first row in the source. */
  firstRow: number;
  rows: Row<Key>[];
  /** Rows of notes and totals. */
  skipped: Row<Key>[];
  ignoredColumns: string[];
}

function missingColumns<Key extends string>(header: Header<Key>, { needs }: Schema<Key>): Key[][] {
  return needs.filter((keys) => !header.columns.some((column) => keys.includes(column.key)));
}

/** Whether a source has the columns of this kind of table. */
export function holdsTable<Key extends string>(source: Source, schema: Schema<Key>): boolean {
  return missingColumns(findHeader(source, schema.fields), schema).length === 0;
}

function requireColumns<Key extends string>(
  source: Source,
  header: Header<Key>,
  schema: Schema<Key>,
): void {
  const missing = missingColumns(header, schema);
  if (missing.length === 0) return;
  const wanted = missing.map((keys) =>
    keys.map((key) => `"${schema.fields[key].label}"`).join(" or "),
  );
  const ignored = header.ignored.map(({ heading }) => `"${heading}"`);
  const where = header.columns.length > 0 ? `, row ${rowNumber(source, header.lastRow)}` : "";
  throw new InputError(
    `${source.name}${where}: no column is headed ${wanted.join(", nor ")}. Add or rename one, and include the header row.` +
      (ignored.length > 0 ? ` Not recognised: ${listOf(ignored)}.` : "") +
      (ignored.some((heading) => /outside|nominal|\b(od|dn)\b/i.test(heading))
        ? " An outside or nominal diameter is not a bore."
        : ""),
  );
}

/** A Units column stands in for the Units setting, and so has one value. */
function unitsOfColumn(source: Source, header: Header<string>): UnitSystem | undefined {
  const column = header.ignored.find(({ heading }) => nameKey(heading) === "units");
  if (!column) return undefined;
  const systems = new Set(source.cells.map((row) => findUnitSystem(row[column.index])));
  systems.delete(undefined);
  if (systems.size <= 1) return [...systems][0];
  const place = placeOfCell(source, header.lastRow, column.index, column.heading);
  throw new InputError(`${place}: the units differ between rows. Give each system its own table.`);
}

function resolveColumns<Key extends string>(
  source: Source,
  header: Header<Key>,
  schema: Schema<Key>,
  units?: UnitSystem,
): Layout<Key>["columns"] {
  const columns: Layout<Key>["columns"] = {};
  for (const found of header.columns) {
    const field = schema.fields[found.key];
    const place = placeOfCell(source, found.firstRow, found.index, found.heading);
    const twin = columns[found.key];
    if (found.strangeUnit)
      throw new InputError(`${place}: ${unknownUnit(field, found.strangeUnit).message}`);
    if (twin && field.label === "Section") {
      header.ignored.push(found);
    } else if (twin) {
      throw new InputError(
        `${place}: "${twin.heading}" is the ${field.label} too. Rename or remove one of them.`,
      );
    } else {
      const implied = field.dimension === "text" ? undefined : impliedUnit(field.dimension, units);
      columns[found.key] = { ...found, field, unit: found.unit ?? implied };
    }
  }
  return columns;
}

/** An unquoted "1,100" in a comma-separated file pushes the rest of its row one column along. */
function rejectOverflow(source: Source, row: number, width: number): void {
  const extra = source.cells[row]
    .slice(width)
    .find((cell) => parsePlainNumber(String(cell)) !== undefined);
  if (extra === undefined) return;
  throw new InputError(
    `${source.name}, row ${rowNumber(source, row)}: there are more values than headings. Put quotes round any number that has a comma in it, or head the extra column.`,
  );
}

/** Finds a table among titles, notes and totals, and works out its columns and units. */
export function readTable<Key extends string>(
  source: Source,
  schema: Schema<Key>,
  units?: UnitSystem,
): Table<Key> {
  const header = findHeader(source, schema.fields);
  requireColumns(source, header, schema);
  const columns = resolveColumns(source, header, schema, units ?? unitsOfColumn(source, header));
  const found = Object.values(columns) as Column<Key>[];
  const proof = found.filter(({ key }) => schema.proof.includes(key));
  const firstRow = Math.min(...found.map((column) => column.firstRow));
  const headerRows = source.cells.slice(firstRow, header.lastRow + 1);
  const width =
    Math.max(...headerRows.map((cells) => cells.findLastIndex((cell) => !isBlank(cell)))) + 1;

  const data: number[] = [];
  const skipped: number[] = [];
  for (let row = header.lastRow + 1; row < source.cells.length; row++) {
    const cells = source.cells[row];
    const repeatsHeader = headerRows.some((line) =>
      found.every(({ index }) => (line[index] ?? "") === (cells[index] ?? "")),
    );
    const kind =
      repeatsHeader || repeatsUnits(cells, found) ? "blank" : kindOfRow(cells, found, proof);
    if (kind === "data" && source.separator === ",") rejectOverflow(source, row, width);
    if (kind !== "blank") (kind === "data" ? data : skipped).push(row);
    if (data.length > schema.maxRows) {
      throw new InputError(
        `${source.name}: the limit is ${countOf(schema.maxRows, schema.noun)}. Split the table.`,
      );
    }
  }
  if (data.length === 0) {
    throw new InputError(
      `${source.name}: there are no ${schema.noun}s under the header. Fill in a row for each.`,
    );
  }

  const numeric = found.filter(({ field }) => field.dimension !== "text");
  const layout = {
    source,
    columns,
    decimalMark: decideDecimalMark(source, data, numeric, header.ignored),
  };
  const rowAt = (index: number): Row<Key> => new Row(layout, index);
  const rows = data.map(rowAt);
  const totals = summedRows(rows, source, found);
  return {
    ...layout,
    firstRow,
    rows: rows.filter((row) => !totals.has(row)),
    skipped: [...skipped.map(rowAt), ...totals].sort((a, b) => a.index - b.index),
    ignoredColumns: header.ignored.map(({ heading }) => heading),
  };
}

/** The unit of the first of these columns to hold a number. It may be typed in the cells. */
export function unitOf<Key extends string>(
  { rows }: Table<Key>,
  ...keys: NoInfer<Key>[]
): Unit | undefined {
  return keys.map((key) => rows.find((row) => row.has(key))?.quantity(key)?.unit).find(Boolean);
}

/** What was passed over in reading a table, so that nothing is dropped silently. */
export function notesOnReading<Key extends string>({
  source,
  skipped,
  ignoredColumns,
}: Table<Key>): string[] {
  const notes = source.isEncodingAssumed
    ? [
        "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as CSV UTF-8.",
      ]
    : [];
  if (ignoredColumns.length > 0) {
    notes.push(
      `Columns ignored: ${listOf(
        ignoredColumns.map((heading) => `"${heading}"`),
        "and",
        30,
      )}.`,
    );
  }
  if (skipped.length > 0) {
    const rows = skipped.map(({ index }) => String(rowNumber(source, index)));
    notes.push(`Rows skipped as notes or totals: ${listOf(rows)}.`);
  }
  return notes;
}
