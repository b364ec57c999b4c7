import type { Network } from "../../engine/model/network.js";

/** How the water goes in a link. "held back" is still, with less head across it than its fixed loss. */
export type Course = "forward" | "backward" | "still" | "held back";

/** A network, with what an .inp file needs besides. */
export interface InpModel extends Network {
  /** EPANET shows three lines. */
  title: string[];
  /** By each link's index. It is forward in one that is not here. */
  courses: Map<number, Course>;
  /** It is written in gpm and feet, and not in L/s and metres. */
  isInFeet: boolean;
  /** Left alone, EPANET would let such an outlet draw water in. */
  hasDryOutlets: boolean;
  /** A file has one exponent. If this is given, outlets that have another are refitted to it. */
  exponent?: number;
}

/** m²/s. EPANET's viscosities are multiples of 1.1e-5 ft²/s. */
export const EPANET_VISCOSITY = 1.1e-5 * 0.3048 ** 2;

/** EPANET's own figure, for water. */
export const PSI_PER_FOOT = 0.4333;

/** Metres. EPANET has no pipe of length 0, and this loses nothing that could be seen. */
export const TOKEN_LENGTH = 0.001;
