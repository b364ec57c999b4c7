import { expect, test } from "vitest";
import { constantPowerLaw, curveLaw, efficiencyAt } from "../../src/hydraulics/pump.js";

const lawOf = (...pairs) => curveLaw(pairs.map(([flow, head]) => ({ flow, head })));

const LAWS = {
  "one point": [lawOf([0.02, 30]), { 0: 40, 0.02: 30, 0.03: 17.5, 0.04: 0 }],
  // h = 50 − 1e6 Q³
  "three points": [lawOf([0, 50], [0.01, 49], [0.03, 23]), { 0: 50, 0.02: 42 }],
  "three points with no shut-off": [
    lawOf([0.01, 49], [0.02, 42], [0.03, 23]),
    { 0: 56, 0.015: 45.5, 0.04: 4 },
  ],
  "constant power": [constantPowerLaw(9806.65, 1000), { 0.02: 50, 0.1: 10 }],
};

test.each(Object.entries(LAWS))("%s gives its heads, and their slope", (_, [law, heads]) => {
  for (const [flow, head] of Object.entries(heads))
    expect(law.liftAt(Number(flow)).head).toBeCloseTo(head, 9);
  const [below, above] = [0.0249, 0.0251].map((flow) => law.liftAt(flow).head);
  expect(law.liftAt(0.025).fall / ((below - above) / 0.0002)).toBeCloseTo(1, 4);
});

test("an efficiency is not extended beyond its points", () => {
  const points = [
    { flow: 1, efficiency: 0.5 },
    { flow: 3, efficiency: 0.7 },
  ];
  expect([0, 2, 9].map((flow) => efficiencyAt(points, flow))).toEqual([0.5, 0.6, 0.7]);
});
