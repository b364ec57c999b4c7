// A screen, and no transient analysis: the pressure at rest, plus the rise from stopping the pipe's
// top velocity at once. NRCS practice standard 430 wants that under the rating.

import { surgeHead, type ElasticWall } from "../../hydraulics/surge.js";
import { SLACK } from "../model/limits.js";
import type { Bore, PipeMaterial } from "../model/pipe.js";
import { coverageOf, type Breach, type Check } from "./check.js";
import { usableHead } from "./rating.js";
import type { Criteria, PipeState, State } from "./state.js";

/** Short-term, in Pa. A stiffer wall surges more. docs/checks.md gives their sources. */
const MODULI: Partial<Record<PipeMaterial, number>> = { PVC: 2.758e9, PE: 1.2e9, steel: 200e9 };

function elasticWallOf(pipe: Bore): ElasticWall | undefined {
  const modulus = pipe.material && MODULI[pipe.material];
  const { diameter, outside = 0 } = pipe.product?.outside ? pipe.product : pipe;
  if (!modulus || outside <= diameter) return undefined;
  return { modulus, slenderness: (2 * diameter) / (outside - diameter) };
}

const isScreened = ({ condition, limits }: Criteria): boolean =>
  condition === "rest" && limits.surge === true;

/** What the screen adds to a pipe's pressure. It is 0 if there is none, or the wall is not known. */
export function surgeIn(pipe: Bore, criteria: Criteria, velocity: number): number {
  const wall = isScreened(criteria) ? elasticWallOf(pipe) : undefined;
  return wall ? surgeHead(velocity, criteria.fluid.density, wall) : 0;
}

/** Undefined if the pipe has no rating, or bears the surge. A wall that is not known is rigid. */
function breachIn({ at, pipe, pressure, velocity }: PipeState, state: State): Breach | undefined {
  const value = pressure + surgeHead(velocity, state.fluid.density, elasticWallOf(pipe));
  const limit = usableHead(pipe, state) ?? Infinity;
  return value > limit + SLACK ? { at, value, limit } : undefined;
}

function breachesIn(state: State, isWallKnown: boolean): Breach[] {
  if (!isScreened(state)) return [];
  return [...state.pipes, ...state.tubes]
    .filter(({ pipe }) => (elasticWallOf(pipe) !== undefined) === isWallKnown)
    .flatMap((pipe) => breachIn(pipe, state) ?? []);
}

export const SURGE: Check = {
  id: "surge",
  severity: "fail",
  bounds: {
    highestInPipe(pipe, criteria, velocity) {
      const limit =
        isScreened(criteria) && elasticWallOf(pipe) ? usableHead(pipe, criteria) : undefined;
      return limit && limit - surgeIn(pipe, criteria, velocity);
    },
  },
  judge: (state) => breachesIn(state, true),
  coverage(state) {
    if (state.condition !== "rest") return undefined;
    const isJudged = (each: PipeState): boolean =>
      isScreened(state) &&
      each.pipe.rating !== undefined &&
      !Number.isNaN(each.pressure) &&
      (elasticWallOf(each.pipe) !== undefined || !breachIn(each, state));
    return coverageOf([...state.pipes, ...state.tubes], isJudged);
  },
};

/** With no wall or no material, a pipe passes only if it would as a rigid one. */
export const SURGE_IF_RIGID: Check = {
  id: "surge",
  severity: "doubt",
  judge: (state) => breachesIn(state, false),
};
