import { DataValidationRenderMode, type FUniver, type IRange } from "@univerjs/presets";
import { SetColWidthCommand, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  absoluteAddress,
  areaAround,
  areaAt,
  isOneCell,
  overlap,
  rowsBetween,
  sheetPrefix,
  wholeRows,
} from "../../cells/address.js";
import { addTo } from "../../cells/groups.js";
import { HEADING_FILL, INPUT_FILL, isOwnRule, ruleOf, TONES } from "../../workbook/colours.js";
import type { DropDown, Edit, Format, Highlight } from "../../workbook/workbook.js";
import { areaOfGridRange, gridCellsAt, writeCells } from "./cells.js";

const PIXELS_PER_CHARACTER = 7;
const PIXELS_PER_LINE = 19;
const ALIGNMENTS = { Left: "left", Center: "center", Right: "normal" } as const;

function applyFormat(sheet: FWorksheet, format: Format): void {
  const { area, style, numberFormat, alignment, lines } = format;
  if (lines) sheet.setRowHeightsForced(area.top, 1, lines * PIXELS_PER_LINE);
  const range = gridCellsAt(sheet, area);
  if (numberFormat) range.setNumberFormat(numberFormat);
  if (alignment) range.setHorizontalAlignment(ALIGNMENTS[alignment]);
  if (style === "title" || style === "heading") range.setFontWeight("bold");
  if (style === "title") range.setFontSize(14);
  if (style === "heading" || style === "prose") range.setWrap(true);
  if (style === "heading" || style === "input")
    range.setBackground(style === "input" ? INPUT_FILL : HEADING_FILL);
}

/** In one step for each width, since each makes Univer measure every row. */
function setWidths(api: FUniver, sheet: FWorksheet, formats: Format[]): void {
  const widths = new Map<number, number>();
  for (const { area, columnWidth } of formats)
    for (const column of columnWidth ? rowsBetween(area.left, area.right + 1) : [])
      widths.set(column, Number(columnWidth) * PIXELS_PER_CHARACTER);
  const ranges = new Map<number, IRange[]>();
  for (const [column, width] of widths)
    addTo(ranges, width, gridCellsAt(sheet, areaAt({ row: 0, column })).getRange());
  const target = { unitId: sheet.getSheet().getUnitId(), subUnitId: sheet.getSheetId() };
  for (const [value, own] of ranges)
    api.syncExecuteCommand(SetColWidthCommand.id, { ...target, ranges: own, value });
}

function replaceHighlights(sheet: FWorksheet, highlights: Highlight[]): void {
  if (highlights.length === 0) return;
  const rows = wholeRows(areaAround(highlights.map(({ area }) => area)));
  for (const { cfId, ranges, rule } of [...sheet.getConditionalFormattingRules()]) {
    const isOwn = "value" in rule && isOwnRule(String(rule.value));
    if (isOwn && ranges.some((range) => overlap(areaOfGridRange(range), rows)))
      sheet.deleteConditionalFormattingRule(cfId);
  }
  for (const highlight of highlights) {
    const rule = sheet
      .newConditionalFormattingRule()
      .whenFormulaSatisfied(ruleOf(highlight))
      .setBackground(TONES[highlight.tone].fill)
      .setFontColor(TONES[highlight.tone].font)
      .setRanges([gridCellsAt(sheet, highlight.area).getRange()]);
    sheet.addConditionalFormattingRule(rule.build());
  }
}

function addDropDown(api: FUniver, sheet: FWorksheet, { area, choices }: DropDown): void {
  const range = gridCellsAt(sheet, area);
  if (range.getDataValidations().length > 0) return;
  // An arrow would crowd a heading. Its list still opens on a click.
  const { TEXT, ARROW } = DataValidationRenderMode;
  const options = { renderMode: isOneCell(area) ? TEXT : ARROW, allowBlank: true };
  const list = api.newDataValidation().requireValueInList("sheet" in choices ? [] : [...choices]);
  const built = list.setAllowInvalid(true).setOptions(options).build();
  // Univer's own reference to a range is relative, so it would slide down with each row.
  if ("sheet" in choices)
    built.rule.formula1 = `=${sheetPrefix(choices.sheet)}${absoluteAddress(choices.area)}`;
  range.setDataValidation(built);
}

export function applyEdit(api: FUniver, sheet: FWorksheet, edit: Edit): void {
  const { clear = [], blocks = [], formats = [], highlights = [], dropDowns = [] } = edit;
  if (edit.insertRows) sheet.insertRows(edit.insertRows.row, edit.insertRows.count);
  for (const area of clear) gridCellsAt(sheet, area).clear();
  for (const { at, entries } of blocks) writeCells(sheet, at, entries);
  for (const format of formats) applyFormat(sheet, format);
  setWidths(api, sheet, formats);
  replaceHighlights(sheet, highlights);
  for (const dropDown of dropDowns) addDropDown(api, sheet, dropDown);
  const isFrozen = sheet.getFrozenRows() > 0 || sheet.getFrozenColumns() > 0;
  if (edit.frozenRows && !isFrozen) sheet.setFrozenRows(edit.frozenRows);
}
