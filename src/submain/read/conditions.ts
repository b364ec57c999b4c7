import { colebrook } from "../../hydraulics/colebrook.js";
import { InputError } from "../../input-error.js";
import { fluidOf, type Settings } from "../../tables/settings/settings.js";
import { toSI, type Quantity } from "../../units/units.js";
import { USUAL_LIMITS, type Zone } from "../zone.js";

function checkConsistent({
  inletPressure,
  minimumPressure,
  ratedPressure,
  exponent,
  maxSizes,
  maxVariation,
}: Settings): void {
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

/**
 * Everything about a zone but its sections, in SI units.
 * @param findsInlet the inlet pressure is found from the minimum, and one that is given only limits
 * it
 */
export function conditionsOf(
  settings: Settings,
  findsInlet: boolean,
): Omit<Zone, "name" | "sections" | "inletElevation"> {
  checkConsistent(settings);
  const fluid = fluidOf(settings);
  const si = (quantity?: Quantity): number | undefined => quantity && toSI(quantity, fluid.density);
  const ratedPressure = si(settings.ratedPressure);
  return {
    fluid,
    law: settings.method?.friction ?? colebrook,
    inletPressure: findsInlet ? undefined : si(settings.inletPressure),
    minimumPressure: si(settings.minimumPressure),
    outlets: ratedPressure ? { ratedPressure, exponent: si(settings.exponent) ?? 0.5 } : undefined,
    limits: {
      velocity: si(settings.maxVelocity) ?? USUAL_LIMITS.velocity,
      variation: si(settings.maxVariation) ?? USUAL_LIMITS.variation,
      sizes: si(settings.maxSizes) ?? USUAL_LIMITS.sizes,
      inletPressure: findsInlet ? si(settings.inletPressure) : undefined,
    },
  };
}
