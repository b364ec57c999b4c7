import { percent } from "../cells/words.js";
import type { Limits } from "../engine/model/limits.js";

const SURGE_METHOD =
  "Surge: each rating must bear the pressure at rest plus Joukowsky's rise, a V/g, for a sudden stop of the pipe's top velocity. This is a first check, and not a transient analysis.";

/** What a report states of the limits that any design may have. */
export function furtherLimits(limits: Limits, pressure: (head: number) => string): string[] {
  const { maxPressure, usableRating, surge } = limits;
  return [
    maxPressure !== undefined && `Max pressure: ${pressure(maxPressure)} at each outlet.`,
    usableRating !== undefined && `Usable rating: ${percent(usableRating)} of each pipe's rating.`,
    surge === true && SURGE_METHOD,
  ].filter((line) => line !== false);
}

/** For a design that was sized. */
export const HEEDED_DOUBTS =
  "A cheaper design was not chosen, because a pipe in it might be over its rating at rest or in warm water.";
