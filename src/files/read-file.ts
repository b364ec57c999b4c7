import {
  parseAreaAddress,
  parseCellAddress,
  rowsBetween,
  type Position,
} from "../cells/address.js";
import {
  asPercent,
  isPercentFormat,
  type Cell,
  type Cells,
  type ErrorCell,
} from "../cells/cell.js";
import type { Source } from "../tables/source.js";
import type { InpTables } from "./epanet/read-inp.js";
import { checkFileSize } from "./limits.js";
import { openInp } from "./open-inp.js";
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

const isSavedAsZero = ({ f: formula, v: value }: XlsxCell): boolean =>
  formula !== undefined && value === 0;

/** @param lacksValues the zeros saved with its formulas only hold the place of values */
function toRows(
  cells: Record<string, XlsxCell>,
  lacksValues: boolean,
  isPercent: (cell: XlsxCell) => boolean,
): Cells {
  const rows: Cells = [];
  for (const [address, cell] of Object.entries(cells)) {
    const value = lacksValues && isSavedAsZero(cell) ? undefined : savedValue(cell);
    if (value === null) continue;
    const { row, column } = parseCellAddress(address);
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] =
      value === undefined ? UNCALCULATED : isPercent(cell) ? asPercent(value) : value;
  }
  return rows;
}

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
  if (!looksLikeWorkbook(bytes)) {
    const network = await openInp(bytes, name);
    return network ? sheetsOfInp(network, name) : [readCsv(bytes, name)];
  }
  const { book } = await openXlsx(bytes, name, { skipMerged: true });
  // A program that cannot calculate saves 0 for each formula, and asks Excel to calculate on
  // opening.
  const asksToCalculate = book.calculationProperties?.fullCalcOnLoad === true;
  const hasValues = book.sheets.some(({ cells }) =>
    Object.values(cells).some(
      ({ f: formula, v: value }) => formula !== undefined && Boolean(value),
    ),
  );
  const percentStyles = book.styles?.map(({ numberFormat }) => isPercentFormat(numberFormat));
  const isPercent = ({ s: style = 0 }: XlsxCell): boolean => percentStyles?.[style] === true;
  const zerosIn = (cells: Record<string, XlsxCell>): Position[] =>
    Object.keys(cells)
      .filter((address) => isSavedAsZero(cells[address]))
      .map(parseCellAddress);

  return book.sheets.map((sheet) => ({
    name: `${name}, sheet "${sheet.name}"`,
    sheetName: sheet.name,
    isHidden: Boolean(sheet.hidden),
    cells: toRows(sheet.cells, asksToCalculate && !hasValues, isPercent),
    merges: sheet.merges?.map(parseAreaAddress) ?? [],
    hiddenRows: new Set(
      sheet.rows
        ?.filter(({ size }) => size === 0)
        .flatMap(({ start, end }) => rowsBetween(start - 1, end)),
    ),
    unsureCells: asksToCalculate || !hasValues ? zerosIn(sheet.cells) : [],
    origin: { row: 0, column: 0 },
  }));
}
