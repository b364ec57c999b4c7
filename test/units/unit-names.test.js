import { expect, test } from "vitest";
import { readNumber, splitNumber } from "../../src/units/numbers.js";
import { findUnit } from "../../src/units/unit-names.js";

test.each([
  ["flow", 1e-3, "L/s; lps; l s-1; lt/seg; litres per second; Ls"],
  ["flow", 1 / 60_000, "lts/min; lpm; L/mn; litros por minuto"],
  ["flow", 1 / 3.6e6, "litres per hour; l/Std; LPH"],
  ["flow", 1 / 3600, "m³/h; cmh; mc/h; cubic metres per hour"],
  ["flow", 1000 / 86_400, "ML/d; MLD; megalitres per day"],
  ["flow", 0.0438126364, "MGD"],
  ["pressure", 1, "m of head; m.c.a.; mCE; mWS; m H₂O"],
  ["pressure", 1e6, "MPa"],
  ["pressure", 98_066.5, "kg/cm²; kgf/cm2"],
  ["diameter", 0.0254, '"; inches; pulg; pol.; pouces; Zoll; pollici'],
])("a %s of %d in SI units is %s", (dimension, scale, spellings) => {
  for (const spelling of spellings.split("; "))
    expect(findUnit(spelling, dimension)?.scale, spelling).toBeNear(scale, 1e-9);
});

test.each(["lts", "litres", "l/m", "gals", "m3"])("%s is no flow", (text) => {
  expect(findUnit(text, "flow")).toBeUndefined();
});

test.each([
  ['1 1/2"', 1.5, '"'],
  ["1-1/4 in", 1.25, "in"],
  ["2½″", 2.5, "″"],
  ["3/4", 0.75, ""],
  ["1+250.5", 1250.5, ""],
  ["90/6", 90, "/6"],
])("%s is %d", (text, value, suffix) => {
  const typed = splitNumber(text);
  expect([readNumber(typed), typed.suffix]).toEqual([value, suffix]);
});
