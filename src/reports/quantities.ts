import { rounded } from "../cells/words.js";
import { fromSI, type Unit } from "../units/units.js";

/** Enough figures to repeat an input. */
export const AS_GIVEN = 7;

/** An SI value in a unit, for a sentence. */
export function shown(value: number, unit: Unit, density?: number, digits?: number): string {
  return `${rounded(fromSI(value, unit, density), digits)} ${unit.label}`;
}

/** A need, to three figures. It is rounded up, so that whoever supplies what is shown meets it. */
export function shownAsNeed(value: number, unit: Unit, density?: number): string {
  const figure = fromSI(value, unit, density);
  const step = 10 ** (Math.floor(Math.log10(Math.abs(figure) || 1)) - 2);
  return `${rounded(step * Math.ceil(figure / step - 1e-6))} ${unit.label}`;
}
