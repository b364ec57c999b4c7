import { boundsUnder } from "../../checks/bounds.js";
import { criteriaOfMain, pointOf } from "../../judge/main-states.js";
import { costOfMetre } from "../../judge/pumping.js";
import { sharesOfTime } from "../../judge/watering.js";
import { suctionSide } from "../../model/connections.js";
import { presentValue } from "../../model/energy.js";
import { SLACK } from "../../model/limits.js";
import { isToBeChosen, isValve, type Pump } from "../../model/network.js";
import { heldHead } from "../../solve/network/link-states.js";
import type { Branch } from "./branch.js";
import type { Option } from "./options.js";
import { flowsBeyond, type MainProblem, type Step } from "./steps.js";

/*
 * A pump that is to be chosen is taken at its greatest head, and its tree gets a trunk that may give
 * some of that back. The nodes before the pump do not feel that, so the search sees each load twice:
 * once for the nodes beyond the pump, and once for the others, if they could ever lack head.
 */

/** What a node lacks in a shift, even with the pipes that lose the least. */
export interface NoHead {
  kind: "head";
  node: number;
  shift: string;
  value: number;
}

/** All that hangs on one link from a source. Such trees do not affect one another. */
export interface Tree {
  branches: Branch[];
  /** The index of each branch's step. A pump's trunk has −1. */
  steps: number[];
}

/** The search may use this much of the check's slack. The rest is for the solver's error. */
const LEEWAY = SLACK / 10;

/** The least head that each node may have, under each load. */
function neededHeads(problem: MainProblem, steps: readonly Step[]): number[][] {
  const { main, loads } = problem;
  const suction = suctionSide(main);
  const { lowestAtPoint } = boundsUnder(criteriaOfMain(main));
  const needed = main.nodes.map(({ elevation }, at) =>
    loads.map(({ nodes }) => {
      const point = pointOf(nodes[at], main.limits, suction.has(at));
      return elevation + (point.drop ?? 0) + lowestAtPoint(point);
    }),
  );
  // A PSV passes the water that is drawn beyond it only if it has its setting.
  const flows = flowsBeyond(problem, steps);
  for (const { link: at, upper, lower } of steps) {
    const link = main.links[at];
    if (!isValve(link, "PSV")) continue;
    needed[upper] = needed[upper].map((head, load) =>
      flows[lower][load] > 0 ? Math.max(head, heldHead(link, main) + LEEWAY) : head,
    );
  }
  return needed;
}

/** The trunk for a pump that is to be chosen, with each load twice. */
function pumpTrunk(
  { main, loads }: MainProblem,
  pump: Pump,
  flows: number[],
  head: number,
): Branch {
  const years = main.energy ? presentValue(main.energy) : 0;
  const { efficiency } = pump.efficiencies.at(0) ?? {};
  // The flushes come after the shifts.
  const shares = sharesOfTime(loads.filter(({ isFlushing }) => !isFlushing));
  const prices = flows.map(
    (flow, load) => years * costOfMetre(main, { flow, efficiency }, shares[load] ?? 0),
  );
  const none = loads.map(() => 0);
  return {
    parent: -1,
    choices: [
      { cost: prices.reduce((sum, price) => sum + price * head, 0), losses: [...none, ...none] },
    ],
    allowance: [...loads.map(() => head), ...none],
    refunds: [...prices, ...none],
  };
}

function onlyIn(views: readonly number[], branch: Branch): Branch {
  const only = (all: number[]): number[] => views.map((view) => all[view]);
  const { parent, choices, allowance, reserve, refunds } = branch;
  return {
    parent,
    choices: choices.map(({ cost, losses }) => ({ cost, losses: only(losses) })),
    allowance: only(allowance),
    reserve: reserve && only(reserve),
    refunds: refunds && only(refunds),
  };
}

/** The first step from a source on the way to this one. */
function firstStepTo(step: Step, steps: readonly Step[]): Step {
  const before = steps.find(({ lower }) => lower === step.upper);
  return before ? firstStepTo(before, steps) : step;
}

/**
 * The main as the search sees it, and where it lacks head whatever the sizes.
 * @param pumpHead the most that a pump to be chosen gives
 */
export function treesOf(
  problem: MainProblem,
  steps: readonly Step[],
  options: readonly Option[][],
  pumpHead: number,
): { trees: Tree[]; lacks: NoHead[] } {
  const { main, loads } = problem;
  const pump = steps.find(({ link }) => isToBeChosen(main.links[link]));
  const pumpsFirst = pump && firstStepTo(pump, steps);
  // The load that each of the search's shifts is a view of.
  const views = [...loads.keys(), ...(pump ? loads.keys() : [])];
  const telling = new Set(loads.keys());
  const pumped = new Set<number>();
  const needed = neededHeads(problem, steps);
  const bestHeads = main.nodes.map(({ head = NaN }) => views.map(() => head));
  const places = new Map<number, { tree: Tree; index: number }>();
  const trees: Tree[] = [];
  const lacks: NoHead[] = [];

  function newTree(step: Step): { tree: Tree; index: number } {
    const tree: Tree = { branches: [], steps: [] };
    trees.push(tree);
    if (!pump || step !== pumpsFirst) return { tree, index: -1 };
    const flows = flowsBeyond(problem, steps)[pump.lower];
    tree.branches.push(pumpTrunk(problem, main.links[pump.link] as Pump, flows, pumpHead));
    tree.steps.push(-1);
    return { tree, index: 0 };
  }

  for (const [at, step] of steps.entries()) {
    const { upper, lower } = step;
    const link = main.links[step.link];
    if (step === pump || pumped.has(upper)) pumped.add(lower);
    const isOwn = (view: number): boolean => !pump || view < loads.length === pumped.has(lower);
    const lossesIn = (view: number): number[] =>
      options[at].map(({ losses }) => losses[views[view]]);
    const least = views.map((_, view) => Math.min(...lossesIn(view)));
    const arriving = bestHeads[upper].map((head, view) => head - least[view]);
    const held = isValve(link, "PRV") ? heldHead(link, main) : Infinity;
    bestHeads[lower] = arriving.map((head) => Math.min(head, held));
    const reserve = isValve(link, "PRV")
      ? arriving.map((head, view) => (isOwn(view) ? Math.max(0, head - held) : 0))
      : undefined;

    const { tree, index: parent } = places.get(upper) ?? newTree(step);
    const allowance = views.map((load, view) => {
      const spare = isOwn(view) ? bestHeads[lower][view] - needed[lower][load] + LEEWAY : Infinity;
      if (spare < 0)
        lacks.push({ kind: "head", node: lower, shift: loads[load].name, value: LEEWAY - spare });
      // More than could ever be lost is no use, and would make like plans look different.
      const above = tree.branches[parent]?.allowance[view] ?? 0;
      const most = above + Math.max(...lossesIn(view)) - least[view] - (reserve?.[view] ?? 0);
      if (spare < most) telling.add(view);
      return Math.max(0, Math.min(spare, most + LEEWAY));
    });
    const choices = options[at].map(({ cost, losses }) => ({
      cost,
      losses: views.map((load, view) => losses[load] - least[view]),
    }));
    places.set(lower, { tree, index: tree.branches.length });
    tree.branches.push({ parent, choices, allowance, reserve });
    tree.steps.push(at);
  }
  if (pump)
    for (const tree of trees)
      tree.branches = tree.branches.map((each) => onlyIn([...telling], each));
  return { trees, lacks };
}
