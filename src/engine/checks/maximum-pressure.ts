import { isTube } from "../model/lateral.js";
import type { Bore } from "../model/pipe.js";
import { coverageOf, type Check } from "./check.js";
import { isOutlet, type Criteria } from "./state.js";

/** The greatest working pressure on a data sheet. A lateral's holds at its inlet too. */
export const MAXIMUM_PRESSURE: Check = {
  id: "maximum-pressure",
  severity: "fail",
  bounds: {
    highestInPipe(pipe, { condition, limits }) {
      if (condition === "rest" || !isTube(pipe)) return undefined;
      // While a lateral is flushed, its emitters are judged by its inlet.
      const atEmitters = condition === "flushing" ? limits.maxPressure : undefined;
      return Math.min(pipe.maxPressure ?? Infinity, atEmitters ?? Infinity);
    },
    highestAtPoint: (point, { limits }) => (isOutlet({ point }) ? limits.maxPressure : undefined),
  },
  coverage: (state) => coverageOf(state.tubes, ({ pipe }) => hasUpperLimit(pipe, state)),
};

/** Whether anything limits the pressure in a pipe, or in a lateral. */
export function hasUpperLimit(pipe: Bore, { limits }: Criteria): boolean {
  const maximum = isTube(pipe) ? (pipe.maxPressure ?? limits.maxPressure) : undefined;
  return (pipe.rating ?? maximum) !== undefined;
}

/** An inlet pressure that is found, or that flushing needs, may be more than the supply has. */
export const SUPPLY: Check = {
  id: "supply",
  severity: "fail",
  bounds: {
    highestAtPoint: ({ role }, { limits }) => (role === "inlet" ? limits.inletPressure : undefined),
  },
};
