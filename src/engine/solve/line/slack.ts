import { conduitLoss } from "../../../hydraulics/conduit.js";
import { staticEnd } from "../../model/lateral.js";
import { emitterFlow } from "../../model/outlet.js";
import { spanOf, type LateralFlow, type SlackEnd, type Water } from "./lateral-flow.js";
import { marchFrom } from "./march.js";
import { FOOTHOLDS, slackEndOf, TRACE } from "./slack-end.js";

/*
 * A lateral that is much too long runs slack: past a front, its pressure is 0 or less. On level or
 * rising ground the rest is dry. On falling ground water runs on, at the flow whose friction just
 * equals the fall, and gathers some pressure again at the far end.
 *
 * No march from that end can cross such a stretch, since its first rounding error swamps the answer.
 * So both parts are marched away from the stretch. Every span is alike, so a march from anywhere
 * tells how long its part is.
 */

const [STEPS, POLISH_STEPS] = [30, 3];
/** Metres. An excess so small that does not halve in a step of Newton's is only rounding. */
const NOISE = 1e-3;
/** An end whose pressure follows the inlet's by less than this is nearly cut off from it. */
const FAINT_GAIN = 1e-3;

const hasStalled = (excess: number, before: number): boolean =>
  Math.abs(excess) < NOISE && Math.abs(excess) > Math.abs(before) / 2;

/** Whether an emitter could be left with no pressure. It errs toward yes. */
export function mayRunSlack(state: LateralFlow, inletPressure: number, water: Water): boolean {
  const { lateral, lowest } = state;
  // No emitter's pressure falls by more than the inlet's.
  if (Number.isFinite(state.inletPressure))
    return (
      state.endGain < FAINT_GAIN ||
      lowest.pressure <= Math.max(TRACE, state.inletPressure - inletPressure)
    );
  const flow = lateral.count * emitterFlow(inletPressure, lateral.kind.emitter);
  const loss = lateral.count * conduitLoss(flow, spanOf(lateral), water.fluid.viscosity, water.law);
  return loss / 3 > Math.min(inletPressure, staticEnd(lateral, inletPressure));
}

/** Fills in what lies past the front. */
function joinEnd(state: LateralFlow, end: SlackEnd): void {
  const { lateral, pressures, flows, front } = state;
  const [rise, first] = [lateral.slope * lateral.kind.spacing, lateral.count - end.flows.length];
  for (let index = front + 1; index < first; index++)
    pressures[index] = Math.min(0, pressures[index - 1] - Math.max(0, rise));
  flows.fill(0, front + 1);
  pressures.set(end.pressures, first);
  flows.set(end.flows, first);

  const [last, driest] = [lateral.count - 1, first - 1];
  if (driest > front) state.lowest = { index: driest, pressure: pressures[driest], gain: 0 };
  if (pressures[last] > state.highest.pressure)
    state.highest = { index: last, pressure: pressures[last], gain: 0 };
}

/** Takes out what rounding has left, by marching again from each foothold upstream of the trough. */
function polish(
  state: LateralFlow,
  inletPressure: number,
  water: Water,
  tolerance: number,
): boolean {
  const { pressures, flows, lowest, front, endGain } = state;
  const last = { index: pressures.length - 1, pressure: pressures[pressures.length - 1], gain: 0 };
  const excess = (): number => state.inletPressure - inletPressure;
  for (const foothold of FOOTHOLDS) {
    const start = pressures.subarray(0, lowest.index + 1).findLastIndex((at) => at > foothold);
    if (start < 0 || Math.abs(excess()) <= tolerance) break;
    const flow = flows
      .subarray(0, start + 1)
      .reduce((left, given) => left - given, state.inletFlow);
    const had = pressures[start];
    let nudge = 0;
    for (let step = 0; step < POLISH_STEPS && Math.abs(nudge) <= TRACE; step++) {
      marchFrom(had + nudge, state, water, { front: start, flow });
      if (Math.abs(excess()) <= tolerance) break;
      nudge -= excess() * state.endGain;
    }
  }
  // Those marches saw only a part of the lateral.
  if (last.pressure > state.highest.pressure) state.highest = last;
  state.lowest = { ...lowest, pressure: pressures[lowest.index] };
  [state.front, state.endGain] = [front, endGain];
  return Math.abs(excess()) <= tolerance;
}

/**
 * Newton's method for a lateral that is only nearly slack. Its end has a little more than it would
 * have if it were, and the inlet's pressure goes as a power of that little.
 */
function settleNearlySlack(
  state: LateralFlow,
  inletPressure: number,
  water: Water,
  tolerance: number,
): boolean {
  const { lateral, pressures } = state;
  const base = state.slackEnd?.pressures.at(-1) ?? 0;
  let [low, high] = [Number.EPSILON * base + TRACE ** 2, staticEnd(lateral, inletPressure) - base];
  let over = state.front === lateral.count - 1 ? pressures[state.front] - base : 0;
  for (let step = 0, before = Infinity; step < STEPS; step++) {
    const reached = over > 0 ? state.inletPressure : NaN;
    const excess = reached - inletPressure;
    if (Math.abs(excess) <= tolerance) return true;
    if (hasStalled(excess, before)) return polish(state, inletPressure, water, tolerance);
    if (excess > 0) high = Math.min(high, over);
    if (excess < 0) low = Math.max(low, over);
    before = excess;
    const next = over * (inletPressure / reached) ** ((reached * state.endGain) / over);
    over = next > low && next < high ? next : low ** 0.25 * high ** 0.75;
    marchFrom(base + over, state, water);
  }
  return false;
}

/** Brings a lateral that may be slack to an inlet pressure. If it fails, the state is spoilt. */
export function settleSlack(
  state: LateralFlow,
  inletPressure: number,
  water: Water,
  tolerance: number,
): boolean {
  const { lateral, pressures } = state;
  // The front is the last emitter to have any pressure, so it has at most one span's rise.
  const most = Math.max(TRACE, lateral.slope * lateral.kind.spacing);
  if (inletPressure <= most) return false;
  if (inletPressure <= state.slackUpTo) state.slackEnd ??= slackEndOf(lateral, water);
  const end = state.slackEnd;
  if (!end) {
    state.slackUpTo = -Infinity;
    return settleNearlySlack(state, inletPressure, water, tolerance);
  }
  const { flow } = end;
  const furthest = lateral.count - 1 - end.flows.length;

  for (let step = 0, before = Infinity; step < STEPS; step++) {
    if (inletPressure > state.slackUpTo)
      return settleNearlySlack(state, inletPressure, water, tolerance);
    const excess = state.inletPressure - inletPressure;
    if (Math.abs(excess) <= tolerance || hasStalled(excess, before)) {
      joinEnd(state, end);
      return Math.abs(excess) <= tolerance || polish(state, inletPressure, water, tolerance);
    }
    let { front } = state;
    let pressure = pressures[front];
    const isNear = Math.abs(excess) <= state.inletPressure - pressures[0];
    if (isNear && front <= furthest && pressure <= most && (excess > 0 || pressure < most)) {
      pressure = Math.min(most, pressure * Math.exp((-excess * state.endGain) / pressure));
      before = excess;
    } else {
      [pressure, before] = [most, Infinity];
      front = marchFrom(most, state, water, { front: furthest, flow, ceiling: inletPressure }) - 1;
      if (state.inletPressure < inletPressure) {
        state.slackUpTo = state.inletPressure;
        continue;
      }
    }
    marchFrom(pressure, state, water, { front, flow });
  }
  return false;
}
