import type { Univer } from "@univerjs/presets";
import { FormulaDataModel, type FWorkbook, type FWorksheet } from "@univerjs/preset-sheets-core";
import { InputError } from "../input-error.js";
import { areaAt, type Area } from "../tables/address.js";
import { snapshotOfSheet } from "../workbook/contents.js";
import { HEADING_FILL, INPUT_FILL, type Format, type Workbook } from "../workbook/workbook.js";
import {
  rangeOf,
  readCells,
  SPARE_COLUMNS,
  SPARE_ROWS,
  writeCells,
  type ReadValue,
} from "./cells.js";

const PIXELS_PER_CHARACTER = 7;

function applyFormat(
  sheet: FWorksheet,
  { area, style, numberFormat, alignment, columnWidth }: Format,
): void {
  const range = rangeOf(sheet, area);
  if (numberFormat) range.setNumberFormat(numberFormat);
  // Univer's name for right alignment is "normal".
  if (alignment) range.setHorizontalAlignment(alignment === "Right" ? "normal" : "center");
  if (columnWidth)
    sheet.setColumnWidths(
      area.left,
      area.right - area.left + 1,
      columnWidth * PIXELS_PER_CHARACTER,
    );
  if (style === "title" || style === "heading") range.setFontWeight("bold");
  if (style === "title") range.setFontSize(14);
  if (style === "heading") range.setWrap(true);
  if (style === "heading" || style === "input")
    range.setBackground(style === "input" ? INPUT_FILL : HEADING_FILL);
}

/** A Univer workbook. Its open-source edition has no charts and no tables. */
export function univerWorkbook(univer: Univer, book: FWorkbook): Workbook {
  function sheetNamed(name: string): FWorksheet {
    const sheet = book.getSheetByName(name);
    if (!sheet) throw new InputError(`There is no sheet "${name}" now. Select the table again.`);
    return sheet;
  }

  function spillsOf(sheet: FWorksheet): Record<number, Record<number, unknown>> {
    const model = univer.__getInjector().get(FormulaDataModel);
    return model.getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()] ?? {};
  }

  function valuesOf(sheet: FWorksheet): ReadValue {
    const spills = spillsOf(sheet);
    return (row, column) => {
      const own = sheet.getSheet().getCellRaw(row, column) ?? undefined;
      const spilt = spills[row]?.[column] as ReturnType<ReadValue>;
      return (own?.v ?? own?.p ?? null) === null && spilt ? spilt : own;
    };
  }

  function usedArea(sheet: FWorksheet): Area | undefined {
    const dataAt = valuesOf(sheet);
    let area: Area | undefined;
    for (const matrix of [sheet.getSheet().getCellMatrix().getMatrix(), spillsOf(sheet)]) {
      for (const [row, cells] of Object.entries(matrix).map(
        ([key, line]) => [Number(key), line as object] as const,
      )) {
        for (const column of Object.keys(cells).map(Number)) {
          const data = dataAt(row, column);
          if ((data?.v ?? data?.f ?? data?.si ?? data?.p ?? null) === null) continue;
          const { top, left, bottom, right } = area ?? areaAt({ row, column });
          area = {
            top: Math.min(top, row),
            left: Math.min(left, column),
            bottom: Math.max(bottom, row),
            right: Math.max(right, column),
          };
        }
      }
    }
    return area;
  }

  const workbook: Workbook = {
    hasCharts: false,
    addChart: () =>
      Promise.reject(new InputError("The browser workbook has no charts. The pane draws them.")),
    sheetNames: async () => book.getSheets().map((sheet) => sheet.getSheetName()),
    usedArea: async (name) => usedArea(sheetNamed(name)),
    read: async (name, area) => readCells(sheetNamed(name), area, valuesOf(sheetNamed(name))),
    write: async (name, at, entries) => writeCells(sheetNamed(name), at, entries),
    format: async (name, formats) =>
      formats.forEach((format) => applyFormat(sheetNamed(name), format)),
    addSheet: async (name) => void book.create(name, 5 * SPARE_ROWS, SPARE_COLUMNS),
    copySheet: async (original, name) =>
      void book.duplicateSheet(sheetNamed(original)).setName(name),
    deleteSheet: async (name) => void book.deleteSheet(sheetNamed(name)),
    loadRecord: async (key) => book.getCustomMetadata()?.[key] as string | undefined,
    saveRecord: async (key, text) =>
      void book.setCustomMetadata({ ...book.getCustomMetadata(), [key]: text }),
    setIteration: async (isOn) =>
      void book.setCalculationSettings({
        ...book.getCalculationSettings(),
        iterativeCalculation: isOn,
      }),

    async selection() {
      const sheet = book.getActiveSheet();
      const range = sheet.getActiveRange()?.getRange();
      const area = range
        ? {
            top: range.startRow,
            left: range.startColumn,
            bottom: range.endRow,
            right: range.endColumn,
          }
        : areaAt({ row: 0, column: 0 });
      return { sheet: sheet.getSheetName(), area };
    },

    async show(name, at) {
      const sheet = book.setActiveSheet(sheetNamed(name));
      if (at) rangeOf(sheet, areaAt(at)).activate();
      if (at) sheet.scrollToCell(Math.max(0, at.row - 3), Math.max(0, at.column - 4));
    },

    async snapshot() {
      const sheets = book
        .getSheets()
        .map((sheet) =>
          snapshotOfSheet(
            workbook,
            sheet.getSheetName(),
            sheet.getWorksheetPermission().isProtected(),
          ),
        );
      const names = book.getDefinedNames().map((name) => ({
        name: name.getName(),
        formula: name.getFormulaOrRefString().replace(/^=?/, "="),
        scope: book.getSheetBySheetId(name.getLocalSheetId() ?? "")?.getSheetName(),
      }));
      return {
        sheets: await Promise.all(sheets),
        names,
        tables: [],
        iterates: book.getCalculationSettings().iterativeCalculation,
      };
    },
  };
  return workbook;
}
