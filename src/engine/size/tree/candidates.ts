import { dot, type Branch } from "./branch.js";
import type { PlanCandidates, TreePlan } from "./plans.js";

/** What slack is worth at one point of a tree, in each shift. */
export interface Worth {
  prices: Float64Array;
  /** The slack that is likely to be needed there, and the price of each metre short of it. */
  aims: ArrayLike<number>;
  pull: number;
}

const worthOf = ({ prices, aims, pull }: Worth, shift: number, slack: number): number =>
  prices[shift] * slack - pull * Math.max(0, aims[shift] - slack);

/**
 * Each choice for a branch, over each plan for what is below it.
 * @param usable the most slack that could be used above the branch
 */
export function overBranch(
  plans: readonly TreePlan[],
  branch: number,
  { choices, reserve, refunds }: Branch,
  usable: readonly number[],
  worth: Worth,
): PlanCandidates {
  const slackOf = ({ slack }: TreePlan, losses: number[], shift: number): number =>
    Math.min(usable[shift], slack[shift] - losses[shift] + (reserve ? reserve[shift] : 0));
  const costOf = ({ cost, slack }: TreePlan): number =>
    refunds ? cost - dot(refunds, slack) : cost;
  const values = new Float64Array(choices.length * plans.length);
  let index = 0;
  for (const { cost, losses } of choices) {
    for (const plan of plans) {
      let value = costOf(plan) + cost;
      for (let shift = 0; shift < usable.length; shift++) {
        const slack = slackOf(plan, losses, shift);
        value = slack < 0 ? Infinity : value - worthOf(worth, shift, slack);
      }
      values[index++] = value;
    }
  }
  return {
    values,
    make(at) {
      const [choice, below] = [Math.floor(at / plans.length), plans[at % plans.length]];
      const { cost, losses } = choices[choice];
      const slack = losses.map((_, shift) => slackOf(below, losses, shift));
      return { cost: costOf(below) + cost, slack, value: values[at], branch, choice, below };
    },
  };
}

/** With one shift, only more slack for the tighter of two plans is worth paying for. */
function pairsInStep(left: readonly TreePlan[], right: readonly TreePlan[]): number[] {
  const pairs: number[] = [];
  for (let [i, j] = [0, 0]; i < left.length && j < right.length;) {
    pairs.push(i * right.length + j);
    if (left[i].slack[0] < right[j].slack[0]) i++;
    else j++;
  }
  return pairs;
}

/** Plans for two branches from one node, taken together. */
export function inPairs(
  left: readonly TreePlan[],
  right: readonly TreePlan[],
  worth: Worth,
): PlanCandidates {
  const shifts = worth.prices.length;
  const pairs = shifts === 1 ? pairsInStep(left, right) : undefined;
  const leftOf = (at: number): TreePlan =>
    left[Math.floor((pairs ? pairs[at] : at) / right.length)];
  const rightOf = (at: number): TreePlan => right[(pairs ? pairs[at] : at) % right.length];
  const values = new Float64Array(pairs?.length ?? left.length * right.length);
  for (let at = 0; at < values.length; at++) {
    const [one, other] = [leftOf(at), rightOf(at)];
    let value = one.cost + other.cost;
    for (let shift = 0; shift < shifts; shift++)
      value -= worthOf(worth, shift, Math.min(one.slack[shift], other.slack[shift]));
    values[at] = value;
  }
  return {
    values,
    make(at) {
      const [below, beside] = [leftOf(at), rightOf(at)];
      const slack = below.slack.map((own, shift) => Math.min(own, beside.slack[shift]));
      return { cost: below.cost + beside.cost, slack, value: values[at], below, beside };
    },
  };
}
