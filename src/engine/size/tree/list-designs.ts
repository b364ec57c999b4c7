import { dot, type Branch } from "./branch.js";
import type { PosedMain } from "./cheapest-main.js";

interface Listing {
  costToBeat: number;
  /** The index of each step's option, and how many steps may have another. */
  centre: readonly number[];
  changes: number;
  /** More designs than this are not worth listing. */
  most: number;
}

/** A node in a design that is partly chosen. */
interface Reached {
  lost: number[];
  /** What the valves above it still throw away. */
  inHand: number[];
}

/** Choices that may be weighed for each design that may be listed. */
const PATIENCE = 100;

function reach({ reserve }: Branch, losses: readonly number[], above?: Reached): Reached {
  const net = losses.map((loss, view) => (above?.lost[view] ?? 0) + loss - (reserve?.[view] ?? 0));
  return {
    lost: net.map((loss) => Math.max(0, loss)),
    inHand: net.map((loss, view) => (above?.inHand[view] ?? 0) + Math.max(0, -loss)),
  };
}

/**
 * The designs within every allowance that cost less than so much, cheapest first, as the index of
 * each step's option. Undefined if there are too many.
 */
export function listDesigns(
  { trees }: PosedMain,
  { costToBeat, centre, changes, most }: Listing,
): { taken: number[]; cost: number }[] | undefined {
  const all = trees.flatMap((tree) => tree.branches.map((branch, at) => ({ tree, branch, at })));
  const trunk = all.find(({ branch }) => branch.refunds);
  const leastBeyond = new Float64Array(all.length + 1);
  for (let index = all.length - 1; index >= 0; index--) {
    const costs = all[index].branch.choices.map(({ cost }) => cost);
    leastBeyond[index] = leastBeyond[index + 1] + Math.min(...costs);
  }
  const found: { taken: number[]; cost: number }[] = [];
  const [taken, reached]: [number[], Reached[]] = [[], []];
  let effort = PATIENCE * most;

  /** @param unused the head that a pump to be chosen could still do without */
  function walk(index: number, spent: number, unused: number[], left: number): void {
    const cost = spent + leastBeyond[index] - dot(trunk?.branch.refunds ?? [], unused);
    if (cost >= costToBeat || found.length > most || effort < 0) return;
    if (index === all.length) return void found.push({ taken: [...taken], cost });
    const { tree, branch, at } = all[index];
    const [{ allowance, parent }, step] = [branch, tree.steps[at]];
    for (const [pick, choice] of branch.choices.entries()) {
      const used = step < 0 || pick === centre[step] ? 0 : 1;
      if (used > left) continue;
      effort--;
      const node = reach(
        branch,
        choice.losses,
        parent < 0 ? undefined : reached[index - at + parent],
      );
      if (node.lost.some((lost, view) => lost > allowance[view])) continue;
      const spare = (own: number, view: number): number =>
        Math.min(own, allowance[view] - node.lost[view] + node.inHand[view]);
      reached[index] = node;
      if (step >= 0) taken[step] = pick;
      walk(
        index + 1,
        spent + choice.cost,
        tree === trunk?.tree ? unused.map(spare) : unused,
        left - used,
      );
    }
  }

  walk(0, 0, trunk?.branch.allowance ?? [], changes);
  return found.length > most || effort < 0 ? undefined : found.sort((a, b) => a.cost - b.cost);
}
