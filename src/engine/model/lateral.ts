import type { Outlet } from "./outlet.js";
import type { Bore } from "./pipe.js";

/** A tube and its emitters, as a data sheet gives them. */
export interface LateralKind extends Bore {
  name: string;
  isRoughnessAssumed: boolean;
  spacing: number;
  /** Undefined if each lateral must give its own. */
  length?: number;
  /** The rise in a metre, away from the submain. */
  slope: number;
  /** The loss coefficient of each emitter's barb. With none, they lose nothing. */
  barbK?: number;
  emitter: Outlet;
  /** The maker's coefficient of variation. */
  cv?: number;
  emittersPerPlant: number;
  /** At each emitter. */
  minPressure?: number;
  /** At each emitter, and at the inlet. */
  maxPressure?: number;
}

export const isTube = (pipe: Bore): pipe is LateralKind => "emitter" in pipe;

/** Its emitters are a spacing apart, and the first is one spacing from the submain. */
export interface Lateral {
  kind: LateralKind;
  length: number;
  slope: number;
  count: number;
  isOpposite: boolean;
}

/** 0.9 m holds three spacings of 0.3 m, though the division falls just short. */
export const emittersAlong = (length: number, spacing: number): number =>
  Math.floor((length / spacing) * (1 + 1e-12));

export function lateralOf(
  kind: LateralKind,
  length: number,
  slope = kind.slope,
  isOpposite = false,
): Lateral {
  return { kind, length, slope, isOpposite, count: emittersAlong(length, kind.spacing) };
}

/** The far end's pressure if nothing were lost. */
export const staticEnd = ({ count, slope, kind }: Lateral, inletPressure: number): number =>
  inletPressure - count * slope * kind.spacing;

export const countEmitters = (states: readonly { lateral: Lateral }[]): number =>
  states.reduce((count, { lateral }) => count + lateral.count, 0);
