import { expect, test } from "vitest";
import { SERIES } from "../../src/catalogue/series.js";
import { evaluate } from "../../src/index.js";
import { column } from "../support/fixtures.js";

test.each([
  ["PVC-U PN10 DN160", 147.6],
  ["dn 160  pn 10 upvc", 147.6],
  ["pvcupn10dn160", 147.6],
  ["160mm PVC PN10", 147.6],
  ["PE100 PN12,5 DN25", 21],
  ["PVC Sch40 1-1/2 in", 48.26 - 2 * 3.683],
  ['1½" schedule 40 pvc', 48.26 - 2 * 3.683],
  ["PVC SCH 40 1 1/2 inch", 48.26 - 2 * 3.683],
  ["Steel Sch80 3/4 in", 26.7 - 2 * 3.91],
  ["PIP SDR51 10 in", 259.08 - 2 * 5.08],
])("%s has a bore of %d mm", (name, bore) => {
  expect(evaluate("BORE", name, "L/s")[0][0]).toBeWithin(bore, 1e-9);
});

test.each([
  "PVC-U PN10",
  "DN160",
  "PE80 PN10 DN160",
  "PVC-O PN10 DN160",
  "PVC Sch40 DN20",
  "PVC-U PN9 DN160",
])("%s is not guessed at", (name) => {
  expect(evaluate("BORE", name)[0][0].error).toBe("#N/A");
});

test("every listed size is found by its name, and bores rise through a series", () => {
  for (const series of column(evaluate("SIZES"), "Series")) {
    const sizes = evaluate("SIZES", series, "L/s");
    const bores = column(sizes, "Diameter");
    expect(evaluate("BORE", [column(sizes, "Name")], "L/s")).toEqual([bores]);
    expect(bores).toEqual(bores.toSorted((a, b) => a - b));
  }
});

test("walls agree with the dimension ratio in the series' name", () => {
  for (const { name, sizes } of SERIES.filter((series) => series.name.includes("SDR"))) {
    const ratio = Number(name.split("SDR")[1]);
    // Small sizes keep a least wall of 0.06 in.
    for (const [, outside, wall] of sizes)
      expect(wall).toBeNear(Math.max(outside / ratio, 1.524), 0.015);
  }
});

test("materials and fittings forgive case, spacing and order, and nothing more", () => {
  expect(evaluate("ROUGHNESS", [["COATED ductile iron", "castiron", "glass"]], "L/s")).toEqual([
    [0.12, 0.26, 0].map((k) => expect.closeTo(k, 12)),
  ]);
  expect(evaluate("FITTING", [["elbow, long radius", "45 elbow"]])).toEqual([[0.6, 0.4]]);
  expect(evaluate("ROUGHNESS", "ductile iron")[0][0].message).toMatch(
    /"Ductile iron, coated" or "Ductile iron, uncoated"/,
  );
});

test("PE100 is known to DN630, which a series takes in only if it is asked to", () => {
  const last = (series) => column(evaluate("SIZES", series, "L/s"), "Name").at(-1);
  expect(["PE100 PN10", "PE100 PN10 to DN630", "PE100 PN10 up to 400 mm"].map(last)).toEqual(
    [315, 630, 400].map((size) => `PE100 PN10 DN${size}`),
  );
  // Each class is one dimension ratio.
  for (const { sizes, larger = [] } of SERIES)
    for (const [, outside, wall] of larger)
      expect(outside / wall).toBeNear(sizes.at(-1)[1] / sizes.at(-1)[2], 0.01);
});
