import { fixedHeadsOf, linksAtNodes, otherEnd } from "../../model/connections.js";
import {
  isOneWay,
  isValve,
  type Link,
  type Main,
  type NetworkNode,
  type UnsizedPipe,
} from "../../model/network.js";
import type { Offer } from "../../model/pipe.js";
import { Refusal } from "../../model/refusal.js";
import type { ShiftTime } from "../../solve/network/running.js";
import type { SizeChoice } from "./branch.js";

export type MainToSize = Main<Link | UnsizedPipe>;

/** One of the ways in which a main is drawn on. */
export interface Load extends ShiftTime {
  name: string;
  /** As they are then, with fixed demands. */
  nodes: NetworkNode[];
  /** Then no velocity is limited, and no energy is counted. */
  isFlushing?: boolean;
}

export interface MainProblem {
  main: MainToSize;
  /** Narrowest first. */
  offers: readonly Offer[];
  loads: Load[];
  /** By a link's index: what may stand in its place, such as the designs of a zone. */
  menus?: ReadonlyMap<number, readonly SizeChoice[]>;
}

/** A link, as the way from a source to one node. */
export interface Step {
  link: number;
  upper: number;
  lower: number;
}

/** The links from a node up to its source. */
function pathTo(node: number, stepTo: ReadonlyMap<number, Step>): Step[] {
  const path: Step[] = [];
  for (let step = stepTo.get(node); step; step = stepTo.get(step.upper)) path.push(step);
  return path;
}

function refuseSecondWay(step: Step, stepTo: ReadonlyMap<number, Step>): never {
  const [one, other] = [step.upper, step.lower].map((node) => pathTo(node, stepTo));
  const shared = new Set(one.filter((each) => other.includes(each)));
  const round = [...one.toReversed(), step, ...other].filter((each) => !shared.has(each));
  throw new Refusal({
    kind: "second way",
    link: step.link,
    links: round.map(({ link }) => link),
    heads: [one.at(-1)?.upper ?? step.upper, other.at(-1)?.upper ?? step.lower],
  });
}

/** The open links, from the sources outward. Anything but a tree with known flows is refused. */
export function stepsOf(main: MainToSize): Step[] {
  const { links, nodes } = main;
  const meeting = linksAtNodes(main);
  const reached = new Set(fixedHeadsOf(main));
  const stepTo = new Map<number, Step>();
  for (const upper of reached) {
    for (const link of meeting[upper]) {
      if (links[link].isClosed || link === stepTo.get(upper)?.link) continue;
      const step = { link, upper, lower: otherEnd(links[link], upper) };
      if (reached.has(step.lower)) refuseSecondWay(step, stepTo);
      reached.add(step.lower);
      stepTo.set(step.lower, step);
    }
  }
  for (const [node, { outlet, demand }] of nodes.entries())
    if (outlet || demand < 0) throw new Refusal({ kind: outlet ? "outlet" : "inflow", node });

  for (const [index, link] of links.entries()) {
    const isFed = !link.isClosed && reached.has(link.from);
    if (link.kind === "unsized" && !isFed) throw new Refusal({ kind: "unfed", link: index });
    if (isFed && (isOneWay(link) || isValve(link, "PBV")) && stepTo.get(link.to)?.link !== index)
      throw new Refusal({ kind: "backward", link: index });
  }
  return [...stepTo.values()];
}

/** What goes to each node and beyond it, under each load. */
export function flowsBeyond({ main, loads }: MainProblem, steps: readonly Step[]): number[][] {
  const flows = main.nodes.map((_, at) => loads.map(({ nodes }) => nodes[at].demand));
  for (const { upper, lower } of steps.toReversed())
    flows[lower].forEach((flow, load) => (flows[upper][load] += flow));
  return flows;
}
