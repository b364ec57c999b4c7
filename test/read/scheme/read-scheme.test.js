import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { column } from "../../support/fixtures.js";
import { schemeJson } from "../../support/whole-schemes.js";

const TABLES = {
  pipes: "Pipe ID,From,To,Length (m),Diameter (mm)\nM1,Tank,A,100,100\nM2,A,B,100,100",
  nodes: "Node,Elevation (m),Head (m),Zone\nTank,100,135,\nA,100,-,East\nB,100,-,West",
  zones:
    "Zone,Length (m),Diameter (mm),Elevation (m),Outflow (L/s)\nEast,20,80,100,3\nWest,20,80,100,4",
};
const AT_25 = { minimumPressure: "25m" };

/** @param cells a heading, and what stands under it */
const withColumn = (name, ...cells) => ({
  [name]: TABLES[name]
    .split("\n")
    .map((row, at) => `${row},${cells[at] ?? ""}`)
    .join("\n"),
});
const changed = (name, from, to) => ({ [name]: TABLES[name].replace(from, to) });
const read = (change, settings = AT_25) => schemeJson({ ...TABLES, ...change }, settings);

test.each([
  ["as they are", {}],
  ["a zone's name in another case", changed("nodes", "East", "EAST")],
  ["a dash for no zone", changed("nodes", "135,", "135,-")],
  [
    "no regulator, in words or as a formula's 0",
    withColumn("nodes", "Regulator (m)", "", "none", 0),
  ],
  [
    "a zone's own inlet level, which is its node's",
    withColumn("zones", "Inlet elevation (m)", 100, 100),
  ],
])("the tables are read with no doubt: %s", (_, change) => {
  const { result, doubts, shifts } = read(change);
  expect([result, doubts, shifts[0].flow]).toEqual(["pass", [], expect.closeTo(0.007, 12)]);
});

test("a regulator is read in its own unit", () => {
  const { zones } = read(withColumn("nodes", "Regulator (kPa)", "", 300, "Auto"));
  expect(zones[0].inletPressure).toBeNear(300e3 / 998.207 / 9.80665, 1e-5);
  expect(zones[1].minPressure).toBeWithin(25, 1e-6);
});

test.each(["Regulator", "PRV"])('a column headed "%s" needs no unit for "auto"', (heading) => {
  const { zones } = read(withColumn("nodes", heading, "", "auto", "auto"));
  expect(zones[0].minPressure).toBeWithin(25, 1e-6);
});

test("a function may be given 0 for each blank", () => {
  const { nodes } = withColumn("nodes", "Regulator (m),Shift,Valve loss (m)", ",,", "30,1,2", ",,");
  const resultWith = (blank) => {
    const cellOf = (text) =>
      text === "" ? blank : Number.isNaN(Number(text)) ? text : Number(text);
    const tables = [TABLES.pipes, nodes, TABLES.zones].map((table) =>
      table.split("\n").map((row) => row.split(",").map(cellOf)),
    );
    return evaluate("SCHEME", ...tables, [["Minimum pressure (m)", 25]]).map((row) =>
      row.slice(0, -1),
    );
  };
  expect(column(resultWith(""), "Result")).toEqual(["pass", "pass"]);
  expect(resultWith(0)).toEqual(resultWith(""));
});

test.each([
  [
    "a regulator among the zones",
    withColumn("zones", "Regulator", "auto"),
    /a column of the nodes/,
  ],
  ["a zone on no node", changed("nodes", ",West", ","), /no node feeds this zone/],
  [
    "a zone's own pressure",
    withColumn("zones", "Inlet pressure (m)", 30),
    /Inlet pressure was not used/,
  ],
  [
    "a zone's other inlet level",
    withColumn("zones", "Inlet elevation (m)", 98),
    /own inlet level was not used/,
  ],
  [
    "levels from another mark",
    changed("zones", /,100,/g, ",70,"),
    /30 m below the node .* one datum/,
  ],
  [
    "a Demand that repeats its zone",
    withColumn("nodes", "Demand (L/s)", "", 3),
    /drawn as well as the flow/,
  ],
  ["a regulator with no zone", withColumn("nodes", "Regulator (m)", 30), /this node feeds no Zone/],
])("%s is a doubt", (_, change, message) => {
  const { result, doubts } = read(change);
  expect([result, JSON.stringify(doubts)]).toEqual(["check", expect.stringMatching(message)]);
});

test.each([
  [
    "a misspelt zone",
    changed("nodes", "West", "Wesst"),
    /row 4.*no zone "Wesst". Did you mean "West"/,
  ],
  ["a zone on two nodes", changed("nodes", "West", "East"), /node "A" feeds this zone already/],
  [
    "a regulator with no setting",
    withColumn("nodes", "Regulator (m)", "", "yes"),
    /pressure that it holds, or "auto"/,
  ],
  [
    "zones with no pipes",
    changed("zones", /,(Diameter \(mm\)|80)/g, ""),
    /Add one, or have the pipes sized/,
  ],
])("%s is refused", (_, change, message) => {
  expect(() => read(change)).toThrow(message);
});

test('with no minimum a pass says so, and "auto" is refused', () => {
  expect(read({}, {}).notes[0]).toMatch(/^Passes, with no minimum pressure/);
  expect(() => read(withColumn("nodes", "Regulator (m)", "", "auto"), {})).toThrow(
    /no Minimum pressure/,
  );
});
