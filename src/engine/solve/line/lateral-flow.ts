import type { Conduit } from "../../../hydraulics/conduit.js";
import { staticEnd, type Lateral } from "../../model/lateral.js";
import { emitterFlow } from "../../model/outlet.js";
import type { Zone } from "../../model/zone.js";

// What is known of one lateral, emitter by emitter.

/** An emitter with a lower exponent all but compensates. */
const STEADY_EXPONENT = 0.4;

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
