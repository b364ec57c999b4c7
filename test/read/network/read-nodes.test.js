import { expect, test } from "vitest";
import { caseText, main } from "../../support/jobs.js";

const PIPES = caseText("pipes");
const withColumn = (heading, shed, orchard) =>
  main(
    [
      PIPES,
      `Node,Elevation (m),Demand (L/s),Head (m),${heading}\nTank,50,,50,\nShed,14,9,,"${shed}"\nOrchard,18,13,,"${orchard}"`,
    ],
    { minimumPressure: "10 m" },
  );

test.each([
  ["1, 3", "Shift 2", { 1: 9, 2: 13, 3: 9 }],
  ["1-3", "2 or 3", { 1: 9, 2: 22, 3: 22 }],
  ["1.0", "01", { 1: 22 }],
  ["both", "1; 2", { 1: 22, 2: 22 }],
  ["A B", "a", { A: 22, B: 9 }],
  ["Mon/Wed", "all", { Mon: 22, Wed: 22 }],
  ["North", "South", { North: 9, South: 13 }],
  ["", "9 10", { 9: 22, 10: 22 }],
])("Shifts of %j and %j draw %j", (shed, orchard, flows) => {
  const { shifts, doubts } = withColumn("Shift", shed, orchard);
  const drawn = shifts.map(({ name, flow }) => [name, Math.round(1000 * flow)]);
  expect([Object.fromEntries(drawn), doubts]).toEqual([flows, []]);
});

test.each([
  ["Shift", "1.2", "2", /a list that became a number or a date/],
  ["Shift", "46025", "2", /a list that became a number or a date/],
  ["Shift", "12", "1", /"12" was read as the name of one shift, apart from "1"/],
  ["Shift", "S1", "1", /apart from "1"/],
  ["Shift", "AB", "A", /apart from "a"/],
  ["Shift", "Night", "Nigth", /apart from/],
  ["Shift", "off", "1", /clear the node's flow/],
  ["Rotation", "1", "2", /= Shift" to the Columns/],
  ["Zone pressure (m)", 30, 30, /= Minimum pressure" to the Columns/],
  ["Inlet pressure (kPa)", 300, 300, /= Minimum pressure" to the Columns/],
  ["Required head (m)", 30, 30, /= Minimum pressure" to the Columns/],
  ["Loss beyond the valve (m)", 8, 8, /= Fixed loss"/],
  ["Max pressure (m)", 20, 20, /Rating of the pipe/],
  ["Rated pressure (m)", 30, 30, /this Rated pressure was not used/],
])("%s of %j and %j is a doubt", (heading, shed, orchard, doubt) => {
  const { result, doubts } = withColumn(heading, shed, orchard);
  expect([result, doubts[0]]).toEqual(["check", expect.stringMatching(doubt)]);
});

test.each(["Pressure (m)", "Static pressure (m)", "Area (ha)", "Trees", "Easting", "Valve no"])(
  "a column of %s is none",
  (heading) => expect(withColumn(heading, 27, 16).result).toBe("pass"),
);

test.each(["Req. pressure (m)", "Pmin (m)", "Pressure required (m)"])("%s is a limit", (heading) =>
  expect(withColumn(heading, 27, 17).shifts[0].sparePressure).toBeCloseTo(16.065 - 17, 3),
);

test("with no Rated pressure an Emitter flow is fixed, as it was in 1.0.0", () => {
  const nodes =
    "Node,Elevation (m),Emitter flow (L/s),Head (m)\nTank,50,,50\nShed,14,9,\nOrchard,18,13,";
  expect(main([PIPES, nodes]).nodes[2].pressure).toBeCloseTo(16.065, 3);
});

test.each([
  ["Shed,14,,,1\nOrchard,18,13,,1", /row 3.*has a Shift but no flow/],
  ["Shed,14,,,\nOrchard,18,0,,", /no node draws water, so the Minimum pressure was not checked/],
])("flows that were left out earn no pass (%#)", (rows, doubt) => {
  const nodes = `Node,Elevation (m),Demand (L/s),Head (m),Shift\nTank,50,,50,\n${rows}`;
  expect(main([PIPES, nodes], { minimumPressure: "10 m" }).doubts).toEqual([
    expect.stringMatching(doubt),
  ]);
});

test.each(["Filter loss (m),15", "Filter loss: 15 m"])(
  "%j beside either table is a doubt",
  (line) => {
    const nodes = caseText("nodes");
    for (const tables of [
      [`${PIPES}\n\n${line}`, nodes],
      [PIPES, `${line}\n\n${nodes}`],
    ])
      expect(main(tables).doubts).toEqual([
        expect.stringMatching(/"Filter loss.*no such loss is counted/),
      ]);
  },
);
