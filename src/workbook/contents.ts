import type { Area } from "../tables/address.js";
import { isBlank } from "../tables/cell.js";
import type { CellContent, SheetCell } from "./workbook.js";

export function isUnused({ formula, value }: CellContent): boolean {
  return formula === undefined && (value === null || value === "");
}

/** The cells of an area that hold something, with their positions. */
export function usedCells(contents: CellContent[][], { top, left }: Area): SheetCell[] {
  return contents.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      isUnused(cell) ? [] : { ...cell, row: top + row, column: left + column },
    ),
  );
}

export function showsNothing(cells: readonly CellContent[]): boolean {
  return cells.every(({ value }) => isBlank(value));
}
