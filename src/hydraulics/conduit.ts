import type { FrictionLaw } from "./friction.js";
import {
  hazenWilliamsLoss,
  headLoss,
  pipeFlow,
  velocityHead,
  type Pipe,
  type PipeFlow,
} from "./head-loss.js";

/** A pipe whose friction is by Hazen-Williams if it has a C, and otherwise by its roughness. */
export interface Conduit extends Pipe {
  hazenC?: number;
}

/** Loss goes as this power of the flow, by Hazen-Williams. */
export const HAZEN_WILLIAMS_POWER = 1.852;

/**
 * The Darcy factor that loses what Hazen-Williams does: f = (h/L) D / (V²/2g). The flow is not 0.
 */
export function hazenWilliamsFactor(flow: number, diameter: number, c: number): number {
  return hazenWilliamsLoss(flow, diameter, diameter, c) / velocityHead(flow, diameter);
}

/** `headLoss`, by the pipe's own law. */
export function conduitLoss(
  flow: number,
  pipe: Conduit,
  viscosity: number,
  law: FrictionLaw,
): number {
  if (pipe.hazenC === undefined) return headLoss(flow, pipe, viscosity, law);
  const { diameter, length, hazenC, minorK = 0 } = pipe;
  return hazenWilliamsLoss(flow, diameter, length, hazenC) + minorK * velocityHead(flow, diameter);
}

/** `pipeFlow`, by the pipe's own law. */
export function conduitFlow(
  flow: number,
  pipe: Conduit,
  viscosity: number,
  law: FrictionLaw,
): PipeFlow {
  const working = pipeFlow(flow, pipe, viscosity, law);
  if (pipe.hazenC === undefined || working.frictionFactor === undefined) return working;
  return {
    ...working,
    frictionFactor: hazenWilliamsFactor(flow, pipe.diameter, pipe.hazenC),
    frictionLoss: hazenWilliamsLoss(flow, pipe.diameter, pipe.length, pipe.hazenC),
  };
}
