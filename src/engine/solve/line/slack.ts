import { conduitLoss } from "../../../hydraulics/conduit.js";
import { findRoot, invertPowerLaw } from "../../../hydraulics/root.js";
import { staticEnd, type Lateral } from "../../model/lateral.js";
import { emitterFlow } from "../../model/outlet.js";
import { spanOf, type LateralFlow, type SlackEnd, type Water } from "./lateral-flow.js";
import { marchFrom } from "./march.js";

/*
 * A lateral that is much too long runs slack: past a front, its pressure is 0 or less. On level or
 * rising ground the rest is dry. On falling ground water runs on, at the flow whose friction just
 * equals the fall, and gathers some pressure again at the far end.
 *
 * No march from that end can cross such a stretch, since its first rounding error swamps the answer.
 * So both parts are marched away from the stretch. Every span is alike, so a march from anywhere
 * tells how long its part is.
 */

/** Metres. A pressure that is as good as none, and yet well over rounding. */
const TRACE = 1e-9;
/** The least share of it that a front may have. An exponent of 0.05 then gives next to no flow. */
const LEAST_SHARE = 1e-280;
/** m³/s that may be left over at the far end. */
const SPARE_FLOW = 1e-15;
const STEPS = 30;

const DRY_END: SlackEnd = { flow: 0, pressures: [], flows: [] };

/** Whether an emitter could be left with no pressure. It errs toward yes. */
export function mayRunSlack(state: LateralFlow, inletPressure: number, water: Water): boolean {
  const { lateral, lowest } = state;
  // No emitter's pressure falls by more than the inlet's.
  if (Number.isFinite(state.inletPressure))
    return lowest.pressure <= Math.max(TRACE, state.inletPressure - inletPressure);
  const flow = lateral.count * emitterFlow(inletPressure, lateral.kind.emitter);
  const loss = lateral.count * conduitLoss(flow, spanOf(lateral), water.fluid.viscosity, water.law);
  return loss / 3 > Math.min(inletPressure, staticEnd(lateral, inletPressure));
}

/** Undefined if the lateral is too short to hold it. */
function slackEndOf(lateral: Lateral, { fluid, law }: Water): SlackEnd | undefined {
  if (lateral.slope >= 0) return DRY_END;
  const { spacing, emitter } = lateral.kind;
  const [span, fall] = [spanOf(lateral), -lateral.slope * spacing];
  const lossAt = (flow: number): number => conduitLoss(flow, span, fluid.viscosity, law);
  const through = invertPowerLaw(lossAt, fall, emitter.ratedFlow);
  const [pressures, flows]: number[][] = [[], []];

  /** Marches downstream from a share of a trace, and gives the flow that it then lacks. */
  function lackAfter(count: number, logShare: number): number {
    let [pressure, flow] = [TRACE * Math.exp(logShare), through];
    for (pressures.length = flows.length = 0; flows.length < count && flow > 0;) {
      const given = emitterFlow(pressure, emitter);
      pressures.push(pressure);
      flows.push(given);
      flow -= given;
      pressure += fall - lossAt(flow);
    }
    return -flow;
  }

  if (lackAfter(lateral.count, 0) < 0) return undefined;
  const count = flows.length;
  let low = -1;
  while (lackAfter(count, low) > 0 && Math.exp(2 * low) > LEAST_SHARE) low *= 2;
  const { root } = findRoot((share) => lackAfter(count, share), low, 0, SPARE_FLOW);
  const isBalanced = Math.abs(lackAfter(count, root)) <= SPARE_FLOW;
  return isBalanced ? { flow: through, pressures, flows } : undefined;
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
  for (let step = 0; step < STEPS; step++) {
    const reached = state.inletPressure;
    if (Math.abs(reached - inletPressure) <= tolerance && over > 0) return true;
    if (reached > inletPressure) high = Math.min(high, over);
    else low = Math.max(low, over);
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
  const end = inletPressure > most && (state.slackEnd ??= slackEndOf(lateral, water));
  if (!end) return false;
  const { flow } = end;
  const furthest = lateral.count - 1 - end.flows.length;

  for (let step = 0; step < STEPS; step++) {
    if (inletPressure > state.slackUpTo)
      return settleNearlySlack(state, inletPressure, water, tolerance);
    const excess = state.inletPressure - inletPressure;
    if (Math.abs(excess) <= tolerance) {
      joinEnd(state, end);
      return true;
    }
    let { front } = state;
    let pressure = pressures[front];
    const isNear = Math.abs(excess) <= state.inletPressure - pressures[0];
    if (isNear && front <= furthest && pressure <= most && (excess > 0 || pressure < most)) {
      pressure = Math.min(most, pressure * Math.exp((-excess * state.endGain) / pressure));
    } else {
      pressure = most;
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
