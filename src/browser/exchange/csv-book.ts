import { cellAddress } from "../../cells/address.js";
import { quote } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import { countOf } from "../../cells/words.js";
import { bookOf, emptySheet, type Book } from "../../files/book/book.js";
import { fittedWidth } from "../../files/book/fitted-width.js";
import { readCsv } from "../../files/read-csv.js";
import { nameAmong } from "../../workbook/sheets.js";
import { withNumbers } from "./csv-numbers.js";

const WIDEST = 30;

/** A CSV file as a workbook of one sheet, and what the user must know of it. */
export function csvBook(bytes: Uint8Array, fileName: string): { book: Book; remarks: string[] } {
  const source = readCsv(bytes, fileName);
  const { cells, unsure } = withNumbers(source);
  const sheet = { ...emptySheet(nameAmong(fileName.replace(/\.\w+$/, ""), [])), id: "csv" };
  sheet.cells = cells.flatMap((values, row) =>
    values.flatMap((value, column) => (value === null ? [] : { row, column, value })),
  );
  if (sheet.cells.length === 0)
    throw new InputError(`${fileName}: the file is empty. Save the table again, and open that.`);
  // A title or a note runs over the cells beside it.
  const full = cells.filter((values) => values.filter((value) => value !== null).length > 1);
  for (const column of new Set(sheet.cells.map((cell) => cell.column))) {
    const size = fittedWidth(full.map((values) => String(values[column] ?? "")));
    if (size > sheet.usualWidth) sheet.columns.set(column, { size: Math.min(WIDEST, size) });
  }

  const [first] = unsure;
  const remarks = [
    first &&
      `Left as text, since the decimal mark is unclear: ${countOf(unsure.length, "cell")}, from ${quote(cells[first.row][first.column])} in ${cellAddress(first)}. SUM leaves text out, so type them again.`,
    source.isEncodingAssumed && "It is not UTF-8, so it was read as Windows-1252.",
  ];
  return { book: bookOf([sheet]), remarks: remarks.filter((remark) => typeof remark === "string") };
}
