import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  diameterForLoss,
  flowForLoss,
  headLoss,
  roughnessForLoss,
  waterDensity,
  waterViscosity,
} from "../../src/hydraulics/index.js";
import { reference } from "../support/fixtures.js";

test("loss, flow and diameter match the reference pipes", () => {
  for (const row of reference("pipes")) {
    const { flow_m3s: flow, head_loss_m: loss, viscosity_m2s: viscosity } = row;
    const pipe = {
      diameter: row.diameter_m,
      length: row.length_m,
      roughness: row.roughness_m,
      minorK: row.minor_k,
    };
    expect(headLoss(flow, pipe, viscosity)).toBeNear(loss, 1e-13);
    expect(flowForLoss(loss, pipe, viscosity)).toBeNear(flow, 1e-11);
    expect(diameterForLoss(flow, loss, pipe, viscosity)).toBeNear(pipe.diameter, 1e-11);
  }
});

test("water matches the reference table within 0.1%", () => {
  for (const row of reference("water")) {
    expect(waterDensity(row.temperature_c)).toBeNear(row.density_kgm3, 1e-3);
    expect(waterViscosity(row.temperature_c)).toBeNear(row.viscosity_m2s, 1e-3);
  }
});

describe("any pipe in any regime", () => {
  const logUniform = (low, high) =>
    fc.integer({ min: 0, max: 1e6 }).map((step) => low * (high / low) ** (step / 1e6));
  const cases = fc
    .record({
      reynolds: fc.oneof(
        logUniform(1e-2, 1e9),
        logUniform(2200, 4100),
        fc.constantFrom(2300, 4000),
      ),
      diameter: logUniform(1e-3, 10),
      length: logUniform(0.1, 1e5),
      relativeRoughness: fc.oneof(fc.constant(0), logUniform(1e-8, 0.49)),
      minorK: fc.oneof(fc.constant(0), logUniform(0.01, 100)),
      viscosity: logUniform(2e-7, 1e-3),
    })
    .map(({ reynolds, diameter, length, relativeRoughness, minorK, viscosity }) => ({
      reynolds,
      viscosity,
      flow: (reynolds * viscosity * Math.PI * diameter) / 4,
      pipe: { diameter, length, minorK, roughness: relativeRoughness * diameter },
    }));
  const holds = (check) => () => fc.assert(fc.property(cases, check), { numRuns: 5000 });

  test(
    "flow and diameter round-trip to 1e-11, either way along the pipe",
    holds(({ flow, pipe, viscosity }) => {
      const loss = headLoss(flow, pipe, viscosity);
      expect(flowForLoss(loss, pipe, viscosity)).toBeNear(flow, 1e-11);
      expect(flowForLoss(-loss, pipe, viscosity)).toBeNear(-flow, 1e-11);
      expect(diameterForLoss(flow, loss, pipe, viscosity)).toBeNear(pipe.diameter, 1e-11);
    }),
  );

  test(
    "roughness gives back the loss, and itself wherever the loss depends on it",
    holds(({ reynolds, flow, pipe, viscosity }) => {
      fc.pre(reynolds > 2301);
      const loss = headLoss(flow, pipe, viscosity);
      const roughness = roughnessForLoss(flow, loss, pipe, viscosity);
      expect(headLoss(flow, { ...pipe, roughness }, viscosity)).toBeNear(loss, 1e-11);
      const matters = loss > 1.001 * headLoss(flow, { ...pipe, roughness: 0 }, viscosity);
      if (matters) expect(roughness).toBeNear(pipe.roughness, 1e-11);
    }),
  );

  test(
    "loss rises with flow, and never falls with roughness",
    holds(({ flow, pipe, viscosity }) => {
      const loss = headLoss(flow, pipe, viscosity);
      const rougher = { ...pipe, roughness: pipe.roughness + 1e-4 * pipe.diameter };
      expect(headLoss(flow * 1.0001, pipe, viscosity)).toBeGreaterThan(loss);
      expect(headLoss(flow, rougher, viscosity)).toBeGreaterThanOrEqual(loss);
    }),
  );
});
