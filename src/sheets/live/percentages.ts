// A function is given 0.05 for a cell that shows 5%, where the pane sees the sign.

import { areaAt, cellAddress, type Position } from "../../cells/address.js";
import { asPercent } from "../../cells/cell.js";
import { LEAST_LIKELY } from "../../read/submain/percentages.js";
import type { Account } from "../../tables/account/account.js";
import { isFigure } from "../../tables/cell-kinds.js";
import { entryOf, type SettingRemedy } from "../../tables/settings/remedies.js";
import { UNITS } from "../../units/units.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import { blocksOf } from "../../workbook/sheets.js";
import { AS_TEXT, type CellContent, type Edit } from "../../workbook/workbook.js";
import { spellRegion } from "../design/live-formulas.js";
import type { PlacedTable } from "../design/placed-table.js";
import { inputsOf, type DesignSnapshot } from "../design/snapshot.js";
import { headerIn, type View } from "../design/view.js";
import type { Case } from "../live-table.js";
import { rangeOfTable, type BesideOf } from "./ranges.js";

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

/** A cell that is pasted may show 5% and hold 0.05, so a new number as small as that is no pass. */
export function percentageGuard(
  snapshot: DesignSnapshot,
  besideOf: BesideOf,
  home: string,
): Case[] {
  const isSmall = ({ value, isPercent }: CellContent): boolean =>
    !isPercent && typeof value === "number" && value !== 0 && Math.abs(value) < LEAST_LIKELY;
  const conditions = inputsOf(snapshot).flatMap(([input, table], index) => {
    if (typeof table !== "object") return [];
    const header = index === 0 ? snapshot.view.header : headerIn(table, input);
    const range = rangeOfTable(table, besideOf(table));
    return (header?.percentColumns ?? []).flatMap((column) => {
      const area = { ...range, top: header?.area.top ?? range.top, left: column, right: column };
      const own = spellRegion({ sheet: table.sheet.name, area }, home);
      const count = `SUMPRODUCT(ISNUMBER(${own})*(${own}<>0)*(${own}<${LEAST_LIKELY})*(${own}>-${LEAST_LIKELY}))`;
      // A whole column of them has been settled by the Columns setting.
      const isSettled =
        cellsWhere(table.inputs, area, ({ isPercent }) => isPercent === true).length > 0;
      return isSettled ? [] : `${count}>${cellsWhere(table.inputs, area, isSmall).length}`;
    });
  });
  return conditions.length > 0
    ? [[`IFERROR(OR(${conditions.join(",")}),FALSE)`, "check: a percentage may be misread"]]
    : [];
}
