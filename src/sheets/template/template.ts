import { bookOf, type BookSheet } from "../../files/book/book.js";
import { plannedSheet } from "../../files/book/planned-sheet.js";
import { writeBook } from "../../files/book/write/write-book.js";
import { NATIVE_NAMESPACE } from "../../functions/native/lambda.js";
import { NATIVE_NAMES } from "../../functions/native/names.js";
import { blenheimSheet } from "../examples/blenheim.js";
import { helpSheet } from "./help-sheet.js";
import { withSavedValues } from "./saved-values.js";
import { submainSheet } from "./submain-sheet.js";

export const TEMPLATE_FILE = "pipeloss-template.xlsx";

/** Both sheets have the same cells. */
const withValuesOf = (calculated: BookSheet, sheet: BookSheet): BookSheet => ({
  ...sheet,
  cells: sheet.cells.map((cell, index) => ({ ...cell, value: calculated.cells[index].value })),
});

/** A workbook that holds the PL functions, and needs nothing installed. */
export function templateBytes(): Uint8Array<ArrayBuffer> {
  const sheets = [
    { ...withSavedValues(plannedSheet(helpSheet())), showsGrid: false },
    withSavedValues(plannedSheet(blenheimSheet(NATIVE_NAMESPACE)), true),
    withValuesOf(withSavedValues(plannedSheet(submainSheet(true))), plannedSheet(submainSheet())),
  ];
  return writeBook({ ...bookOf(sheets), names: [...NATIVE_NAMES] }).bytes;
}
