import { HAZEN_WILLIAMS_POWER, hazenWilliamsFactor } from "../../../hydraulics/conduit.js";
import { frictionElasticity, frictionFactor } from "../../../hydraulics/friction.js";
import { reynolds, velocityHead } from "../../../hydraulics/head-loss.js";
import { emitterFlow, isCompensating } from "../../model/outlet.js";
import type { Extreme, LateralFlow, Water } from "./lateral-flow.js";
import { RUNAWAY } from "./shoot.js";

/*
 * A march goes from a lateral's far end to its inlet. It also carries how each figure changes with
 * the end's pressure, which is what Newton's method needs.
 */

/** A change in pressure from one emitter to the next, as a share, for which `smallPower` serves. */
const SMALL_CHANGE = 2e-3;

/** A march that starts short of the far end, or stops short of the inlet. */
interface PartOfMarch {
  front: number;
  /** What passes the front. */
  flow: number;
  /** It stops once it has this pressure. */
  ceiling?: number;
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
