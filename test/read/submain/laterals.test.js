import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { column } from "../../support/fixtures.js";
import { block, check, lateral, resultsOf, sizeBlock } from "../../support/jobs.js";

const AT_12 = { inletPressure: "12m" };
const KIND = "Name,Diameter (mm),Length (m),Spacing (m),Emitter flow (L/h),Rated pressure (m)";
const DRIP = `${KIND}\nA,14.2,50,0.5,2,10`;
const SUBMAIN = "Length (m),Diameter (mm)\n3,30\n3,30";

/** A table with more columns, given as lists that start with their headings. */
const plus = (table, ...columns) =>
  table
    .split("\n")
    .map((line, row) => [line, ...columns.map((cells) => cells[row] ?? "")].join())
    .join("\n");
const cellsOf = (table) =>
  table.split("\n").map((line) => line.split(",").map((cell) => (isNaN(+cell) ? cell : +cell)));
const lateralsOf = ({ zones }) =>
  zones[0].sections.map(({ laterals }) =>
    laterals.map(({ name, count, slope }) => [name, count, 100 * slope]),
  );

test("each section takes its kind, its own length and slope, and a second side", () => {
  const kinds = plus(`${DRIP}\nB,14.2,20,0.3,2,10`, ["Slope", 1, -2]);
  const table = plus(
    `${SUBMAIN}\n3,30\n3,30`,
    ["Lateral", "A", "b", "-", "A"],
    ["Lateral length (m)", "", 0.9, "", 0],
    ["Lateral slope (%)", "", 4],
    ["Opposite length (m)", 10.4, 3, "", 5],
    ["Opposite slope (%)", "", "", "", 0],
  );
  const result = block(table, kinds, AT_12);
  expect(lateralsOf(result)).toEqual([
    [
      ["A", 100, 1],
      ["A", 20, -1],
    ],
    [
      ["B", 3, 4],
      ["B", 10, -4],
    ],
    [],
    [["A", 10, 0]],
  ]);
  expect(result.doubts).toEqual([]);
});

test("an Outflow is a fixed take-off, whose pressure is not judged", () => {
  const kinds =
    "Diameter (mm),Length (m),Spacing (m),Emitter flow (L/h),Compensates from (m)\n14.2,50,0.5,3.6,8";
  const table = plus(
    SUBMAIN,
    ["Outflow (L/s)", "", 0.5],
    ["Lateral", "", "-"],
    ["Elevation (m)", 0, 9],
  );
  const [{ summary }] = block(table, kinds, { ...AT_12, minimumPressure: "9m" }).zones;
  expect([summary.inletFlow, summary.result]).toEqual([expect.closeTo(0.0006, 12), "pass"]);
});

test.each([
  [plus(DRIP, ["Slope (%)", 6]), AT_12, /flow variation \S+ is over 10%/],
  [DRIP, { ...AT_12, maxFlowVariation: "1%" }, /flow variation \S+ is over 1%/],
  [DRIP, { ...AT_12, maxVariation: "1%" }, /pressure variation \S+ is over 1%/],
  [
    DRIP,
    { ...AT_12, minimumPressure: "11.9m" },
    /emitter under the minimum.*against 11\.9 m.*50 m along/,
  ],
  [plus(DRIP, ["Slope (%)", 30]), { ...AT_12, maxFlowVariation: "100%" }, /emitter dry/],
  [plus(DRIP, ["Min pressure (m)", 11.9]), AT_12, /under the minimum.*against 11\.9 m/],
  [plus(DRIP, ["Max pressure (bar)", 1]), AT_12, /over its max pressure.*0\.5 m along/],
  [
    DRIP.replace("Rated pressure", "Compensates from"),
    { inletPressure: "10.2m" },
    /not compensating.*by itself.* longer than/,
  ],
  [DRIP, { ...AT_12, maxVelocity: "0.1m/s" }, /over velocity/],
  [
    DRIP.replace("Diameter (mm)", "Pipe").replace("14.2", "PE100 PN6 DN50"),
    { inletPressure: "7bar" },
    /lateral above the pipe's rating/,
  ],
])("a block fails on each of its limits: %#", (kinds, settings, reason) => {
  const [{ summary, notes }] = block(SUBMAIN, kinds, settings).zones;
  expect([summary.result, notes.join(" ")]).toEqual(["fail", expect.stringMatching(reason)]);
});

