import { HIGHEST_CHOSEN } from "../../judge/run-shift.js";
import { SLACK } from "../../model/limits.js";
import { isToBeChosen } from "../../model/network.js";
import { Refusal, unlessRefused } from "../../model/refusal.js";
import { ROUNDING, spareAtTrunk, type SizeChoice } from "./branch.js";
import { leastCost } from "./least-cost.js";
import { optionsOf, type HeadRange, type NoSize, type Option } from "./options.js";
import { stepsOf, type MainProblem, type Step } from "./steps.js";
import { treesOf, type NoHead, type Tree } from "./trees.js";

/*
 * The pipes must bear the head of a pump that is to be chosen, which depends on the pipes. So its
 * head is sought in a range: the pump may give the top of that, and the pipes need bear only the
 * bottom. If the design that results is too weak for its own pump, the range is split.
 */

export type MainObstacle = NoSize | NoHead;

const MOST_RANGES = 12;
/** Of the effort, for each range but the first. */
const LATER_EFFORT = 0.1;

export interface PosedMain {
  steps: Step[];
  heads: HeadRange;
  /** For each step. */
  options: Option[][];
  trees: Tree[];
  obstacles: MainObstacle[];
}

/** It is plain data. */
export interface MainPlan {
  /** By each link's index: that of its offer, or of its place in its menu. */
  picks: (number | undefined)[];
  /** With the energy of a pump that is to be chosen. No plan costs less than `bound`. */
  cost: number;
  bound: number;
  /** Why nothing fits. */
  obstacles: MainObstacle[];
}

function poseWithin(problem: MainProblem, steps: Step[], heads: HeadRange): PosedMain {
  const { options, obstacles } = optionsOf(problem, steps, heads);
  const { trees, lacks } = treesOf(problem, steps, options, heads[1]);
  return { steps, heads, options, trees, obstacles: [...obstacles, ...lacks] };
}

/** The greatest head that a pump to be chosen must give, if each step loses what `lossesOf` says. */
function pumpHeadIn(
  { trees, heads }: PosedMain,
  { loads }: MainProblem,
  lossesOf: (choices: SizeChoice[], step: number) => number[],
): number {
  const tree = trees.find(({ branches }) => branches[0].refunds);
  if (!tree) return 0;
  const { branches, steps } = tree;
  const spare = spareAtTrunk(branches, (at) => lossesOf(branches[at].choices, steps[at]));
  return heads[1] - Math.min(...spare.slice(0, loads.length));
}

/** The problem with every head that its pump could need, and that its strongest pipes could bear. */
export function poseMain(problem: MainProblem): PosedMain {
  const steps = stepsOf(problem.main);
  const widest = poseWithin(problem, steps, [0, HIGHEST_CHOSEN]);
  if (!problem.main.links.some(isToBeChosen)) return widest;
  const [least, most] = [Math.min, Math.max].map((pick) =>
    pumpHeadIn(widest, problem, (choices) =>
      choices[0].losses.map((_, view) => pick(...choices.map(({ losses }) => losses[view]))),
    ),
  );
  if (widest.obstacles.some(({ kind }) => kind === "head")) return widest;
  const borne = widest.options.reduce(
    (weakest, options) => Math.min(weakest, Math.max(...options.map(({ bears }) => bears))),
    Infinity,
  );
  const top = Math.min(most + 1, HIGHEST_CHOSEN, borne >= least ? borne : Infinity);
  return poseWithin(problem, steps, [least, top]);
}

/** @param taken the index of each step's option */
export function picksOf(
  { steps, options }: PosedMain,
  { offers, menus }: MainProblem,
  taken: readonly number[],
): MainPlan["picks"] {
  const picks: MainPlan["picks"] = [];
  for (const [at, { link }] of steps.entries()) {
    const { offer } = options[at][taken[at]];
    if (offer || menus?.has(link)) picks[link] = offer ? offers.indexOf(offer) : taken[at];
  }
  return picks;
}

function leastLoss(options: readonly Option[]): number {
  const totals = options.map(({ losses }) => losses.reduce((sum, loss) => sum + loss, 0));
  return totals.indexOf(Math.min(...totals));
}

/** With the head that its pump needs, and the most that its chosen pipes bear. */
type RangePlan = MainPlan & { head: number; borne: number };

function planWithin(problem: MainProblem, posed: PosedMain, effort: number): RangePlan {
  const { options, trees, obstacles } = posed;
  const taken = options.map(leastLoss);
  let [cost, bound] = [0, 0];
  for (const { branches, steps } of obstacles.some(({ kind }) => kind === "head") ? [] : trees) {
    const { design, bound: least } = leastCost(
      branches,
      (effort * branches.length) / options.length,
    );
    if (!design) throw new Refusal({ kind: "no sizes" });
    for (const [at, step] of steps.entries()) if (step >= 0) taken[step] = design.picks[at];
    [cost, bound] = [cost + design.cost, bound + least];
  }
  const head = pumpHeadIn(posed, problem, (choices, step) => choices[taken[step]].losses);
  const borne = taken.reduce((weakest, pick, step) => {
    const { offer, bears } = options[step][pick];
    return offer ? Math.min(weakest, bears) : weakest;
  }, Infinity);
  return { picks: picksOf(posed, problem, taken), cost, bound, obstacles, head, borne };
}

/** @param effort a share of that for a main by itself */
export function cheapestMain(problem: MainProblem, effort = 1): MainPlan {
  const whole = poseMain(problem);
  const first = planWithin(problem, whole, effort);
  const isSound = ({ head, borne }: RangePlan): boolean => head <= borne + SLACK / 2;
  if (first.obstacles.length > 0 || isSound(first)) return first;

  function within(heads: HeadRange): { heads: HeadRange; plan: RangePlan } | [] {
    const posed = poseWithin(problem, whole.steps, heads);
    if (posed.obstacles.length > 0) return [];
    const plan = unlessRefused(() => planWithin(problem, posed, LATER_EFFORT * effort));
    if (plan && isSound(plan) && plan.cost < (best?.cost ?? Infinity)) best = plan;
    return plan ? { heads, plan } : [];
  }

  let best: RangePlan | undefined;
  const ranges = [{ heads: whole.heads, plan: first }];
  for (let round = 0; round < MOST_RANGES && ranges.length > 0; round++) {
    const [{ heads, plan }] = ranges;
    if (isSound(plan) || plan.bound >= (best?.cost ?? Infinity) * (1 - ROUNDING)) break;
    // Ranges of one head, in which any plan is sound.
    for (const head of [plan.borne, plan.head]) within([head, head]);
    const middle = (plan.borne + plan.head) / 2;
    ranges.splice(0, 1, ...[within([heads[0], middle]), within([middle, heads[1]])].flat());
    ranges.sort((a, b) => a.plan.bound - b.plan.bound);
  }
  if (!best) throw new Refusal({ kind: "no sizes" });
  return { ...best, bound: Math.min(best.cost, ranges.at(0)?.plan.bound ?? Infinity) };
}
