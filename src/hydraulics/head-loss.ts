import { colebrook } from "./colebrook.js";
import { frictionFactor, type FrictionLaw } from "./friction.js";
import { GRAVITY, WATER } from "./water.js";

/** A straight run of pipe, in metres. */
export interface Pipe {
  /** Inside diameter. */
  diameter: number;
  length: number;
  /** Equivalent sand roughness, k. */
  roughness: number;
  /** Sum of the fittings' loss coefficients. */
  minorK?: number;
}

export interface PipeFlow {
  velocity: number;
  reynolds: number;
  /** Undefined when nothing flows. */
  frictionFactor: number | undefined;
  frictionLoss: number;
  minorLoss: number;
}

// Divisions are kept clear of the flow, so that in a march along a pipe they need not wait for it.

/** Mean velocity, m/s, with the sign of the flow. */
export function velocity(flow: number, diameter: number): number {
  return flow * (4 / Math.PI / (diameter * diameter));
}

export function reynolds(
  flow: number,
  diameter: number,
  viscosity: number = WATER.viscosity,
): number {
  return Math.abs(flow) * (4 / Math.PI / (diameter * viscosity));
}

/** V²/2g in metres, with the sign of the flow. */
export function velocityHead(flow: number, diameter: number): number {
  const speed = velocity(flow, diameter);
  return speed * Math.abs(speed) * (1 / (2 * GRAVITY));
}

/**
 * Darcy-Weisbach, h = (f L/D + ΣK) V²/2g, in metres, with the sign of the flow (m³/s).
 * 0.062 m³/s along 25 m of 0.225 m PVC loses 0.19841 m.
 */
export function headLoss(
  flow: number,
  pipe: Pipe,
  viscosity: number = WATER.viscosity,
  law: FrictionLaw = colebrook,
): number {
  const { diameter, length, roughness, minorK = 0 } = pipe;
  const head = velocityHead(flow, diameter);
  if (head === 0) return 0;
  const friction = frictionFactor(reynolds(flow, diameter, viscosity), roughness / diameter, law);
  return (friction * (length / diameter) + minorK) * head;
}

/** `headLoss` with its working shown. */
export function pipeFlow(
  flow: number,
  pipe: Pipe,
  viscosity: number = WATER.viscosity,
  law: FrictionLaw = colebrook,
): PipeFlow {
  const { diameter, length, roughness, minorK = 0 } = pipe;
  const head = velocityHead(flow, diameter);
  const re = reynolds(flow, diameter, viscosity);
  const friction = head === 0 ? undefined : frictionFactor(re, roughness / diameter, law);
  return {
    velocity: velocity(flow, diameter),
    reynolds: re,
    frictionFactor: friction,
    frictionLoss: (((friction ?? 0) * length) / diameter) * head,
    minorLoss: minorK * head,
  };
}

/** Hazen-Williams, h = 10.67 L Q^1.852 / (C^1.852 D^4.87), in metres, with the sign of the flow. */
export function hazenWilliamsLoss(
  flow: number,
  diameter: number,
  length: number,
  c: number,
): number {
  return (Math.sign(flow) * 10.67 * length * (Math.abs(flow) / c) ** 1.852) / diameter ** 4.87;
}
