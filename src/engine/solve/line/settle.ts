import { conduitLoss } from "../../../hydraulics/conduit.js";
import { findRoot } from "../../../hydraulics/root.js";
import { staticEnd } from "../../model/lateral.js";
import { emitterFlow } from "../../model/outlet.js";
import { Refusal } from "../../model/refusal.js";
import { spanOf, type Extreme, type LateralFlow, type Water } from "./lateral-flow.js";
import { marchFrom } from "./march.js";
import { shoot, TOLERANCE } from "./shoot.js";
import { mayRunSlack, settleSlack } from "./slack.js";

// Finds the march of a lateral that has the pressure that is asked for.

const NEWTON_STEPS = 20;
const OPEN_STEPS = 60;

/** For a lateral so nearly dry that Newton's method fails. Its gains are only rough. */
function shootFor(inletPressure: number, state: LateralFlow, { fluid, law }: Water): void {
  const { lateral, pressures, flows } = state;
  const { spacing, emitter } = lateral.kind;
  const pipe = spanOf(lateral);
  const top = staticEnd(lateral, inletPressure);
  const march = shoot({
    count: lateral.count,
    drop: (_, flow) => conduitLoss(flow, pipe, fluid.viscosity, law) + lateral.slope * spacing,
    discharge: (_, pressure) => emitterFlow(pressure, emitter),
    excess(tried) {
      state.work += lateral.count;
      return tried.inletPressure - inletPressure;
    },
    tolerance: TOLERANCE,
    bracket: [Math.min(0, top, staticEnd(lateral, 0)) - 1, top + 1e-6],
  });
  if (!march) throw new Refusal({ kind: "unbalanced" });

  pressures.set(march.pressures);
  flows.set(march.flows.map((flow, index) => flow - (march.flows[index + 1] ?? 0)));
  const extreme = (pick: (a: number, b: number) => number, gain: number): Extreme => {
    const pressure = pressures.reduce((a, b) => pick(a, b));
    return { index: pressures.lastIndexOf(pressure), pressure, gain };
  };
  state.lowest = extreme(Math.min, 0);
  state.highest = extreme(Math.max, 1);
  state.inletPressure = march.inletPressure;
  state.inletFlow = march.flows[0];
  state.conductance = state.inletFlow / (2 * Math.max(1, inletPressure));
  state.endGain = 0;
}

/** An open end keeps its pressure, so more at the inlet drives more water out of it. */
function settleOpen(
  state: LateralFlow,
  inletPressure: number,
  water: Water,
  tolerance: number,
): LateralFlow {
  for (let step = 0; state.openEnd && step < OPEN_STEPS; step++) {
    const { flow, least } = state.openEnd;
    const excess = state.inletPressure - inletPressure;
    if (Math.abs(excess) <= tolerance || (excess > 0 && flow === least)) return state;
    state.openEnd = { least, flow: Math.max(least, flow - excess * state.endGain) };
    marchFrom(state.pressures[state.lateral.count - 1], state, water);
  }
  throw new Refusal({ kind: "unbalanced" });
}

/** Brings a lateral to an inlet pressure, from whatever state it is in. */
export function settleFlows(
  state: LateralFlow,
  inletPressure: number,
  water: Water,
  tolerance = TOLERANCE,
): LateralFlow {
  if (state.openEnd) return settleOpen(state, inletPressure, water, tolerance);
  if (Math.abs(state.inletPressure - inletPressure) <= tolerance) return state;
  if (mayRunSlack(state, inletPressure, water)) {
    if (settleSlack(state, inletPressure, water, tolerance)) return state;
    state.inletPressure = NaN;
  }
  const { lateral, pressures } = state;
  let end = pressures[lateral.count - 1];
  let [low, high] = [-Infinity, staticEnd(lateral, inletPressure)];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const excess = state.inletPressure - inletPressure;
    if (Math.abs(excess) <= tolerance) return state;
    if (excess > 0) high = Math.min(high, end);
    if (excess < 0) low = end;
    const next = Math.min(high, end - excess * state.endGain);
    // With no march on the low side yet, there is one in which every emitter is dry.
    const floor = low > -Infinity ? low : Math.min(0, high, staticEnd(lateral, 0));
    if (Number.isNaN(excess)) end = high;
    else end = next > low && next !== end ? next : (floor + high) / 2;
    marchFrom(end, state, water);
  }
  shootFor(inletPressure, state, water);
  return state;
}

/** Brings a lateral to the inlet pressure that leaves its worst emitter with `minimum`. */
export function settleAtMinimum(state: LateralFlow, minimum: number, water: Water): LateralFlow {
  const { lateral } = state;
  const excessAt = (end: number): number => {
    marchFrom(end, state, water);
    return state.lowest.pressure - minimum;
  };
  // Only on falling ground can the worst emitter be short of the end.
  if (excessAt(minimum) < 0) {
    const high = staticEnd(lateral, minimum);
    const { root } = findRoot(excessAt, minimum, high, TOLERANCE);
    if (state.pressures[lateral.count - 1] !== root) excessAt(root);
  }
  const isMet = Math.abs(state.lowest.pressure - minimum) <= 10 * TOLERANCE;
  if (!isMet || !Number.isFinite(state.inletPressure)) throw new Refusal({ kind: "unbalanced" });
  return state;
}
