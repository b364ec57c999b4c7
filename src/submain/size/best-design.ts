import { percent } from "../../words.js";
import { SLACK } from "../solve/checks.js";
import { knowsPressure, type Limits, type Reach, type Zone } from "../zone.js";
import { cheapestDesign, pressureRange, type Design } from "./cheapest.js";
import type { Rules } from "./in-band.js";
import type { Problem } from "./problem.js";

/** A limit that no design can meet. */
export type Obstacle =
  { limit: "velocity" | "rating" | "inlet pressure" } | { limit: "variation"; remedy: string };

export interface BestDesign extends Design {
  /** Empty if the design meets every limit. Otherwise it is the nearest that there is. */
  obstacles: Obstacle[];
}

/** How closely the least possible variation is found. */
const VARIATION_STEP = 1e-4;

function variationOf(problem: Problem, { offers }: Design): number {
  const [min, max] = pressureRange(problem, offers);
  return (max - min) / max;
}

/** The same problem with every pipe free, which is far quicker when only feasibility matters. */
function withoutCosts(problem: Problem): Problem {
  const stages = problem.stages.map((stage) => ({
    ...stage,
    choices: stage.choices.map((choice) => ({ ...choice, cost: 0 })),
  }));
  return { ...problem, stages };
}

/** Bisects between a variation that cannot be met and a design that works. */
function leastVariation(problem: Problem, rules: Rules, unmet: number, working: Design): number {
  let met = variationOf(problem, working);
  while (met - unmet > VARIATION_STEP) {
    const middle = (met + unmet) / 2;
    const design = cheapestDesign(problem, rules, middle);
    if (design) met = Math.min(middle, variationOf(problem, design));
    else unmet = middle;
  }
  return met;
}

/** Which other limit, if eased, would let the variation be met. */
function remedyForVariation(problem: Problem, rules: Rules, { variation }: Limits): string {
  const fits = (eased: Partial<Rules>): boolean =>
    cheapestDesign(problem, { ...rules, ...eased }, variation) !== undefined;
  const target = `would meet ${percent(variation)}`;
  if (rules.maxSizes < Infinity && fits({ maxSizes: Infinity })) {
    let maxSizes = rules.maxSizes + 1;
    while (!fits({ maxSizes })) maxSizes++;
    return `Max sizes blocks it: ${maxSizes} sizes ${target}.`;
  }
  if (fits({ allowed: rules.allowed.map((row) => row.map(() => true)) }))
    return `Max velocity blocks it: faster flow ${target}.`;
  if (rules.heedsRatings && fits({ heedsRatings: false }))
    return `The pipes' rating blocks it: a higher class ${target}.`;
  return "Raise the pressure, offer other sizes, or split the zone.";
}

function nearestDesign(problem: Problem, rules: Rules, limits: Limits): BestDesign {
  const free = withoutCosts(problem);
  const fitting = cheapestDesign(problem, rules, limits.variation);
  if (fitting) return { ...fitting, obstacles: [] };

  const working = cheapestDesign(free, rules, 1);
  if (working) {
    const variation = leastVariation(free, rules, limits.variation, working);
    const design = cheapestDesign(problem, rules, Math.min(1, variation + SLACK)) ?? working;
    return {
      ...design,
      obstacles: [{ limit: "variation", remedy: remedyForVariation(free, rules, limits) }],
    };
  }
  const unrated = { ...rules, heedsRatings: false };
  if (rules.heedsRatings && cheapestDesign(free, unrated, 1)) {
    const design = nearestDesign(problem, unrated, limits);
    return { ...design, obstacles: [{ limit: "rating" }, ...design.obstacles] };
  }
  const widest = problem.stages.map(() => problem.offers.length - 1);
  return { offers: widest, isProven: true, obstacles: [{ limit: "inlet pressure" }] };
}

/** The cheapest design within the zone's limits; failing that, the nearest, and what blocks it. */
export function bestDesign(problem: Problem, zone: Zone<Reach>): BestDesign {
  const { limits } = zone;
  const slowest = problem.stages.map(({ choices }) => choices[choices.length - 1].velocity);
  const allowed = problem.stages.map(({ choices }, index) =>
    choices.map(({ velocity }) => velocity <= Math.max(limits.velocity + SLACK, slowest[index])),
  );
  const design = nearestDesign(
    problem,
    { allowed, maxSizes: limits.sizes, heedsRatings: knowsPressure(zone) },
    limits,
  );
  if (slowest[0] > limits.velocity + SLACK) design.obstacles.unshift({ limit: "velocity" });
  return design;
}
