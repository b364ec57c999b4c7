import Papa from "papaparse";
import { withHeadings, type ResultTable } from "./result-table.js";

/**
 * Text that a spreadsheet would run gets an apostrophe in front. The BOM tells Excel that it is
 * UTF-8.
 */
export function toCsv(table: ResultTable): string {
  const text = Papa.unparse(withHeadings(table), { escapeFormulae: /^\s*[=+\-@\t\r]/ });
  return `\uFEFF${text}\r\n`;
}
