// What the pumps must do, and what that costs.

import { equipmentLoss } from "../../hydraulics/equipment.js";
import { pressureOfHead } from "../../hydraulics/water.js";
import { linksAtNodes, otherEnd } from "../model/connections.js";
import { USUAL_EFFICIENCY } from "../model/energy.js";
import { valveLoss, type Main } from "../model/network.js";
import { dutiesOf, type Duty } from "../solve/network/duty.js";
import type { ShiftFlow } from "../solve/network/running.js";
import { headInValves } from "./head-in-hand.js";
import { headsWanted } from "./run-shift.js";
import { sharesOfTime } from "./watering.js";

/** A node on the way from a fixed head, and the link that leads on from it. */
export interface Waypoint {
  node: number;
  link?: number;
}

/** From a fixed head to a node, back along the link that brings each node the most water. */
export function wayTo(main: Main, { flows, states }: ShiftFlow, end: number): Waypoint[] {
  const { links, nodes } = main;
  const meeting = linksAtNodes(main);
  const inflow = (link: number, node: number): number =>
    links[link].to === node ? flows[link] : -flows[link];
  const seen = new Set([end]);
  const way: Waypoint[] = [{ node: end }];

  while (way.length > 0) {
    const { node } = way[way.length - 1];
    if (nodes[node].head !== undefined) return way.reverse();
    const link = meeting[node]
      .filter((at) => states[at] !== "closed" && !seen.has(otherEnd(links[at], node)))
      .sort((a, b) => inflow(b, node) - inflow(a, node))
      .at(0);
    // Where the water is still, a way may be a dead end.
    if (link === undefined) way.pop();
    else {
      seen.add(otherEnd(links[link], node));
      way.push({ node: otherEnd(links[link], node), link });
    }
  }
  return [];
}

/** Where a pump's head goes, on the way to one node. The parts add up to it. */
export interface HeadBudget {
  /** From the source's level up to the node, or to the top of its riser. */
  lift: number;
  /** Friction and fittings. */
  main: number;
  /** Filters, meters and control valves in the main. */
  equipment: number;
  /** What other pumps on the way add, as a negative head. */
  otherPumps: number;
  /** The node's fixed loss. */
  valve: number;
  /** What is left for its zone or its outlet. */
  zone: number;
}

/** Undefined if the node's water does not come through that pump. */
export function budgetOf(
  main: Main,
  shift: ShiftFlow,
  pump: number,
  end: number,
): HeadBudget | undefined {
  const way = wayTo(main, shift, end);
  if (!way.some(({ link }) => link === pump)) return undefined;
  const { heads, flows, outflows, nodes } = shift;
  const node = nodes[end];
  const isDrawing = node.demand > 0 || outflows[end] > 0;
  const valve = isDrawing ? valveLoss(node) : 0;
  const level = node.elevation + (isDrawing ? (node.riser ?? 0) : 0);
  const budget = { lift: level - heads[way[0].node], main: 0, equipment: 0, otherPumps: 0 };

  for (const { node: start, link: at } of way) {
    if (at === undefined || at === pump) continue;
    const link = main.links[at];
    const loss = heads[start] - heads[otherEnd(link, start)];
    const onward = link.from === start ? flows[at] : -flows[at];
    const inPipe = link.kind === "pipe" ? loss - equipmentLoss(onward, link.equipment) : 0;
    budget.main += inPipe;
    budget[link.kind === "pump" ? "otherPumps" : "equipment"] += loss - inPipe;
  }
  return { ...budget, valve, zone: heads[end] - level - valve };
}

/** How much less a pump could give, with every node still at its minimum and no high point drained. */
export function headToSpare(main: Main, shift: ShiftFlow): number {
  const inValves = headInValves(main, shift);
  return headsWanted(main, shift.nodes)
    .map((wanted, at) => shift.heads[at] - wanted + inValves[at])
    .reduce((least, spare) => (spare < least ? spare : least), Infinity);
}

/**
 * What it costs in a year to lift a flow by one metre.
 * @param share of the year's pumping
 */
export function costOfMetre(
  { energy, density }: Main<unknown>,
  { flow, efficiency = USUAL_EFFICIENCY }: Pick<Duty, "flow" | "efficiency">,
  share: number,
): number {
  const shaftPower = (flow * pressureOfHead(1, density)) / efficiency;
  return energy ? shaftPower * share * energy.time * energy.price : 0;
}

/** What some of the pumps' head costs in a year: by default, all of it. */
export function yearlyCost(
  main: Main,
  shifts: readonly ShiftFlow[],
  headOf = ({ lift }: Duty): number => Math.max(0, lift),
): number {
  const shares = sharesOfTime(shifts);
  return dutiesOf(main, shifts).reduce(
    (sum, duty) => sum + headOf(duty) * costOfMetre(main, duty, shares[shifts.indexOf(duty.shift)]),
    0,
  );
}
