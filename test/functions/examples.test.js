import { describe, expect, test } from "vitest";
import { FUNCTIONS } from "../../src/functions/index.js";
import { evaluate } from "../../src/index.js";
import { expectExample } from "../support/examples.js";
import { column, reference } from "../support/fixtures.js";

const value = (...call) => evaluate(...call)[0][0];

test.each(FUNCTIONS)("$name gives what its help says", ({ name, example }) => {
  expectExample(evaluate(name, ...example.args), example);
});

describe("Tjong and Brough", () => {
  test("Table 1, recomputed and as printed", () => {
    for (const row of reference("blenheim-table1")) {
      for (const method of ["barr5", "barr6", "colebrook"]) {
        const loss = value(
          "HF_DW",
          row.flow_ls,
          row.diameter_mm,
          100,
          row.roughness_mm,
          "L/s",
          1e-6,
          0,
          method,
        );
        const isMisprint = row[`printed_${method}`] === 0.25 && row.diameter_mm === 50;
        expect(loss).toBeNear(row[method], 1e-12);
        expect(loss).toBeWithin(isMisprint ? 2.25 : row[`printed_${method}`], 0.006 + 0.005 * loss);
      }
    }
  });

  test.each([
    [0.007, "barr5", 0.0406, 0.55],
    [0.6, "barr5", 0.0267, 0.36],
    [0.007, "colebrook", 0.0144, 0.2],
    [0.6, "colebrook", 0.0257, 0.35],
  ])("the 225 mm pipe at k %d mm by %s", (roughness, method, friction, loss) => {
    expect(value("FRICTION", 3.49e5, roughness / 225, method)).toBeNear(friction, 0.005);
    expect(value("HF_DW", 62, 225, 25, roughness, "L/s", 1e-6, 0, method)).toBeWithin(loss, 0.011);
  });
});

describe("the CIVL318 lecture, whose f is read from a chart", () => {
  test("Moody readings", () => {
    expect(value("COLEBROOK", 2e6, 1 / 1428)).toBeNear(0.0183, 0.01);
    expect(value("COLEBROOK", 1.6e5, 1 / 8927)).toBeNear(0.0172, 0.01);
  });

  test("the HDPE main", () => {
    const flow = 190e3 / 86400;
    expect(value("VELOCITY", flow, 1.37)).toBeWithin(1.4918, 5e-5);
    expect(value("REYNOLDS", flow, 1.37, "SI", 1.3e-6)).toBeWithin(1.5721e6, 50);
    expect(value("HF_DW", flow, 1.37, 75, 0, "SI", 1.3e-6)).toBeNear(0.068, 0.02);
  });
});

describe("the chapter on energy losses", () => {
  const water = ["SI", 1.023e-6];

  test("examples 4.1 to 4.5", () => {
    expect(value("REYNOLDS", 0.416, 0.5, ...water)).toBeNear(1035465, 1e-4);
    expect(value("COLEBROOK", 1035465, 0.000046 / 0.5)).toBeWithin(0.0133, 5e-5);
    expect(value("FRICTION", 1035465, 0.000046 / 0.5, "rough")).toBeWithin(0.012, 5e-4);
    expect(value("HF_DW", 0.416, 0.5, 100, 0.000046, ...water)).toBeWithin(0.608, 1e-3);
    expect(value("Q_DW", 0.6, 0.5, 100, 0.000046, ...water)).toBeWithin(0.4131, 1.5e-4);
    expect(value("D_DW", 0.416, 0.6, 100, 0.000046, ...water)).toBeWithin(0.501, 5e-4);
  });

  test("example 4.6, parallel pipes at 100 °C", () => {
    const branches = evaluate(
      "PARALLEL",
      0.5,
      [[0.2, 0.3]],
      [[400, 600]],
      0.000025,
      "SI",
      value("VISCOSITY", 100),
    );
    const [first, second] = column(branches, "Flow");
    expect(first).toBeWithin(0.1497, 5e-5);
    expect(first + second).toBeNear(0.5, 1e-12);
    expect(column(branches, "Loss")[0]).toBeWithin(30, 0.05);
  });
});
