import { DataValidationRenderMode, type FUniver } from "@univerjs/presets";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { areaAround, overlap, wholeRows } from "../../tables/address.js";
import { HEADING_FILL, INPUT_FILL, isOwnRule, ruleOf, TONES } from "../../workbook/colours.js";
import type { DropDown, Edit, Format, Highlight } from "../../workbook/workbook.js";
import { areaOf, rangeOf, writeCells } from "./cells.js";

const PIXELS_PER_CHARACTER = 7;

type SheetNamed = (name: string) => FWorksheet;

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

function replaceHighlights(sheet: FWorksheet, highlights: Highlight[]): void {
  if (highlights.length === 0) return;
  const rows = wholeRows(areaAround(highlights.map(({ area }) => area)));
  for (const { cfId, ranges, rule } of [...sheet.getConditionalFormattingRules()]) {
    const isOwn = "value" in rule && isOwnRule(String(rule.value));
    if (isOwn && ranges.some((range) => overlap(areaOf(range), rows)))
      sheet.deleteConditionalFormattingRule(cfId);
  }
  for (const highlight of highlights) {
    const rule = sheet
      .newConditionalFormattingRule()
      .whenFormulaSatisfied(ruleOf(highlight))
      .setBackground(TONES[highlight.tone].fill)
      .setFontColor(TONES[highlight.tone].font)
      .setRanges([rangeOf(sheet, highlight.area).getRange()]);
    sheet.addConditionalFormattingRule(rule.build());
  }
}

function addDropDown(
  api: FUniver,
  sheetNamed: SheetNamed,
  sheet: FWorksheet,
  { area, choices }: DropDown,
): void {
  const range = rangeOf(sheet, area);
  if (range.getDataValidations().length > 0) return;
  const builder = api.newDataValidation();
  const list =
    "sheet" in choices
      ? builder.requireValueInRange(rangeOf(sheetNamed(choices.sheet), choices.area))
      : builder.requireValueInList([...choices]);
  const options = { renderMode: DataValidationRenderMode.ARROW, allowBlank: true };
  range.setDataValidation(list.setAllowInvalid(true).setOptions(options).build());
}

export function applyEdit(api: FUniver, sheetNamed: SheetNamed, name: string, edit: Edit): void {
  const { clear = [], blocks = [], formats = [], highlights = [], dropDowns = [] } = edit;
  const sheet = sheetNamed(name);
  for (const area of clear) rangeOf(sheet, area).clear();
  for (const { at, entries } of blocks) writeCells(sheet, at, entries);
  for (const format of formats) applyFormat(sheet, format);
  replaceHighlights(sheet, highlights);
  for (const dropDown of dropDowns) addDropDown(api, sheetNamed, sheet, dropDown);
  const isFrozen = sheet.getFrozenRows() > 0 || sheet.getFrozenColumns() > 0;
  if (edit.frozenRows && !isFrozen) sheet.setFrozenRows(edit.frozenRows);
}
