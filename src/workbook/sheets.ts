import { cellAddress, type Address, type Position } from "../cells/address.js";
import { addTo } from "../cells/groups.js";
import { InputError } from "../cells/input-error.js";
import type { Block, ChartSpec, Edit, Entry, Format, SheetTab, Workbook } from "./workbook.js";

const MAX_NAME_LENGTH = 31;

/** A sheet to be made. */
export interface SheetPlan extends Edit {
  name: string;
  blocks: Block[];
  formats: Format[];
  chart?: ChartSpec;
}

export async function activeSheet(workbook: Workbook): Promise<SheetTab> {
  const sheets = await workbook.sheets();
  return sheets.find(({ isActive }) => isActive) ?? sheets[0];
}

export function refuseIfProtected({ name, isProtected }: SheetTab): void {
  if (isProtected)
    throw new InputError(`The sheet "${name}" is protected. Unprotect it, and try again.`);
}

export async function showCell(workbook: Workbook, { sheet, ...at }: Address): Promise<void> {
  if ((await workbook.sheets()).some(({ name, isHidden }) => name === sheet && isHidden))
    throw new InputError(
      `${cellAddress(at)} is on the sheet "${sheet}", which is hidden. Unhide it from the menu of any sheet's tab.`,
    );
  await workbook.show(sheet, at);
}

/** Scattered cells, as a block for each column. */
export function blocksOf(cells: readonly (Position & { entry: Entry })[]): Block[] {
  const columns = new Map<number, (typeof cells)[number][]>();
  for (const cell of cells) addTo(columns, cell.column, cell);
  return [...columns].map(([column, own]) => {
    const top = own.reduce((first, { row }) => Math.min(first, row), Infinity);
    const entries: Entry[][] = [];
    for (const { row, entry } of own) entries[row - top] = [entry];
    return { at: { row: top, column }, entries: Array.from(entries, (row = [null]) => row) };
  });
}

/** Several edits as one. Only the first may insert rows. */
export function joinEdits(...edits: Edit[]): Edit & Pick<SheetPlan, "blocks" | "formats"> {
  return {
    insertRows: edits.find(({ insertRows }) => insertRows)?.insertRows,
    clear: edits.flatMap(({ clear = [] }) => clear),
    blocks: edits.flatMap(({ blocks = [] }) => blocks),
    formats: edits.flatMap(({ formats = [] }) => formats),
    highlights: edits.flatMap(({ highlights = [] }) => highlights),
    dropDowns: edits.flatMap(({ dropDowns = [] }) => dropDowns),
    frozenRows: edits.find(({ frozenRows }) => frozenRows)?.frozenRows,
  };
}

/** A legal sheet name like `wanted` that is none of these. */
export function nameAmong(wanted: string, names: readonly string[]): string {
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const base = wanted.replace(/[\\/?*[\]:]|^'|'$/g, " ").trim() || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = base.slice(0, MAX_NAME_LENGTH - suffix.length).trimEnd() + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

export async function freeSheetName(workbook: Workbook, wanted: string): Promise<string> {
  return nameAmong(
    wanted,
    (await workbook.sheets()).map(({ name }) => name),
  );
}

/** Makes a new sheet, so nothing of the user's is overwritten, and gives its name. */
export async function insertSheet(workbook: Workbook, plan: SheetPlan): Promise<string> {
  const name = await freeSheetName(workbook, plan.name);
  await workbook.addSheet(name);
  try {
    await workbook.edit(name, plan);
    if (plan.chart && workbook.hasCharts) await workbook.addChart(name, plan.chart);
  } catch (error) {
    await workbook.deleteSheet(name);
    throw error;
  }
  await workbook.show(name);
  return name;
}

/** Gives `work` a new sheet, which is removed whatever happens. */
export async function onScratchSheet<T>(
  workbook: Workbook,
  work: (sheet: string) => Promise<T>,
): Promise<T> {
  const active = await activeSheet(workbook);
  const sheet = await freeSheetName(workbook, "Pipeloss check");
  await workbook.addSheet(sheet);
  try {
    return await work(sheet);
  } finally {
    await workbook.deleteSheet(sheet);
    await workbook.show(active.name);
  }
}

/** As `insertSheet`, but gives a sentence for the user. */
export async function insertAndSay(workbook: Workbook, plan: SheetPlan): Promise<string> {
  return `Added the sheet "${await insertSheet(workbook, plan)}".`;
}
