import { velocity } from "../../../hydraulics/head-loss.js";
import { throughFlows } from "../../../hydraulics/through-flows.js";
import { boundsUnder } from "../../checks/bounds.js";
import { criteriaOf, INLET, JUNCTION } from "../../judge/zone-states.js";
import { SLACK } from "../../model/limits.js";
import { boreOf, NO_PIPE, type Bore, type Offer } from "../../model/pipe.js";
import { Refusal } from "../../model/refusal.js";
import { isToSize, knowsPressure, type UnsizedSection, type Zone } from "../../model/zone.js";
import { sectionLoss } from "../../solve/line/outlets.js";
import { demandsOf, type Demands } from "./demands.js";
import { fitPipe } from "./offers.js";

export interface Stage {
  length: number;
  /** If not, it takes an offer like any section, at no cost, and is held to no limit of that. */
  isToSize: boolean;
  /** In each offer. */
  losses: Float64Array;
  /** The first offer that is within the velocity limit, or −1. */
  narrowest: number;
  /** In each offer, the highest head at the inlet that it bears at rest. Undefined if any will do. */
  inletCaps?: readonly number[];
}

/** Sizing with the flows taken as known, so that the search is arithmetic alone. */
export interface Problem extends Demands {
  /** Narrowest first. */
  offers: readonly Offer[];
  /** The most pressure that each offer may have as it runs. */
  ratings: number[];
  stages: Stage[];
  /** Of each node, from the inlet. */
  levels: number[];
  /** "found" is the least that meets every floor. With "none", heads do not matter. */
  inletHead: number | "found" | "none";
  /** The most that a head that is found may be. */
  supplyHead: number;
  maxSizes: number;
  /** The least that a node with no outlet may have. */
  leastPressure: number;
}

export function lossIn(
  zone: Zone<UnsizedSection>,
  section: number,
  { pipe }: Offer,
  flow: number,
): number {
  const loss = sectionLoss(fitPipe(zone.sections[section], pipe), flow, zone);
  if (Number.isFinite(loss)) return loss;
  throw new Refusal({ kind: "no friction factor", section, product: pipe.name });
}

export function poseProblem(
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
  flows: readonly number[] = throughFlows(zone.sections.map(({ outflow }) => outflow)),
  demands: Demands = demandsOf(zone),
): Problem {
  const { sections, limits, inletElevation, inletPressure } = zone;
  const bounds = boundsUnder(criteriaOf(zone));
  const atRest = boundsUnder(criteriaOf(zone, "rest"));
  const bores = offers.map(({ pipe }) => boreOf(pipe));
  const levels = [inletElevation, ...sections.map(({ elevation }) => elevation)];
  const isJudgedAtRest =
    knowsPressure(zone) &&
    (demands.inletCap < Infinity || bores.some((bore) => atRest.highestInPipe(bore, 0) < Infinity));
  const stages = sections.map((section, index): Stage => {
    const own = isToSize(section) ? bores : bores.map(() => NO_PIPE);
    const speedIn = ({ diameter }: Bore): number => velocity(flows[index], diameter);
    const lowest = Math.min(levels[index], levels[index + 1]);
    const capOf = (bore: Bore): number =>
      Math.min(demands.inletCap, lowest + atRest.highestInPipe(bore, speedIn(bore)));
    return {
      length: isToSize(section) ? section.length : 0,
      isToSize: isToSize(section),
      losses: new Float64Array(offers.map((offer) => lossIn(zone, index, offer, flows[index]))),
      narrowest: own.findIndex((bore) => speedIn(bore) <= bounds.topVelocity + SLACK),
      inletCaps: isJudgedAtRest ? own.map(capOf) : undefined,
    };
  });
  const unknown = knowsPressure(zone) ? "found" : "none";
  return {
    ...demands,
    offers,
    ratings: bores.map((bore) => bounds.highestInPipe(bore, 0)),
    stages,
    levels,
    inletHead: inletPressure === undefined ? unknown : inletElevation + inletPressure,
    supplyHead: inletElevation + bounds.highestAtPoint(INLET),
    maxSizes: limits.sizes ?? Infinity,
    leastPressure: bounds.lowestAtPoint(JUNCTION),
  };
}
