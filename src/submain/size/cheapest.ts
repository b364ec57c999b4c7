import { bandSearch, OutOfEffort, type Effort, type Rules } from "./in-band.js";
import type { Problem } from "./problem.js";
import { offersOf } from "./tails.js";

export interface Design {
  /** The index of each section's offer. */
  offers: number[];
  /** False if the search had to round heads to finish. */
  isProven: boolean;
}

/** Exact first. A line too long for that is searched again with heads rounded, in metres. */
const GRAINS = [0, 1e-4, 1e-3, 1e-2, 1e-1];
const TAILS_PER_SEARCH = 2e7;

/** The lowest and highest outlet pressures of a design. */
export function pressureRange(
  { stages, inletHead, minimumPressure = 0 }: Problem,
  offers: number[],
): [number, number] {
  let [head, min, max] = [inletHead ?? 0, Infinity, -Infinity];
  for (const [index, { choices, elevation, hasOutlet }] of stages.entries()) {
    head -= choices[offers[index]].loss;
    if (hasOutlet) [min, max] = [Math.min(min, head - elevation), Math.max(max, head - elevation)];
  }
  return inletHead === undefined ? [minimumPressure, minimumPressure + max - min] : [min, max];
}

/** Bounds on the highest outlet pressure: with the most loss everywhere, and with the least. */
function peakPressureBounds(problem: Problem, { allowed }: Rules): number[] {
  return [-1, 1].map((sign) => {
    const extremes = problem.stages.map(({ choices }, index) => {
      const losses = choices.map(({ loss }, offer) =>
        allowed[index][offer] ? sign * loss : Infinity,
      );
      return losses.indexOf(Math.min(...losses));
    });
    return pressureRange(problem, extremes)[1];
  });
}

/**
 * With the inlet pressure fixed, the band's place is unknown: its floor is (1 − variation) times a
 * peak that depends on the design. So this branches on the peak. Over a span of peaks, the widest
 * band gives a lower bound on cost; if that design varies too much, the span is split to shut it
 * out.
 */
function searchPeaks(
  problem: Problem,
  rules: Rules,
  variation: number,
  effort: Effort,
): number[] | undefined {
  const search = bandSearch(problem, rules, effort);
  const ratio = 1 - variation;
  const { minimumPressure = 0 } = problem;
  const [low, high] = peakPressureBounds(problem, rules);
  const spans = [{ low: Math.max(low, minimumPressure), high, bound: 0 }];
  let best: number[] | undefined;
  let costToBeat = Infinity;

  for (let span = spans.pop(); span && span.bound < costToBeat; span = spans.pop()) {
    const floor = Math.max(ratio * span.low, minimumPressure - 1e-10, 0);
    const tail = search({ floor, ceiling: span.high + 1e-10 }, costToBeat);
    if (!tail) continue;
    const offers = offersOf(tail);
    const [min, max] = pressureRange(problem, offers);
    if (min >= ratio * max - 1e-9) {
      [best, costToBeat] = [offers, tail.cost * (1 - 1e-12)];
      continue;
    }
    const split = (Math.max(span.low, min / ratio) + Math.min(span.high, max)) / 2;
    spans.push(
      { low: span.low, high: split, bound: tail.cost },
      { low: split, high: span.high, bound: tail.cost },
    );
    spans.sort((a, b) => b.bound - a.bound);
  }
  return best;
}

function searchOnce(
  problem: Problem,
  rules: Rules,
  variation: number,
  effort: Effort,
): number[] | undefined {
  const { inletHead, minimumPressure } = problem;
  if (inletHead !== undefined) return searchPeaks(problem, rules, variation, effort);
  // A minimum pressure pins the band. With no pressure at all, there is none.
  const band =
    minimumPressure === undefined
      ? { floor: -Infinity, ceiling: Infinity }
      : { floor: minimumPressure, ceiling: minimumPressure / (1 - variation) };
  const tail = bandSearch(problem, rules, effort)(band, Infinity);
  return tail && offersOf(tail);
}

/** The cheapest design within the rules and the pressure variation, if there is one. */
export function cheapestDesign(
  problem: Problem,
  rules: Rules,
  variation: number,
): Design | undefined {
  for (const grain of GRAINS) {
    try {
      const offers = searchOnce(problem, rules, variation, { grain, tailsLeft: TAILS_PER_SEARCH });
      return offers && { offers, isProven: grain === 0 };
    } catch (error) {
      if (!(error instanceof OutOfEffort)) throw error;
    }
  }
  throw new OutOfEffort();
}
