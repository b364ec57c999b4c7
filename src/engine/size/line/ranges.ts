import type { Corridor } from "./corridor.js";
import { lastNoWider } from "./offers.js";
import type { Problem } from "./problem.js";

/**
 * The heads that a section may start with in each offer, at [section × offers + offer]. They are
 * those that its own limits allow, and that the sections upstream could leave it.
 */
export interface Ranges {
  lows: Float64Array;
  highs: Float64Array;
}

/** Undefined if some section can take no offer. */
export function rangesIn(problem: Problem, { floors, ceilings }: Corridor): Ranges | undefined {
  const { stages, offers, levels, ratings, inletHead } = problem;
  const count = offers.length;
  const tops = lastNoWider(offers);
  const lows = new Float64Array(stages.length * count).fill(Infinity);
  const highs = new Float64Array(stages.length * count).fill(-Infinity);
  // What is left by the offers upstream that are at least as wide as each.
  const leftLow = new Float64Array(count).fill(floors[0]);
  const leftHigh = new Float64Array(count).fill(ceilings[0]);
  const leastInlet = floors.reduce((most, floor) => Math.max(most, floor));

  for (const [index, { losses, narrowest, inletCaps, isToSize }] of stages.entries()) {
    const isRated = isToSize && inletHead !== "none";
    let [least, most] = [Infinity, -Infinity];
    for (let offer = count - 1; offer >= 0; offer--) {
      const [loss, rating] = [losses[offer], isRated ? ratings[offer] : Infinity];
      const low = Math.max(leftLow[tops[offer]], floors[index + 1] + loss);
      const high = Math.min(
        leftHigh[tops[offer]],
        Math.min(ceilings[index + 1], levels[index + 1] + rating) + loss,
        levels[index] + rating,
      );
      const isAllowed = offer >= narrowest && (inletCaps?.[offer] ?? Infinity) >= leastInlet;
      if (isAllowed && low <= high && low < Infinity && high > -Infinity) {
        lows[index * count + offer] = low;
        highs[index * count + offer] = high;
        [least, most] = [Math.min(least, low - loss), Math.max(most, high - loss)];
      }
      if (tops[offer - 1] === tops[offer]) continue;
      leftLow[tops[offer]] = least;
      leftHigh[tops[offer]] = most;
    }
    if (least > most) return undefined;
  }
  return { lows, highs };
}
