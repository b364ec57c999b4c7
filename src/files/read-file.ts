import type { Cell, Cells } from "../cells/cell.js";
import type { InpTables } from "./epanet/read-inp.js";
import type { FileSheet } from "./file-sheet.js";
import { checkFileSize } from "./limits.js";
import { openInp } from "./open-inp.js";
import { readCsv } from "./read-csv.js";
import { looksLikeWorkbook } from "./signatures.js";

/** What EPANET calls the thing on a row of one of its tables. */
function nounOf(table: string, [headings]: Cells, row: Cell[]): string {
  if (table !== "pipes") return table.slice(0, -1);
  const type = row[headings.indexOf("Type")] ?? "-";
  return type === "-" ? "pipe" : type === "Pump" ? "pump" : "valve";
}

/** They are not cells of the file, so a message names the element, and no row. */
function sheetsOfInp(
  { pipes, nodes, curves, viscosity, notes }: InpTables,
  name: string,
): FileSheet[] {
  return Object.entries({ pipes, nodes, curves }).flatMap(([sheetName, table]) => {
    if (!table) return [];
    const above: Cells = viscosity && table === pipes ? [["Viscosity (m²/s)", viscosity], []] : [];
    const places = table
      .slice(1)
      .map((row) => `${name}, ${nounOf(sheetName, table, row)} "${row[0]}"`);
    const rowPlaces = [...above.map(() => name), name, ...places];
    return {
      name: `${name}, ${sheetName}`,
      sheetName,
      cells: [...above, ...table],
      rowPlaces,
      notes,
    };
  });
}

/** The sheets of a CSV file, an EPANET file or a workbook. The bytes say which, whatever its name. */
export async function readFileSheets(bytes: Uint8Array, name: string): Promise<FileSheet[]> {
  checkFileSize(bytes.length, name);
  if (looksLikeWorkbook(bytes)) return (await import("./read-xlsx.js")).readXlsx(bytes, name);
  const network = await openInp(bytes, name);
  return network ? sheetsOfInp(network, name) : [readCsv(bytes, name)];
}
