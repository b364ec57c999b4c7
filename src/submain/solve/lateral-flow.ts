import { frictionElasticity, frictionFactor } from "../../hydraulics/friction.js";
import { headLoss, reynolds, velocityHead } from "../../hydraulics/head-loss.js";
import { findRoot } from "../../hydraulics/root.js";
import { emitterFlow, isCompensating, type Lateral } from "../lateral.js";
import type { Zone } from "../zone.js";
import { RUNAWAY, shoot, TOLERANCE } from "./shoot.js";

/*
 * One lateral, emitter by emitter. A march from its far end also carries how each figure changes
 * with the end's pressure, so Newton's method finds the march for a given inlet pressure.
 */

/** What the tube's friction depends on. */
export type Water = Pick<Zone, "fluid" | "law">;

/** An emitter's pressure, and how much it rises for each metre more at the lateral's inlet. */
export interface Extreme {
  index: number;
  pressure: number;
  gain: number;
}

/** A lateral that is in balance at some inlet pressure. */
export interface LateralFlow {
  lateral: Lateral;
  /** Of each emitter, from the submain outward. */
  pressures: Float64Array;
  flows: Float64Array;
  inletPressure: number;
  inletFlow: number;
  /** d inletFlow / d inletPressure. */
  conductance: number;
  /** d end pressure / d inletPressure. */
  endGain: number;
  lowest: Extreme;
  highest: Extreme;
  /** How many it has taken so far. */
  marches: number;
}

/** Thrown when a lateral's pressures cannot be found. */
export class Unbalanced extends Error {}

/** What `work` gives, or undefined if a lateral could not be solved. */
export function unlessUnbalanced<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unbalanced) return undefined;
    throw error;
  }
}

const NEWTON_STEPS = 20;

/** Room for a lateral's figures, before any are known. */
export function unsolved(lateral: Lateral): LateralFlow {
  const none = { index: 0, pressure: NaN, gain: NaN };
  return {
    lateral,
    pressures: new Float64Array(lateral.count),
    flows: new Float64Array(lateral.count),
    inletPressure: NaN,
    inletFlow: NaN,
    conductance: NaN,
    endGain: NaN,
    lowest: none,
    highest: none,
    marches: 0,
  };
}

/** Puts the lateral in the state that leaves its last emitter with `endPressure`. */
function marchFrom(endPressure: number, state: LateralFlow, { fluid, law }: Water): void {
  const { lateral, pressures, flows } = state;
  const { diameter, roughness, spacing, barbK, emitter } = lateral.kind;
  const [rise, slenderness] = [lateral.slope * spacing, spacing / diameter];
  const relativeRoughness = roughness / diameter;
  const reynoldsPerFlow = reynolds(1, diameter, fluid.viscosity);
  const headPerFlowSquared = velocityHead(1, diameter);
  const lowest = { index: 0, pressure: Infinity, gain: 0 };
  const highest = { index: 0, pressure: -Infinity, gain: 0 };

  // The gains are derivatives by the end's pressure.
  let [pressure, flow, pressureGain, flowGain] = [endPressure, 0, 1, 0];
  for (let index = lateral.count - 1; index >= 0 && pressure < RUNAWAY; index--) {
    const given = emitterFlow(pressure, emitter);
    pressures[index] = pressure;
    flows[index] = given;
    if (pressure < lowest.pressure) moveTo(lowest, index, pressure, pressureGain);
    if (pressure > highest.pressure) moveTo(highest, index, pressure, pressureGain);
    flow += given;
    if (given > 0 && !isCompensating(pressure, emitter))
      flowGain += ((emitter.exponent * given) / pressure) * pressureGain;
    pressure += rise;
    if (flow === 0) continue;

    const re = flow * reynoldsPerFlow;
    const friction = frictionFactor(re, relativeRoughness, law);
    const headPerFlow = flow * headPerFlowSquared;
    const power = 2 + frictionElasticity(re, relativeRoughness, friction);
    pressure += (friction * slenderness + barbK) * (headPerFlow * flow);
    pressureGain += (power * friction * slenderness + 2 * barbK) * headPerFlow * flowGain;
  }
  lowest.gain /= pressureGain;
  highest.gain /= pressureGain;
  state.inletPressure = pressure >= RUNAWAY ? Infinity : pressure;
  state.inletFlow = flow;
  state.conductance = flowGain / pressureGain;
  state.endGain = 1 / pressureGain;
  state.lowest = lowest;
  state.highest = highest;
  state.marches++;
}

function moveTo(extreme: Extreme, index: number, pressure: number, gain: number): void {
  extreme.index = index;
  extreme.pressure = pressure;
  extreme.gain = gain;
}

/** The far end's pressure if nothing were lost. */
const staticEnd = ({ count, slope, kind }: Lateral, inletPressure: number): number =>
  inletPressure - count * slope * kind.spacing;

/** For a lateral so nearly dry that Newton's method fails. Its gains are only rough. */
function shootFor(inletPressure: number, state: LateralFlow, { fluid, law }: Water): void {
  const { lateral, pressures, flows } = state;
  const { diameter, roughness, spacing, barbK, emitter } = lateral.kind;
  const pipe = { diameter, roughness, length: spacing, minorK: barbK };
  const top = staticEnd(lateral, inletPressure);
  const march = shoot({
    count: lateral.count,
    drop: (_, flow) => headLoss(flow, pipe, fluid.viscosity, law) + lateral.slope * spacing,
    discharge: (_, pressure) => emitterFlow(pressure, emitter),
    excess(tried) {
      state.marches++;
      return tried.inletPressure - inletPressure;
    },
    tolerance: TOLERANCE,
    bracket: [Math.min(0, top, staticEnd(lateral, 0)) - 1, top + 1e-6],
  });
  if (!march) throw new Unbalanced();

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

/** Brings a lateral to an inlet pressure, from whatever state it is in. */
export function settle(
  state: LateralFlow,
  inletPressure: number,
  water: Water,
  tolerance = TOLERANCE,
): LateralFlow {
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
  if (!isMet || !Number.isFinite(state.inletPressure)) throw new Unbalanced();
  return state;
}

/** The flow at a nearby inlet pressure. It goes as a square root, with the slope that it has now. */
export function flowNear(state: LateralFlow, pressure: number): number {
  const { inletFlow, inletPressure, conductance } = state;
  const squared = inletFlow * (inletFlow + 2 * conductance * (pressure - inletPressure));
  return Math.sqrt(Math.max(0, squared));
}
