import { snapshotOfSheet } from "../workbook/contents.js";
import type { DefinedName, SheetSnapshot, Snapshot } from "../workbook/workbook.js";
import { AREA_PROPERTIES, areaOf, batch, hasApi } from "./batch.js";
import { read, usedArea } from "./cells.js";
import { inEnglish } from "./local-formula.js";
import { spills } from "./spills.js";

const SCRATCH_COLUMN = 40;

function namesIn(
  { items }: Excel.NamedItemCollection,
  decimalMark: string,
  scope?: string,
): DefinedName[] {
  return items.map(({ name, formula }) => ({
    name,
    formula: inEnglish(String(formula), decimalMark),
    scope,
  }));
}

/** The decimal mark in the formulas of names. The web's are always in English. */
async function decimalMarkOfNames(context: Excel.RequestContext): Promise<string> {
  if (Office.context.platform === Office.PlatformType.OfficeOnline || !hasApi("1.11")) return ".";
  const application = context.application.load("decimalSeparator");
  await context.sync();
  return application.decimalSeparator;
}

/** Everything but the cells. */
function outline(): Promise<Snapshot> {
  return batch(async (context) => {
    const { worksheets, tables, names } = context.workbook;
    worksheets.load("items/name");
    tables.load("items/name,items/showHeaders,items/showTotals");
    names.load("items/name,items/formula");
    const iteration = context.application.iterativeCalculation.load("enabled");
    const application = context.application.load("calculationMode");
    await context.sync();

    const sheets = worksheets.items.map((sheet) => ({
      name: sheet.name,
      protection: sheet.protection.load("protected"),
      names: sheet.names.load("items/name,items/formula"),
    }));
    const outlines = tables.items.map((table) => ({
      table,
      sheet: table.worksheet.load("name"),
      range: table.getRange().load(AREA_PROPERTIES),
      columns: table.columns.load("items/name"),
    }));
    await context.sync();
    const mark = await decimalMarkOfNames(context);

    return {
      sheets: sheets.map(({ name, protection }) => ({
        name,
        isProtected: protection.protected,
        cells: [],
      })),
      names: [
        ...namesIn(names, mark),
        ...sheets.flatMap((sheet) => namesIn(sheet.names, mark, sheet.name)),
      ],
      tables: outlines.map(({ table, sheet, range, columns }) => ({
        name: table.name,
        sheet: sheet.name,
        area: areaOf(range),
        columns: columns.items.map(({ name }) => name),
        hasHeader: table.showHeaders,
        hasTotals: table.showTotals,
      })),
      iterates: iteration.enabled,
      isManual: application.calculationMode === "Manual",
    };
  });
}

/** The name goes when its sheet does. */
export function echoName(sheet: string, formula: string): Promise<string> {
  return batch(async (context) => {
    const { worksheets } = context.workbook;
    // A name is written in the user's own language, which a cell can give.
    const cell = worksheets.getItem(sheet).getRangeByIndexes(0, SCRATCH_COLUMN, 1, 1);
    cell.formulas = [[formula]];
    cell.load("formulasLocal");
    await context.sync();
    const { names } = worksheets.getItem(sheet);
    const name = names.addFormulaLocal("PipelossCheck", cell.formulasLocal[0][0]).load("formula");
    await context.sync();
    return inEnglish(String(name.formula), await decimalMarkOfNames(context));
  });
}

export async function snapshot(): Promise<Snapshot> {
  const book = await outline();
  const sheets: SheetSnapshot[] = [];
  for (const { name, isProtected } of book.sheets)
    sheets.push(await snapshotOfSheet({ read, usedArea, spills }, name, isProtected));
  return { ...book, sheets };
}
