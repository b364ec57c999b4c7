import { callFormula, literal } from "../../functions/example-formula.js";
import type { Outcome } from "../../submain/solve/outcome.js";
import { alignedSections, designTable, summaryTable } from "../../submain/report/result-tables.js";
import {
  absoluteAddress,
  areaAt,
  cellAddress,
  sheetPrefix,
  type Area,
} from "../../tables/address.js";
import type { Cells } from "../../cell.js";
import { isUnused } from "../../workbook/contents.js";
import type { Selected } from "../../workbook/selection.js";
import { tableFormats } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";

interface Job {
  table: Selected;
  /** A series or a catalogue, if the pipes are to be sized. */
  sizes: string | Selected | undefined;
  settings: Cells;
  outcome: Outcome;
}

/** `wanted` if its cells are empty; otherwise the same rows, past everything on the sheet. */
async function firstFreeColumn(workbook: Workbook, sheet: string, wanted: Area): Promise<number> {
  const margin = { ...wanted, left: wanted.left - 1 };
  if ((await workbook.read(sheet, margin)).every((row) => row.every(isUnused))) return wanted.left;
  return ((await workbook.usedArea(sheet))?.right ?? wanted.right) + 2;
}

/** Puts the settings, and formulas that use them, in empty cells to the right of the table. */
export async function insertResults(
  workbook: Workbook,
  { table, sizes, settings, outcome }: Job,
): Promise<string> {
  const { sheet } = table;
  const { firstRow } = outcome.table;
  const input = { ...table.area, top: table.area.top + firstRow };
  const results = sizes ? designTable(outcome) : alignedSections(outcome);
  const summary = summaryTable(outcome, true);

  // The settings come first, then the sections, then the summary, with a column between each.
  const [resultsOffset, summaryOffset] = [3, 4 + results.columns.length];
  const height = 1 + Math.max(results.rows.length, settings.length);
  const wanted = areaAt(
    { row: input.top, column: input.right + 2 },
    height,
    summaryOffset + summary.columns.length,
  );
  const left = await firstFreeColumn(workbook, sheet, wanted);
  const [settingsAt, resultsAt, summaryAt] = [0, resultsOffset, summaryOffset].map((offset) => ({
    row: input.top,
    column: left + offset,
  }));

  const values = areaAt({ row: input.top + 1, column: left }, Math.max(1, settings.length), 2);
  const sizesText =
    typeof sizes === "object"
      ? sheetPrefix(sizes.sheet) + absoluteAddress(sizes.area)
      : literal(sizes ?? null);
  const args = [
    absoluteAddress(input),
    ...(sizes ? [sizesText] : []),
    ...(settings.length > 0 ? [absoluteAddress(values)] : []),
  ];
  await workbook.write(sheet, settingsAt, [["Setting", "Value"], ...settings]);
  await workbook.write(sheet, resultsAt, [
    [{ formula: callFormula(sizes ? "SUBMAIN_SIZE" : "SUBMAIN", ...args) }],
  ]);
  if (!sizes)
    await workbook.write(sheet, summaryAt, [
      [{ formula: callFormula("SUBMAIN_SUMMARY", ...args) }],
    ]);
  await workbook.format(sheet, [
    { area: areaAt(settingsAt, 1, 2), style: "heading" },
    { area: areaAt(settingsAt), columnWidth: 22 },
    { area: { ...values, left: left + 1 }, style: "input" },
    ...tableFormats(resultsAt, results.columns, results.rows.length),
    ...(sizes ? [] : tableFormats(summaryAt, summary.columns, summary.rows.length)),
  ]);
  await workbook.show(sheet, resultsAt);
  return `The results are at ${cellAddress(resultsAt)}. They follow the table, and the settings at ${cellAddress(settingsAt)}.`;
}
