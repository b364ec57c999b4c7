import { HAZEN_WILLIAMS_POWER, hazenWilliamsFactor } from "../../hydraulics/conduit.js";
import { frictionElasticity, frictionFactor } from "../../hydraulics/friction.js";
import { reynolds, velocityHead } from "../../hydraulics/head-loss.js";
import type { Link } from "../network.js";

/** m³/s. Below this the loss is taken as linear in flow, so that its slope is never 0. */
const TRICKLE = 1e-12;

export interface Resistance {
  friction: number;
  /** With the sign of the flow. */
  loss: number;
  /** d loss / d flow, always above 0. */
  slope: number;
}

/**
 * The same law as `conduitLoss`, with its derivative, and with a fixed f where the pipe has one.
 */
export function resistance(link: Link, flow: number, viscosity: number): Resistance {
  const { diameter, length, roughness, minorK, fixedFriction, hazenC } = link;
  const size = Math.max(Math.abs(flow), TRICKLE);
  const re = reynolds(size, diameter, viscosity);
  let [friction, elasticity] = [fixedFriction ?? 0, 0];
  if (hazenC) {
    friction = hazenWilliamsFactor(size, diameter, hazenC);
    elasticity = HAZEN_WILLIAMS_POWER - 2;
  } else if (!fixedFriction) {
    friction = frictionFactor(re, roughness / diameter);
    elasticity = frictionElasticity(re, roughness / diameter, friction);
  }
  const frictionK = (friction * length) / diameter;
  const headPerFlow = velocityHead(size, diameter) / size;
  return {
    friction,
    loss: (frictionK + minorK) * headPerFlow * flow,
    slope: (frictionK * (2 + elasticity) + 2 * minorK) * headPerFlow,
  };
}
