import { expect, test } from "vitest";
import { settingsOfPaddock, tablesOfPaddock } from "../../../src/sheets/layout/paddock-tables.js";
import { column } from "../../support/fixtures.js";

const BLOCK = { Rows: "2", "Row spacing": "4", "Row length": "100", "Main length": "60" };
const ANSWERS = {
  "Inside diameter": "14.2",
  "Emitter spacing": "0.5",
  "Emitter flow": "2",
  "Rated pressure": "100 kPa",
  "Depth to water": "18",
};

const paddock = (blocks, answers, more) => ({
  ...{ name: "", isInFeet: false, hasPump: true, sizes: "PVC-U PN10", ...more },
  blocks: blocks.map((block) => ({ ...BLOCK, ...block })),
  answers: { ...ANSWERS, ...answers },
});

test("the main runs from the water to each block's first row, by way of the block that feeds it", () => {
  const blocks = [
    { "First level": "21" },
    { "First level": "23" },
    { "First level": "19", "Fed from": "0" },
  ];
  const { pipes, nodes } = tablesOfPaddock(
    paddock(blocks, { "Ground level at pump": "20", "Filter loss": "5" }),
  );
  expect(pipes.slice(1).map(([, from, to]) => `${from}-${to}`)).toEqual([
    "Water-Shed",
    "Shed-Start",
    "Start-V1",
    "V1-V2",
    "Start-V3",
  ]);
  expect(column(nodes, "Elevation")).toEqual([2, 20, 20, 21, 23, 19]);
  expect(column(nodes, "Head")[0]).toBe(2);
});

test("in feet, a depth with its own unit is converted", () => {
  const { nodes } = tablesOfPaddock(
    paddock([{}], { "Depth to water": "30.48 m" }, { isInFeet: true }),
  );
  expect([nodes[0][2], nodes[1][2]]).toEqual(["Head (ft)", -100]);
});

test("the emitter's pressure is the minimum, unless a pressure is given", () => {
  const minimumWith = (answers) =>
    settingsOfPaddock(paddock([{}], answers, { hasPump: false })).minimumPressure?.text;
  expect([{}, { "Minimum pressure": "8" }, { "Inlet pressure": "15" }].map(minimumWith)).toEqual([
    "100 kPa",
    "8",
    undefined,
  ]);
});

test.each([
  [[{}], { "Depth to water": "-18" }, /no minus sign/],
  [[{}], { "Depth to water": "" }, /give the Depth to water/],
  [[{}], { "Emitter spacing": "50" }, /Type "50 cm"/],
  [[{ "First level": "31" }], {}, /give the Ground level at pump/],
  [
    [{ "First level": "31" }, {}],
    { "Ground level at pump": "20" },
    /Block 2: give its First level/,
  ],
  [[{ Shift: "1" }, {}], {}, /Block 2: give its Shift/],
  [[{ Zone: "A" }, { Zone: "A" }], {}, /two blocks have this name/],
  [[{}, { Zone: "Total" }], {}, /rename/i],
])("%j with %j is refused", (blocks, answers, message) => {
  expect(() => tablesOfPaddock(paddock(blocks, answers))).toThrow(message);
});
