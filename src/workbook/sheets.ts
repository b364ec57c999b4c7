import { numberFormat, type ResultColumn } from "../reports/result-table.js";
import { areaAt, type Position } from "../tables/address.js";
import type { ChartSpec, Entry, Format, Workbook } from "./workbook.js";

const MAX_NAME_LENGTH = 31;

export interface Block {
  at: Position;
  entries: Entry[][];
}

/** A sheet to be made. */
export interface SheetPlan {
  name: string;
  blocks: Block[];
  formats: Format[];
  chart?: ChartSpec;
}

/** A legal sheet name like `wanted` that no sheet has yet. */
export async function freeSheetName(workbook: Workbook, wanted: string): Promise<string> {
  const taken = new Set((await workbook.sheetNames()).map((name) => name.toLowerCase()));
  const base = wanted.replace(/[\\/?*[\]:]|^'|'$/g, " ").trim() || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = base.slice(0, MAX_NAME_LENGTH - suffix.length).trimEnd() + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

/** Makes a new sheet, so nothing of the user's is overwritten, and gives its name. */
export async function insertSheet(workbook: Workbook, plan: SheetPlan): Promise<string> {
  const name = await freeSheetName(workbook, plan.name);
  await workbook.addSheet(name);
  try {
    for (const { at, entries } of plan.blocks) await workbook.write(name, at, entries);
    await workbook.format(name, plan.formats);
    if (plan.chart && workbook.hasCharts) await workbook.addChart(name, plan.chart);
  } catch (error) {
    await workbook.deleteSheet(name);
    throw error;
  }
  await workbook.show(name);
  return name;
}

/** As `insertSheet`, but gives a sentence for the user. */
export async function insertAndSay(workbook: Workbook, plan: SheetPlan): Promise<string> {
  return `Added the sheet "${await insertSheet(workbook, plan)}".`;
}

/** Formats for a headed table whose heading row starts at `at`. */
export function tableFormats(
  at: Position,
  columns: readonly ResultColumn[],
  rowCount: number,
): Format[] {
  const bodies = columns.map((column, index): Format => {
    const isLongText =
      column.digits === undefined && /^(Pipe|Notes|Method|Bill)/.test(column.heading);
    const textAlignment = isLongText || index === 0 ? undefined : "Center";
    return {
      area: areaAt({ row: at.row, column: at.column + index }, rowCount + 1),
      numberFormat: numberFormat(column),
      alignment: column.digits === undefined ? textAlignment : "Right",
      // A narrower heading would wrap at the slash in its unit.
      columnWidth: isLongText ? 21 : column.heading.includes("/") ? 14.5 : 12,
    };
  });
  return [{ area: areaAt(at, 1, columns.length), style: "heading" }, ...bodies];
}
