import { expect } from "vitest";
import { column } from "./fixtures.js";

/** Half a unit in the last digit written, and no looser than 0.5%. */
function rounding(figure) {
  const [digits, exponent] = figure.toExponential().split("e");
  const last = Number(exponent) - (digits.split(".")[1]?.length ?? 0);
  return Math.min(0.5 * 10 ** last, 0.005 * Math.abs(figure));
}

/** Checks a function's result against the example in its declaration. */
export function expectExample(result, { gives, heading }) {
  const actual = heading
    ? column(result, heading).findLast((cell) => cell !== "" && cell !== null)
    : result[0][0];
  if (typeof gives === "string") expect(actual).toBe(gives);
  else expect(actual).toBeWithin(gives, rounding(gives));
}
