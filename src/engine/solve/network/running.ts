import { inShift, type Link, type Network, type NetworkNode } from "../../model/network.js";
import { solveNetwork, type NetworkSolution } from "./solve-network.js";

interface Running extends NetworkSolution {
  /** The pumps of constant power that have nowhere to send water. They are taken as stopped. */
  stalled: number[];
}

/** How long a shift must run. Only a scheme's zones can tell. */
export interface ShiftTime {
  /** Seconds in a day. */
  runTime?: number;
  /** Every open zone has a run time. Otherwise the shift may need longer. */
  isFullyTimed?: boolean;
}

/** One shift of a network, as it runs. */
export interface ShiftFlow extends Running, ShiftTime {
  name: string;
  /** As they are in this shift. */
  nodes: NetworkNode[];
  /** For a pump that is to be chosen: its head, and the node that asks for that. */
  chosen?: { head: number; node: number };
}

const withClosed = (network: Network, closing: (link: Link, at: number) => boolean): Network => ({
  ...network,
  links: network.links.map((link, at) => (closing(link, at) ? { ...link, isClosed: true } : link)),
});

/** With no flow, a constant power has no head that means anything. */
export function run(network: Network): Running {
  const solved = solveNetwork(network);
  const isStalled = (link: Link, at: number): boolean =>
    link.kind === "pump" &&
    link.power !== undefined &&
    solved.states[at] === "open" &&
    solved.flows[at] < link.law.range[0];
  const stalled = network.links.flatMap((link, at) => (isStalled(link, at) ? at : []));
  if (stalled.length === 0) return { ...solved, stalled };
  return { ...solveNetwork(withClosed(network, isStalled)), stalled };
}

/**
 * With the highest heads while nothing draws. A pump may go on against the closed valves; and if it
 * is filling a tank, its inlet is higher once it stops.
 */
export function atRest(network: Network): ShiftFlow {
  const idle = inShift(network);
  const rest = { ...run(idle), name: "", nodes: idle.nodes };
  const isPump = ({ kind }: Link): boolean => kind === "pump";
  if (!idle.links.some((link, at) => isPump(link) && rest.flows[at] > 0)) return rest;
  const stopped = solveNetwork(withClosed(idle, isPump)).heads;
  return {
    ...rest,
    heads: rest.heads.map((head, at) => (stopped[at] > head ? stopped[at] : head)),
  };
}
