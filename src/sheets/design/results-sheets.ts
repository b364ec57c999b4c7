import { areaAt } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import type { SheetTab, Workbook } from "../../workbook/workbook.js";
import { liveCallIn, type LiveCall } from "./live-formulas.js";
import { isVerdictFormula } from "./verdict-formula.js";

export const VERDICT_CELL = { row: 2, column: 0 };
export const FIRST_CALL = { row: 4, column: 0 };

/** A sheet that holds the live results of a design with several tables. */
export interface ResultsSheet extends LiveCall {
  sheet: SheetTab;
  /** What its verdict says, and the corner of its first spill. */
  shows: (Cell | undefined)[];
}

/** So that one which has been renamed is still known, once it has been met. */
const met = new WeakMap<Workbook, Set<string>>();

/**
 * Only the likely sheets are looked at, since this is done after every edit.
 * @param named one that an echo points to
 */
export async function resultsSheetsIn(
  workbook: Workbook,
  sheets: readonly SheetTab[],
  named?: string,
): Promise<ResultsSheet[]> {
  const known = met.get(workbook) ?? new Set<string>();
  met.set(workbook, known);
  const isLikely = ({ id, name, isActive }: SheetTab): boolean =>
    isActive || known.has(id) || name === named || / (results|sizes)\b/.test(name);

  async function resultsOn(sheet: SheetTab): Promise<ResultsSheet[]> {
    const height = FIRST_CALL.row - VERDICT_CELL.row + 1;
    const cells = (await workbook.read(sheet.name, areaAt(VERDICT_CELL, height))).flat();
    const [verdict, first] = [cells[0], cells[height - 1]];
    const call = liveCallIn(first.formula, sheet.name);
    if (!call?.job.live?.sheet || !isVerdictFormula(verdict.formula)) return [];
    known.add(sheet.id);
    return [{ ...call, sheet, shows: [verdict.value, first.value] }];
  }
  return (await Promise.all(sheets.filter(isLikely).map(resultsOn))).flat();
}
