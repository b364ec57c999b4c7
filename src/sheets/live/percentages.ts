// A function is given 0.05 for a cell that shows 5%, where the pane sees the sign.

import { areaAt, cellAddress, type Position } from "../../cells/address.js";
import { asPercent } from "../../cells/cell.js";
import type { Account } from "../../tables/account/account.js";
import { isFigure } from "../../tables/cell-kinds.js";
import { entryOf, type SettingRemedy } from "../../tables/settings/remedies.js";
import { UNITS } from "../../units/units.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import { blocksOf } from "../../workbook/sheets.js";
import { AS_TEXT, type CellContent, type Edit } from "../../workbook/workbook.js";
import type { PlacedTable } from "../design/placed-table.js";
import type { View } from "../design/view.js";

/** For whole columns of such cells, the Columns setting can tell it. */
export function remediesForFractions({ columns }: Account): SettingRemedy[] {
  return columns
    .flatMap((list) => list.columns)
    .filter(({ holdsFractions, unit }) => holdsFractions && unit !== UNITS.fraction.label)
    .map(({ name, meaning }) => entryOf(name, `${meaning} (${UNITS.fraction.label})`))
    .map((entry) => ({ setting: "columns", entry, isRemoval: false }));
}

/** The rest: a setting whose name says %, and a cell in a column of plain numbers. */
export function strayPercentages(table: PlacedTable | View): Position[] {
  const { inputs, bounds } = table;
  const [settings, top] =
    "settings" in table ? [table.settings, table.header?.area.top] : [[], bounds.top];
  const mixed = new Map<number, boolean>();
  const isMisread = (at: Position): boolean => {
    const setting = settings.find(({ valueAt }) => cellAddress(valueAt) === cellAddress(at));
    if (setting) return setting.unit === UNITS.percent.label;
    const column = { ...bounds, top: top ?? bounds.top, left: at.column, right: at.column };
    const isPlain = ({ value, isPercent }: CellContent): boolean => !isPercent && isFigure(value);
    if (!mixed.has(at.column)) mixed.set(at.column, cellsWhere(inputs, column, isPlain).length > 0);
    return mixed.get(at.column) === true;
  };
  const percentages = cellsWhere(
    inputs,
    bounds,
    ({ isPercent, formula }) => isPercent === true && !formula,
  );
  return percentages.filter(isMisread);
}

/** Those become text, which keeps its sign. */
export function percentagesAsText(table: PlacedTable): Edit {
  const cells = strayPercentages(table);
  const entries = cells.map((at) => ({
    ...at,
    entry: asPercent(contentAt(table.inputs, at).value ?? null),
  }));
  return {
    blocks: blocksOf(entries),
    formats: cells.map((at) => ({ area: areaAt(at), numberFormat: AS_TEXT, alignment: "Right" })),
  };
}
