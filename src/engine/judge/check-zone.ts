import type { Fault, WhatIf } from "../checks/check.js";
import { failuresIn, judge, worstFirst, type Judgement } from "../checks/judge.js";
import type { PipeState, PointState } from "../checks/state.js";
import { unlessRefused } from "../model/refusal.js";
import { withKinds, type Zone } from "../model/zone.js";
import { flushBlock, type Flushed } from "../solve/line/flush.js";
import { solveZone, type SolvedZone } from "../solve/line/solve-zone.js";
import { summarise, type ZoneSummary } from "./summary.js";
import { worstEmitterOf, type WorstEmitter } from "./worst-emitter.js";
import { zoneStates } from "./zone-states.js";

export interface CheckedZone<Given extends Zone = Zone> extends SolvedZone<Given>, Judgement {
  /** As it runs. */
  pipes: PipeState[];
  points: PointState[];
  summary: ZoneSummary;
  /** Present for a block. */
  worst?: WorstEmitter;
  flushed?: Flushed;
}

export const failuresOf = (solved: SolvedZone, flushed = flushBlock(solved)): Fault[] =>
  failuresIn(zoneStates(solved, flushed));

export const isSound = (solved: SolvedZone): boolean => failuresOf(solved).length === 0;

/** Runs the rulebook on a zone that has been solved. */
export function judgeZone<Given extends Zone>(
  solved: SolvedZone<Given>,
  flushed?: Flushed,
  whatIf?: WhatIf,
): CheckedZone<Given> {
  const [running, ...others] = zoneStates(solved, flushed);
  const { pipes, points } = running;
  const summary = summarise(solved, points);
  const periods = [{ at: points[0].at, time: summary.runTime }];
  return {
    ...solved,
    ...judge([{ ...running, periods }, ...others], whatIf),
    pipes,
    points,
    flushed,
    summary,
    worst: worstEmitterOf(solved, points),
  };
}

/** Solves a submain or a block, and runs the rulebook on it. */
export function checkZone<Given extends Zone>(zone: Given): CheckedZone<Given> {
  const solved = solveZone(zone);
  const whatIf: WhatIf = (change) =>
    unlessRefused(() => worstFirst(failuresOf(solveZone(withKinds(zone, change)))));
  return judgeZone(solved, flushBlock(solved), whatIf);
}
