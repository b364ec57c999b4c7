import { expect, test } from "vitest";
import { packIntoShifts } from "../../../src/engine/judge/pack.js";
import { seeded, times } from "../../support/random.js";

const sum = (flows) => flows.reduce((total, flow) => total + flow, 0);

/** The loads of every way to part the flows. */
function* partings([flow, ...rest], loads = []) {
  if (flow === undefined) return yield loads;
  for (const at of [...loads.keys(), loads.length])
    yield* partings(rest, loads.toSpliced(at, 1, (loads[at] ?? 0) + flow));
}

test("gives the fewest shifts, and of those the lightest heaviest one, as trying every way does", () => {
  const random = seeded(7);
  times(150, () => {
    const flows = times(random.integer(1, 8), () => random.between(1, 10));
    const supply = random.between(Math.max(...flows), 25);
    const [best] = [...partings(flows)]
      .filter((loads) => Math.max(...loads) <= supply)
      .sort((a, b) => a.length - b.length || Math.max(...a) - Math.max(...b));
    const shifts = packIntoShifts(flows, supply);
    expect(shifts.flat().sort()).toEqual([...flows.keys()]);
    expect(shifts).toHaveLength(best.length);
    const loads = shifts.map((shift) => sum(shift.map((at) => flows[at])));
    expect(Math.max(...loads)).toBeWithin(Math.max(...best), 1e-6);
  });
});

test("finds the two shifts that taking the largest first misses", () => {
  expect(packIntoShifts([4, 4, 3, 3, 3, 3], 10)).toHaveLength(2);
});

test("keeps 210 zones within the supply, in hardly more shifts than their sum needs", () => {
  const random = seeded(3);
  const flows = times(210, () => random.between(5, 45));
  const loads = packIntoShifts(flows, 100).map((shift) => sum(shift.map((at) => flows[at])));
  expect(Math.max(...loads)).toBeLessThanOrEqual(100);
  expect(loads.length).toBeLessThanOrEqual(Math.ceil(sum(flows) / 100) + 1);
});

test("has none where one zone is too much", () => {
  expect(packIntoShifts([1, 5], 4)).toBeUndefined();
});
