import { CellValueType, type ICellData, type IRange } from "@univerjs/presets";
import { ERROR_TYPE_SET, type ErrorType, type FWorksheet } from "@univerjs/preset-sheets-core";
import { sizeOf, type Area, type Position } from "../../cells/address.js";
import { isError, isPercentFormat, type Cell } from "../../cells/cell.js";
import { isFormula, type CellContent, type Entry } from "../../workbook/workbook.js";

/** A sheet has a fixed size here, so it is kept this much larger than its contents, for spills. */
export const SPARE_ROWS = 200;
export const SPARE_COLUMNS = 50;

export function gridCellsAt(sheet: FWorksheet, area: Area): ReturnType<FWorksheet["getRange"]> {
  const { height, width } = sizeOf(area);
  if (area.bottom + SPARE_ROWS / 2 > sheet.getMaxRows())
    sheet.setRowCount(area.bottom + SPARE_ROWS);
  if (area.right + SPARE_COLUMNS / 2 > sheet.getMaxColumns())
    sheet.setColumnCount(area.right + SPARE_COLUMNS);
  return sheet.getRange(area.top, area.left, height, width);
}

export function areaOfGridRange({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow, left: startColumn, bottom: endRow, right: endColumn };
}

export function gridRangeOf({ top, left, bottom, right }: Area): IRange {
  return { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
}

/** The stored value, before number formats turn it into text. A spilt cell has none of its own. */
export type ReadValue = (row: number, column: number) => ICellData | undefined;

export function valueOf(data: ICellData | undefined): Cell {
  const value = data?.v ?? data?.p?.body?.dataStream.trimEnd().replaceAll("\r", "\n") ?? null;
  if (data?.t === CellValueType.BOOLEAN) return Boolean(value);
  return ERROR_TYPE_SET.has(value as ErrorType) ? { error: String(value) } : value;
}

export function readCells(sheet: FWorksheet, area: Area, dataAt: ReadValue): CellContent[][] {
  const cells = gridCellsAt(sheet, area);
  return cells.getFormulas().map((formulas, down) =>
    formulas.map((formula, across): CellContent => {
      const [row, column] = [area.top + down, area.left + across];
      const value = valueOf(dataAt(row, column));
      const format =
        typeof value === "number"
          ? sheet.getSheet().getComposedCellStyle(row, column).n
          : undefined;
      const content = { formula: formula || undefined, value };
      return isPercentFormat(format?.pattern) ? { ...content, isPercent: true } : content;
    }),
  );
}

export function dataOf(entry: Exclude<Entry, null>): ICellData {
  const cleared = { f: null, si: null, p: null };
  if (entry === "") return { ...cleared, v: null };
  if (isFormula(entry)) return { ...cleared, f: entry.formula, v: entry.start ?? null };
  if (typeof entry === "number") return { ...cleared, v: entry, t: CellValueType.NUMBER };
  if (typeof entry === "boolean") return { ...cleared, v: Number(entry), t: CellValueType.BOOLEAN };
  return { ...cleared, v: isError(entry) ? entry.error : entry, t: CellValueType.STRING };
}

export function writeCells(sheet: FWorksheet, at: Position, entries: Entry[][]): void {
  const matrix: Record<number, Record<number, ICellData>> = {};
  const area = { top: at.row, left: at.column, bottom: at.row, right: at.column };
  entries.forEach((cells, down) =>
    cells.forEach((entry, across) => {
      if (entry === null) return;
      const [row, column] = [at.row + down, at.column + across];
      (matrix[row] ??= {})[column] = dataOf(entry);
      [area.bottom, area.right] = [row, Math.max(area.right, column)];
    }),
  );
  if (Object.keys(matrix).length > 0) gridCellsAt(sheet, area).setValues(matrix);
}
