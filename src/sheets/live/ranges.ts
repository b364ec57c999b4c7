// The ranges that live formulas are given, and the guards that notice when they are no longer enough.

import { columnLetters, sheetPrefix, WHOLE_SHEET, type Area } from "../../cells/address.js";
import { cellsWhere, filledPart } from "../../workbook/grid.js";
import { SPARE_ROWS, spellRegion, type LiveInputs } from "../design/live-formulas.js";
import type { PlacedTable } from "../design/placed-table.js";
import { inputsOf, type DesignSnapshot } from "../design/snapshot.js";
import type { Case } from "../live-table.js";

/** That may be added beside a table, such as a Shift. */
const SPARE_COLUMNS = 2;
/** How far to the right a new cell is noticed. */
const WATCHED_COLUMNS = 20;

/** The live results on a table's sheet. */
export interface Beside {
  top: number;
  left: number;
  /** Undefined if spills follow, whose width may change. */
  right?: number;
}

export type BesideOf = (table: PlacedTable) => Beside | undefined;

export function rangeOfTable({ inputs, bounds, filled }: PlacedTable, beside?: Beside): Area {
  const right = Math.min(bounds.right, beside ? beside.left - 1 : filled.right + SPARE_COLUMNS);
  const area = { ...bounds, top: Math.max(bounds.top, beside?.top ?? 0), right };
  const spare = { ...area, top: filled.bottom + 1, bottom: filled.bottom + SPARE_ROWS };
  const next = filledPart(inputs, spare)?.top ?? Infinity;
  return { ...area, bottom: Math.min(spare.bottom, next - 1) };
}

export function liveInputs(snapshot: DesignSnapshot, besideOf: BesideOf): LiveInputs {
  const given = inputsOf(snapshot).map(([{ name }, table]) =>
    typeof table === "object"
      ? [name, { sheet: table.sheet.name, area: rangeOfTable(table, besideOf(table)) }]
      : [name, table],
  );
  return Object.fromEntries(given);
}

/** Conditions that hold once a cell has been typed, or a column inserted, outside a table's range. */
function overflowsOf(table: PlacedTable, beside: Beside | undefined, home: string): string[] {
  const { sheet, grid, bounds } = table;
  const range = rangeOfTable(table, beside);
  const own = spellRegion({ sheet: sheet.name, area: range }, home);
  const prefix = sheet.name === home ? "" : sheetPrefix(sheet.name);
  const columns = (left: number, right: number): string =>
    `${prefix}$${columnLetters(left)}:$${columnLetters(right)}`;

  const adjoins = beside?.left === range.right + 1;
  const right = adjoins ? range.right : Math.min(bounds.right, range.right + WATCHED_COLUMNS);
  const after = beside && (beside.right ?? beside.left) + 1;
  const counts = [
    columns(range.left, right),
    ...(adjoins && beside.right !== undefined
      ? [columns(beside.right + 1, beside.right + WATCHED_COLUMNS)]
      : []),
  ].map((area) => `COUNTA(${area})`);
  const above = cellsWhere(grid, { ...range, right, top: 0, bottom: range.top - 1 }).length;
  const isOpenBelow = bounds.bottom === WHOLE_SHEET.bottom;
  return [
    isOpenBelow && `${counts.join("+")}>COUNTA(${own})+${above}`,
    adjoins && after !== undefined
      ? `MIN(COLUMN(${columns(after, after)}))-COLUMNS(${own})>${after - range.right + range.left}`
      : range.left === 0 && `MIN(COLUMN(${own}))>1`,
  ].filter((condition) => condition !== false);
}

/** What a verdict says, in place of a pass, once its formulas may not see the whole design. */
export function leftOutGuard(snapshot: DesignSnapshot, besideOf: BesideOf, home: string): Case[] {
  const conditions = inputsOf(snapshot).flatMap(([, table]) =>
    typeof table === "object" ? overflowsOf(table, besideOf(table), home) : [],
  );
  if (conditions.length === 0) return [];
  return [[`IFERROR(OR(${[...new Set(conditions)].join(",")}),TRUE)`, "check: cells are left out"]];
}
