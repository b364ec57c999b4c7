import { conduitLoss } from "../../../hydraulics/conduit.js";
import { findRoot, invertPowerLaw } from "../../../hydraulics/root.js";
import type { Lateral } from "../../model/lateral.js";
import { emitterFlow } from "../../model/outlet.js";
import { spanOf, type SlackEnd, type Water } from "./lateral-flow.js";

/** Metres. A pressure that is as good as none, and yet well over rounding. */
export const TRACE = 1e-9;
/**
 * Metres. Rounding grows as a march leaves a slack stretch. So the march is started again where it
 * has each of these pressures, with a nudge of under a trace.
 */
export const FOOTHOLDS = [1e-7, 1e-5, 1e-3];

/** The least share of a trace that is tried. An exponent of 0.05 then gives next to no flow. */
const LEAST_SHARE = 1e-280;
/** m³/s that may be left over at the far end. */
const SPARE_FLOW = 1e-15;

/** NaN where the friction formula has no value, as Barr (5) may not. */
function flowThatLoses(head: number, lossAt: (flow: number) => number, guess: number): number {
  try {
    return invertPowerLaw(lossAt, head, guess);
  } catch (error) {
    if (error instanceof RangeError) return NaN;
    throw error;
  }
}

/** What lies beyond a slack stretch. Undefined if the lateral is too short, or it cannot be found. */
export function slackEndOf(lateral: Lateral, { fluid, law }: Water): SlackEnd | undefined {
  if (lateral.slope >= 0) return { flow: 0, pressures: [], flows: [] };
  const { spacing, emitter } = lateral.kind;
  const [span, fall] = [spanOf(lateral), -lateral.slope * spacing];
  const lossAt = (flow: number): number => conduitLoss(flow, span, fluid.viscosity, law);
  const through = flowThatLoses(fall, lossAt, emitter.ratedFlow);
  if (Number.isNaN(through)) return undefined;
  const [pressures, flows]: number[][] = [[], []];
  let [count, lack] = [lateral.count, 0];

  /** Marches downstream from an emitter, and gives the flow that the last one lacks. */
  function lackFrom(start: number, pressure: number): number {
    pressures.length = flows.length = start;
    let flow = flows.reduce((left, given) => left - given, through);
    while (flows.length < count && flow > 0) {
      const given = emitterFlow(pressure, emitter);
      pressures.push(pressure);
      flows.push(given);
      flow -= given;
      pressure += fall - lossAt(flow);
    }
    return (lack = -flow);
  }

  function balance(lackAt: (guess: number) => number, low: number, high: number): void {
    const { root, residual } = findRoot(lackAt, low, high, SPARE_FLOW, 1e-9 * (high - low));
    if (residual !== lack) lackAt(root);
  }

  if (lackFrom(0, TRACE) < 0) return undefined;
  count = flows.length;
  const byLogShare = (share: number): number => lackFrom(0, TRACE * Math.exp(share));
  let low = -1;
  while (byLogShare(low) > 0 && Math.exp(2 * low) > LEAST_SHARE) low *= 2;
  balance(byLogShare, low, 0);
  for (const foothold of FOOTHOLDS) {
    const start = pressures.findIndex((pressure) => pressure > foothold);
    if (Math.abs(lack) <= SPARE_FLOW || start < 0) break;
    const had = pressures[start];
    balance((pressure) => lackFrom(start, pressure), had - TRACE, had + TRACE);
  }
  return Math.abs(lack) <= SPARE_FLOW ? { flow: through, pressures, flows } : undefined;
}
