import writeExcelFile, { type Cell as XlsxCell } from "write-excel-file/universal";
import { isError, type Cell, type Cells } from "../cell.js";
import { numberFormat, type ResultColumn } from "../reports/result-table.js";

export interface SheetOfValues {
  name: string;
  rows: Cells;
  /** Given for a table of results, whose first row is then its headings. */
  columns?: ResultColumn[];
}

function toXlsxCell(cell: Cell, isHeading: boolean, column?: ResultColumn): XlsxCell {
  if (cell === null || cell === "") return null;
  if (typeof cell === "number")
    return { value: cell, type: Number, format: column && numberFormat(column, cell) };
  if (typeof cell === "boolean") return cell;
  return {
    value: isError(cell) ? cell.error : cell,
    type: String,
    fontWeight: isHeading ? "bold" : undefined,
  };
}

/** A new workbook of values. Text is stored as text, so none of it can run as a formula. */
export async function writeXlsx(sheets: readonly SheetOfValues[]): Promise<Blob> {
  const content = sheets.map(({ name, rows, columns }) => ({
    sheet: name,
    data: rows.map((row, index) =>
      row.map((cell, at) => toXlsxCell(cell, index === 0 && columns !== undefined, columns?.[at])),
    ),
    columns: columns?.map(({ heading }) => ({ width: Math.max(12, heading.length + 2) })),
  }));
  return writeExcelFile(content).toBlob();
}
