import { addTo } from "../../cells/groups.js";
import { SHUT_OFF } from "../../hydraulics/pump.js";
import type { Fault } from "../checks/check.js";
import { fails, judge, type Judgement } from "../checks/judge.js";
import type { State } from "../checks/state.js";
import { suctionSide } from "../model/connections.js";
import { inShift, withLift, type Main } from "../model/network.js";
import { atRest, type ShiftFlow } from "../solve/network/running.js";
import { dayState, restState, shiftState } from "./main-states.js";
import { runShift } from "./run-shift.js";
import { shiftOf, type Shift } from "./shift.js";

export interface CheckedMain<Given extends Main = Main> extends Judgement {
  main: Given;
  shifts: Shift[];
  /** In a scheme: the main while each zone is flushed. */
  flushes: Shift[];
  /** One that fails; then the one that asks most of a pump to be chosen, or has least head in hand. */
  worst: Shift;
  /** With nothing drawing. A pipe that bursts then fails every shift. */
  rest: { heads: Float64Array; failures: Fault[] };
  /** Of the shifts one after another, which fail together if they overrun the day. */
  day: { failures: Fault[] };
}

function worstShift(shifts: readonly Shift[]): Shift {
  const failing = ({ failures }: Shift): number => Math.sign(failures.length);
  const lift = ({ chosen }: Shift): number => chosen?.head ?? 0;
  return shifts.toSorted(
    (a, b) =>
      failing(b) - failing(a) ||
      lift(b) - lift(a) ||
      a.headInHand - b.headInHand ||
      b.topVelocity - a.topVelocity,
  )[0];
}

/** The main's states. At rest, a pump that is to be chosen has the usual curve's shut-off head. */
export function mainStates(
  main: Main,
  shifts: readonly ShiftFlow[],
  flushes: readonly ShiftFlow[],
): { states: State[]; rest: ShiftFlow } {
  const suction = suctionSide(main);
  const all = [...shifts, ...flushes];
  const head = all.reduce((most, { chosen }) => Math.max(most, chosen?.head ?? 0), 0);
  const rest = atRest({ ...main, links: withLift(main.links, SHUT_OFF * head) });
  const states = [
    ...shifts.map((shift) => shiftState(main, shift, suction)),
    ...flushes.map((flush) => shiftState(main, flush, suction, "flushing")),
    restState(main, rest, all),
  ];
  return { states, rest };
}

/** Runs the rulebook on a main whose shifts have been solved. */
export function judgeMain<Given extends Main>(
  main: Given,
  solved: readonly ShiftFlow[],
  flushes: readonly ShiftFlow[] = [],
): CheckedMain<Given> {
  const { states, rest } = mainStates(main, solved, flushes);
  const judgement = judge([...states, dayState(main, solved)]);
  const failures = new Map<string | undefined, Fault[]>();
  for (const fault of judgement.faults.filter(fails)) addTo(failures, fault.shift, fault);
  const inNoShift = (wanted: Fault["condition"]): Fault[] =>
    failures.get(undefined)?.filter(({ condition }) => condition === wanted) ?? [];
  const all = [...solved, ...flushes].map((shift, at) =>
    shiftOf(main, shift, states[at], failures.get(shift.name) ?? []),
  );
  const shifts = all.slice(0, solved.length);
  return {
    ...judgement,
    main,
    shifts,
    flushes: all.slice(solved.length),
    worst: worstShift(shifts),
    rest: { heads: rest.heads, failures: inNoShift("rest") },
    day: { failures: inNoShift("running") },
  };
}

/** Solves a main in each of its shifts and at rest, and runs the rulebook on it. */
export function checkMain<Given extends Main>(main: Given): CheckedMain<Given> {
  const solved = main.shifts.map((name) => runShift(main, name, inShift(main, name).nodes));
  return judgeMain(main, solved);
}
