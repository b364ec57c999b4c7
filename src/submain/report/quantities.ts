import { fromSI, type Unit } from "../../units/units.js";
import { percent, rounded } from "../../words.js";
import type { Limits } from "../zone.js";

/** Enough figures to repeat an input. */
export const AS_GIVEN = 7;

/** An SI value in a unit, for a sentence. */
export function shown(value: number, unit: Unit, density?: number, digits?: number): string {
  return `${rounded(fromSI(value, unit, density), digits)} ${unit.label}`;
}

export function variationLimits({ variation, flowVariation }: Limits): string[] {
  return [
    ...(variation === undefined ? [] : [`${percent(variation)} pressure variation`]),
    ...(flowVariation === undefined ? [] : [`${percent(flowVariation)} flow variation`]),
  ];
}
