import { expect, test } from "vitest";
import { generalText } from "../../../src/browser/grid/general-format.js";

test.each([
  [0.198406123456, 8, "0.198406"],
  [0.198406123456, 30, "0.198406123"],
  [-0.198406123456, 8, "-0.19841"],
  [0.1 + 0.2, 8, "0.3"],
  [453.6, 8, "453.6"],
  [100, 8, "100"],
  [0, 8, "0"],
  [9.9999999, 5, "10"],
  [1234567.891, 8, "1234568"],
  [123456789012, 30, "1.23457E+11"],
  [123456789, 8, "1.23E+08"],
  [0.000007, 8, "0.000007"],
  [1.0034e-6, 11, "1.0034E-06"],
  [1.4285e-9, 8, "1.43E-09"],
])("%d in %d characters is %s", (value, characters, text) => {
  expect(generalText(value, characters)).toBe(text);
});
