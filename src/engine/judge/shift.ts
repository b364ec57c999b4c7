import { boundsUnder } from "../checks/bounds.js";
import type { Fault } from "../checks/check.js";
import { isOutlet, type PipeState, type PointState, type State } from "../checks/state.js";
import { SLACK } from "../model/limits.js";
import type { Main } from "../model/network.js";
import type { ShiftFlow } from "../solve/network/running.js";
import { headInValves } from "./head-in-hand.js";

/** One shift, solved and judged. */
export interface Shift extends ShiftFlow {
  /** One for each node. */
  points: PointState[];
  failures: Fault[];
  /** All that is drawn. */
  flow: number;
  /** The node with the least to spare, or with no minimum the lowest that draws. */
  worstNode: number;
  /** Its pressure over the least that it may have. It is −∞ if the node is cut off. */
  margin: number;
  /** The same, if some node has a minimum and none is cut off. */
  sparePressure?: number;
  /** How far the supply could fall before a node lacked pressure. A holding PRV adds to it. */
  headInHand: number;
  /** Undefined if nothing flows. */
  fastest?: PipeState;
  topVelocity: number;
}

/** Of each node that counts. A high point does once it is too low: the supply must clear that too. */
function marginsIn(state: State, isLimited: boolean): number[] {
  const { lowestAtPoint } = boundsUnder(state);
  const isDrawing = (node: PointState): boolean => isOutlet(node) || node.point.role === "feed";
  const isDrawnOn = state.points.some(isDrawing);
  return state.points.map((node) => {
    const margin = node.pressure[0] - lowestAtPoint(node.point);
    if (Number.isNaN(margin)) return node.point.needsWater ? -Infinity : Infinity;
    const counts = isLimited ? node.point.minimum !== undefined : isDrawing(node) || !isDrawnOn;
    return counts || margin < -SLACK ? margin : Infinity;
  });
}

export function shiftOf(main: Main, solved: ShiftFlow, state: State, failures: Fault[]): Shift {
  const { points, pipes } = state;
  const isLimited = points.some(({ point }) => point.minimum !== undefined);
  const margins = marginsIn(state, isLimited);
  const margin = margins.reduce((least, each) => Math.min(least, each));
  const inValves = headInValves(main, solved);
  const headInHand = margins.reduce(
    (least, each, node) => Math.min(least, each < -SLACK ? each : each + inValves[node]),
    Infinity,
  );
  const topVelocity = pipes.reduce((top, { velocity }) => Math.max(top, velocity), 0);
  return {
    ...solved,
    points,
    failures,
    flow: points.reduce((sum, { flow }) => sum + flow[0], 0),
    worstNode: margins.indexOf(margin),
    margin,
    sparePressure: isLimited && margin > -Infinity ? margin : undefined,
    headInHand,
    fastest: pipes.find(({ velocity }) => velocity > 0 && velocity === topVelocity),
    topVelocity,
  };
}
