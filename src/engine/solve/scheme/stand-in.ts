import { valveLoss, type NetworkNode } from "../../model/network.js";
import { isCompensating } from "../../model/outlet.js";
import { sectionLoss } from "../line/outlets.js";
import { outletPressure, type SolvedZone } from "../line/solve-zone.js";

/** Of a flow, for the slope of a section's loss. */
const NUDGE = 1e-6;
/** Of its flow, for each metre. A zone that gains less has a steady flow. */
const STEADY = 1e-7;

/** d inlet flow / d inlet pressure, worked back from the far end. */
function conductanceOf({ zone, sections, laterals }: SolvedZone): number {
  return sections.reduceRight((beyond, solved, at) => {
    const { section, flow, outflow } = solved;
    if (flow <= 0) return 0;
    const own = laterals
      ? laterals[at].reduce((sum, { conductance }) => sum + conductance, 0)
      : ((zone.outlets?.exponent ?? 0) * outflow) / Number(outletPressure(solved));
    const total = beyond + (own > 0 && own < Infinity ? own : 0);
    const more = sectionLoss(section, flow * (1 + NUDGE), zone) - sectionLoss(section, flow, zone);
    return total / (1 + (total * more) / (flow * NUDGE));
  }, 0);
}

/** How far the pressure could fall before some emitter stopped compensating. */
function steadyFor({ laterals = [] }: SolvedZone): number {
  return laterals.flat().reduce((least, { lowest: { pressure }, lateral: { kind } }) => {
    const isSteady = isCompensating(pressure, kind.emitter);
    return isSteady ? Math.min(least, pressure - kind.emitter.ratedPressure) : least;
  }, Infinity);
}

/**
 * The node with one outlet in place of its zone. That has the zone's flow and the zone's slope at
 * the pressure that it was solved at, goes as a square root, and is level from the regulator's up.
 */
export function standIn(node: NetworkNode, solved: SolvedZone, regulator = Infinity): NetworkNode {
  const [{ flow }, pressure] = [solved.sections[0], Number(solved.inletPressure)];
  const conductance = conductanceOf(solved);
  const isSteady = conductance <= STEADY * flow;
  const top = isSteady ? pressure - steadyFor(solved) : regulator;
  if (flow <= 0 || top === -Infinity) return { ...node, demand: node.demand + flow };

  // From the pressure at which the outlet would start to flow, up to that at which it has this flow.
  const span = isSteady ? Math.max(top, 1) : flow / (2 * conductance);
  const start = (isSteady ? top : pressure) - span;
  const ratedPressure = top < Infinity ? top - start : span;
  const ratedFlow = flow * Math.sqrt(ratedPressure / span);
  return {
    ...node,
    equipment: undefined,
    riser: valveLoss(node) + start,
    outlet: { ratedFlow, ratedPressure, exponent: 0.5, compensates: top < Infinity },
  };
}
