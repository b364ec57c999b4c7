// A scheme's states: each shift with its open zones, and the main while each zone is flushed.

import type { Fault } from "../checks/check.js";
import { failuresIn } from "../checks/judge.js";
import { draws, inShift, type Feed, type Main, type NetworkNode } from "../model/network.js";
import { inZone } from "../model/refusal.js";
import type { Scheme } from "../model/scheme.js";
import type { Flushed } from "../solve/line/flush.js";
import { solveZone, startFrom, type SolvedZone } from "../solve/line/solve-zone.js";
import type { ShiftFlow } from "../solve/network/running.js";
import { solveTogether, type OpenZone } from "../solve/scheme/together.js";
import { mainStates } from "./check-main.js";
import { failuresOf } from "./check-zone.js";
import { runShift } from "./run-shift.js";
import { timeOfShift } from "./watering.js";
import { needsOf } from "./zone-needs.js";

/** One zone in one shift. */
export interface RunningZone extends OpenZone {
  flushed?: Flushed;
}

export interface SchemeShift {
  flow: ShiftFlow;
  zones: RunningZone[];
}

/** What a regulator holds. Undefined if there is none. */
export const settingOf = ({ regulator, needs }: Feed): number | undefined =>
  regulator === "auto" ? needs : regulator;

/** Through a regulator, flushing gets no more than the zone does. Otherwise the main is judged. */
export const behind = (solved: SolvedZone, supply = Infinity): SolvedZone => {
  const { zone } = solved;
  return zone.flush ? { ...solved, zone: { ...zone, flush: { ...zone.flush, supply } } } : solved;
};

export function runSchemeShift({ main, zones }: Scheme, name: string): SchemeShift {
  const nodes = inShift(main, name).nodes.map((node) => {
    const { feed } = node;
    if (!feed) return node;
    const needs = inZone(feed.zone, () => needsOf(zones[feed.zone])).pressure;
    return { ...node, feed: { ...feed, needs } };
  });
  const first = nodes.flatMap(({ feed }, node): OpenZone | [] => {
    if (!feed) return [];
    const [{ solved }, regulator] = [needsOf(zones[feed.zone]), settingOf(feed)];
    const open = { index: feed.zone, node, regulator, solved };
    if (regulator === undefined || regulator === solved.inletPressure) return open;
    const held = { ...solved.zone, inletPressure: regulator };
    return { ...open, solved: inZone(feed.zone, () => solveZone(held, startFrom(solved))) };
  });
  const together = solveTogether(nodes, first, (drawing) => runShift(main, name, nodes, drawing));
  const running = together.zones.map((open) => ({
    ...open,
    solved: behind(open.solved, open.regulator),
    flushed: needsOf(zones[open.index]).flushed,
  }));
  return { flow: { ...together.flow, ...timeOfShift(main, running) }, zones: running };
}

export const flushName = (zone: string): string => `flushing ${zone}`;

/** The other zones are shut. What draws in every shift goes on, and for that while needs no pressure. */
export function nodesInFlush(main: Main<unknown>, node: number, needs: number): NetworkNode[] {
  return main.nodes.map((each, at) => {
    const shut = { ...each, feed: undefined, minimumPressure: undefined };
    const goesOn = !each.shifts && draws(shut);
    const own = goesOn
      ? { ...shut, minimumPressure: 0 }
      : { ...shut, demand: 0, outlet: undefined };
    return at === node && each.feed ? { ...own, feed: { ...each.feed, needs } } : own;
  });
}

/** The main while each zone that has a `flushed` is flushed, one at a time. */
export function runFlushes(
  { main, zones }: Scheme,
  running: readonly Omit<RunningZone, "solved">[],
): ShiftFlow[] {
  const once = new Map(running.map((each) => [each.index, each]));
  return [...once.values()].flatMap(({ index, node, flushed }) => {
    if (!flushed) return [];
    const [{ flow }, pressure] = [flushed.sections[0], Number(flushed.inletPressure)];
    const nodes = nodesInFlush(main, node, pressure);
    const drawing = nodes.with(node, { ...nodes[node], demand: nodes[node].demand + flow });
    const solved = runShift(main, flushName(zones[index].name), nodes, drawing);
    solved.outflows[node] = flow;
    return solved;
  });
}

/** A scheme as a search sees it: solved, with only what fails. */
export interface SchemeTrial {
  shifts: SchemeShift[];
  flushes: ShiftFlow[];
  /** Those of the main, and then by each zone's index. */
  failures: { main: Fault[]; zones: Fault[][] };
}

export function tryScheme(scheme: Scheme): SchemeTrial {
  const shifts = scheme.main.shifts.map((name) => runSchemeShift(scheme, name));
  const running = shifts.flatMap(({ zones }) => zones);
  const flushes = runFlushes(scheme, running);
  const flows = shifts.map(({ flow }) => flow);
  const zones = scheme.zones.map((): Fault[] => []);
  for (const { index, solved, flushed } of running)
    zones[index] = zones[index].concat(failuresOf(solved, flushed));
  const main = failuresIn(mainStates(scheme.main, flows, flushes).states);
  return { shifts, flushes, failures: { main, zones } };
}