test("pressure may vary where Max variation is not given, and a minimum may be the compensating pressure", () => {
  const kinds = DRIP.replace("Rated pressure", "Compensates from").replace(",50,", ",130,");
  const [{ summary }] = block(SUBMAIN, kinds, { minimumPressure: "10m" }).zones;
  expect([summary.pressureVariation > 0.2, summary.result]).toEqual([true, "pass"]);
});

test.each([
  [SUBMAIN, plus(DRIP, ["Fall (%)", 2]), /"Fall \(%\)" was not used/],
  [SUBMAIN, plus(DRIP, ["Elevation change (m)", 2]), /taken as level/],
  [plus(SUBMAIN, ["Sides", "both", "both"]), DRIP, /on one side only/],
  [
    plus(SUBMAIN, ["Opposite length (m)", 9, ""], ["Sides", "both", "both"]),
    DRIP,
    /on one side only/,
  ],
  [SUBMAIN, plus(DRIP, ["Sides", 2]), /on one side only/],
  [plus(SUBMAIN, ["Laterals per row", 1, 2]), DRIP, /a section of its own/],
  [SUBMAIN, plus(DRIP, ["Double line", "yes"]), /a section of its own/],
  [plus(SUBMAIN, ["Row fall (%)", 4, 4]), DRIP, /"Row fall \(%\)" was not used/],
  [SUBMAIN, plus(DRIP, ["Row rise (m)", 2]), /taken as level/],
  [
    plus(SUBMAIN, ["Elevation (m)", 0, 0], ["Row end elevation (m)", 4, 3]),
    DRIP,
    /"Row end elevation \(m\)" was not used/,
  ],
  [plus(SUBMAIN, ["Spacing (m)", 0.3, 0.3]), DRIP, /Spacing was not used/],
  [SUBMAIN, plus(DRIP, ["Minor K", 0.7]), /"Minor K" was not used/],
  [SUBMAIN, plus(DRIP, ["Working pressure (m)", 11]), /Max pressure/],
  [SUBMAIN, plus(DRIP, ["Slope", 0.05]), /may mean 5%/],
  [SUBMAIN, cellsOf(plus(DRIP, ["Slope (%)", 0.05])), /may mean 5%/],
  [
    plus(SUBMAIN, ["Lateral", "A", "B"]),
    cellsOf(plus(`${DRIP}\nB,14.2,50,0.5,2,10`, ["Slope (%)", 0.5, 0.05])),
    /may mean 5%/,
  ],
  [SUBMAIN, cellsOf(plus(DRIP, ["CV (%)", 0.03])), /may mean 3%/],
  [plus(SUBMAIN, ["Other length (m)", 80, 80]), DRIP, /"Other length \(m\)" was not used/],
  [plus(SUBMAIN, ["Slope (%)", 3, 3]), DRIP, /"Slope \(%\)" was not used/],
  [plus(SUBMAIN, ["Lateral flow (L/s)", 0.06, 0.06]), DRIP, /as well as the laterals/],
  [plus(SUBMAIN, ["Flow (L/s)", 0.5, 0.5]), DRIP, /is 0.5 L\/s, where Pipeloss finds/],
  [plus(SUBMAIN, ["Lateral", "A", "-"], ["Opposite length (m)", 9, 9]), DRIP, /has no lateral/],
  [plus(SUBMAIN, ["Opposite slope (%)", 2, 2]), DRIP, /no Opposite length/],
  [plus(SUBMAIN, ["Lateral length (m)", 20, "-"]), DRIP, /may mean no lateral/],
])("what could change a block's answer is a doubt: %#", (table, kinds, doubt) => {
  const result = block(table, kinds, AT_12);
  expect([resultsOf(result), result.doubts.join()]).toEqual([
    ["check"],
    expect.stringMatching(doubt),
  ]);
});

