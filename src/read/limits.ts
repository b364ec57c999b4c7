import { InputError } from "../cells/input-error.js";
import { rounded } from "../cells/words.js";
import type { Limits } from "../engine/model/limits.js";
import { DAY } from "../hydraulics/water.js";
import { hasWord, means, mentions } from "../tables/languages/vocabulary.js";
import type { Assumption, Pitfall } from "../tables/schema.js";
import type { IsIgnored } from "../tables/settings/ignored.js";
import { SETTINGS } from "../tables/settings/setting-list.js";
import { fluidOf, type QuantityKey, type Settings } from "../tables/settings/settings.js";
import { toSI, type Quantity } from "../units/units.js";

/** What the Ignore setting lists, to say that a check does not apply. */
export const SLOW_FLOW_NAME = "Top velocity";
export const AT_REST_NAME = "At rest";

/** A cell that is formatted to show 20% holds 0.2. */
export function refuseFraction(key: QuantityKey, settings: Settings, whole: string): void {
  const { value = 1, unit } = settings[key] ?? {};
  if (unit?.label !== "%" || value >= 1) return;
  throw new InputError(
    `${SETTINGS[key].label} reads as ${value}%, which looks like a fraction. Type ${rounded(100 * value)}, or take the % sign away to mean ${value} of the ${whole}.`,
  );
}

/** The limits of any design that are given in the settings. Each job adds its own defaults. */
export function givenLimits(settings: Settings, isIgnored: IsIgnored): Limits {
  refuseFraction("usableRating", settings, "rating");
  const { density } = fluidOf(settings);
  const si = (quantity?: Quantity): number | undefined => quantity && toSI(quantity, density);
  return {
    velocity: si(settings.maxVelocity),
    maxPressure: si(settings.maxPressure),
    usableRating: si(settings.usableRating),
    hours: si(settings.hoursAvailable) ?? (settings.waterNeed && DAY),
    surge: settings.surge,
    allowsSlowFlow: isIgnored(SLOW_FLOW_NAME),
    outletsNeverClose: isIgnored(AT_REST_NAME),
  };
}

export const USABLE_RATING_COLUMN: Pitfall = {
  isHeadedSo: (name) => means(name, "Usable rating"),
  remedy: "Give it as the setting Usable rating, which is for every pipe",
};

export const LIMIT_ON_LOSS: Pitfall = {
  isHeadedSo: (name) => hasWord(name, "most") && mentions(name, ["Loss"]),
  remedy: "No setting limits the loss, so give the Minimum pressure that it would leave",
};

export const OWN_MINIMUM_ASSUMPTION: Assumption = {
  taken: "no outlet is held to it",
  kin: ["Pressure", "Head"],
  hints: ["least"],
  alike: ["Working pressure"],
};
