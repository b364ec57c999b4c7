import type { IWorkbookData } from "@univerjs/presets";

// How Univer's snapshot lays out what a Book has.

export const PIXELS_PER_DIGIT = 8;
export const PIXELS_PER_POINT = 4 / 3;
/** The scope of a name that is no sheet's own. */
export const WHOLE_WORKBOOK = "AllDefaultWorkbook";

/** Each is the JSON of an object. */
export const RESOURCES = {
  names: "SHEET_DEFINED_NAME_PLUGIN",
  rules: "SHEET_CONDITIONAL_FORMATTING_PLUGIN",
  validations: "SHEET_DATA_VALIDATION_PLUGIN",
  protectedSheets: "SHEET_WORKSHEET_PROTECTION_PLUGIN",
  protectedRanges: "SHEET_RANGE_PROTECTION_PLUGIN",
};

export function resourceIn<Item>(
  { resources }: Partial<IWorkbookData>,
  name: string,
): Record<string, Item> {
  return JSON.parse(resources?.find((resource) => resource.name === name)?.data || "{}");
}
