import { addTo } from "../../cells/groups.js";
import { SLACK } from "../model/limits.js";
import type { Breach, Check, CheckBounds, CheckId, Fault, Severity, WhatIf } from "./check.js";
import { bindingChecks, CHECKS } from "./list.js";
import type { Ref, State } from "./state.js";

/** A check that lacked what it needs. */
export interface NotChecked {
  check: CheckId;
  /** Undefined if it judged nothing at all. */
  places?: Ref[];
}

export interface Judgement {
  /** Worst first. */
  faults: Fault[];
  unchecked: NotChecked[];
}

function outOf(bounds: CheckBounds, state: State): Breach[] {
  const { topVelocity, highestInPipe, lowestAtPoint, highestAtPoint } = bounds;
  const breaches: Breach[] = [];
  const noMoreThan = (at: Ref, value: number, limit = Infinity): void => {
    if (value > limit + SLACK) breaches.push({ at, value, limit });
  };
  const noLessThan = (at: Ref, value: number, limit = -Infinity): void => {
    if (value < limit - SLACK) breaches.push({ at, value, limit });
  };
  if (topVelocity && state.condition === "running")
    for (const { at, velocity } of state.pipes) noMoreThan(at, velocity, topVelocity(state));
  if (highestInPipe)
    for (const { at, pipe, pressure, velocity } of [
      ...state.pipes,
      ...state.tubes,
      ...state.housings,
    ])
      noMoreThan(at, pressure, highestInPipe(pipe, state, velocity));
  if (lowestAtPoint)
    for (const { at, point, pressure } of state.points)
      noLessThan(at, pressure[0], lowestAtPoint(point, state));
  if (highestAtPoint)
    for (const { at, point, pressure } of state.points)
      noMoreThan(at, pressure[1], highestAtPoint(point, state));
  return breaches;
}

function faultsBy(check: Check, state: State, whatIf?: WhatIf): Fault[] {
  const { id, severity, judge, bounds = {} } = check;
  const { condition, shift } = state;
  const breaches = judge ? judge(state, whatIf) : outOf(bounds, state);
  return breaches.map((breach) => ({ check: id, condition, shift, severity, ...breach }));
}

/** Only what fails, in no order. It is for a search, which asks many times. */
export const failuresIn = (states: readonly State[]): Fault[] =>
  states.flatMap((state) => bindingChecks(state.limits).flatMap((check) => faultsBy(check, state)));

export const fails = ({ severity }: Fault): boolean => severity === "fail";

/** A fault with no figure, such as a node that is cut off, is as bad as any. */
const excessOf = ({ value, limit }: Fault): number => Math.abs(value - limit) || Number.MAX_VALUE;

/**
 * The faults of each check and severity, with those of flushing apart. The worst is first in each,
 * and the worst group is first.
 */
export function groupsOf<Each extends Fault>(faults: readonly Each[]): Each[][] {
  const groups = new Map<string, Each[]>();
  for (const fault of faults.toSorted((a, b) => excessOf(b) - excessOf(a)))
    addTo(groups, [fault.severity, fault.check, fault.condition === "flushing"].join(), fault);
  // Checks differ in their units, so each goes by the share of its limit. A limit of 0 counts as 1 m.
  const share = (fault: Fault): number =>
    excessOf(fault) / (Math.abs(fault.limit) > 1e-6 ? Math.abs(fault.limit) : 1);
  return [...groups.values()].sort(
    ([a], [b]) => Number(fails(b)) - Number(fails(a)) || share(b) - share(a),
  );
}

export const worstFirst = <Each extends Fault>(faults: readonly Each[]): Each[] =>
  groupsOf(faults).flat();

function uncheckedBy({ id, coverage }: Check, states: readonly State[]): NotChecked[] {
  const covered = states.flatMap((state) => coverage?.(state) ?? []);
  if (covered.every(({ missed }) => missed.length === 0)) return [];
  if (covered.every(({ missed, count }) => missed.length === count)) return [{ check: id }];
  const missed = covered.flatMap((each) => each.missed);
  const places = new Map(missed.map((at) => [`${at.kind} ${at.index}`, at]));
  return [{ check: id, places: [...places.values()] }];
}

/** Runs the whole rulebook on a design, in each of its states. */
export function judge(states: readonly State[], whatIf?: WhatIf): Judgement {
  const faultsOf = (severity: Severity, asking?: WhatIf): Fault[] =>
    CHECKS.filter((check) => check.severity === severity).flatMap((check) =>
      states.flatMap((state) => faultsBy(check, state, asking)),
    );
  const failures = faultsOf("fail");
  const doubts = faultsOf("doubt", failures.length === 0 ? whatIf : undefined);
  return {
    faults: worstFirst([...failures, ...doubts]),
    unchecked: CHECKS.flatMap((check) => uncheckedBy(check, states)),
  };
}
