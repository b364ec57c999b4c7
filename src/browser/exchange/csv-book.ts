import { SECTIONS_SCHEMA, UNSIZED_SCHEMA } from "../../catalogue/section-columns.js";
import type { Cell } from "../../cell.js";
import { bookOf, emptySheet, type Book, type BookCell } from "../../files/book/book.js";
import { fittedWidth } from "../../files/book/fitted-width.js";
import { readCsv } from "../../files/read-csv.js";
import { atPlace, InputError } from "../../input-error.js";
import { PIPES_SCHEMA } from "../../network/read/read-links.js";
import { NODES_SCHEMA } from "../../network/read/read-nodes.js";
import { cellAddress, rowsBetween } from "../../tables/address.js";
import { isMeasured } from "../../tables/field.js";
import { findBlocks } from "../../tables/headers/blocks.js";
import { decideDecimalMark } from "../../tables/rows/decimal-mark.js";
import type { Schema } from "../../tables/schema.js";
import { placeOfCell, type Source } from "../../tables/source.js";
import { provenMark, readNumber, splitNumber, type DecimalMark } from "../../units/numbers.js";
import { countOf } from "../../words.js";
import { nameAmong } from "../../workbook/sheets.js";

const SCHEMAS: Schema<string>[] = [PIPES_SCHEMA, SECTIONS_SCHEMA, UNSIZED_SCHEMA, NODES_SCHEMA];
/** Figures and separators alone. One that starts with a spare 0, or is very long, is a code. */
const BARE_NUMBER = /^\s*[+\-−]?(?!0\d|\d{16})[\d.,][\d.,\s'’]*(e[+-]?\d+)?\s*$/i;
const WIDEST = 30;

/** Rows that the reader takes as one table, and what it takes their columns for. */
interface Stretch {
  rows: number[];
  measured: number[];
  /** Of names, which may look like numbers: 1.10 is not 1.1. */
  named: number[];
}

/** Rows that are in no table that Pipeloss knows come last, as one more. */
function stretchesOf(source: Source, columns: number[]): Stretch[] {
  const tables =
    SCHEMAS.map((schema) =>
      findBlocks(source, schema)
        .filter(({ kind }) => kind === "own")
        .map(({ header, endRow }) => {
          const where = (isWanted: boolean): number[] =>
            header.columns.flatMap(({ key, index }) =>
              isMeasured(schema.fields[key]) === isWanted ? index : [],
            );
          return {
            rows: rowsBetween(header.lastRow + 1, endRow),
            measured: where(true),
            named: where(false),
          };
        }),
    ).find((found) => found.length > 0) ?? [];
  const taken = new Set(tables.flatMap(({ rows }) => rows));
  const rest = rowsBetween(0, source.cells.length).filter((row) => !taken.has(row));
  return [...tables, { rows: rest, measured: tables.length > 0 ? [] : columns, named: [] }];
}

/** Undefined if nothing shows it, and null if both are used. */
function markOf(
  source: Source,
  { rows, measured }: Stretch,
  columns: number[],
): DecimalMark | undefined | null {
  const headed = (indexes: number[]): { index: number; heading: string }[] =>
    indexes.map((index) => ({ index, heading: "" }));
  const others = columns.filter((index) => !measured.includes(index));
  try {
    return decideDecimalMark(source, rows, headed(measured), headed(others));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** A CSV file as a sheet. Its numbers are read by the same rule as the command reads them. */
export function csvBook(bytes: Uint8Array, fileName: string): { book: Book; remarks: string[] } {
  const source = readCsv(bytes, fileName);
  const columns = rowsBetween(
    0,
    source.cells.reduce((most, row) => Math.max(most, row.length), 0),
  );
  const cells: BookCell[] = [];
  const unsure: BookCell[] = [];
  const stretches = stretchesOf(source, columns);
  const isTable = (stretch: Stretch): boolean => stretch !== stretches.at(-1);

  for (const stretch of stretches) {
    const mark = markOf(
      source,
      isTable(stretch)
        ? stretch
        : {
            ...stretch,
            rows: rowsBetween(0, source.cells.length),
            measured: stretches[0].measured,
          },
      columns,
    );
    const valueAt = (row: number, column: number, text: string): Cell => {
      const typed = BARE_NUMBER.test(text) ? splitNumber(text) : undefined;
      if (!typed || typed.suffix) return text;
      if (stretch.named.includes(column)) return /^[1-9]\d*$/.test(text) ? Number(text) : text;
      try {
        const isForeign = mark !== undefined && (provenMark(typed) ?? mark) !== mark;
        const place = (): string => placeOfCell(source, row, column);
        if (!isForeign) return atPlace(place, () => readNumber(typed, mark ?? undefined));
      } catch (error) {
        // On a sheet, nothing would show that a point in this file may not be a decimal mark.
        const isRead = isTable(stretch) && stretch.measured.includes(column);
        if (isRead && mark === undefined && /^\d+\.\d+$/.test(typed.digits)) throw error;
      }
      unsure.push({ row, column, value: text });
      return text;
    };
    for (const row of stretch.rows)
      source.cells[row].forEach((text, column) => {
        if (text) cells.push({ row, column, value: valueAt(row, column, String(text)) });
      });
  }

  const sheet = emptySheet(nameAmong(fileName.replace(/\.\w+$/, ""), []));
  sheet.id = "csv";
  sheet.cells = cells.sort((a, b) => a.row - b.row || a.column - b.column);
  // A title or a note runs over the cells beside it.
  const full = source.cells.filter((row) => row.filter(Boolean).length > 1);
  for (const column of columns) {
    const size = fittedWidth(full.map((row) => String(row[column] ?? "")));
    if (size > sheet.usualWidth) sheet.columns.set(column, { size: Math.min(WIDEST, size) });
  }
  const remarks = [
    unsure.length > 0 &&
      `Left as text, since the decimal mark is unclear: ${countOf(unsure.length, "cell")}, the first being "${unsure[0].value}" in ${cellAddress(unsure[0])}. SUM leaves text out, so type them again.`,
    source.isEncodingAssumed && "It is not UTF-8, so it was read as Windows-1252.",
  ];
  return { book: bookOf([sheet]), remarks: remarks.filter((remark) => typeof remark === "string") };
}
