import { areaAt, cornerOf, type Area, type Position } from "../../cells/address.js";
import type { Source } from "../../tables/source.js";
import { emptied, filledPart, sourceIn, type Grid } from "../../workbook/grid.js";
import type { SheetTab } from "../../workbook/workbook.js";
import { chiefsIn, withoutLiveResults } from "./live-block.js";

/** A sheet as it was read. */
export interface SheetCells {
  sheet: SheetTab;
  grid: Grid;
  /** The grid without any live results. */
  inputs: Grid;
  /** What remains of live results which were deleted. Neither grid has their columns. */
  remains: Position[];
}

/** One of a design's tables, with any settings that stand with it. */
export interface PlacedTable extends SheetCells {
  /** The part of the sheet that belongs to it. */
  bounds: Area;
  /** The part of that which holds something. */
  filled: Area;
  source: Source;
}

export function sheetCells(sheet: SheetTab, grid: Grid): SheetCells {
  const inputs = withoutLiveResults(grid, sheet.name);
  const remains = chiefsIn(inputs);
  const cleared = (cells: Grid): Grid =>
    remains.reduce((rest, at) => emptied(rest, areaAt(at, grid.length)), cells);
  return { sheet, grid: cleared(grid), inputs: cleared(inputs), remains };
}

export function tableWithin(cells: SheetCells, bounds: Area): PlacedTable {
  const { sheet, inputs } = cells;
  const filled = filledPart(inputs, bounds) ?? areaAt(cornerOf(bounds));
  return { ...cells, bounds, filled, source: sourceIn(inputs, bounds, sheet.name) };
}
