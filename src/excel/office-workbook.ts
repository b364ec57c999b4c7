import { areaAt } from "../tables/address.js";
import type { Workbook } from "../workbook/workbook.js";
import { addChart, format } from "./appearance.js";
import { AREA_PROPERTIES, areaOf, batch, onSheet, rangeOf } from "./batch.js";
import { read, usedArea, write } from "./cells.js";
import { snapshot } from "./snapshot.js";

/** The open workbook, through Office.js. Nothing here needs more than ExcelApi 1.9. */
export const officeWorkbook: Workbook = {
  hasCharts: true,
  read,
  write,
  usedArea,
  snapshot,
  format,
  addChart,

  sheetNames: () =>
    batch(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map(({ name }) => name);
    }),

  selection: () =>
    batch(async (context) => {
      const range = context.workbook.getSelectedRange().load(AREA_PROPERTIES);
      const sheet = range.worksheet.load("name");
      await context.sync();
      return { sheet: sheet.name, area: areaOf(range) };
    }),

  addSheet: (name) =>
    batch(async (context) => {
      context.workbook.worksheets.add(name);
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

  loadRecord: (key) =>
    batch(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : String(setting.value);
    }),

  saveRecord: (key, text) =>
    batch(async (context) => {
      context.workbook.settings.add(key, text);
      await context.sync();
    }),
};
