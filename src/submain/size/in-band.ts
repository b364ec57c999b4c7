import type { Problem, Stage } from "./problem.js";
import { cheapestAtEachHead, EMPTY_TAIL, type Tail } from "./tails.js";

/*
 * The cheapest telescoping design that keeps every outlet inside one band of pressure, by dynamic
 * programming from the far end. A tail is worth keeping only if it is the cheapest for some head.
 */

export interface Band {
  floor: number;
  ceiling: number;
}

export interface Rules {
  /** Whether each offer may go in each stage. */
  allowed: boolean[][];
  maxSizes: number;
  heedsRatings: boolean;
}

/** What the search may spend. It throws `OutOfEffort` when that is gone. */
export interface Effort {
  /** Heads closer than this, in metres, count as equal. 0 is exact. */
  grain: number;
  tailsLeft: number;
}

export class OutOfEffort extends Error {}

/** What the sections upstream of a stage can do, if the stage has a given offer. */
interface Approach {
  leastCost: number;
  leastLoss: number;
  mostLoss: number;
}

/** For each offer, the last one that is no wider. */
function lastNoWider({ offers }: Problem): number[] {
  return offers.map(({ pipe }) =>
    offers.findLastIndex((other) => other.pipe.diameter <= pipe.diameter),
  );
}

/** Upstream sections are at least as wide, which bounds their cost and their loss. */
function approaches(problem: Problem, { allowed }: Rules): Approach[][] {
  const tops = lastNoWider(problem);
  let current = tops.map(() => ({ leastCost: 0, leastLoss: 0, mostLoss: 0 }));
  return problem.stages.map(({ choices }, index) => {
    const before = current;
    current = tops.map((_, offer) => {
      const next = { leastCost: Infinity, leastLoss: Infinity, mostLoss: -Infinity };
      choices.forEach(({ cost, loss }, wider) => {
        if (tops[wider] < offer || !allowed[index][wider]) return;
        next.leastCost = Math.min(next.leastCost, before[wider].leastCost + cost);
        next.leastLoss = Math.min(next.leastLoss, before[wider].leastLoss + loss);
        next.mostLoss = Math.max(next.mostLoss, before[wider].mostLoss + loss);
      });
      return next;
    });
    return before;
  });
}

/** The heads at the start of a stage that keep the stage itself within its limits. */
function headsAllowed(
  stage: Stage,
  offer: number,
  band: Band,
  heedsRatings: boolean,
): [number, number] {
  const { loss, rating } = stage.choices[offer];
  const limit = heedsRatings ? rating : Infinity;
  const { floor, ceiling } = stage.hasOutlet
    ? band
    : { floor: Math.min(0, band.floor), ceiling: Infinity };
  const level = stage.elevation + loss;
  return [
    level + floor,
    Math.min(level + Math.min(ceiling, limit), stage.upstreamElevation + limit),
  ];
}

/**
 * Prepares a search that can be run for many bands. It finds only designs cheaper than
 * `costToBeat`.
 */
export function bandSearch(
  problem: Problem,
  rules: Rules,
  effort: Effort,
): (band: Band, costToBeat: number) => Tail | undefined {
  const { stages, offers, inletHead } = problem;
  const tops = lastNoWider(problem);
  const sameBore = tops.map((top) => [...tops.keys()].filter((other) => tops[other] === top));
  const upstream = approaches(problem, rules);
  const isCounted = rules.maxSizes < Math.min(offers.length, stages.length);
  const layers = isCounted ? rules.maxSizes : 1;

  function extend(
    tails: readonly Tail[],
    index: number,
    offer: number,
    band: Band,
    costToBeat: number,
  ): Tail[] {
    const { loss, cost } = stages[index].choices[offer];
    const { leastCost, leastLoss, mostLoss } = upstream[index][offer];
    let [low, high] = headsAllowed(stages[index], offer, band, rules.heedsRatings);
    if (inletHead !== undefined) {
      low = Math.max(low, inletHead - mostLoss - 1e-11);
      high = Math.min(high, inletHead - leastLoss + 1e-11);
    }
    const extended: Tail[] = [];
    for (const rest of tails) {
      if (rest.cost + cost + leastCost >= costToBeat) break;
      const lowestHead = Math.max(low, rest.lowestHead + loss);
      const highestHead = Math.min(high, rest.highestHead + loss);
      if (lowestHead <= highestHead)
        extended.push({ cost: rest.cost + cost, lowestHead, highestHead, offer, rest });
    }
    effort.tailsLeft -= extended.length;
    if (effort.tailsLeft < 0) throw new OutOfEffort();
    return extended;
  }

  return (band, costToBeat) => {
    // Indexed by the changes of size still allowed, then by offer: the tails that start with
    // exactly that offer, and those that start with it or with an earlier one.
    const everywhere = Array.from({ length: layers }, () =>
      offers.map((): readonly Tail[] => [EMPTY_TAIL]),
    );
    let [exactly, upTo] = [everywhere, everywhere];

    for (let index = stages.length - 1; index >= 0; index--) {
      const following = (changes: number, offer: number): readonly Tail[] => {
        if (!isCounted) return upTo[0][tops[offer]];
        // Two classes of one bore are one size.
        return sameBore[offer].reduce(
          (tails, twin) => cheapestAtEachHead(exactly[changes][twin], tails, effort.grain),
          upTo[changes - 1]?.[tops[offer]] ?? [],
        );
      };
      exactly = everywhere.map((layer, changes) =>
        layer.map((_, offer) =>
          rules.allowed[index][offer]
            ? extend(following(changes, offer), index, offer, band, costToBeat)
            : [],
        ),
      );
      upTo = exactly.map((layer) => {
        let merged: readonly Tail[] = [];
        return layer.map(
          (tails) =>
            (merged = tails.length > 0 ? cheapestAtEachHead(merged, tails, effort.grain) : merged),
        );
      });
    }
    return upTo[layers - 1][offers.length - 1].at(0);
  };
}
