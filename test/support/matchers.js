import fc from "fast-check";
import { expect } from "vitest";

fc.configureGlobal({ seed: 1939 });

function within(actual, expected, allowance) {
  return {
    pass: typeof actual === "number" && Math.abs(actual - expected) <= allowance,
    message: () => `expected ${JSON.stringify(actual)} to be within ${allowance} of ${expected}`,
  };
}

expect.extend({
  /** Within an absolute tolerance. */
  toBeWithin: within,
  /** Within a tolerance relative to the expected value. */
  toBeNear: (actual, expected, tolerance) =>
    within(actual, expected, Math.abs(expected) * tolerance),
});
