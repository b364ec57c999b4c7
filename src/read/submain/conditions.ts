import { InputError } from "../../cells/input-error.js";
import { USUAL_LIMITS } from "../../engine/model/limits.js";
import { USUAL_EXPONENT } from "../../engine/model/outlet.js";
import type { Conditions } from "../../engine/model/zone.js";
import { colebrook } from "../../hydraulics/colebrook.js";
import type { IsIgnored } from "../../tables/settings/ignored.js";
import { SETTINGS } from "../../tables/settings/setting-list.js";
import { fluidOf, type Settings } from "../../tables/settings/settings.js";
import { toSI, type Quantity } from "../../units/units.js";
import { givenLimits, refuseFraction } from "../limits.js";

function checkConsistent(settings: Settings, hasLaterals: boolean): void {
  const { inletPressure, minimumPressure, ratedPressure, exponent } = settings;
  if (hasLaterals && (ratedPressure || exponent)) {
    throw new InputError(
      "with laterals, an Outflow is fixed, and the emitters' Rated pressure and Exponent go in the table of laterals. Remove them from the settings.",
    );
  }
  if ((hasLaterals || ratedPressure) && !inletPressure && !minimumPressure) {
    const subject = hasLaterals ? "laterals" : "outlets with a Rated pressure";
    throw new InputError(`${subject} need an Inlet pressure or a Minimum pressure. Add one.`);
  }
  if (exponent && !ratedPressure)
    throw new InputError("Exponent needs a Rated pressure. Add it, or remove Exponent.");
  for (const key of ["maxSizes", "flushedAtOnce"] as const) {
    const { value = 1 } = settings[key] ?? {};
    if (!Number.isInteger(value))
      throw new InputError(`${SETTINGS[key].label} is ${value}. Give a whole number.`);
  }
  const idle = (["flushPressure", "flushedAtOnce"] as const).find((key) => settings[key]?.value);
  if (idle && hasLaterals && !settings.flushVelocity)
    throw new InputError(
      `${SETTINGS[idle].label} needs a Flush velocity, such as 0.3 m/s. Add it.`,
    );
}

/**
 * Everything about a zone but its sections, in SI units.
 * @param findsInlet the inlet pressure is found from the minimum, and one that is given only limits
 * it
 */
export function conditionsOf(
  settings: Settings,
  isIgnored: IsIgnored,
  { findsInlet = false, hasLaterals = false },
): Conditions {
  checkConsistent(settings, hasLaterals);
  const fluid = fluidOf(settings);
  const si = (quantity?: Quantity): number | undefined => quantity && toSI(quantity, fluid.density);
  const ratedPressure = si(settings.ratedPressure);
  const velocity = hasLaterals ? si(settings.flushVelocity) : undefined;
  refuseFraction("maxVariation", settings, "pressure");
  refuseFraction("maxFlowVariation", settings, "flow");
  const given = givenLimits(settings, isIgnored);
  return {
    fluid,
    law: settings.method?.friction ?? colebrook,
    inletPressure: findsInlet ? undefined : si(settings.inletPressure),
    minimumPressure: si(settings.minimumPressure),
    outlets: ratedPressure
      ? { ratedPressure, exponent: si(settings.exponent) ?? USUAL_EXPONENT }
      : undefined,
    flush: velocity
      ? { velocity, pressure: si(settings.flushPressure) ?? 0, atOnce: si(settings.flushedAtOnce) }
      : undefined,
    waterNeed: si(settings.waterNeed),
    limits: {
      ...given,
      velocity: given.velocity ?? USUAL_LIMITS.velocity,
      variation: si(settings.maxVariation) ?? (hasLaterals ? undefined : USUAL_LIMITS.variation),
      flowVariation:
        si(settings.maxFlowVariation) ?? (hasLaterals ? USUAL_LIMITS.flowVariation : undefined),
      sizes: si(settings.maxSizes),
      inletPressure: findsInlet ? si(settings.inletPressure) : undefined,
    },
  };
}

export function notesOnMethod({ method }: Settings): string[] {
  const isExact = !method || method.id === "colebrook";
  return isExact ? [] : [`Friction is by ${method.label}, an approximation.`];
}
