import { velocity } from "../../../hydraulics/head-loss.js";
import { throughFlows } from "../../../hydraulics/through-flows.js";
import { boundsUnder } from "../../checks/bounds.js";
import { criteriaOf } from "../../judge/zone-states.js";
import { SLACK } from "../../model/limits.js";
import type { Offer } from "../../model/pipe.js";
import { outletLevel, type UnsizedSection, type Zone } from "../../model/zone.js";
import { tangentOutlets } from "../../solve/line/block.js";
import { plainOutlets } from "../../solve/line/outlets.js";
import type { SolvedZone } from "../../solve/line/solve-zone.js";
import { corridorOf, wholeSearch, type Corridor } from "./corridor.js";
import { demandsOf, valueAt } from "./demands.js";
import { lossIn, poseProblem, type Problem } from "./problem.js";

/*
 * What every passing design must meet, where flows follow pressure. Its heads are above some
 * floors, so its flows and its losses are at least those at the floors.
 */

export interface Relaxed {
  /** With the least flows. */
  problem: Problem;
  corridor: Corridor;
}

/** Of each pressure, to allow for the error of a block's tangents. */
const ALLOWANCE = 0.01;
/** Higher floors rule out narrow pipes, which raises the floors again. */
const ROUNDS = 3;

/** The least head at the first outlet: each pipe before it runs at the velocity limit at most. */
function leastFirstHead(zone: Zone<UnsizedSection>, problem: Problem, node: number): number {
  const { offers, stages, inletHead } = problem;
  const { topVelocity } = boundsUnder(criteriaOf(zone));
  const fastest = (offer: Offer): number =>
    (topVelocity + SLACK) / velocity(1, offer.pipe.diameter);
  return zone.sections.slice(0, node).reduce((head, _, index) => {
    const usable = offers.slice(stages[index].narrowest);
    // No offer's velocity limits the flow through equipment by itself, or a pipe that is kept.
    if (!stages[index].isToSize) return -Infinity;
    return head - Math.max(...usable.map((offer) => lossIn(zone, index, offer, fastest(offer))));
  }, Number(inletHead));
}

export function relax(
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
  reference: SolvedZone,
): Relaxed {
  const { laterals, needs } = reference;
  const { discharge } = laterals ? tangentOutlets(zone, { laterals, needs }) : plainOutlets(zone);
  // Without the tangents of flows, all this is exact for plain outlets.
  const limits = laterals ? zone.limits : { ...zone.limits, flowVariation: undefined };
  const demands = demandsOf({ ...zone, limits }, reference);
  let problem = poseProblem(
    zone,
    offers,
    zone.sections.map(() => 0),
    demands,
  );
  let corridor: Corridor = problem;

  for (let round = 0; round < ROUNDS; round++) {
    const { levels, evenness, inletHead } = problem;
    const peaks = evenness.map(({ highs: [first] }): [number, number] => [
      Math.max(0, valueAt(first, leastFirstHead(zone, problem, first.node))),
      Infinity,
    ]);
    const exact = corridorOf(problem, inletHead === "found" ? wholeSearch(problem) : { peaks });
    const eased = (heads: Float64Array, by: number): Float64Array =>
      heads.map((head, node) => levels[node] + (head - levels[node]) * (laterals ? 1 + by : 1));
    corridor = {
      floors: eased(exact.floors, -ALLOWANCE),
      ceilings: eased(exact.ceilings, ALLOWANCE),
    };
    const { floors } = corridor;
    if (floors.includes(Infinity)) break;
    const outflows = zone.sections.map((section, at) =>
      discharge(at, floors[at + 1] - outletLevel(section)),
    );
    problem = poseProblem(zone, offers, throughFlows(outflows), demands);
  }
  return { problem, corridor };
}
