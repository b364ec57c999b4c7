import {
  areaAround,
  areaAt,
  contains,
  cornerOf,
  overlap,
  rowsBetween,
  sizeOf,
  type Area,
  type Position,
} from "../cells/address.js";
import { asPercent, isBlank, type Cell } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { countOf } from "../cells/words.js";
import type { Source } from "../tables/source.js";
import { isFormula, type CellContent, type Edit, type Workbook } from "./workbook.js";

/** A whole sheet's cells, from A1. Rows may be short, or missing. */
export type Grid = CellContent[][];

const EMPTY: CellContent = { value: null };
/** Reading more rows would keep the add-in silent for long enough to be restarted. */
const MOST_ROWS = 40_000;
const MOST_CELLS = 3_000_000;

export async function readGrid(workbook: Workbook, sheet: string): Promise<Grid> {
  const used = await workbook.usedArea(sheet);
  if (!used) return [];
  const area = { ...used, top: 0, left: 0 };
  const { height, width } = sizeOf(area);
  if (height > MOST_ROWS || height * width > MOST_CELLS)
    throw new InputError(
      `"${sheet}" is too large for the pane, which follows ${countOf(MOST_ROWS, "row")} and ${countOf(MOST_CELLS, "cell")}. Split the sheet, or use the pipeloss command.`,
    );
  return workbook.read(sheet, area);
}

export const contentAt = (grid: Grid, { row, column }: Position): CellContent =>
  grid[row]?.[column] ?? EMPTY;

const holdsSomething = ({ formula, value }: CellContent): boolean =>
  formula !== undefined || !isBlank(value);

/** The cells of an area that pass the test, row by row. */
export function cellsWhere(
  grid: Grid,
  area: Area,
  test: (content: CellContent) => boolean = holdsSomething,
): Position[] {
  const found: Position[] = [];
  for (const row of rowsBetween(area.top, Math.min(grid.length, area.bottom + 1))) {
    const cells = grid[row] ?? [];
    for (let column = area.left; column < cells.length && column <= area.right; column++)
      if (test(cells[column] ?? EMPTY)) found.push({ row, column });
  }
  return found;
}

/** The part of an area that holds anything. */
export function filledPart(grid: Grid, area: Area): Area | undefined {
  const cells = cellsWhere(grid, area);
  return cells.length > 0 ? areaAround(cells.map((at) => areaAt(at))) : undefined;
}

const shownValue = ({ value = null, isPercent }: CellContent): Cell =>
  isPercent ? asPercent(value) : value;

/** An area's values, as far down and across as there are any. */
export function sourceIn(grid: Grid, area: Area, name: string): Source {
  const { bottom, right } = filledPart(grid, area) ?? areaAt(cornerOf(area));
  const columns = rowsBetween(area.left, right + 1);
  const cells = rowsBetween(area.top, bottom + 1).map((row) =>
    columns.map((column) => shownValue(contentAt(grid, { row, column }))),
  );
  const hasPercents = cellsWhere(grid, area, ({ isPercent }) => isPercent === true).length > 0;
  return { name, cells, origin: cornerOf(area), hasPercents };
}

export function emptied(grid: Grid, area: Area): Grid {
  return grid.map((cells, row) =>
    overlap(area, { ...area, top: row, bottom: row })
      ? cells.map((content, column) => (contains(area, { row, column }) ? EMPTY : content))
      : cells,
  );
}

/** The grid as it will be after an edit. New formulas have no values, and old ones are not respelt. */
export function withEdit(grid: Grid, { insertRows, blocks = [] }: Edit): Grid {
  const next = Array.from(grid, (cells = []) => [...cells]);
  if (insertRows) next.splice(insertRows.row, 0, ...rowsBetween(0, insertRows.count).map(() => []));
  for (const { at, entries } of blocks) {
    for (const [down, row] of entries.entries()) {
      for (const [across, entry] of row.entries()) {
        if (entry === null) continue;
        const content = isFormula(entry) ? { ...entry, value: undefined } : { value: entry };
        (next[at.row + down] ??= [])[at.column + across] = content;
      }
    }
  }
  return Array.from(next, (cells = []) => Array.from(cells, (content = EMPTY) => content));
}
