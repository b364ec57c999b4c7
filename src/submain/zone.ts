import type { Bore, Wall } from "../catalogue/pipe-columns.js";
import type { CataloguePipe } from "../catalogue/pipes.js";
import type { FrictionLaw } from "../hydraulics/friction.js";
import type { Pipe } from "../hydraulics/head-loss.js";
import type { Fluid } from "../hydraulics/water.js";

// A submain in SI units, with pressures as metres of head.

/** A section before its pipe is chosen. It has an outlet at its downstream end. */
export interface Reach extends Wall {
  name: string;
  length: number;
  minorK: number;
  /** Of its downstream end. */
  elevation: number;
  /** Fixed, or at the rated pressure. 0 means no outlet. */
  outflow: number;
}

export interface Section extends Reach, Required<Pipe> {
  roughness: number;
  product?: CataloguePipe;
  /** Pa. */
  rating?: number;
}

/** What is known of the pressure. With neither, only losses can be found. */
export interface Supply {
  inletPressure?: number;
  /** At the worst outlet. It is a limit, or else the inlet pressure is found from it. */
  minimumPressure?: number;
}

/** q = q_rated (p / p_rated)^n, and nothing at p ≤ 0. */
export interface OutletLaw {
  ratedPressure: number;
  exponent: number;
}

export interface Limits {
  velocity: number;
  /** Of pressure over the outlets: (max − min) / max. */
  variation: number;
  /** Different bores. */
  sizes: number;
  /** Where the inlet pressure is found, the most that there is. */
  inletPressure?: number;
}

export const USUAL_LIMITS: Limits = { velocity: 1.5, variation: 0.2, sizes: Infinity };

/** One submain, from its inlet to its far end. */
export interface Zone<Part extends Reach = Section> extends Supply {
  name: string;
  sections: Part[];
  inletElevation: number;
  fluid: Fluid;
  law: FrictionLaw;
  /** Undefined for fixed outflows. */
  outlets?: OutletLaw;
  limits: Limits;
}

/**
 * Spelt out, because spreading gives each section its own shape, which halves the solver's speed.
 */
export function sectionOf(
  { name, length, minorK, elevation, outflow, hazenC }: Reach,
  { diameter, roughness, product }: Bore,
  rating: number | undefined,
): Section {
  return { name, length, minorK, elevation, outflow, diameter, roughness, hazenC, product, rating };
}

export function hasOutlet({ outflow }: Reach): boolean {
  return outflow > 0;
}

export function knowsPressure({ inletPressure, minimumPressure }: Supply): boolean {
  return inletPressure !== undefined || minimumPressure !== undefined;
}
