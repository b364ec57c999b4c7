import {
  CellValueType,
  InterceptorEffectEnum,
  isDefaultFormat,
  type Univer,
} from "@univerjs/presets";
import {
  FontCache,
  getFontStyleString,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { generalText } from "./general-format.js";

const PADDING = 4;

/** Univer shows 1.9841E-01 for an unformatted number that is too long. Excel rounds it to fit. */
export function showNumbersAsExcel(univer: Univer): void {
  const service = univer.__getInjector().get(SheetInterceptorService);
  service.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    // After spills have their values, and formats have made text of theirs.
    priority: 1,
    handler(cell, { worksheet, row, col }, next) {
      if (typeof cell?.v !== "number" || cell.t === CellValueType.BOOLEAN) return next(cell);
      const style = worksheet.getComposedCellStyleByCellData(row, col, cell);
      if (!isDefaultFormat(style.n?.pattern)) return next(cell);
      const { startColumn = col, endColumn = col } = worksheet.getMergedCell(row, col) ?? {};
      let width = -PADDING;
      for (let column = startColumn; column <= endColumn; column++)
        width += worksheet.getColumnWidth(column);
      const digit = FontCache.getMeasureText("0", getFontStyleString(style).fontCache).width;
      // Univer wants one digit's width to spare.
      const text = generalText(cell.v, Math.floor(width / digit) - 1);
      return next({ ...cell, v: text, t: CellValueType.NUMBER });
    },
  });
}
