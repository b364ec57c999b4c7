import { InputError } from "../cells/input-error.js";
import { listOf } from "../cells/words.js";
import { holdsTable, nearestHeader } from "../tables/headers/blocks.js";
import { holdsOnlySettings } from "../tables/reading/find-settings.js";
import type { Schema } from "../tables/schema.js";
import type { Source } from "../tables/source.js";
import type { FileSheet } from "./file-sheet.js";

const listOfSheets = (sheets: FileSheet[]): string =>
  listOf(sheets.map(({ sheetName }) => `"${sheetName}"`));

/**
 * The sheet that is named, or else the one that holds this kind of table.
 * @param flag how the user names one
 */
export function chooseSheet<Key extends string>(
  sheets: FileSheet[],
  schema: Schema<Key>,
  flag: string,
  name?: string,
): FileSheet {
  if (sheets.length === 0)
    throw new InputError("it has no worksheets. Check that it is the right file.");
  if (name !== undefined && sheets[0].sheetName !== undefined) {
    const named = sheets.find(({ sheetName }) => sheetName?.toLowerCase() === name.toLowerCase());
    if (named) return named;
    throw new InputError(`there is no sheet "${name}". It has ${listOfSheets(sheets)}.`);
  }
  if (sheets.length === 1) return sheets[0];
  const holding = sheets.filter((sheet) => holdsTable(sheet, schema));
  const visible = holding.filter((sheet) => !sheet.isHidden);
  const candidates = visible.length > 0 ? visible : holding;
  if (candidates.length > 1)
    throw new InputError(
      `the sheets ${listOfSheets(candidates)} each hold a table of ${schema.noun}s. Choose one with ${flag}.`,
    );
  // With none, the nearest gives the most useful error.
  const found = new Map(
    sheets.map((sheet) => [
      sheet,
      candidates.length > 0 ? 0 : nearestHeader(sheet, schema).columns.length,
    ]),
  );
  return candidates[0] ?? sheets.toSorted((a, b) => (found.get(b) ?? 0) - (found.get(a) ?? 0))[0];
}

/** The chosen sheet, with any that hold only settings, and the names of the rest. */
export function withOtherSheets(chosen: FileSheet, sheets: FileSheet[]): Source {
  const others = sheets.filter((sheet) => sheet !== chosen && sheet.cells.length > 0);
  const settingsSheets = others.filter((sheet) => !sheet.isHidden && holdsOnlySettings(sheet));
  return {
    ...chosen,
    settingsSheets,
    otherSheets: others.filter((sheet) => !settingsSheets.includes(sheet)),
  };
}
