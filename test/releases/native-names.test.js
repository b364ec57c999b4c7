// The PL functions' formulas are stored in users' workbooks, so later releases must know them.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { soundNames } from "../../src/functions/native/ownership.js";
import { fixture } from "../support/fixtures.js";

const namesOf = (release) =>
  JSON.parse(readFileSync(fixture(`releases/${release}/names.json`), "utf8"));
const RELEASED = namesOf("1.1.0");
const withChanged = (changed, change) =>
  RELEASED.map((own) => (own.name === changed ? { ...own, ...change(own) } : own));
const twinsIn = (names) =>
  soundNames(names)
    .map(({ name }) => name)
    .filter((name) => !name.startsWith("PL._"));

test.each(["1.1.0", "1.2.0"])("the names that %s stored are known as Pipeloss's own", (release) => {
  const names = namesOf(release);
  expect(twinsIn(names)).toHaveLength(9);
  expect(soundNames(names)).toEqual(names);
});

test.each([
  ["a constant", ({ formula }) => ({ formula: formula.replace("/3.7", "/3.71") })],
  ["its scope", () => ({ scope: "Sheet1" })],
])("a change to %s makes a name the user's, and all that call it", (_, change) => {
  expect(twinsIn(withChanged("PL._COLEBROOK", change))).toEqual(
    ["VELOCITY", "REYNOLDS", "BARR5", "BARR6", "VISCOSITY"].map((name) => `PL.${name}`),
  );
});
