import { headLoss, type Pipe } from "./head-loss.js";
import { flowForLoss } from "./inverses.js";
import { findRoot } from "./root.js";
import { WATER } from "./water.js";

export interface ParallelFlow {
  /** Each branch's flow, m³/s. */
  flows: number[];
  /** The loss that all branches share, m. */
  loss: number;
}

/** Splits a flow among pipes that join the same two points. */
export function splitFlow(
  totalFlow: number,
  branches: readonly Pipe[],
  viscosity: number = WATER.viscosity,
): ParallelFlow {
  const flowsAt = (loss: number): number[] =>
    branches.map((pipe) => flowForLoss(loss, pipe, viscosity));
  const total = Math.abs(totalFlow);
  // The freest branch carries at least an equal share, and at most everything.
  const leastLoss = (flow: number): number =>
    branches.reduce((least, pipe) => Math.min(least, headLoss(flow, pipe, viscosity)), Infinity);
  const surplus = (loss: number): number => flowsAt(loss).reduce((sum, flow) => sum + flow, -total);

  const { root } = findRoot(
    surplus,
    leastLoss(total / branches.length),
    leastLoss(total),
    1e-14 * total,
  );
  const loss = Math.sign(totalFlow) * root;
  return { flows: flowsAt(loss), loss };
}
