import { expect, test } from "vitest";
import { colebrook, frictionFactor, regime } from "../../src/hydraulics/index.js";
import { reference } from "../support/fixtures.js";
import { seeded } from "../support/random.js";

/** Bisection on the equation as the textbooks print it. */
function bisect(reynolds, roughness) {
  let [low, high] = [0, 1000];
  for (let step = 0; step < 120; step++) {
    const x = (low + high) / 2;
    if (x + 2 * Math.log10(roughness / 3.7 + (2.51 * x) / reynolds) > 0) high = x;
    else low = x;
  }
  return 1 / low ** 2;
}

test("matches the reference table within 5e-15", () => {
  for (const row of reference("friction")) {
    expect(colebrook(row.reynolds, row.relative_roughness)).toBeNear(row.colebrook, 5e-15);
  }
});

test.each([
  [2000, 1e4],
  [1e4, 1e9],
  [1e9, 1e305],
  [1e-3, 2000],
])("matches bisection within 5e-15 from Re %d to %d", (low, high) => {
  const random = seeded(1);
  let worst = 0;
  for (let trial = 0; trial < 30_000; trial++) {
    const reynolds = random.logBetween(low, high);
    const roughness = random.chance(0.2) ? 0 : random.logBetween(1e-9, 0.5);
    worst = Math.max(
      worst,
      Math.abs(colebrook(reynolds, roughness) / bisect(reynolds, roughness) - 1),
    );
  }
  expect(worst).toBeLessThan(5e-15);
});

test.each([
  [0, 0],
  [-1, 0],
  [NaN, 0],
  [Infinity, 0],
  [1e5, -1],
  [1e5, 3.7],
])("refuses Re %d, k/D %d", (reynolds, roughness) => {
  expect(() => colebrook(reynolds, roughness)).toThrow(RangeError);
});

test("is laminar to 2300, Colebrook from 4000, and a straight line between", () => {
  expect(frictionFactor(1000, 0.01)).toBe(0.064);
  expect(frictionFactor(4000, 0.01)).toBeNear(bisect(4000, 0.01), 1e-14);
  expect(frictionFactor(3150, 0.01)).toBeNear((64 / 2300 + bisect(4000, 0.01)) / 2, 1e-14);
  expect([2300, 2301, 3999, 4000].map(regime)).toEqual([
    "laminar",
    "critical",
    "critical",
    "turbulent",
  ]);
});
