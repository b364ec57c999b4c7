import type { CataloguePipe } from "../catalogue/pipes.js";
import type { FrictionLaw } from "../hydraulics/friction.js";
import type { Pipe } from "../hydraulics/head-loss.js";
import type { Fluid } from "../hydraulics/water.js";

// A submain in SI units, with pressures as metres of head.

/** A section before its pipe is chosen. It has an outlet at its downstream end. */
export interface Reach {
  name: string;
  length: number;
  minorK: number;
  /** Of its downstream end. */
  elevation: number;
  /** Fixed, or at the rated pressure. 0 means no outlet. */
  outflow: number;
  roughness?: number;
}

export interface Section extends Reach, Required<Pipe> {
  roughness: number;
  product?: CataloguePipe;
}

/** What is known of the pressure. With neither, only losses can be found. */
export interface Supply {
  inletPressure?: number;
  /** At the worst outlet. The inlet pressure is then found. */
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
  sizes: number;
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

/** Spelt out, because spreading gives each section its own shape, which halves the solver's speed. */
export function sectionOf(
  { name, length, minorK, elevation, outflow }: Reach,
  { diameter, roughness, product }: Pick<Section, "diameter" | "roughness" | "product">,
): Section {
  return { name, length, minorK, elevation, outflow, diameter, roughness, product };
}

export function hasOutlet({ outflow }: Reach): boolean {
  return outflow > 0;
}

export function knowsPressure({ inletPressure, minimumPressure }: Supply): boolean {
  return inletPressure !== undefined || minimumPressure !== undefined;
}

/** The flow through each section: its own outflow and all those beyond. */
export function throughFlows(outflows: readonly number[]): number[] {
  const flows = [...outflows];
  for (let index = flows.length - 2; index >= 0; index--) flows[index] += flows[index + 1];
  return flows;
}
