// A limit that is not given judges nothing. These figures are past what irrigation pipe is commonly
// made for, so a design that reaches one more likely has a slip of units, or lacks its limit.

import { isTube } from "../model/lateral.js";
import type { Check } from "./check.js";
import { hasUpperLimit } from "./maximum-pressure.js";
import { occurs } from "./state.js";

/** Metres: about PN6, the lowest metric class in the catalogue. */
const HIGHEST_IN_LATERAL = 60;
/** Metres: about PN16, the highest class in the catalogue. */
const HIGHEST_IN_PIPE = 160;
/** m/s: over three times the usual limit. */
const FASTEST = 5;

export const IMPLAUSIBLE_PRESSURE: Check = {
  id: "implausible-pressure",
  severity: "doubt",
  bounds: {
    highestInPipe(pipe, criteria) {
      if (hasUpperLimit(pipe, criteria) || !occurs(criteria)) return undefined;
      if (!isTube(pipe)) return HIGHEST_IN_PIPE;
      return criteria.condition === "rest" ? undefined : HIGHEST_IN_LATERAL;
    },
  },
};

export const IMPLAUSIBLE_VELOCITY: Check = {
  id: "implausible-velocity",
  severity: "doubt",
  bounds: { topVelocity: ({ limits }) => (limits.velocity === undefined ? FASTEST : undefined) },
};
