import { ILayoutService, type FWorksheet } from "@univerjs/preset-sheets-core";
import { areaAt } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import { callsDuring } from "../../workbook/calls.js";
import { snapshotOfSheet } from "../../workbook/contents.js";
import type { Workbook } from "../../workbook/workbook.js";
import {
  areaOfGridRange,
  gridCellsAt,
  readCells,
  SPARE_COLUMNS,
  SPARE_ROWS,
  writeCells,
} from "./cells.js";
import { contentsOf, type Contents } from "./contents.js";
import { applyEdit } from "./edit.js";
import { historyOf } from "./history.js";
import { namesIn } from "./names.js";
import { callerOf } from "./register.js";
import { scrollTo } from "./scroll.js";
import type { UniverGrid } from "./start-grid.js";

/** The workbook that the grid is showing. Univer's open-source edition has no charts and no tables. */
export function univerWorkbook({ univer, api, events, book }: UniverGrid): Workbook {
  const history = historyOf(univer, () => book().getId());

  function sheetNamed(name: string): FWorksheet {
    const sheet = book().getSheetByName(name);
    if (!sheet) throw new InputError(`There is no sheet "${name}" now. Select the table again.`);
    return sheet;
  }

  const contentsIn = (name: string): Contents => contentsOf(univer, sheetNamed(name));

  const workbook: Workbook = {
    ...history,
    hasCharts: false,
    savesFiles: true,
    describeHost: () => `The browser workbook in ${navigator.userAgent}`,
    watch: async (listener) =>
      events.listen((event) => {
        if (event === "edit" || event === "calculation") listener(event);
      }),
    isBehind: async () => events.isCalculating(),
    spills: async (name) => contentsIn(name).spills(),
    replay: ({ sheet, row, column }) =>
      callsDuring(
        callerOf(sheetNamed(sheet).getSheetId(), row, column),
        async () => api.getFormula().executeCalculation(),
        async () => !events.isCalculating(),
      ),
    addChart: () =>
      Promise.reject(new InputError("The browser workbook has no charts. The pane draws them.")),
    sheets: async () =>
      book()
        .getSheets()
        .map((sheet) => ({
          id: sheet.getSheetId(),
          name: sheet.getSheetName(),
          isActive: sheet.getSheetId() === book().getActiveSheet().getSheetId(),
          isHidden: sheet.isSheetHidden(),
          isProtected:
            sheet.getWorksheetPermission().isProtected() ||
            sheet.getCustomMetadata()?.isProtected === true,
        })),
    usedArea: async (name) => contentsIn(name).usedArea(),
    read: async (name, area) => readCells(sheetNamed(name), area, contentsIn(name).dataAt),
    write: async (name, at, entries) => writeCells(sheetNamed(name), at, entries),
    copySheet: async (original, name) =>
      void book().duplicateSheet(sheetNamed(original)).setName(name),
    deleteSheet: async (name) => void book().deleteSheet(sheetNamed(name)),
    loadRecord: async (key) => book().getCustomMetadata()?.[key] as string | undefined,

    async saveRecord(key, text) {
      book().setCustomMetadata({ ...book().getCustomMetadata(), [key]: text });
      // Which table the pane shows is no work of the user's.
      events.tell(key.startsWith("pipeloss.tables") ? "record" : "change");
    },

    async setIteration(isOn) {
      book().setCalculationSettings({
        ...book().getCalculationSettings(),
        iterativeCalculation: isOn,
      });
      events.tell("change");
    },

    async echoName(_, formula) {
      const name = "PipelossCheck";
      book().insertDefinedName(name, formula);
      const read = book().getDefinedName(name)?.getFormulaOrRefString() ?? "";
      book().deleteDefinedName(name);
      return read;
    },

    async addName({ name, formula, comment }) {
      const builder = book().newDefinedNameBuilder().setName(name).setComment(comment);
      book().insertDefinedNameBuilder(builder.setFormula(formula.slice(1)).build());
    },

    deleteName: async (name) => void book().deleteDefinedName(name),

    async addSheet(name, isHidden) {
      const active = book().getActiveSheet();
      const sheet = book().create(name, 5 * SPARE_ROWS, SPARE_COLUMNS);
      if (!isHidden) return;
      book().setActiveSheet(active);
      sheet.hideSheet();
    },

    edit: (name, edit) => history.asOneStep(async () => applyEdit(api, sheetNamed(name), edit)),

    async selection() {
      const sheet = book().getActiveSheet();
      const range = sheet.getActiveRange()?.getRange();
      const area = range ? areaOfGridRange(range) : areaAt({ row: 0, column: 0 });
      return { sheet: sheet.getSheetName(), area };
    },

    async show(name, at) {
      const sheet = book().setActiveSheet(sheetNamed(name));
      if (!at) return;
      gridCellsAt(sheet, areaAt(at)).activate();
      scrollTo(api, sheet, at);
    },

    focus: () => univer.__getInjector().get(ILayoutService).focus(),

    async snapshot() {
      const sheets = (await workbook.sheets()).map(({ name, isProtected }) =>
        snapshotOfSheet(workbook, name, isProtected),
      );
      return {
        sheets: await Promise.all(sheets),
        names: namesIn(book()),
        tables: [],
        iterates: book().getCalculationSettings().iterativeCalculation,
      };
    },
  };
  return workbook;
}
