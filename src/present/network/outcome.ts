import type { CostBasis } from "../../catalogue/offers.js";
import type { CheckedMain } from "../../engine/judge/check-main.js";
import type { Shift } from "../../engine/judge/shift.js";
import type { Joint } from "../../engine/model/network.js";
import { unlessRefused } from "../../engine/model/refusal.js";
import type { MainSizing } from "../../engine/size/tree/size-main.js";
import { doubtBlankWalls } from "../../read/blank-walls.js";
import type { TabledMain } from "../../read/network/read-network.js";
import type { Bill } from "../../reports/bill.js";
import { verdictOf, type Accounted, type Verdict } from "../../tables/account/account.js";
import type { Row } from "../../tables/rows/row.js";
import { partsOfMain } from "../bill/main-parts.js";
import { billOf } from "../bill/parts.js";
import { doubtsIn } from "../faults.js";
import { refuseMain } from "./refusals.js";

/** A network, solved and judged in all its shifts. */
export interface SolvedMain extends CheckedMain<TabledMain> {
  /** The one that the tables show. */
  shown: Shift;
  sizing?: MainSizing;
  costBasis?: CostBasis;
  bill: Bill;
}

/** The functions, the pane and the command line all show this. */
export type MainOutcome = Accounted<SolvedMain>;

/** Has the engine work a main, and tells the account of its doubts. */
export function mainOutcome<Part extends Joint, Checked extends CheckedMain<TabledMain>>(
  given: TabledMain<Part>,
  work: (main: TabledMain<Part>) => Checked,
): Checked & SolvedMain {
  const checked = unlessRefused(
    () => work(given),
    (reason) => refuseMain(reason, given),
  );
  const { table, nodeTable, chosenShift } = given;
  for (const { fault, column, text } of doubtsIn(checked.faults, given, "pipe")) {
    const rows: Row<string>[] = fault.at.kind === "node" ? nodeTable.rows : table.rows;
    rows[fault.at.index].doubt(column, text);
  }
  const { links, viscosity } = checked.main;
  doubtBlankWalls(
    links.flatMap((pipe, at) => {
      const flow = Math.max(...checked.shifts.map(({ flows }) => Math.abs(flows[at])));
      return pipe.kind === "pipe" ? { row: table.rows[at], pipe, flow, viscosity } : [];
    }),
  );
  return {
    ...checked,
    bill: billOf(partsOfMain(checked.main), given),
    shown: checked.shifts.find(({ name }) => name === chosenShift) ?? checked.worst,
  };
}

export const isWithinLimits = (
  { rest, day, flushes }: SolvedMain,
  shifts: readonly Shift[],
): boolean => [rest, day, ...flushes, ...shifts].every(({ failures }) => failures.length === 0);

export const resultOfShifts = (outcome: MainOutcome, shifts = outcome.shifts): Verdict =>
  verdictOf(isWithinLimits(outcome, shifts), outcome.account);
