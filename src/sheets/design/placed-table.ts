import { areaAt, cornerOf, type Area } from "../../cells/address.js";
import type { Source } from "../../tables/source.js";
import { filledPart, sourceIn, type Grid } from "../../workbook/grid.js";
import type { SheetTab } from "../../workbook/workbook.js";
import { withoutLiveResults } from "./live-block.js";

/** A sheet as it was read. */
export interface SheetCells {
  sheet: SheetTab;
  grid: Grid;
  /** The grid without any live results. */
  inputs: Grid;
}

/** One of a design's tables, with any settings that stand with it. */
export interface PlacedTable extends SheetCells {
  /** The part of the sheet that belongs to it. */
  bounds: Area;
  /** The part of that which holds something. */
  filled: Area;
  source: Source;
}

export const sheetCells = (sheet: SheetTab, grid: Grid): SheetCells => ({
  sheet,
  grid,
  inputs: withoutLiveResults(grid, sheet.name),
});

export function tableWithin({ sheet, grid, inputs }: SheetCells, bounds: Area): PlacedTable {
  const filled = filledPart(inputs, bounds) ?? areaAt(cornerOf(bounds));
  return { sheet, grid, inputs, bounds, filled, source: sourceIn(inputs, bounds, sheet.name) };
}
