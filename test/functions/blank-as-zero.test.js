// Desktop Excel may pass an empty cell as 0, and a formula's "" as text.

import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { column } from "../support/fixtures.js";

const TABLE = [
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  [25, 225, 62],
];
const INLET = ["Inlet pressure (m)", 35];
const summary = (...settings) => evaluate("SUBMAIN_SUMMARY", TABLE, [INLET, ...settings]);

test.each([
  ["HF_DW", [62, 225, 25, 0.007, "L/s", 0, 0, 0], 0.19841],
  ["HF_DW", [0.062, 0.225, 25, 7e-6, "0", [[0]], 0, "0"], 0.19841],
  ["POWER", [10, 10, "L/s", 0, 0], 0.97891],
  ["DENSITY", [20, 0], 998.207],
])("%s takes 0 for an optional argument's default: %j", (name, args, expected) => {
  expect(evaluate(name, ...args)[0][0] / expected).toBeWithin(1, 1e-4);
});

test("a 0 is refused where a true blank shows that it was typed", () => {
  const [[typed], [blank]] = evaluate("HF_DW", 62, 225, 25, 0.007, "L/s", [[0], [null]]);
  expect([typed.error, blank]).toEqual(["#VALUE!", expect.closeTo(0.19841, 5)]);
});

test("a row of zeros is a blank row, and a blank series lists them all", () => {
  expect(evaluate("COLEBROOK", [[1000], [0]], 0)).toEqual([[0.064], [""]]);
  expect(evaluate("SIZES", 0)).toEqual(evaluate("SIZES"));
});

test.each([
  "Method",
  "Units",
  "Ignore",
  "Project",
  "Minimum pressure (m)",
  "Max velocity",
  "Viscosity",
  "C",
  "Exponent",
  "Max sizes",
])("a setting of 0 or a dash is a blank: %s", (name) => {
  expect([summary([name, 0]), summary([name, "-"])]).toEqual([summary(), summary()]);
});

test.each(["Temperature (°C)", "Inlet elevation (m)", "Roughness (mm)"])(
  "a 0 that has a meaning is noted: %s",
  (name) => {
    const note = `The ${name.replace(/ \(.*/, "")} of 0 is taken as 0`;
    expect(column(summary([name, 0]), "Notes")[0]).toContain(note);
    expect(column(summary([name, 0], ["Project", null]), "Notes")[0]).not.toContain(note);
  },
);

test("a 0 gives way to its rival, and a level of 0 is noted", () => {
  expect(summary(["Temperature", 0], ["Viscosity", 2e-6])).toEqual(summary(["Viscosity", 2e-6]));
  const levels = [
    [...TABLE[0], "Elevation (m)"],
    [25, 225, 0, 12],
    [25, 225, 62, 0],
  ];
  expect(column(evaluate("SUBMAIN_SUMMARY", levels, [INLET]), "Notes")[0]).toContain(
    "Each Elevation of 0",
  );
});

test("a blank setting does not hide the next one along its row", () => {
  const rows = evaluate("SUBMAIN_SUMMARY", TABLE, [["Temperature", "", "Inlet pressure (m)", 35]]);
  expect(column(rows, "Inlet pressure")).toEqual([35]);
});