test.each([
  ["Row", 7],
  ["Row no", 7],
  ["Row spacing (m)", 3],
  ["Laterals per row", 1],
  ["Sides", 1],
])("%s of %d is no doubt in either table", (heading, value) => {
  const result = block(plus(SUBMAIN, [heading, value, value]), plus(DRIP, [heading, value]), AT_12);
  expect([resultsOf(result), result.doubts]).toEqual([["pass"], []]);
});

test("Sides is no doubt where each section's Opposite length bears it out", () => {
  const table = plus(SUBMAIN, ["Opposite length (m)", 9, ""], ["Sides", "both", "one"]);
  expect(resultsOf(block(table, DRIP, AT_12))).toEqual(["pass"]);
});

test("twin lines are solved as sections of no length", () => {
  const [twin, opposite] = [
    "Length (m),Diameter (mm)\n3,44\n0,44",
    "Length (m),Diameter (mm),Opposite length (m)\n3,44,50",
  ].map((table) => block(table, DRIP, AT_12).zones[0].summary);
  expect([twin.emitters.count, twin.result]).toEqual([200, "pass"]);
  expect(twin.emitters.minPressure).toBeNear(opposite.emitters.minPressure, 1e-7);
});

test.each([
  [DRIP, SUBMAIN, AT_12, /this is a table of lateral kinds/],
  [SUBMAIN, DRIP, {}, /laterals need an Inlet pressure or a Minimum/],
  [SUBMAIN, DRIP, { ...AT_12, ratedPressure: "10m" }, /go in the table of laterals/],
  [SUBMAIN, `${DRIP}\nB,14.2,50,0.5,2,10`, AT_12, /several kinds of lateral/],
  [SUBMAIN, `${DRIP}\na,14.2,50,0.5,2,10`, AT_12, /listed twice/],
  [plus(SUBMAIN, ["Lateral", "A", "AA"]), DRIP, AT_12, /"AA" is not among the laterals/],
  [
    plus(SUBMAIN, ["Lateral", "A16", "A1.6"]),
    DRIP.replace("\nA,", "\nA16,"),
    AT_12,
    /"A1.6" is not/,
  ],
  [plus(SUBMAIN, ["Lateral", "-", "-"]), DRIP, AT_12, /nothing flows/],
  [SUBMAIN, plus(DRIP, ["Compensates from (m)", 5]), AT_12, /Clear one of them/],
  [SUBMAIN, DRIP.replace("0.5", "60"), AT_12, /leaves no emitter/],
  [SUBMAIN, DRIP.replace("Spacing (m)", "Gap"), AT_12, /no column is headed "Spacing"/],
])("a block that cannot be read is refused: %#", (table, kinds, settings, message) => {
  expect(() => block(table, kinds, settings)).toThrow(message);
});

test("a block without its laterals is told what it lacks", () => {
  expect(() => check(plus(SUBMAIN, ["Lateral length (m)", 9, 9]))).toThrow(/its table of laterals/);
});

test("a block to be sized needs nothing but lengths", () => {
  const [{ summary }] = sizeBlock("Length (m)\n3\n3\n3", "PVC-U PN10", DRIP, AT_12).zones;
  expect([summary.emitters.count, summary.result]).toEqual([300, "pass"]);
});

