import { areaAt, cellAddress } from "../cells/address.js";
import { InputError } from "../cells/input-error.js";
import { isBusy } from "../workbook/calculating.js";
import { callsDuring } from "../workbook/calls.js";
import type { Region, Workbook } from "../workbook/workbook.js";
import { base64Of } from "./base64.js";
import { AREA_PROPERTIES, areaOf, batch, hasApi, onSheet, rangeOf, watchWaiting } from "./batch.js";
import { read, usedArea, write } from "./cells.js";
import { addChart } from "./chart.js";
import { edit } from "./edit.js";
import { addName, deleteName, echoName } from "./names.js";
import { loadRecord, saveRecord } from "./records.js";
import { snapshot } from "./snapshot.js";
import { spills } from "./spills.js";

const NEWEST_API = 30;

function regionOf(pick: (workbook: Excel.Workbook) => Excel.Range): Promise<Region> {
  return batch(async (context) => {
    const range = pick(context.workbook).load(AREA_PROPERTIES);
    const sheet = range.worksheet.load("name");
    await context.sync();
    return { sheet: sheet.name, area: areaOf(range) };
  });
}

/** The open workbook, through Office.js. */
export const officeWorkbook: Workbook = {
  hasCharts: true,
  read,
  write,
  edit,
  usedArea,
  spills,
  snapshot,
  echoName,
  addName,
  deleteName,
  addChart,
  loadRecord,
  saveRecord,
  watchWaiting,
  // An undo group cannot outlast one batch, and deleting a sheet leaves nothing to undo.
  asOneStep: (work) => work(),
  unrecorded: (work) => work(),

  get savesFiles() {
    return Office.context.platform !== Office.PlatformType.Mac;
  },

  openBeside: (bytes) => Excel.createWorkbook(base64Of(bytes)),

  describeHost() {
    const { platform, diagnostics, displayLanguage } = Office.context;
    const versions = Array.from({ length: NEWEST_API }, (_, minor) => `1.${minor + 1}`);
    return `Excel ${diagnostics.version} on ${platform}, ${displayLanguage}, ExcelApi ${versions.findLast(hasApi)}`;
  },

  sheets: () =>
    batch(async (context) => {
      const sheets = context.workbook.worksheets.load("items/id,items/name,items/visibility");
      const active = sheets.getActiveWorksheet().load("id");
      await context.sync();
      const protections = sheets.items.map((sheet) => sheet.protection.load("protected"));
      await context.sync();
      return sheets.items.map(({ id, name, visibility }, index) => ({
        id,
        name,
        isActive: id === active.id,
        isHidden: visibility !== "Visible",
        isProtected: protections[index].protected,
      }));
    }),

  // getSelectedRange throws on a chart, and on several areas.
  selection: () =>
    regionOf((workbook) => workbook.getSelectedRange())
      .catch(() => regionOf((workbook) => workbook.getActiveCell()))
      .catch(() =>
        Promise.reject(new InputError("No cell is selected. Click one, and try again.")),
      ),

  isBehind: () =>
    batch(async (context) => {
      const application = context.application.load(["calculationMode", "calculationState"]);
      await context.sync();
      return application.calculationMode === "Manual" && application.calculationState !== "Done";
    }),

  replay: (cell) =>
    callsDuring(
      `${cell.sheet.replaceAll("'", "")}!${cellAddress(cell)}`,
      () =>
        onSheet(cell.sheet, (sheet) => {
          const range = rangeOf(sheet, areaAt(cell));
          range.setDirty();
          range.calculate();
        }),
      async () => !isBusy((await read(cell.sheet, areaAt(cell)))[0][0].value),
    ),

  watch: (listener) =>
    batch(async (context) => {
      const sheets = context.workbook.worksheets;
      const tell = async (): Promise<void> => listener("edit");
      sheets.onChanged.add(tell);
      sheets.onCalculated.add(async () => listener("calculation"));
      sheets.onActivated.add(tell);
      sheets.onDeleted.add(tell);
      if (hasApi("1.10")) sheets.onRowSorted.add(tell);
      await context.sync();
    }),

  addSheet: (name, isHidden) =>
    batch(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      if (isHidden) sheet.visibility = "Hidden";
      await context.sync();
    }),

  copySheet: (original, name) => onSheet(original, (sheet) => (sheet.copy("End").name = name)),

  deleteSheet: (name) => onSheet(name, (sheet) => sheet.delete()),

  show: (name, at) =>
    onSheet(name, (sheet) => {
      sheet.activate();
      if (at) rangeOf(sheet, areaAt(at)).select();
    }),

  setIteration: (enabled) =>
    batch(async (context) => {
      context.application.iterativeCalculation.enabled = enabled;
      await context.sync();
    }),
};
