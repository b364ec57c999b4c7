import { findRoot } from "../../hydraulics/root.js";
import { boundsUnder } from "../checks/bounds.js";
import { suctionSide } from "../model/connections.js";
import { SLACK } from "../model/limits.js";
import { isToBeChosen, withLift, type Main, type NetworkNode } from "../model/network.js";
import { run, type ShiftFlow } from "../solve/network/running.js";
import { criteriaOfMain, pointOf } from "./main-states.js";

/** Metres. No pump is chosen to lift more. */
export const HIGHEST_CHOSEN = 1000;
const TOLERANCE = SLACK / 100;
const MOST_SECANTS = 20;
/** Metres. A node that no pump could satisfy, such as one behind a low PRV, gets this near its best. */
const NEARLY = 0.01;

/** The least head that each node may have. A fixed head, and a pump's suction, ask nothing of it. */
export function headsWanted(main: Main, nodes: readonly NetworkNode[]): number[] {
  const { lowestAtPoint } = boundsUnder(criteriaOfMain(main));
  const suction = suctionSide(main);
  return nodes.map((node, at) => {
    if (node.head !== undefined || suction.has(at)) return -Infinity;
    const point = pointOf(node, main.limits, false);
    return node.elevation + (point.drop ?? 0) + lowestAtPoint(point);
  });
}

/**
 * The head at which a rising margin is 0. Regulators put a corner just there, which secants pass in a
 * few steps, where a search of the bracket would halve its way in.
 */
function leastHead(marginAt: (head: number) => number): number {
  if (marginAt(0) >= -TOLERANCE) return 0;
  let [low, high] = [0, HIGHEST_CHOSEN];
  // Where the flows are fixed, just what is lacking will do.
  let [before, head] = [0, -marginAt(0)];
  for (let step = 0; step < MOST_SECANTS && head > low && head < high; step++) {
    const margin = marginAt(head);
    if (Math.abs(margin) <= TOLERANCE) return head;
    [low, high] = margin < 0 ? [head, high] : [low, head];
    [before, head] = [head, head - (margin * (head - before)) / (margin - marginAt(before))];
  }
  return findRoot(marginAt, low, high, TOLERANCE).root;
}

/**
 * Solves a main in one shift. A pump that is to be chosen gives the least head that meets every minimum.
 * @param nodes as they are judged in that shift
 * @param drawing the same as they are solved, if something stands in for their zones
 */
export function runShift(
  main: Main,
  name: string,
  nodes: NetworkNode[],
  drawing = nodes,
): ShiftFlow {
  const { links, viscosity } = main;
  const tried = new Map<number, ShiftFlow>();
  function runAt(head: number): ShiftFlow {
    const network = { links: withLift(links, head), nodes: drawing, viscosity };
    const flow = tried.get(head) ?? { ...run(network), name, nodes };
    tried.set(head, flow);
    return flow;
  }
  if (!links.some(isToBeChosen)) return runAt(0);

  const best = runAt(HIGHEST_CHOSEN).heads;
  const aims = headsWanted(main, nodes).map((wanted, at) =>
    best[at] < wanted - SLACK / 2 ? best[at] - NEARLY : Math.min(wanted, best[at] - SLACK / 10),
  );
  // A node that is cut off has no margin, and fails in its own way.
  const marginsAt = (head: number): Float64Array =>
    runAt(head).heads.map((own, at) => (Number.isNaN(own - aims[at]) ? Infinity : own - aims[at]));
  const leastAt = (head: number): number => marginsAt(head).reduce((a, b) => Math.min(a, b));
  const head = leastHead(leastAt);
  return { ...runAt(head), chosen: { head, node: marginsAt(head).indexOf(leastAt(head)) } };
}