test("a first row at chainage 0 keeps its lateral, or is a doubt", () => {
  const outcomeOf = (table) => {
    const [{ summary }] = sizeBlock(table, "PVC-U PN10", DRIP, AT_12).zones;
    return [summary.emitters.count, summary.result];
  };
  const table = "Section,Chainage (m)\nR1,0\nR2,3";
  expect(outcomeOf(plus(table, ["Lateral length (m)", 50, 50]))).toEqual([200, "pass"]);
  expect(outcomeOf(table)).toEqual([100, "check"]);
  expect(outcomeOf(table.replace("R1", "Inlet"))).toEqual([100, "pass"]);
});

test("a data sheet's units and symbols are read", () => {
  const metric = plus(
    DRIP,
    ["Exponent", 0.7],
    ["Barb K", 0.4],
    ["CV (%)", 4],
    ["Emitters per plant", 4],
  );
  const other =
    "Name,ID (mm),Length (m),Dripper spacing (cm),Nominal flow (L/h),Rated pressure (m),x,Kd,CV,Drippers per plant\nA,14.2,50,50,2,10,0.7,0.4,0.04,4";
  const [a, b] = [metric, other].map((table) => lateral(table, AT_12));
  expect([b.doubts, b.laterals]).toEqual([[], a.laterals]);
  const [even] = lateral(metric.replace("0.7", "0"), AT_12).laterals;
  expect(even.emissionUniformity).toBeNear(1 - (1.27 * 0.04) / 2, 1e-12);
  expect(lateral(DRIP, AT_12).notes.join()).toMatch(/CV is taken as 0/);
});

describe("in a worksheet", () => {
  const settings = [["Inlet pressure (m)", 12]];

  test("a 0 that may be a blank is a doubt where the two differ", () => {
    const kinds = cellsOf(plus(DRIP, ["Slope (%)", 1], ["Exponent", 0]));
    const table = cellsOf(
      plus(SUBMAIN, ["Lateral length (m)", 20, 0], ["Lateral slope (%)", 0, 1]),
    );
    const summary = evaluate("SUBMAIN_SUMMARY", table, settings, kinds);
    expect([column(summary, "Emitters"), column(summary, "Result")]).toEqual([[140], ["check"]]);
    for (const doubt of [
      "does not change with pressure",
      "may mean no lateral",
      "taken as level, but",
    ])
      expect(column(summary, "Notes")[0]).toContain(doubt);
  });

  test("a 0 that may be a missing length does not drop a lateral unseen", () => {
    const kinds = cellsOf(DRIP.replace("Length (m),", "").replace("50,", ""));
    const table = cellsOf(plus(SUBMAIN, ["Lateral length (m)", 20, 0]));
    const summary = evaluate("SUBMAIN_SUMMARY", table, settings, kinds);
    expect([column(summary, "Emitters"), column(summary, "Result")]).toEqual([[40], ["check"]]);
  });

  test("only laterals widen a spill, and they join the bill", () => {
    const table = cellsOf(plus(SUBMAIN, ["Outflow (L/s)", 0.1, 0.1]));
    const [without, blank, given] = [undefined, [[null]], cellsOf(DRIP)].map((kinds) =>
      evaluate("SUBMAIN_SIZE", table, "PVC-U PN10", settings, kinds),
    );
    expect(blank).toEqual(without);
    expect(given[0].filter((heading) => !without[0].includes(heading))).toEqual([
      "Emitters",
      "Lowest emitter (m)",
      "Highest emitter (m)",
      "Count",
    ]);
    expect(given.slice(-2).map((row) => row.slice(-4))).toEqual([
      ["A: tube, 14.2 mm bore", 100, "", ""],
      ["A: emitters, 2 L/h", "", "", 200],
    ]);
  });

  test("the two tables may share a range", () => {
    const both = [...cellsOf(plus(SUBMAIN, ["Section", "R1", "R2"])), [], ...cellsOf(DRIP)].map(
      (row) => Array.from({ length: 6 }, (_, at) => row[at] ?? null),
    );
    const summary = evaluate("SUBMAIN_SUMMARY", both, settings, both);
    expect([column(summary, "Emitters"), column(summary, "Result")]).toEqual([[200], ["pass"]]);
  });
});
