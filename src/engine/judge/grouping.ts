// Other shifts for a scheme whose source has a Max supply.

import type { Fault } from "../checks/check.js";
import { draws, type Main } from "../model/network.js";
import { unlessRefused } from "../model/refusal.js";
import type { Scheme } from "../model/scheme.js";
import type { ShiftFlow, ShiftTime } from "../solve/network/running.js";
import { packIntoShifts } from "./pack.js";
import { tryScheme } from "./run-scheme.js";
import { needsOf } from "./zone-needs.js";

/** It is plain data. */
export interface Grouping {
  /** Each one's nodes, and all that is drawn in it. None if some node is too much by itself. */
  shifts: (ShiftTime & { nodes: number[]; flow: number })[];
  /** The scheme's pipes and pump would then fail. */
  failsOtherwise?: boolean;
  tooLarge?: number;
}

/** A zone may draw more beside fewer others, so its flow is found again in its new shift. */
const MOST_ROUNDS = 4;
/** More would take too long to place. */
const MOST_NODES = 1000;
/** m³/s. The solver's own error. */
const FLOW_SLACK = 1e-9;

const drawnAt = ({ nodes, outflows }: ShiftFlow, node: number): number =>
  Math.max(0, nodes[node].demand) + outflows[node];

const mostDrawnAt = (shifts: readonly ShiftFlow[], node: number): number =>
  Math.max(...shifts.map((shift) => drawnAt(shift, node)));

export const isOverSupply = ({ check, condition }: Fault): boolean =>
  check === "max-supply" && condition === "running";

function withShifts(main: Main, groups: readonly number[][]): Main {
  const shifts = groups.map((_, at) => String(at + 1));
  const nodes = main.nodes.map((node, at) => {
    const group = groups.findIndex((own) => own.includes(at));
    return group < 0 ? node : { ...node, shifts: new Set([shifts[group]]) };
  });
  return { ...main, nodes, shifts };
}

/**
 * The fewest shifts that keep within the supply, as even as they can be. Undefined if the scheme's
 * own keep within it, and are no more.
 * @param ran the scheme in its own shifts
 */
export function regroup(
  scheme: Scheme,
  ran: readonly ShiftFlow[],
  isOver: boolean,
): Grouping | undefined {
  const { main, zones } = scheme;
  const drawing = [...main.nodes.keys()].filter((at) => draws(main.nodes[at]));
  // A Demand that has no Shift goes on in them all.
  const movable = drawing.filter((at) => main.nodes[at].feed ?? main.nodes[at].shifts);
  const steady = drawing.filter((at) => !movable.includes(at));
  if (movable.length > MOST_NODES) return undefined;
  const supply =
    main.nodes.reduce((sum, { maxSupply = 0 }) => sum + maxSupply, FLOW_SLACK) -
    steady.reduce((sum, at) => sum + mostDrawnAt(ran, at), 0);
  // A zone that is starved now will not be then.
  let flows = movable.map((at) => {
    const { feed, demand } = main.nodes[at];
    const needs = feed && needsOf(zones[feed.zone]);
    const least = needs?.pressure === undefined ? 0 : demand + needs.solved.sections[0].flow;
    return Math.max(least, mostDrawnAt(ran, at));
  });

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const groups = packIntoShifts(flows, supply)?.map((group) => group.map((at) => movable[at]));
    if (!isOver && (!groups || groups.length >= main.shifts.length)) return undefined;
    if (!groups) return { shifts: [], tooLarge: movable[flows.indexOf(Math.max(...flows))] };
    const trial = unlessRefused(() => tryScheme({ zones, main: withShifts(main, groups) }));
    if (!trial) return undefined;
    const tried = trial.shifts.map(({ flow }) => flow);
    const failures = [trial.failures.main, ...trial.failures.zones].flat();
    if (!failures.some(isOverSupply)) {
      const flowIn = (shift: number): number =>
        drawing.reduce((sum, node) => sum + drawnAt(tried[shift], node), 0);
      const shifts = groups.map((nodes, at) => {
        const { runTime, isFullyTimed } = tried[at];
        return { nodes, flow: flowIn(at), runTime, isFullyTimed };
      });
      return { shifts, failsOtherwise: failures.length > 0 };
    }
    flows = flows.map((flow, at) => Math.max(flow, mostDrawnAt(tried, movable[at])));
  }
  return undefined;
}
