// The designs of one zone that are worth offering to the main: from the cheapest, to those that need
// less pressure.

import { atItsMinimum, needsOf } from "../../judge/zone-needs.js";
import { unlessRefused } from "../../model/refusal.js";
import { isToSize, type UnsizedSection, type Zone } from "../../model/zone.js";
import type { SolvedZone } from "../../solve/line/solve-zone.js";
import type { ZoneObstacle } from "../line/best-design.js";
import { cheapestDesign } from "../line/cheapest.js";
import { briefEffort } from "../line/effort.js";
import { problemAt } from "../line/following-flows.js";
import { lastNoWider, type Sizes } from "../line/offers.js";
import { designFor } from "../line/size-zone.js";
import {
  designOf,
  failuresAt,
  solvedAt,
  withMorePressure,
  type ZoneDesign,
  type ZoneToSize,
} from "./zone-design.js";

export interface Menu extends ZoneToSize {
  /** As it would be sized by itself, for its minimum. It may fail. */
  alone: ZoneDesign;
  obstacles: ZoneObstacle[];
  /** Each passes at some pressure. */
  designs: ZoneDesign[];
  /** No design that could pass is missing. */
  isComplete: boolean;
}

/** If a design just fails at its own flows, the limits are drawn in by each of these. */
const MARGINS = [0, 0.004, 0.016, 0.064];
/** Metres. */
const LEAST_STEP = 1e-4;

/** Every design that never widens downstream. Undefined if there are more than so many. */
function allSizes({ zone, offers }: ZoneToSize, most: number): Sizes[] | undefined {
  const tops = lastNoWider(offers);
  let all: Sizes[] = [[]];
  for (const section of zone.sections) {
    all = all.flatMap((sizes) => {
      const last = sizes.at(-1) ?? offers.length - 1;
      const choices = isToSize(section) ? [...offers.keys()].slice(0, tops[last] + 1) : [last];
      return choices.map((offer) => [...sizes, offer]);
    });
    if (all.length > most) return undefined;
  }
  return all;
}

/**
 * The cheapest design that the line's search finds, on the flows of each that it has tried.
 * @param zone with the supply that it is to be sized for
 * @param solve gives a design as it runs on that supply, and whether it passes
 */
function propose(
  given: ZoneToSize,
  zone: Zone<UnsizedSection>,
  first: ZoneDesign,
  solve: (design: ZoneDesign) => { solved: SolvedZone; passes: boolean },
): ZoneDesign | undefined {
  let { solved } = solve(first);
  for (const margin of MARGINS) {
    const problem = problemAt(zone, given.offers, solved, margin);
    if (problem.stages.some(({ narrowest }) => narrowest < 0)) break;
    const { sizes } = cheapestDesign(problem, briefEffort);
    if (!sizes) break;
    const design = designOf(given, sizes);
    const trial = solve(design);
    if (trial.passes) return design;
    solved = trial.solved;
  }
  return undefined;
}

/** The cheapest design that needs no more than so much. */
function needingAtMost(given: ZoneToSize, near: ZoneDesign, most: number): ZoneDesign | undefined {
  const held = atItsMinimum(given.zone) as Zone<UnsizedSection>;
  const zone = { ...held, limits: { ...held.limits, inletPressure: most } };
  return propose(given, zone, near, (design) => ({
    solved: { ...needsOf(design.zone).solved, zone: atItsMinimum(design.zone) as Zone },
    passes: design.passesFrom < Infinity,
  }));
}

/** The cheapest design for a pressure that the main offers. */
export function sizedFor(
  given: ZoneToSize,
  near: ZoneDesign,
  offered: number,
): ZoneDesign | undefined {
  const { inletPressure } = solvedAt(given, near, offered);
  const design = propose(given, { ...given.zone, inletPressure }, near, (each) => ({
    solved: solvedAt(given, each, offered),
    passes: failuresAt(given, each, offered).length === 0,
  }));
  return design && { ...design, passesFrom: Math.min(design.passesFrom, Number(inletPressure)) };
}

/** Designs in steps from one to the widest. The steps shrink, since each costs more than the last. */
function stepsToWidest(given: ZoneToSize, alone: ZoneDesign, count: number): ZoneDesign[] {
  const widest = designOf(
    given,
    alone.sizes.map(() => given.offers.length - 1),
  );
  const designs = [alone];
  for (let step = 1; step < count; step++) {
    const last = designs[designs.length - 1];
    const most = widest.needs + (alone.needs - widest.needs) * (1 - step / count) ** 1.5;
    if (last.needs < most + LEAST_STEP) continue;
    const design = unlessRefused(() => needingAtMost(given, last, most));
    if (!design) break;
    designs.push(design);
  }
  return [...designs, widest];
}

/** @param effort how many designs may be listed, and how many may be searched for */
export function menuOf(given: ZoneToSize, effort: { listed: number; sought: number }): Menu {
  const { zone, offers, regulator } = given;
  const held = atItsMinimum(zone) as Zone<UnsizedSection>;
  const supply = typeof regulator === "number" ? regulator : undefined;
  const limited = { ...held, limits: { ...held.limits, inletPressure: supply } };
  const { sizes, obstacles } = zone.sections.some(isToSize)
    ? designFor(limited, offers)
    : { sizes: zone.sections.map(() => 0), obstacles: [] };
  const alone = withMorePressure(given, designOf(given, sizes));

  const all = allSizes(given, Math.max(1, effort.listed));
  const designs =
    all?.flatMap(
      (each) => unlessRefused(() => withMorePressure(given, designOf(given, each))) ?? [],
    ) ?? stepsToWidest(given, alone, effort.sought);
  return {
    ...given,
    alone,
    obstacles,
    designs: designs.filter(({ passesFrom }) => passesFrom < Infinity),
    isComplete: all !== undefined,
  };
}
