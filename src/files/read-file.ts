import { parseCellAddress } from "../tables/address.js";
import type { Cells, ErrorCell } from "../cell.js";
import type { Source } from "../tables/source.js";
import { checkFileSize } from "./limits.js";
import { looksLikeWorkbook, openXlsx, savedValue, type XlsxCell } from "./open-xlsx.js";
import { readCsv } from "./read-csv.js";

export interface FileSheet extends Source {
  /** Undefined for a CSV file. */
  sheetName?: string;
  isHidden?: boolean;
}

const UNCALCULATED: ErrorCell = {
  error: "#N/A",
  message: "its formula has no saved value. Open the workbook in Excel and save it.",
};

function toRows(cells: Record<string, XlsxCell>): Cells {
  const rows: Cells = [];
  for (const [address, cell] of Object.entries(cells)) {
    const value = savedValue(cell);
    if (value === null) continue;
    const { row, column } = parseCellAddress(address);
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = value ?? UNCALCULATED;
  }
  return rows;
}

/** The sheets of a CSV file or a workbook. The bytes say which it is, whatever its name. */
export async function readFileSheets(bytes: Uint8Array, name: string): Promise<FileSheet[]> {
  checkFileSize(bytes.length, name);
  if (!looksLikeWorkbook(bytes)) return [readCsv(bytes, name)];
  const { book } = await openXlsx(bytes, name);
  return book.sheets.map((sheet) => ({
    name: `${name}, sheet "${sheet.name}"`,
    sheetName: sheet.name,
    isHidden: Boolean(sheet.hidden),
    cells: toRows(sheet.cells),
    origin: { row: 0, column: 0 },
  }));
}
