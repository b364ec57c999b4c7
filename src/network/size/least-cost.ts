import type { Branch, Picks } from "./branch.js";
import { priceHeads } from "./head-prices.js";
import { sweepTree } from "./sweep-tree.js";

/** The gaps that are aimed at. */
const GOALS = { oneShift: 1e-4, severalShifts: 1e-2 };
/** For a whole main. Effort is counted and never timed, so that an answer is the same anywhere. */
const MOST_EFFORT = 1.5e9;
/** Within this the search goes on to the optimum, though its goal is met. */
const SLIGHT_EFFORT = 1e8;
/** Longer lists would take too much memory. */
const MOST_ROOM = { oneShift: 2 ** 16, severalShifts: 2 ** 11 };
const FIRST_ROOM = 16;
/** Costs that differ by less than this share are one cost. */
const ROUNDING = 1e-10;

export interface LeastCost {
  /** Undefined if no design was found. */
  picks?: Picks;
  cost: number;
  /** No design costs less. */
  bound: number;
}

/**
 * Sweeps a tree with ever longer lists, each time to beat the best design so far.
 * @param share this tree's share of the whole main, and so of the effort
 */
export function leastCost(tree: readonly Branch[], share: number): LeastCost {
  const kind = tree[0].allowance.length === 1 ? "oneShift" : "severalShifts";
  // Either way, a sweep is about four times the work of the last.
  const growth = kind === "oneShift" ? 4 : 2;
  const prices = priceHeads(tree);
  let best: LeastCost = { cost: Infinity, bound: prices.bound };

  for (let room = FIRST_ROOM; room <= MOST_ROOM[kind]; room *= growth) {
    const { design, bound, effort } = sweepTree(tree, prices, room, best.cost * (1 - ROUNDING));
    best = { ...best, ...design, bound: Math.max(best.bound, bound) };
    if (best.bound >= best.cost * (1 - ROUNDING)) return { ...best, bound: best.cost };
    const isNear = best.cost <= best.bound * (1 + GOALS[kind]);
    if (4 * effort > share * (isNear ? SLIGHT_EFFORT : MOST_EFFORT)) break;
  }
  return best;
}
