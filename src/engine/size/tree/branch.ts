// Sizing, with the hydraulics taken out. Each list of numbers has one for each shift. Losses are
// counted from those of the best pipes on offer, so none is negative.

export interface SizeChoice {
  cost: number;
  losses: number[];
}

/** A link and the node that it feeds. In a tree, the first is the trunk, and parents come first. */
export interface Branch {
  /** Its index, or −1 for the trunk. */
  parent: number;
  choices: SizeChoice[];
  /** The most that may have been lost by its node. */
  allowance: number[];
  /** The head that a reducing valve throws away, which the pipes above it may lose for nothing. */
  reserve?: number[];
  /**
   * For a trunk that stands for a pump to be chosen. Its cost is that of the pump's greatest head,
   * and each metre of that which the pipes leave unused is worth this much.
   */
  refunds?: number[];
}

export interface TreeDesign {
  cost: number;
  /** The index of each branch's choice. */
  picks: number[];
}

/** Costs that differ by less than this share are one cost. */
export const ROUNDING = 1e-10;

/** How many branches hang on each, with itself. */
export function countBranches(tree: readonly Branch[]): number[] {
  const sizes = tree.map(() => 1);
  for (let at = tree.length - 1; at > 0; at--) sizes[tree[at].parent] += sizes[at];
  return sizes;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

/** The choice that costs the least, once its losses are paid for. */
export function bestAt({ choices }: Branch, prices: ArrayLike<number>): [SizeChoice, number] {
  let [best, least] = [choices[0], Infinity];
  for (const choice of choices) {
    const value = choice.cost + dot(prices, choice.losses);
    if (value < least) [best, least] = [choice, value];
  }
  return [best, least];
}

/** In each shift, how much more could be lost at the trunk, if the other branches lose so much. */
export function spareAtTrunk(
  tree: readonly Branch[],
  lossesAt: (at: number) => readonly number[],
): number[] {
  const spare = tree.map(({ allowance }) => [...allowance]);
  for (let at = tree.length - 1; at > 0; at--) {
    const [{ parent, reserve }, losses] = [tree[at], lossesAt(at)];
    for (const [shift, own] of spare[at].entries()) {
      const above = own - losses[shift] + (reserve?.[shift] ?? 0);
      spare[parent][shift] = Math.min(spare[parent][shift], above);
    }
  }
  return spare[0];
}
