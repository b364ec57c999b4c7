import { listOf } from "../../cells/words.js";
import type { Fault } from "../../engine/checks/check.js";
import { fails } from "../../engine/checks/judge.js";
import type { CheckedLateral } from "../../engine/judge/check-lateral.js";
import { SLACK } from "../../engine/model/limits.js";
import { shown } from "../../reports/quantities.js";
import { noteOn } from "../check-words.js";
import { failureClauses, IN_DOUBT } from "../faults.js";
import { notCheckedInWords, omissionsOf } from "../unchecked.js";
import { flushingInWords } from "./flushing.js";
import { lengthIn, resultOfKind, type LateralsOutcome } from "./lateral-outcome.js";
import { shownInZone } from "./outcome.js";
import { FAILS } from "./wording.js";

const clausesOn = (failures: readonly Fault[], solved: LateralsOutcome): string[] =>
  failureClauses(
    failures,
    shownInZone(solved.conditions, solved),
    ([worst], figures) => `${noteOn(worst)} (${figures})`,
  );

function describeRun({ run, state, faults }: CheckedLateral, solved: LateralsOutcome): string {
  const { pressureUnit, conditions } = solved;
  if (run.length === undefined)
    return "No limit that you have given restricts its length, so it has no longest run. Give a Max pressure, or an Inlet pressure.";
  const cause = listOf(clausesOn(run.failures, solved));
  // On falling ground, friction may take off the pressure that a shorter run has too much of.
  const isLucky =
    !faults.some(fails) && state.lateral.count * state.lateral.kind.spacing > run.length + SLACK;
  const shorter = `This length is within its limits, but ${run.length > 0 ? "some" : "the"} shorter runs are not`;
  if (run.length === 0) return `${isLucky ? shorter : "No run passes"}: ${cause}.`;
  const inlet = shown(run.inletPressure ?? NaN, pressureUnit, conditions.fluid.density);
  const needs = conditions.inletPressure === undefined ? ", which needs" : " with";
  const mayRun = `It may run ${lengthIn(solved, run.length)}${needs} ${inlet} at its inlet; past that, ${cause}.`;
  return isLucky ? `${shorter}. ${mayRun}` : mayRun;
}

export function notesOnKind(outcome: CheckedLateral, solved: LateralsOutcome): string[] {
  const { faults, state, unchecked, flushed } = outcome;
  const { conditions } = solved;
  const failures = clausesOn(faults.filter(fails), solved);
  return [
    failures.length > 0 && `${FAILS} ${failures.join("; ")}.`,
    resultOfKind(outcome, solved) === "check" && IN_DOUBT,
    describeRun(outcome, solved),
    ...flushingInWords(flushed, conditions.flush, shownInZone(conditions, solved), false),
    state.lateral.kind.length === undefined && "It has no Length, so its figures are for that run.",
    ...(failures.length > 0 ? [] : notCheckedInWords(omissionsOf(unchecked))),
  ].filter((note) => note !== false);
}
