import { SLACK } from "../../model/limits.js";
import { valveLoss, type NetworkNode } from "../../model/network.js";
import { inZone, Refusal } from "../../model/refusal.js";
import { solveZone, startFrom, type SolvedZone } from "../line/solve-zone.js";
import type { ShiftFlow } from "../network/running.js";
import { standIn } from "./stand-in.js";

/*
 * A main with its open zones. The main is solved with a stand-in for each zone, and each zone is
 * solved to its last emitter at the pressure that it then gets, until the two agree. That is Newton's
 * method. Where it overshoots, as it may round a zone that is nearly dry, its steps are shortened.
 */

/** Metres, between what a node offers and what its zone was solved at. */
const AGREEMENT = SLACK / 5;
const MAX_ROUNDS = 200;

export interface OpenZone {
  /** Indexes of the zone and of its node. */
  index: number;
  node: number;
  /** The most that its inlet gets. */
  regulator?: number;
  solved: SolvedZone;
}

/** What the main offers a zone's inlet, before any regulator. NaN if the node is cut off. */
export const offeredAt = ({ heads, nodes }: ShiftFlow, node: number): number =>
  heads[node] - nodes[node].elevation - valveLoss(nodes[node]);

function movedBy(open: OpenZone, change: number): OpenZone {
  const { zone, inletPressure = 0 } = open.solved;
  if (Math.abs(change) <= AGREEMENT / 10) return open;
  const moved = { ...zone, inletPressure: inletPressure + change };
  return { ...open, solved: inZone(open.index, () => solveZone(moved, startFrom(open.solved))) };
}

/**
 * @param first each zone at a first guess of its pressure
 * @param runMain solves the main with these nodes
 * @returns the main with each zone's flow as its node's outflow, and the zones that water reaches
 */
export function solveTogether(
  nodes: readonly NetworkNode[],
  first: readonly OpenZone[],
  runMain: (drawing: NetworkNode[]) => ShiftFlow,
): { flow: ShiftFlow; zones: OpenZone[] } {
  let [zones, stride, before] = [first, 1, Infinity];
  for (let round = 0; ; round++) {
    const drawing = [...nodes];
    for (const { node, solved, regulator } of zones)
      drawing[node] = standIn(nodes[node], solved, regulator);
    const flow = runMain(drawing);
    const wet = zones.filter(({ node }) => !Number.isNaN(flow.heads[node]));
    const gaps = wet.map(
      ({ node, solved, regulator = Infinity }) =>
        Math.min(regulator, offeredAt(flow, node)) - Number(solved.inletPressure),
    );
    const worst = gaps.reduce((most, gap) => Math.max(most, Math.abs(gap)), 0);
    if (worst <= AGREEMENT) {
      for (const { node, solved } of wet) flow.outflows[node] = solved.sections[0].flow;
      return { flow, zones: wet };
    }
    if (round === MAX_ROUNDS) throw new Refusal({ kind: "unsettled", shift: flow.name });
    stride = worst < 0.9 * before ? Math.min(1, 1.5 * stride) : stride / 2;
    before = worst;
    zones = wet.map((open, at) => movedBy(open, stride * gaps[at]));
  }
}
