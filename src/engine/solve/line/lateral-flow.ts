import { HAZEN_WILLIAMS_POWER, hazenWilliamsFactor } from "../../../hydraulics/conduit.js";
import { frictionElasticity, frictionFactor } from "../../../hydraulics/friction.js";
import { reynolds, velocityHead } from "../../../hydraulics/head-loss.js";
import type { Lateral } from "../../model/lateral.js";
import { emitterFlow, isCompensating } from "../../model/outlet.js";
import type { Zone } from "../../model/zone.js";
import { RUNAWAY } from "./shoot.js";

/*
 * One lateral, emitter by emitter. A march from its far end also carries how each figure changes
 * with the end's pressure, which is what Newton's method needs.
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
  /** d end pressure / d inletPressure; or, if its end is open, d end flow / d inletPressure. */
  endGain: number;
  /** While it is flushed: what leaves its end, and the least that may. */
  openEnd?: { flow: number; least: number };
  lowest: Extreme;
  highest: Extreme;
  /** How many it has taken so far. */
  marches: number;
}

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
    openEnd: undefined,
    lowest: none,
    highest: none,
    marches: 0,
  };
}

/** One that can be brought to another pressure, and leave this one as it is. */
export const copyOf = (state: LateralFlow): LateralFlow => ({
  ...state,
  pressures: state.pressures.slice(),
  flows: state.flows.slice(),
});

/** Puts the lateral in the state that leaves its last emitter with `endPressure`. */
export function marchFrom(endPressure: number, state: LateralFlow, { fluid, law }: Water): void {
  const { lateral, pressures, flows, openEnd } = state;
  const { diameter, roughness, hazenC, spacing, barbK = 0, emitter } = lateral.kind;
  const [rise, slenderness] = [lateral.slope * spacing, spacing / diameter];
  const relativeRoughness = roughness / diameter;
  const reynoldsPerFlow = reynolds(1, diameter, fluid.viscosity);
  const headPerFlowSquared = velocityHead(1, diameter);
  const lowest = { index: 0, pressure: Infinity, gain: 0 };
  const highest = { index: 0, pressure: -Infinity, gain: 0 };

  // The gains are derivatives by the end's pressure, or by the flow from an open end.
  let [pressure, flow] = [endPressure, openEnd?.flow ?? 0];
  let [pressureGain, flowGain] = openEnd ? [0, 1] : [1, 0];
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
    const friction = hazenC
      ? hazenWilliamsFactor(flow, diameter, hazenC)
      : frictionFactor(re, relativeRoughness, law);
    const headPerFlow = flow * headPerFlowSquared;
    const power = hazenC
      ? HAZEN_WILLIAMS_POWER
      : 2 + frictionElasticity(re, relativeRoughness, friction);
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

/** The flow at a nearby inlet pressure. It goes as a square root, with the slope that it has now. */
export function flowNear(state: LateralFlow, pressure: number): number {
  const { inletFlow, inletPressure, conductance } = state;
  const squared = inletFlow * (inletFlow + 2 * conductance * (pressure - inletPressure));
  return Math.sqrt(Math.max(0, squared));
}
