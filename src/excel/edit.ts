import {
  absoluteAddress,
  areaAround,
  areaAt,
  overlap,
  sheetPrefix,
  sizeOf,
  wholeRows,
} from "../cells/address.js";
import { HEADING_FILL, INPUT_FILL, isOwnRule, ruleOf, TONES } from "../workbook/colours.js";
import type { DropDown, Edit, Format, Highlight } from "../workbook/workbook.js";
import { batch, hasApi, rangeOf } from "./batch.js";
import { queueWrite } from "./cells.js";

const POINTS_PER_CHARACTER = 6;
const POINTS_PER_LINE = 15;
/** A number format is sent for each cell, and a request has its limit. */
const FORMATS_PER_REQUEST = 100_000;

function queueFormat(sheet: Excel.Worksheet, format: Format): void {
  const { area, style, numberFormat, alignment, columnWidth, lines } = format;
  const range = rangeOf(sheet, area);
  const { height, width } = sizeOf(area);
  if (numberFormat)
    range.numberFormat = Array.from({ length: height }, () =>
      Array<string>(width).fill(numberFormat),
    );
  if (alignment) range.format.horizontalAlignment = alignment;
  if (columnWidth) range.format.columnWidth = columnWidth * POINTS_PER_CHARACTER;
  if (lines) range.getRow(0).format.rowHeight = lines * POINTS_PER_LINE;
  if (style === "title" || style === "heading") range.format.font.bold = true;
  if (style === "title") range.format.font.size = 14;
  if (style === "heading" || style === "prose") range.format.wrapText = true;
  if (style === "heading" || style === "input")
    range.format.fill.color = style === "input" ? INPUT_FILL : HEADING_FILL;
}

async function queueFormats(sheet: Excel.Worksheet, formats: Format[]): Promise<void> {
  let queued = 0;
  for (const format of formats) {
    queueFormat(sheet, format);
    queued += format.numberFormat ? sizeOf(format.area).height : 0;
    if (queued < FORMATS_PER_REQUEST) continue;
    await sheet.context.sync();
    queued = 0;
  }
}

function queueHighlight(sheet: Excel.Worksheet, highlight: Highlight): void {
  const { custom } = rangeOf(sheet, highlight.area).conditionalFormats.add("Custom");
  custom.rule.formula = ruleOf(highlight);
  custom.format.fill.color = TONES[highlight.tone].fill;
  custom.format.font.color = TONES[highlight.tone].font;
}

function queueDropDown(validation: Excel.DataValidation, { choices }: DropDown): void {
  const source =
    "sheet" in choices
      ? `=${sheetPrefix(choices.sheet)}${absoluteAddress(choices.area)}`
      : choices.join(",");
  validation.rule = { list: { inCellDropDown: true, source } };
  validation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
}

/** Pipeloss's own conditional formats in the rows of these. */
async function earlierRules(
  sheet: Excel.Worksheet,
  highlights: Highlight[],
): Promise<Excel.ConditionalFormat[]> {
  if (highlights.length === 0) return [];
  const rows = wholeRows(areaAround(highlights.map(({ area }) => area)));
  const all = rangeOf(sheet, rows).conditionalFormats.load("items/type");
  await sheet.context.sync();
  const custom = all.items.filter(({ type }) => type === "Custom");
  const rules = custom.map((format) => format.custom.rule.load("formula"));
  await sheet.context.sync();
  return custom.filter((_, index) => isOwnRule(rules[index].formula));
}

/** All the reading comes first, since an older Excel makes a step to undo of each sync. */
async function changeCells(sheet: Excel.Worksheet, changes: Edit): Promise<void> {
  const { clear = [], blocks = [], formats = [], highlights = [], dropDowns = [] } = changes;
  const { frozenRows } = changes;
  // This throws if another workbook has the focus, so it is asked only when it must be.
  const frozen = frozenRows && sheet.freezePanes.getLocationOrNullObject().load("rowCount");
  const validations = dropDowns.map(({ area }) => rangeOf(sheet, area).dataValidation.load("type"));
  await sheet.context.sync();
  // The rules are known by their places in a list, so the last goes first.
  (await earlierRules(sheet, highlights)).reverse().forEach((rule) => rule.delete());

  for (const area of clear) rangeOf(sheet, area).clear("All");
  for (const block of blocks) await queueWrite(sheet, block);
  await queueFormats(sheet, formats);
  for (const highlight of highlights) queueHighlight(sheet, highlight);
  for (const [index, validation] of validations.entries()) {
    const isCleared = clear.some((area) => overlap(area, dropDowns[index].area));
    if (isCleared) validation.clear();
    if (isCleared || validation.type === "None") queueDropDown(validation, dropDowns[index]);
  }
  if (frozen && frozen.isNullObject) sheet.freezePanes.freezeRows(frozenRows);
  await sheet.context.sync();
}

/** An undo group may be refused, and not always by that name, so any failure is tried without one. */
export function edit(name: string, changes: Edit): Promise<void> {
  let { insertRows } = changes;

  async function work(context: Excel.RequestContext): Promise<void> {
    const sheet = context.workbook.worksheets.getItem(name);
    if (insertRows) {
      const rows = areaAt({ row: insertRows.row, column: 0 }, insertRows.count);
      rangeOf(sheet, rows).getEntireRow().insert("Down");
      await context.sync();
      // All else can safely be done twice.
      insertRows = undefined;
    }
    await changeCells(sheet, changes);
  }

  return hasApi("1.20")
    ? batch(work, { mergeUndoGroup: true }).catch(() => batch(work))
    : batch(work);
}
