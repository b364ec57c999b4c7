import { withTrialBarb } from "../checks/barb-loss.js";
import type { WhatIf } from "../checks/check.js";
import { judge, worstFirst, type Judgement } from "../checks/judge.js";
import { spreadOf } from "../checks/variation.js";
import { lateralOf, type LateralKind } from "../model/lateral.js";
import { Refusal, unlessRefused } from "../model/refusal.js";
import type { Conditions } from "../model/zone.js";
import { flushLateral } from "../solve/line/flush.js";
import type { LateralFlow } from "../solve/line/lateral-flow.js";
import { lateralFailures, longestRun, solveLateral, type LongestRun } from "./longest-run.js";
import { lateralStates } from "./zone-states.js";

/** One kind of lateral by itself, at its length, or else at its longest run. */
export interface CheckedLateral extends Judgement {
  state: LateralFlow;
  flowVariation?: number;
  run: LongestRun;
  /** At the least inlet pressure that flushes it. */
  flushed?: LateralFlow;
  /** Present if the missing Barb K is a doubt. */
  runWithBarbs?: LongestRun;
}

export function checkLateral(kind: LateralKind, conditions: Conditions): CheckedLateral {
  const run = longestRun(kind, conditions);
  const length = kind.length ?? run.length;
  if (length === undefined) throw new Refusal({ kind: "endless run" });
  const solve = (each: LateralKind): LateralFlow =>
    solveLateral(lateralOf(each, Math.max(length, kind.spacing)), conditions);
  const whatIf: WhatIf = (change) =>
    unlessRefused(() => worstFirst(lateralFailures(solve(change(kind)), conditions)));

  const state = solve(kind);
  const states = lateralStates(state, conditions);
  const judgement = judge(states, whatIf);
  const runWithBarbs = judgement.faults.some(({ check }) => check === "barb-loss")
    ? unlessRefused(() => longestRun(withTrialBarb(kind), conditions))
    : undefined;
  const flowVariation = spreadOf(states[0].points, "flow").variation;
  const flushed = conditions.flush && flushLateral(state.lateral, conditions.flush, conditions);
  return { ...judgement, state, flushed, run, runWithBarbs, flowVariation };
}
