import { scattered } from "../../solve/network/scattered.js";
import {
  dot,
  countBranches,
  spareAtTrunk,
  type Branch,
  type SizeChoice,
  type TreeDesign,
} from "./branch.js";
import { priceHeads, type HeadPrices } from "./head-prices.js";
import { sweepTree } from "./sweep-tree.js";

// With many shifts, capped lists miss good designs. A few pipes at a time can be sized well, though.

const FREED = 30;
/** Fewer are sized exactly, where more would overflow the lists. */
const SHARES_FREED = [1, 1, 1 / 2, 1 / 4];
const ROOM = 32;
const PRICING_EFFORT = 1e5;
/** It stops once each pipe has been freed so many times with no gain. */
const PATIENCE = 25;

/** A few branches: from what hangs on one of them, and from its way up to the trunk. */
function chooseFreed(
  tree: readonly Branch[],
  round: number,
  regretOf: (at: number) => number,
): Set<number> {
  let draws = round * 2 ** 15;
  const draw = (count: number): number => Math.floor(count * scattered(draws++));
  const wayUp: number[] = [];
  for (let at = draw(tree.length); at >= 0; at = tree[at].parent) wayUp.push(at);

  const sizes = countBranches(tree);
  const wanted = FREED * 2 ** (draw(4) - 1);
  const near = new Set([wayUp.find((at) => sizes[at] >= wanted) ?? 0]);
  for (const [at, { parent }] of tree.entries()) if (near.has(parent)) near.add(at);

  const pool = [...new Set([...near, ...wayUp])].filter((at) => tree[at].choices.length > 1);
  // Mostly, it favours the pipes that are nearest to being another size.
  const ranked = pool.map((at) => ({ at, rank: scattered(draws++) }));
  if (draw(4) > 0)
    ranked
      .sort((a, b) => regretOf(a.at) - regretOf(b.at))
      .forEach((each, place) => (each.rank *= place + 5));
  ranked.sort((a, b) => a.rank - b.rank);
  return new Set(
    ranked
      .slice(0, Math.ceil(Math.min(FREED, pool.length) * SHARES_FREED[draw(SHARES_FREED.length)]))
      .map(({ at }) => at),
  );
}

interface Contracted {
  branches: Branch[];
  /** For each, its index in the whole tree, and that of its first choice. */
  origins: { at: number; first: number }[];
}

/** The tree with its other pipes fixed, and so folded in. A freed one may go a size either way. */
function contract(tree: readonly Branch[], { picks }: TreeDesign, freed: Set<number>): Contracted {
  const contracted: Contracted = { branches: [], origins: [] };
  const none = tree[0].allowance.map(() => 0);
  // For each node, the branch that it is folded into, and what is lost between the two.
  const folds: { into: number; lost: number[] }[] = [];
  for (const [at, { parent, choices, allowance, reserve, refunds }] of tree.entries()) {
    const { into, lost: before } = folds[parent] ?? { into: -1, lost: none };
    const after = (losses: number[]): number[] => losses.map((loss, shift) => loss + before[shift]);
    if (parent >= 0 && !reserve && !freed.has(at)) {
      const lost = after(choices[picks[at]].losses);
      const least = contracted.branches[into].allowance;
      lost.forEach(
        (loss, shift) =>
          (least[shift] = Math.max(0, Math.min(least[shift], allowance[shift] - loss))),
      );
      folds[at] = { into, lost };
      continue;
    }
    const reach = freed.has(at) ? 1 : 0;
    const first = Math.max(0, picks[at] - reach);
    const own = choices
      .slice(first, picks[at] + reach + 1)
      .map(({ cost, losses }) => ({ cost, losses: after(losses) }));
    folds[at] = { into: contracted.branches.length, lost: none };
    contracted.branches.push({
      parent: into,
      choices: own,
      allowance: [...allowance],
      reserve,
      refunds,
    });
    contracted.origins.push({ at, first });
  }
  return contracted;
}

/**
 * Frees a few pipes of a design, sizes them again, and keeps any gain.
 * @param budget of effort, which it uses up
 */
export function improve(
  tree: readonly Branch[],
  { alongLinks }: HeadPrices,
  start: TreeDesign,
  budget: { left: number },
): TreeDesign {
  const design = { cost: start.cost, picks: [...start.picks] };
  const patience = PATIENCE * Math.max(tree.length / FREED, 4);
  /** What the best change of a pipe by one size would cost, at the prices of head. */
  function regretOf(at: number): number {
    const [own, ...others] = [0, -1, 1].map((step) => {
      const choice = tree[at].choices[design.picks[at] + step];
      return choice ? choice.cost + dot(alongLinks[at], choice.losses) : Infinity;
    });
    return Math.min(...others) - own;
  }

  for (let round = 0, idle = 0; budget.left > 0 && idle < patience; round++) {
    const { branches, origins } = contract(tree, design, chooseFreed(tree, round, regretOf));
    const choiceAt = (at: number): SizeChoice => tree[at].choices[design.picks[at]];
    const { refunds } = tree[0];
    const refund = refunds
      ? dot(
          refunds,
          spareAtTrunk(tree, (at) => choiceAt(at).losses),
        )
      : 0;
    const cost = origins.reduce((sum, { at }) => sum + choiceAt(at).cost, -refund);
    const prices = priceHeads(branches, PRICING_EFFORT);
    const swept = sweepTree(branches, prices, ROOM, cost);
    budget.left -= swept.effort + PRICING_EFFORT + 50 * tree.length * tree[0].allowance.length;
    idle = swept.design ? 0 : idle + 1;
    if (!swept.design) continue;
    design.cost -= cost - swept.design.cost;
    swept.design.picks.forEach(
      (pick, index) => (design.picks[origins[index].at] = origins[index].first + pick),
    );
  }
  return design;
}
