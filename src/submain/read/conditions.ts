import { colebrook } from "../../hydraulics/colebrook.js";
import { InputError } from "../../input-error.js";
import { readMethod } from "../../tables/settings/methods.js";
import { fluidOf, SETTINGS, type Settings } from "../../tables/settings/settings.js";
import { toSI, type Quantity } from "../../units/units.js";
import { ZONE_SETTINGS } from "./schema.js";
import type { SubmainRow } from "./zone-rows.js";
import { USUAL_LIMITS, type Zone } from "../zone.js";

/** Pairs that say the same thing two ways, so that a column of one overrides a setting of the other. */
const RIVALS = [
  ["inletPressure", "minimumPressure"],
  ["temperature", "viscosity"],
] as const;

/** The table's settings, overridden by any that this zone's rows give in columns. */
export function settingsOfZone(rows: SubmainRow[], general: Settings): Settings {
  const own: Settings = {};
  for (const key of ZONE_SETTINGS) {
    // Where blanks may arrive as zeros, a 0 counts only in the zone's first row, and if the setting can be 0.
    const canBeZero = key !== "method" && SETTINGS[key].bounds.min <= 0;
    const typedZero = canBeZero && rows[0].cell(key) === 0 ? rows[0] : undefined;
    const [first = typedZero, ...others] = rows.filter((row) => row.has(key));
    if (!first) continue;
    const differing = others.find((row) => row.cell(key) !== first.cell(key));
    differing?.fail(
      key,
      `it differs from the ${SETTINGS[key].label} earlier in the zone. Give one value for each zone.`,
    );
    if (key === "method") own.method = first.at(key, () => readMethod(first.cell(key)));
    else own[key] = first.quantity(key);
  }
  const settings = { ...general, ...own };
  for (const pair of RIVALS) {
    if (pair.some((key) => own[key])) pair.forEach((key) => (settings[key] = own[key]));
  }
  return settings;
}

function checkConsistent({
  inletPressure,
  minimumPressure,
  ratedPressure,
  exponent,
  maxSizes,
  maxVariation,
}: Settings): void {
  if (inletPressure && minimumPressure) {
    throw new InputError(
      "Inlet pressure and Minimum pressure are both given, and each fixes the other. Remove one.",
    );
  }
  if (ratedPressure && !inletPressure && !minimumPressure) {
    throw new InputError(
      "outlets with a Rated pressure need an Inlet pressure or a Minimum pressure. Add one.",
    );
  }
  if (exponent && !ratedPressure)
    throw new InputError("Exponent needs a Rated pressure. Add it, or remove Exponent.");
  if (maxSizes && !Number.isInteger(maxSizes.value))
    throw new InputError(`Max sizes is ${maxSizes.value}. Give a whole number.`);
  if (maxVariation?.unit.label === "%" && maxVariation.value < 1) {
    const { value } = maxVariation;
    throw new InputError(
      `Max variation reads as ${value}%, which looks like a fraction. Type ${100 * value}, or take the % sign away to mean ${value} of the pressure.`,
    );
  }
}

/** Everything about a zone but its sections, in SI units. */
export function conditionsOf(
  settings: Settings,
): Omit<Zone, "name" | "sections" | "inletElevation"> {
  checkConsistent(settings);
  const fluid = fluidOf(settings);
  const si = (quantity?: Quantity): number | undefined => quantity && toSI(quantity, fluid.density);
  const ratedPressure = si(settings.ratedPressure);
  return {
    fluid,
    law: settings.method?.friction ?? colebrook,
    inletPressure: si(settings.inletPressure),
    minimumPressure: si(settings.minimumPressure),
    outlets: ratedPressure ? { ratedPressure, exponent: si(settings.exponent) ?? 0.5 } : undefined,
    limits: {
      velocity: si(settings.maxVelocity) ?? USUAL_LIMITS.velocity,
      variation: si(settings.maxVariation) ?? USUAL_LIMITS.variation,
      sizes: si(settings.maxSizes) ?? USUAL_LIMITS.sizes,
    },
  };
}
