import { expect, test } from "vitest";
import { checkZone } from "../../../../src/engine/judge/check-zone.js";
import { Refusal } from "../../../../src/engine/model/refusal.js";
import { solveZone } from "../../../../src/engine/solve/line/solve-zone.js";
import { barr5 } from "../../../../src/index.js";
import {
  GROUNDS,
  HALF_DRY_KINDS,
  imbalanceOf,
  kindOf,
  plainBlock,
} from "../../../support/blocks.js";

const CASES = HALF_DRY_KINDS.flatMap((kind) =>
  [...GROUNDS, -0.04].map((slope) => [
    kind.emitter.compensates ? "compensating" : "plain",
    slope,
    kind,
  ]),
);

/** How many times over its emitters were marched. A wet block takes about four. */
function marchesOf({ laterals }) {
  const total = (figure) => laterals.flat().reduce((sum, state) => sum + figure(state), 0);
  return total(({ work }) => work) / total(({ lateral }) => lateral.count);
}

test.each(CASES)("%s laterals on a slope of %d balance, however long", (_, slope, kind) => {
  for (const length of [200, 300, 380, 420, 450, 600, 1000, 3000]) {
    const solved = solveZone(plainBlock(kind, 3, length, slope));
    const { worst, lawless } = imbalanceOf(solved);
    expect([worst < 1e-7, lawless], `${length} m`).toEqual([true, 0]);
    for (const { pressures, lowest, highest } of solved.laterals.flat()) {
      expect([lowest.pressure, highest.pressure]).toEqual([
        Math.min(...pressures),
        Math.max(...pressures),
      ]);
      expect(pressures[lowest.index]).toBe(lowest.pressure);
    }
  }
});

test.each(CASES)("%s ones, half dry at %d, fail for little work", (_, slope, kind) => {
  const checked = checkZone(plainBlock(kind, 10, 800, slope));
  expect(checked.faults.map(({ check }) => check)).toContain("dry-outlet");
  expect(marchesOf(checked)).toBeLessThan(6);
});

test.each([0.55, 0.7])(
  "an exponent of %d, which rounding troubles, takes little work too",
  (exponent) => {
    const solved = solveZone(plainBlock(kindOf({ spacing: 0.3, exponent }), 5, 2000, -0.04));
    const { worst, lawless } = imbalanceOf(solved);
    expect([worst < 1e-7, lawless]).toEqual([true, 0]);
    expect(marchesOf(solved)).toBeLessThan(6);
  },
);

test("a friction formula that has no value there is refused, and does not crash", () => {
  const zone = plainBlock(kindOf({ spacing: 0.3, roughness: 1e-7 }), 1, 900, -0.03);
  expect(() => solveZone({ ...zone, law: barr5 })).toThrow(Refusal);
});

test("on falling ground, water runs through the dry stretch to the far end", () => {
  const [[{ flows }]] = solveZone(plainBlock(HALF_DRY_KINDS[0], 1, 1000, -0.01)).laterals;
  expect([flows[0], flows[2000], flows.at(-1)].map(Math.sign)).toEqual([1, 0, 1]);
});

test("compensating laterals that a mistyped section starves take little work", () => {
  const zone = plainBlock(HALF_DRY_KINDS[1], 60, 100, 0);
  const sections = zone.sections.with(0, { ...zone.sections[0], length: 3000, diameter: 0.05 });
  const solved = solveZone({ ...zone, sections });
  const { worst, lawless } = imbalanceOf(solved, 1e-6);
  expect([worst < 1e-6, lawless]).toEqual([true, 0]);
  expect(marchesOf(solved)).toBeLessThan(20);
});
