// A scheme as the main's search sees it. Each zone is one more link, which "loses" the pressure that
// its design needs, to one more node, which draws the zone's flow.

import { flushName, nodesInFlush, type SchemeTrial } from "../../judge/run-scheme.js";
import { HIGHEST_CHOSEN } from "../../judge/run-shift.js";
import { timeOfShift } from "../../judge/watering.js";
import { needsOf } from "../../judge/zone-needs.js";
import { inShift, type NetworkNode, type PassiveDevice } from "../../model/network.js";
import { emitterFlow } from "../../model/outlet.js";
import type { Offer } from "../../model/pipe.js";
import { unlessRefused } from "../../model/refusal.js";
import { stepsOf, type Load, type MainProblem, type MainToSize } from "../tree/steps.js";
import type { ZoneDesign } from "./zone-design.js";

/** The designs that one zone may have, and the pressure that each is to get. */
export interface ZoneChoices {
  node: number;
  designs: readonly ZoneDesign[];
  pressureFor(design: ZoneDesign): number;
}

const withFixedDemand = (node: NetworkNode, outflow = 0): NetworkNode => ({
  ...node,
  demand: node.demand + outflow,
  outlet: undefined,
});

/** The search can size only a tree. A looped main that has all its sizes is taken as it last ran. */
function isTakenAsItRan(main: MainToSize): boolean {
  const plain = { ...main, nodes: main.nodes.map((node) => withFixedDemand(node)) };
  return main.links.every(({ kind }) => kind !== "unsized") && !unlessRefused(() => stepsOf(plain));
}

/** With each node a fixed head, at the least that it had while it fed its zone. */
function asItRan(main: MainToSize, trial?: SchemeTrial): MainToSize {
  const nodes = main.nodes.map((node, at) => {
    const open = trial?.shifts.filter(({ flow }) => flow.nodes[at].feed) ?? [];
    const heads = open.map(({ flow }) => flow.heads[at]).filter(Number.isFinite);
    return { ...node, demand: 0, head: Math.min(node.elevation + HIGHEST_CHOSEN, ...heads) };
  });
  return { ...main, nodes, links: [] };
}

/** No design that passes draws less. */
function leastDraw({ designs }: ZoneChoices, isFlushing = false): number {
  const flows = designs.map(({ zone }) => needsOf(zone)[isFlushing ? "flushed" : "solved"]);
  return Math.min(...flows.map((each) => each?.sections[0].flow ?? 0));
}

/**
 * @param trial gives the flows. With none, they are the least that any passing design could have.
 * @returns too, the index of the first zone's link. The others follow it.
 */
export function asOneMain(
  given: MainToSize,
  offers: readonly Offer[],
  zones: readonly ZoneChoices[],
  trial?: SchemeTrial,
  margin = 0,
): MainProblem & { firstZone: number } {
  const main = isTakenAsItRan(given) ? asItRan(given, trial) : given;
  const ran = [...(trial?.shifts.map(({ flow }) => flow) ?? []), ...(trial?.flushes ?? [])];
  const ends = zones.map(({ node }): NetworkNode => {
    const { id, elevation, equipment } = main.nodes[node];
    return { id, elevation, equipment, demand: 0 };
  });

  function loadOf({ name, nodes, isFlushing }: Load): Load {
    const asRun = ran.find((each) => each.name === name);
    const outflows = asRun?.outflows.map((flow) => flow * (1 + margin));
    const open = zones.flatMap(({ node, designs: [{ zone }] }) =>
      nodes[node].feed ? { node, solved: needsOf(zone).solved } : [],
    );
    const { runTime, isFullyTimed } = asRun ?? timeOfShift(main, open);
    const own = nodes.map((node, at) => {
      const minimum = node.minimumPressure ?? main.limits.minimumPressure ?? 0;
      return withFixedDemand(
        node,
        node.outlet && (outflows?.[at] ?? emitterFlow(minimum, node.outlet)),
      );
    });
    const drawn = zones.map((zone, at) => {
      const demand = outflows?.[zone.node] ?? leastDraw(zone, isFlushing);
      return nodes[zone.node].feed ? { ...ends[at], demand, minimumPressure: 0 } : ends[at];
    });
    return { name, nodes: [...own, ...drawn], isFlushing, runTime, isFullyTimed };
  }
  const loads = [
    ...main.shifts.map((name) => ({ name, nodes: inShift(main, name).nodes })),
    ...zones.flatMap(({ node, designs: [{ zone }] }) =>
      needsOf(zone).flushed
        ? { name: flushName(zone.name), nodes: nodesInFlush(main, node, 0), isFlushing: true }
        : [],
    ),
  ].map(loadOf);

  const links = zones.map(({ node }, at): PassiveDevice => {
    const joint = { id: ends[at].id, from: node, to: main.nodes.length + at };
    return { ...joint, kind: "equipment", type: "equipment", minorK: 0 };
  });
  const menus = zones.map(({ node, designs, pressureFor }, at) => {
    const choices = designs.map((design) => {
      const flushing = needsOf(design.zone).flushed?.inletPressure ?? 0;
      const lossIn = ({ nodes, isFlushing }: Load): number =>
        nodes[node].feed ? (isFlushing ? flushing : pressureFor(design)) : 0;
      return { cost: design.cost, losses: loads.map(lossIn) };
    });
    return [main.links.length + at, choices] as const;
  });
  const nodes = [...main.nodes.map((node) => withFixedDemand(node)), ...ends];
  return {
    main: { ...main, nodes, links: [...main.links, ...links] },
    offers,
    loads,
    menus: new Map(menus),
    firstZone: main.links.length,
  };
}
