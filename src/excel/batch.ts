import { sizeOf, type Area } from "../cells/address.js";

/** The manifest asks for ExcelApi 1.9. Anything newer must be asked for here first. */
export function hasApi(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

const PATIENCE_MS = 2000;
const overdue = new Set<unknown>();
let onWaiting: (isWaiting: boolean) => void = () => {};

export const watchWaiting = (listener: typeof onWaiting): void => void (onWaiting = listener);

/** A batch waits if the user is editing a cell, where it would otherwise fail. */
export function batch<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T> {
  const timer = setTimeout(() => {
    overdue.add(timer);
    onWaiting(true);
  }, PATIENCE_MS);
  return Excel.run({ delayForCellEdit: true, ...options }, work).finally(() => {
    clearTimeout(timer);
    if (overdue.delete(timer)) onWaiting(overdue.size > 0);
  });
}

/** Queues changes to one sheet, and sends them. */
export function onSheet(name: string, queue: (sheet: Excel.Worksheet) => void): Promise<void> {
  return batch(async (context) => {
    queue(context.workbook.worksheets.getItem(name));
    await context.sync();
  });
}

export function rangeOf(sheet: Excel.Worksheet, area: Area): Excel.Range {
  const { height, width } = sizeOf(area);
  return sheet.getRangeByIndexes(area.top, area.left, height, width);
}

export const AREA_PROPERTIES = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** The range must have its AREA_PROPERTIES loaded. */
export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return {
    top: rowIndex,
    left: columnIndex,
    bottom: rowIndex + rowCount - 1,
    right: columnIndex + columnCount - 1,
  };
}
