import { IUndoRedoService, type FUniver, type IRange, type Univer } from "@univerjs/presets";
import { FormulaDataModel, type FWorkbook, type FWorksheet } from "@univerjs/preset-sheets-core";
import { InputError } from "../input-error.js";
import { areaAround, areaAt, type Area } from "../tables/address.js";
import { callsDuring } from "../workbook/calls.js";
import { snapshotOfSheet } from "../workbook/contents.js";
import type { Workbook } from "../workbook/workbook.js";
import {
  areaOf,
  rangeOf,
  readCells,
  SPARE_COLUMNS,
  SPARE_ROWS,
  writeCells,
  type ReadValue,
} from "./cells.js";
import { applyEdit } from "./edit.js";
import { eventsOf } from "./events.js";
import { callerOf } from "./register.js";

/** The column to scroll to, so that `column` shows with as much as fits to its left. */
function firstShown(sheet: FWorksheet, column: number): number {
  const rowHeaderWidth = 70;
  let room = (document.getElementById("grid")?.clientWidth ?? 0) - rowHeaderWidth;
  let first = column + 1;
  while (first > 0 && (room -= sheet.getColumnWidth(first - 1)) >= 0) first--;
  return Math.min(first, column);
}

/** A Univer workbook. Its open-source edition has no charts and no tables. */
export function univerWorkbook(univer: Univer, api: FUniver, book: FWorkbook): Workbook {
  const injector = univer.__getInjector();
  const events = eventsOf(api);
  let edits = 0;

  function sheetNamed(name: string): FWorksheet {
    const sheet = book.getSheetByName(name);
    if (!sheet) throw new InputError(`There is no sheet "${name}" now. Select the table again.`);
    return sheet;
  }

  function spillsOf(sheet: FWorksheet): Record<number, Record<number, unknown>> {
    const model = injector.get(FormulaDataModel);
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
          const cell = areaAt({ row, column });
          area = areaAround([area ?? cell, cell]);
        }
      }
    }
    return area;
  }

  function spillAreas(sheet: FWorksheet): Area[] {
    const ranges = injector.get(FormulaDataModel).getArrayFormulaRange();
    const byRow = ranges[book.getId()]?.[sheet.getSheetId()] ?? {};
    // Univer keeps the range of a spill that has since been blocked or overwritten.
    const isLive = ({ top, left }: Area): boolean =>
      sheet.getRange(top, left).getFormula() !== "" && valuesOf(sheet)(top, left)?.v !== "#SPILL!";
    return Object.values(byRow)
      .flatMap((byColumn) => Object.values(byColumn) as IRange[])
      .map(areaOf)
      .filter(isLive);
  }

  const workbook: Workbook = {
    hasCharts: false,
    savesFiles: true,
    describeHost: () => `The browser workbook in ${navigator.userAgent}`,
    watch: async (listener) => events.listen(listener),
    isBehind: async () => events.isCalculating(),
    spills: async (name) => spillAreas(sheetNamed(name)),
    replay: ({ sheet, row, column }) =>
      callsDuring(
        callerOf(sheetNamed(sheet).getSheetId(), row, column),
        async () => api.getFormula().executeCalculation(),
        async () => !events.isCalculating(),
      ),
    addChart: () =>
      Promise.reject(new InputError("The browser workbook has no charts. The pane draws them.")),
    sheets: async () =>
      book.getSheets().map((sheet) => ({
        id: sheet.getSheetId(),
        name: sheet.getSheetName(),
        isActive: sheet.getSheetId() === book.getActiveSheet().getSheetId(),
        isProtected: sheet.getWorksheetPermission().isProtected(),
      })),
    usedArea: async (name) => usedArea(sheetNamed(name)),
    read: async (name, area) => readCells(sheetNamed(name), area, valuesOf(sheetNamed(name))),
    write: async (name, at, entries) => writeCells(sheetNamed(name), at, entries),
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

    async echoName(_, formula) {
      const name = "PipelossCheck";
      book.insertDefinedName(name, formula);
      const read = book.getDefinedName(name)?.getFormulaOrRefString() ?? "";
      book.deleteDefinedName(name);
      return read;
    },

    async addSheet(name, isHidden) {
      const active = book.getActiveSheet();
      const sheet = book.create(name, 5 * SPARE_ROWS, SPARE_COLUMNS);
      if (!isHidden) return;
      book.setActiveSheet(active);
      sheet.hideSheet();
    },

    async edit(name, edit) {
      const history = injector.get(IUndoRedoService);
      const oneStep = history.beginUndoRedoGroup(book.getId(), `edit ${edits++}`, "append");
      try {
        applyEdit(api, sheetNamed, name, edit);
      } finally {
        oneStep.dispose();
      }
    },

    async selection() {
      const sheet = book.getActiveSheet();
      const range = sheet.getActiveRange()?.getRange();
      const area = range ? areaOf(range) : areaAt({ row: 0, column: 0 });
      return { sheet: sheet.getSheetName(), area };
    },

    async show(name, at) {
      const sheet = book.setActiveSheet(sheetNamed(name));
      if (!at) return;
      rangeOf(sheet, areaAt(at)).activate();
      sheet.scrollToCell(Math.max(sheet.getFrozenRows(), at.row - 3), firstShown(sheet, at.column));
    },

    async snapshot() {
      const sheets = (await workbook.sheets()).map(({ name, isProtected }) =>
        snapshotOfSheet(workbook, name, isProtected),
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
