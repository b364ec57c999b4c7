import { isBlank } from "../cell.js";
import { decideDecimalMark } from "./rows/decimal-mark.js";
import { InputError } from "../input-error.js";
import { parsePlainNumber } from "../units/numbers.js";
import { kindOfRow, repeatsUnits, summedRows } from "./rows/row-kinds.js";
import { Row, type Column, type Layout } from "./rows/row.js";
import { findColumns, type Schema } from "./schema.js";
import { rowNumber, type Source } from "./source.js";
import type { UnitSystem } from "../units/unit-systems.js";
import type { Unit } from "../units/units.js";
import { countOf, listOf } from "../words.js";

export interface Table<Key extends string> extends Layout<Key> {
  /** The header's first row in the source. */
  firstRow: number;
  rows: Row<Key>[];
  /** Rows of notes and totals. */
  skipped: Row<Key>[];
  ignoredColumns: string[];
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
  const { header, columns } = findColumns(source, schema, units);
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
      repeatsHeader || repeatsUnits(source, row, found) ? "blank" : kindOfRow(cells, found, proof);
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
