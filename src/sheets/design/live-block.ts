// The results that the pane puts beside a table: a column for the verdict, the chief results, and
// then perhaps each of a job's spills.

import { areaAt, contains, WHOLE_SHEET, type Area, type Position } from "../../cells/address.js";
import { isBlank } from "../../cells/cell.js";
import { CHIEF_MARK } from "../../tables/headers/saved-results.js";
import { LIST_HEADINGS } from "../../tables/settings/listed.js";
import { cellsWhere, contentAt, emptied, type Grid } from "../../workbook/grid.js";
import { liveCallIn, type LiveCall } from "./live-formulas.js";
import { echoedSheet, isChiefFormula } from "./verdict-formula.js";

/** Results that are calculated where they stand. */
export interface LiveBlock extends LiveCall {
  area: Area;
  calls: { name: string; at: Position }[];
}

/** Results that repeat those of another sheet. */
interface Echo {
  area: Area;
  /** Where its verdict comes from. */
  sheet: string;
  /** A spill of its own follows its chief results. */
  hasSpill: boolean;
}

/** The last column of a spill, whose headings may have one gap. */
function lastColumnOf(grid: Grid, { row, column }: Position): number {
  const isHeaded = (at: number): boolean => !isBlank(contentAt(grid, { row, column: at }).value);
  let last = column;
  while (isHeaded(last + 1)) last++;
  const hasBill = contentAt(grid, { row, column: last + 2 }).value === "Bill of materials";
  return hasBill ? lastColumnOf(grid, { row, column: last + 2 }) : last;
}

/** The nearest column on one side of a cell that is not one of chief results. */
function pastChiefs(grid: Grid, { row, column }: Position, step: 1 | -1): number {
  const { value, formula } = contentAt(grid, { row, column: column + step });
  const isChief = value === CHIEF_MARK || isChiefFormula(formula);
  return isChief ? pastChiefs(grid, { row, column: column + step }, step) : column + step;
}

/** The blocks on a sheet. A user's own call of the same function is none. */
export function liveBlocks(grid: Grid, sheet: string): LiveBlock[] {
  const blocks: LiveBlock[] = [];
  for (const at of cellsWhere(grid, WHOLE_SHEET, ({ formula = "" }) => formula.includes("PIPE."))) {
    const { formula = "" } = contentAt(grid, at);
    const call = liveCallIn(formula, sheet);
    if (!call || call.job.live?.sheet || call.reads.sheet !== sheet) continue;
    const right = lastColumnOf(grid, at);
    const last = blocks.at(-1);
    // Release 1.0.0 wrote plain ranges, three columns along from its list of settings.
    const followsList =
      contentAt(grid, { ...at, column: at.column - 3 }).value === LIST_HEADINGS[0];

    if (last?.area.top === at.row && JSON.stringify(last.given) === JSON.stringify(call.given)) {
      last.calls.push({ name: call.name, at });
      last.area.right = right;
    } else if (formula.includes('="",') || followsList) {
      const { top, bottom } = call.reads.area;
      const column = pastChiefs(grid, at, -1);
      // If the verdict's column has been deleted, that may be the table's last.
      const isInput = contains(call.reads.area, { row: top, column });
      const corner = areaAt({ ...at, column: isInput ? column + 1 : column });
      const area = { ...corner, bottom: at.row + bottom - top, right };
      blocks.push({ ...call, area, calls: [{ name: call.name, at }] });
    }
  }
  return blocks;
}

export function echoIn(grid: Grid): Echo | undefined {
  const [at] = cellsWhere(grid, WHOLE_SHEET, ({ formula }) => echoedSheet(formula) !== undefined);
  if (!at) return undefined;
  const next = { ...at, column: pastChiefs(grid, at, 1) };
  const hasSpill = contentAt(grid, next).formula?.startsWith("=PIPE.") === true;
  const right = hasSpill ? lastColumnOf(grid, next) : next.column - 1;
  const area = { ...areaAt(at), bottom: grid.length - 1, right };
  return { area, sheet: echoedSheet(contentAt(grid, at).formula) as string, hasSpill };
}

export function withoutLiveResults(grid: Grid, sheet: string): Grid {
  const all = [...liveBlocks(grid, sheet), echoIn(grid)];
  return all.reduce((rest, results) => (results ? emptied(rest, results.area) : rest), grid);
}

/** The formulas of chief results and their marks, which outlast a verdict that is deleted. */
export function chiefsIn(grid: Grid): Position[] {
  return cellsWhere(grid, WHOLE_SHEET, ({ formula }) => isChiefFormula(formula)).flatMap((at) => {
    const above = { ...areaAt(at), top: 0 };
    return [at, ...cellsWhere(grid, above, ({ value }) => value === CHIEF_MARK)];
  });
}
