import type { Pipe } from "../hydraulics/head-loss.js";

// A pipe network in SI units.

export interface Link extends Required<Pipe> {
  id: string;
  /** Of the pipe in the catalogue. */
  product?: string;
  /** Hazen-Williams, in place of the roughness. */
  hazenC?: number;
  isClosed?: boolean;
  /** A Darcy factor to use at every flow, in place of the roughness. */
  fixedFriction?: number;
}

export interface NetworkPipe extends Link {
  /** Indexes of nodes. Flow is positive from the first to the second. */
  from: number;
  to: number;
}

export interface NetworkNode {
  id: string;
  elevation: number;
  /** Flow drawn off. An inflow is negative. */
  demand: number;
  /** Given at a reservoir or other fixed head. */
  head?: number;
}

export interface Network {
  pipes: NetworkPipe[];
  nodes: NetworkNode[];
  viscosity: number;
}
