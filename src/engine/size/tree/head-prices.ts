import { bestAt, dot, spareAtTrunk, type Branch } from "./branch.js";

// Lagrangian relaxation. Each node's allowance is dropped, and a metre of head there has a price.
// The pipes can then be chosen one by one, and any prices give a bound under the least cost.

const MOST_STEPS = 600;
const FEWEST_STEPS = 80;
const [FIRST_STRIDE, LAST_STRIDE] = [0.4, 0.004];
const MOMENTUM = 0.9;
/** The weight of each step in the running average of the losses. */
const FORGETTING = 0.02;
/** Metres. It keeps the ratio of two heads finite. */
const TRIFLE = 1e-3;
/** A price that has fallen out of play can still come back from e to this power. */
const LOG_RANGE = 25;

export interface HeadPrices {
  /** For each branch and shift: at its node, and along its link. */
  atNodes: Float64Array[];
  alongLinks: Float64Array[];
  /** What the pipes that such prices choose lose by each node, on average. */
  likelyLost: Float64Array[];
  /** No design costs less. */
  bound: number;
}

/** A number that climbs its gradient, with momentum. */
interface Climber {
  positions: Float64Array;
  speeds: Float64Array;
}

function climb({ positions, speeds }: Climber, at: number, push: number): void {
  speeds[at] = MOMENTUM * speeds[at] + push;
  positions[at] = Math.max(-LOG_RANGE, Math.min(LOG_RANGE, positions[at] + speeds[at]));
}

const excessOver = (used: number, allowed: number): number =>
  (used - allowed) / (Math.abs(used) + allowed + TRIFLE);

/** A first price: the cost of the cheapest pipes, spread over every allowance. */
function usualPrice(tree: readonly Branch[]): number {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const costs = tree.map(({ choices }) => Math.min(...choices.map(({ cost }) => cost)));
  return (sum(costs) || 1) / (sum(tree.flatMap(({ allowance }) => allowance)) + TRIFLE);
}

/**
 * Prices that give a high bound, by multiplicative ascent.
 * @param effort how many losses may be weighed, over all the steps
 */
export function priceHeads(tree: readonly Branch[], effort: number): HeadPrices {
  const shifts = tree[0].allowance.length;
  const perBranch = (): Float64Array[] => tree.map(() => new Float64Array(shifts));
  const climbers = (): Climber[] =>
    tree.map(() => ({ positions: new Float64Array(shifts), speeds: new Float64Array(shifts) }));
  // The logarithm of each node's price, and the log-odds of the share that passes up each valve.
  const [logPrices, logOdds] = [climbers(), climbers()];
  const [atNodes, alongLinks, lost, likelyLost] = [0, 0, 0, 0].map(perBranch);
  const usual = usualPrice(tree);
  const shareUp = (at: number, shift: number): number =>
    1 / (1 + Math.exp(-logOdds[at].positions[shift]));

  function setPrices(): void {
    for (const prices of alongLinks) prices.fill(0);
    for (let at = tree.length - 1; at >= 0; at--) {
      const { parent, reserve } = tree[at];
      for (let shift = 0; shift < shifts; shift++) {
        atNodes[at][shift] = usual * Math.exp(logPrices[at].positions[shift]);
        alongLinks[at][shift] += atNodes[at][shift];
        if (reserve) alongLinks[at][shift] *= shareUp(at, shift);
        if (parent >= 0) alongLinks[parent][shift] += alongLinks[at][shift];
      }
    }
  }

  /** Head is worth at least what a pump that is to be chosen spends on it, or the bound is false. */
  function raiseToRefunds(refunds: readonly number[]): void {
    for (const [shift, refund] of refunds.entries()) {
      const factor = refund / alongLinks[0][shift];
      for (let at = 0; factor > 1 && at < tree.length; at++) {
        atNodes[at][shift] *= factor;
        alongLinks[at][shift] *= factor;
        logPrices[at].positions[shift] += Math.log(factor);
      }
    }
  }

  /** Gives the bound at these prices, and moves each the way that its node's excess says. */
  function step(stride: number): number {
    let bound = 0;
    const best = tree.map((branch, at) => bestAt(branch, alongLinks[at]));
    // Such a pump gives no head that is not needed.
    const unused = tree[0].refunds && spareAtTrunk(tree, (at) => best[at][0].losses);
    for (const [at, { parent, allowance, reserve }] of tree.entries()) {
      const [{ losses }, value] = best[at];
      bound += value - dot(atNodes[at], allowance) - (reserve ? dot(alongLinks[at], reserve) : 0);
      for (let shift = 0; shift < shifts; shift++) {
        const before = parent < 0 ? Math.max(0, unused?.[shift] ?? 0) : lost[parent][shift];
        const above = before + losses[shift];
        lost[at][shift] = reserve ? shareUp(at, shift) * (above - reserve[shift]) : above;
        likelyLost[at][shift] += FORGETTING * (lost[at][shift] - likelyLost[at][shift]);
        if (reserve) climb(logOdds[at], shift, stride * excessOver(above, reserve[shift]));
        climb(logPrices[at], shift, stride * excessOver(lost[at][shift], allowance[shift]));
      }
    }
    return bound;
  }

  const weighed = shifts * tree.reduce((sum, { choices }) => sum + choices.length + 4, 0);
  const steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, effort / weighed));
  let best = { bound: -Infinity, atNodes, alongLinks };
  for (let count = 0; count < steps; count++) {
    setPrices();
    raiseToRefunds(tree[0].refunds ?? []);
    const bound = step(FIRST_STRIDE * (LAST_STRIDE / FIRST_STRIDE) ** (count / steps));
    if (bound <= best.bound || count < steps / 2) continue;
    const copy = (prices: Float64Array): Float64Array => prices.slice();
    best = { bound, atNodes: atNodes.map(copy), alongLinks: alongLinks.map(copy) };
  }
  return { ...best, likelyLost };
}
