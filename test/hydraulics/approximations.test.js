import { expect, test } from "vitest";
import {
  APPROXIMATIONS,
  barr5,
  barr5Corrected,
  barr6,
  colebrook,
} from "../../src/hydraulics/index.js";
import { reference } from "../support/fixtures.js";
import { times } from "../support/random.js";

const logGrid = (low, high, count) => times(count, (i) => low * (high / low) ** (i / (count - 1)));

function worstPercent(
  id,
  reynoldsNumbers = logGrid(4e3, 1e8, 241),
  roughnesses = logGrid(1e-6, 0.05, 121),
) {
  const { friction } = APPROXIMATIONS.find((method) => method.id === id);
  const errors = reynoldsNumbers.flatMap((re) =>
    roughnesses.map((e) => Math.abs(friction(re, e) / colebrook(re, e) - 1)),
  );
  return 100 * Math.max(...errors.filter(Number.isFinite));
}

test("Barr's formulas match the reference table", () => {
  for (const { reynolds, relative_roughness: roughness, ...row } of reference("friction")) {
    if (row.barr5 !== null) expect(barr5(reynolds, roughness)).toBeNear(row.barr5, 1e-12);
    expect(barr5Corrected(reynolds, roughness)).toBeNear(row.barr5_corrected, 1e-13);
    expect(barr6(reynolds, roughness)).toBeNear(row.barr6, 1e-13);
  }
});

test.each([
  ["barr5-corrected", 0.4, 0.05],
  ["barr6", 0.53, 0.005],
  ["haaland", 1.42, 0.005],
  ["swamee-jain", 3.36, 0.005],
  ["moody", 15.9, 0.05],
  ["churchill", 3.15, 0.005],
  ["chen", 0.33, 0.005],
  ["zigrang-sylvester", 0.113, 0.0005],
  ["serghides", 0.0031, 0.00005],
  ["fang", 0.49, 0.005],
])("%s is at worst %d percent out", (id, percent, rounding) => {
  expect(worstPercent(id)).toBeWithin(percent, rounding);
});

test("Blasius is at worst 2.8% out on smooth pipe in its range", () => {
  expect(worstPercent("blasius", logGrid(4e3, 1e5, 241), [0])).toBeWithin(2.8, 0.05);
});

test("Barr (5) as printed has no bound on its error", () => {
  expect(worstPercent("barr5")).toBeGreaterThan(1e5);
  expect(barr5(1e5, 0)).toBeNaN();
  expect(barr5(4000, 1e-6)).toBeNaN();
});

test("Serghides survives its 0/0 in fully rough flow", () => {
  expect(worstPercent("serghides", [1e20], [0.05])).toBeWithin(0, 1e-10);
});
