import {
  HAZEN_WILLIAMS_POWER,
  hazenWilliamsFactor,
  type Conduit,
} from "../../../hydraulics/conduit.js";
import { frictionElasticity, frictionFactor } from "../../../hydraulics/friction.js";
import { reynolds, velocityHead } from "../../../hydraulics/head-loss.js";
import { staticEnd, type Lateral } from "../../model/lateral.js";
import { emitterFlow, isCompensating } from "../../model/outlet.js";
import type { Zone } from "../../model/zone.js";
import { RUNAWAY } from "./shoot.js";

/*
 * One lateral, emitter by emitter. A march from its far end also carries how each figure changes
 * with the end's pressure, which is what Newton's method needs.
 */

/** An emitter with a lower exponent all but compensates. */
const STEADY_EXPONENT = 0.4;

/** A change in pressure from one emitter to the next, as a share, for which `smallPower` serves. */
const SMALL_CHANGE = 2e-3;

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
  /** Once it is known, what its far end does whenever the lateral runs slack. See `slack.ts`. */
  slackEnd?: SlackEnd;
  /** The inlet pressure over which it is known not to. */
  slackUpTo: number;
  /** The emitter from which it was last marched. That is the last, unless it is slack. */
  front: number;
  /** How many emitters it has marched so far. */
  work: number;
}

/** The flow along a stretch that has no pressure, and the emitters beyond that which have some. */
export interface SlackEnd {
  flow: number;
  pressures: readonly number[];
  flows: readonly number[];
}

/** A march that starts short of the far end, or stops short of the inlet. */
interface PartOfMarch {
  front: number;
  /** What passes the front. */
  flow: number;
  /** It stops once it has this pressure. */
  ceiling?: number;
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
    slackEnd: undefined,
    slackUpTo: Infinity,
    front: lateral.count - 1,
    work: 0,
  };
}

/** One that can be brought to another pressure, and leave this one as it is. */
export const copyOf = (state: LateralFlow): LateralFlow => ({
  ...state,
  pressures: state.pressures.slice(),
  flows: state.flows.slice(),
});

/** The tube from one emitter to the next. */
export function spanOf({ kind }: Lateral): Conduit {
  const { diameter, roughness, hazenC, spacing, barbK = 0 } = kind;
  return { diameter, roughness, hazenC, length: spacing, minorK: barbK };
}

/**
 * Puts the lateral in the state that leaves its last emitter, or its front, with `endPressure`.
 * @returns how many emitters it marched
 */
export function marchFrom(
  endPressure: number,
  state: LateralFlow,
  { fluid, law }: Water,
  part?: PartOfMarch,
): number {
  const { lateral, pressures, flows, openEnd } = state;
  const [front, ceiling] = [part?.front ?? lateral.count - 1, part?.ceiling ?? RUNAWAY];
  const { diameter, roughness, hazenC, spacing, barbK = 0, emitter } = lateral.kind;
  const [rise, slenderness] = [lateral.slope * spacing, spacing / diameter];
  const relativeRoughness = roughness / diameter;
  const reynoldsPerFlow = reynolds(1, diameter, fluid.viscosity);
  const headPerFlowSquared = velocityHead(1, diameter);
  const lowest = { index: 0, pressure: Infinity, gain: 0 };
  const highest = { index: 0, pressure: -Infinity, gain: 0 };

  // The gains are derivatives by the end's pressure, or by the flow from an open end.
  let [pressure, flow] = [endPressure, (part ?? openEnd)?.flow ?? 0];
  let [pressureGain, flowGain] = openEnd ? [0, 1] : [1, 0];
  let index = front;
  for (; index >= 0 && pressure < ceiling; index--) {
    const change = index < front && !emitter.compensates ? pressure / pressures[index + 1] - 1 : 1;
    const given =
      Math.abs(change) < SMALL_CHANGE
        ? flows[index + 1] * smallPower(change, emitter.exponent)
        : emitterFlow(pressure, emitter);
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
  state.inletPressure = pressure >= ceiling ? Infinity : pressure;
  state.inletFlow = flow;
  state.conductance = flowGain / pressureGain;
  state.endGain = 1 / pressureGain;
  state.lowest = lowest;
  state.highest = highest;
  state.front = front;
  state.work += front - index;
  return front - index;
}

/** (1 + x)ⁿ, by its series. It is right to rounding for a small x, and far quicker. */
function smallPower(x: number, n: number): number {
  const late = ((n - 2) / 3) * (1 + ((n - 3) / 4) * x * (1 + ((n - 4) / 5) * x));
  return 1 + n * x + n * ((n - 1) / 2) * (x * x) * (1 + late * x);
}

function moveTo(extreme: Extreme, index: number, pressure: number, gain: number): void {
  extreme.index = index;
  extreme.pressure = pressure;
  extreme.gain = gain;
}

/** The flow at a nearby inlet pressure. It goes as a square root, with the slope that it has now. */
export function flowNear(state: LateralFlow, pressure: number): number {
  const { lateral, inletFlow, inletPressure, conductance } = state;
  const squared = inletFlow * (inletFlow + 2 * conductance * (pressure - inletPressure));
  const flow = Math.sqrt(Math.max(0, squared));
  const { emitter } = lateral.kind;
  if (state.openEnd || (!emitter.compensates && emitter.exponent >= STEADY_EXPONENT)) return flow;
  // A steady flow gives no warning that it will fail, so it is held to what no friction would allow.
  const best = Math.max(pressure, staticEnd(lateral, pressure));
  return Math.min(flow, lateral.count * emitterFlow(best, emitter));
}
