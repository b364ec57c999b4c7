import {
  parseAreaAddress,
  parseCellAddress,
  rowsBetween,
  type Position,
} from "../cells/address.js";
import { asPercent, isPercentFormat, type Cells, type ErrorCell } from "../cells/cell.js";
import type { FileSheet } from "./file-sheet.js";
import { openXlsx, savedValue, type XlsxCell } from "./open-xlsx.js";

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

/** The values on each sheet of a workbook. */
export async function readXlsx(bytes: Uint8Array, name: string): Promise<FileSheet[]> {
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
