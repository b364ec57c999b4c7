import { TRIAL_BARB_K } from "../../engine/checks/barb-loss.js";
import { fails } from "../../engine/checks/judge.js";
import { checkLateral, type CheckedLateral } from "../../engine/judge/check-lateral.js";
import { unlessRefused } from "../../engine/model/refusal.js";
import type { LateralsAlone } from "../../read/submain/read-laterals.js";
import type { Bill } from "../../reports/bill.js";
import { AS_GIVEN, shown } from "../../reports/quantities.js";
import { verdictOf, type Accounted, type Verdict } from "../../tables/account/account.js";
import type { Row } from "../../tables/rows/row.js";
import { billOf, lateralParts } from "../bill/parts.js";
import { doubtsIn } from "../faults.js";
import { shownInZone } from "./outcome.js";

export interface SolvedLaterals extends LateralsAlone {
  laterals: CheckedLateral[];
  /** For one lateral of each kind. */
  bill: Bill;
}

/** The functions and the command line show this. */
export type LateralsOutcome = Accounted<SolvedLaterals>;

export const lengthIn = ({ units }: LateralsAlone, length: number): string =>
  shown(length, units.length, undefined, AS_GIVEN);

function runWithBarbsInWords({ runWithBarbs }: CheckedLateral, given: LateralsAlone): string {
  const length = runWithBarbs?.length;
  return length ? ` With ${TRIAL_BARB_K}, it may run only ${lengthIn(given, length)}.` : "";
}

/** Has the engine check each kind, and tells the account of its doubts. */
export function lateralsOutcome(given: LateralsAlone): SolvedLaterals {
  const { table, kinds, conditions } = given;
  const laterals = kinds.map((kind, index) => {
    const row = table.rows[index];
    const checked = unlessRefused(
      () => checkLateral(kind, conditions),
      (reason) =>
        row.fail(
          "length",
          reason.kind === "endless run"
            ? `no limit ends "${kind.name}". Give its Length, or a Max pressure.`
            : "it does not converge. Check its units and the Method, or shorten it.",
        ),
    );
    const doubts = doubtsIn(checked.faults, shownInZone(conditions, given), "lateral");
    for (const { fault, column, text } of doubts) {
      const run = fault.check === "barb-loss" ? runWithBarbsInWords(checked, given) : "";
      (row as Row<string>).doubt(column, text + run, kind.name);
    }
    return checked;
  });
  const parts = lateralParts(
    laterals.map(({ state }) => state.lateral),
    table.rows,
    { ...given, emitterUnit: given.units.flow },
  );
  return { ...given, laterals, bill: billOf(parts, given) };
}

export const nameOfLateral = ({ state }: CheckedLateral): string => state.lateral.kind.name;

export const resultOfKind = (outcome: CheckedLateral, { account }: LateralsOutcome): Verdict =>
  verdictOf(!outcome.faults.some(fails), account, nameOfLateral(outcome));
