import { headOfPressure } from "../../hydraulics/water.js";
import type { Bore } from "../model/pipe.js";
import { coverageOf, type Check } from "./check.js";
import type { Criteria } from "./state.js";

/** The pressure class of the pipe's standard, or the user's own figure, times the Usable rating. */
export function usableHead({ rating }: Bore, { limits, fluid }: Criteria): number | undefined {
  return rating && headOfPressure(rating * (limits.usableRating ?? 1), fluid.density);
}

/** NRCS practice standard 430 wants both the working and the static pressure under the rating. */
export const RATING: Check = {
  id: "rating",
  severity: "fail",
  bounds: {
    highestInPipe(pipe, criteria) {
      const isSure = criteria.condition !== "rest" || criteria.comesToRest === "surely";
      return isSure ? usableHead(pipe, criteria) : undefined;
    },
  },
  coverage: ({ pipes, knowsPressure }) =>
    coverageOf(pipes, ({ pipe }) => knowsPressure && pipe.rating !== undefined),
};

/** A zone has its static pressure only if its outlets can all be shut, which its table does not say. */
export const RATING_IF_SHUT: Check = {
  id: "rating",
  severity: "doubt",
  bounds: {
    highestInPipe(pipe, criteria) {
      const mayBeShut = criteria.condition === "rest" && criteria.comesToRest === "perhaps";
      return mayBeShut ? usableHead(pipe, criteria) : undefined;
    },
  },
};
