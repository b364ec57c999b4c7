import { coverageOf, type Check } from "./check.js";

/** A pipe under vacuum draws in air, so the steady state that was solved would not hold. */
export const NEGATIVE_PRESSURE: Check = {
  id: "negative-pressure",
  severity: "fail",
  bounds: {
    lowestAtPoint: ({ role, drop = 0 }) =>
      // An outlet that hangs below its pipe has more than the pipe.
      ["inlet", "junction", "outlet", "feed"].includes(role) ? Math.max(0, -drop) : undefined,
  },
  coverage: ({ points, knowsPressure }) => coverageOf(points, () => knowsPressure),
};

/** Water boils at about −10 m, and a pump's inlet needs a few metres more than that. */
export const SUCTION: Check = {
  id: "suction",
  severity: "fail",
  bounds: { lowestAtPoint: ({ role }) => (role === "suction" ? -7 : undefined) },
};
