import { isOneCell, rowsBetween, WHOLE_SHEET, type Area } from "../../cells/address.js";
import { isFigure, textOf } from "../../tables/cell-kinds.js";
import { holdsTable } from "../../tables/headers/blocks.js";
import { headsOwnResults } from "../../tables/headers/own-results.js";
import { holdsOnlySettings } from "../../tables/reading/find-settings.js";
import type { Schema } from "../../tables/schema.js";
import { choicesOn } from "../../tables/settings/column-choices.js";
import type { ColumnChoice } from "../../tables/source.js";
import { cellsWhere, filledPart, sourceIn, type Grid } from "../../workbook/grid.js";
import type { CellContent } from "../../workbook/workbook.js";
import type { Design } from "./record.js";

// A design's sheets are read whole, as the command reads them, so that no row or setting can be left
// out. A table stops short only of another table.

type Schemas = readonly Schema<string>[];

const known = new WeakMap<Grid, readonly ColumnChoice[]>();

/** The Columns setting may stand anywhere on the sheet. */
const choicesIn = (grid: Grid): readonly ColumnChoice[] => {
  const choices = known.get(grid) ?? choicesOn(sourceIn(grid, WHOLE_SHEET, ""));
  known.set(grid, choices);
  return choices;
};

function holdsAny(grid: Grid, area: Area, schemas: Schemas): boolean {
  const source = { ...sourceIn(grid, area, ""), choices: choicesIn(grid) };
  // Results have a table's columns, but are none. A table may stand above them.
  const results = source.cells.slice(0, 100).findIndex((row) => headsOwnResults(row.map(textOf)));
  const above = results < 0 ? source : { ...source, cells: source.cells.slice(0, results) };
  return schemas.some((schema) => holdsTable(above, schema));
}

const isFigureCell = ({ value }: CellContent): boolean => isFigure(value);

const hasFigures = (grid: Grid, area: Area): boolean =>
  cellsWhere(grid, area, isFigureCell).length > 0;

/** The area, with the rows of figures that adjoin it below. */
function withRowsAdded(grid: Grid, area: Area): Area {
  let { bottom } = area;
  while (hasFigures(grid, { ...area, top: bottom + 1, bottom: bottom + 1 })) bottom++;
  return { ...area, bottom };
}

/** The runs of columns that empty ones part. */
export function columnRuns(grid: Grid, area: Area): Area[] {
  const used = new Set(cellsWhere(grid, area).map(({ column }) => column));
  const runs: Area[] = [];
  for (const column of [...used].sort((a, b) => a - b)) {
    if (used.has(column - 1)) runs[runs.length - 1].right = column;
    else runs.push({ ...area, left: column, right: column });
  }
  return runs;
}

function nearest(runs: Area[], column: number): Area | undefined {
  const distance = ({ left, right }: Area): number => Math.max(left - column, column - right, 0);
  return runs.toSorted((a, b) => distance(a) - distance(b)).at(0);
}

/** The rows to keep to, if a selection leaves out a table above it, or other figures well below. */
export function rowsMeantBy(grid: Grid, selected: Area, schemas: Schemas): Design["rows"] {
  if (isOneCell(selected)) return undefined;
  const { top, bottom } = withRowsAdded(grid, selected);
  const above = { ...selected, top: 0, bottom: top - 1 };
  const below = { ...selected, top: bottom + 1, bottom: WHOLE_SHEET.bottom };
  const startsHere = top > 0 && holdsAny(grid, above, schemas);
  const endsHere = hasFigures(grid, below) && !holdsOnlySettings(sourceIn(grid, below, ""));
  if (!startsHere && !endsHere) return undefined;
  return { top: startsHere ? top : 0, bottom: endsHere ? bottom : WHOLE_SHEET.bottom };
}

/** A design's rows, with any that were added at either end, and the empty ones under them. */
export function rowsOf(grid: Grid, { rows }: Pick<Design, "rows">): Area {
  if (!rows) return WHOLE_SHEET;
  const area = withRowsAdded(grid, { ...WHOLE_SHEET, ...rows });
  const isEmpty = (row: number): boolean => !filledPart(grid, { ...area, top: row, bottom: row });
  // A title or a setting may stand just over the header, but so may the end of the other table.
  const isLeading = (row: number): boolean =>
    !isEmpty(row) && cellsWhere(grid, { ...area, top: row, bottom: row }, isFigureCell).length < 2;
  const start = rowsBetween(0, area.top).findLast((row) => !isLeading(row)) ?? -1;
  const next = rowsBetween(area.bottom + 1, grid.length).find((row) => !isEmpty(row));
  return {
    ...area,
    top: start + 1,
    bottom: (next ?? WHOLE_SHEET.bottom + 1) - 1,
  };
}

/** The kinds of table that may share a sheet with the one that is sought. */
interface Neighbours {
  own: Schemas;
  /** The design's other tables. */
  parts: Schemas;
  /** Lists of pipes, whose columns could also be a part of this table. */
  lists: Schemas;
  /** The lists that the design uses, if they are on this sheet. */
  apart: readonly Area[];
}

/** The rows, narrowed to leave out the tables on either side of the selected one. */
export function betweenTables(grid: Grid, rows: Area, selected: Area, kinds: Neighbours): Area {
  const runs = columnRuns(grid, rows);
  if (runs.length < 2) return rows;
  const tables = runs.filter((run) => holdsAny(grid, run, kinds.own));
  const table = nearest(tables.length > 0 ? tables : runs, selected.left) as Area;

  const isSelected = ({ left, right }: Area): boolean =>
    isOneCell(selected) || (left <= selected.right && right >= selected.left);
  const isApart = (run: Area): boolean =>
    tables.includes(run) ||
    kinds.apart.some(({ left }) => left >= run.left && left <= run.right) ||
    holdsAny(grid, run, isSelected(run) ? kinds.parts : [...kinds.parts, ...kinds.lists]);
  const before = runs.findLast((run) => run.right < table.left && isApart(run));
  const after = runs.find((run) => run.left > table.right && isApart(run));
  return {
    ...rows,
    left: before ? table.left : rows.left,
    right: after ? after.left - 1 : rows.right,
  };
}

/** The run of columns that holds one of these kinds of table, or the nearest of several. */
export function columnsHolding(grid: Grid, schemas: Schemas, near = 0): Area | undefined {
  return nearest(
    columnRuns(grid, WHOLE_SHEET).filter((run) => holdsAny(grid, run, schemas)),
    near,
  );
}

/** A list, such as a catalogue. One cell stands for all the rows of the columns round it. */
export function listAt(grid: Grid, selected: Area): Area {
  if (!isOneCell(selected)) return withRowsAdded(grid, filledPart(grid, selected) ?? selected);
  return nearest(columnRuns(grid, WHOLE_SHEET), selected.left) ?? selected;
}
