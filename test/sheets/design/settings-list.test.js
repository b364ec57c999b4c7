import { describe, expect, test } from "vitest";
import { changeSetting } from "../../../src/sheets/design/settings-list.js";
import { sheetSetting } from "../../../src/sheets/design/sheet-setting.js";
import { after, checked, HEADER, SECTIONS, view, written } from "../../support/design.js";

const TABLE = [HEADER, ...SECTIONS];
const KPA_PER_METRE = 9.78907;
const inletOf = (sheet) => checked(sheet.source).zones[0].summary.inletPressure;

describe.each([
  ["a unit in its name", [["Inlet pressure (m)", 30], [], ...TABLE], { B1: 31 }],
  ["a gap before its value", [["Inlet pressure (m)", null, 30], [], ...TABLE], { C1: 31 }],
  ["a unit after its value", [["Inlet pressure", 30, "m"], [], ...TABLE], { B1: 31 }],
  ["a unit before its value", [["Inlet pressure", "m", 30], [], ...TABLE], { C1: 31 }],
  ["a unit in its value", [["Inlet pressure", "30 m"], [], ...TABLE], { B1: "31 m" }],
  ["one cell", [["Inlet pressure: 30 m"], [], ...TABLE], { A1: "Inlet pressure: 31 m" }],
  ["its value under it", [["Inlet pressure (m)"], [30], [], ...TABLE], { A2: 31 }],
  ["a place under the table", [...TABLE, [], ["Supply pressure [m]", 30]], { B5: 31 }],
  [
    "a Spanish name beside it",
    [HEADER, [...SECTIONS[0], null, "Presión de entrada (m)", 30], SECTIONS[1]],
    { H2: 31 },
  ],
])("a setting with %s", (_, rows, expected) => {
  const sheet = view(rows);
  const change = (from, text, unit) => changeSetting(from, "inletPressure", { text, unit });

  test("is shown, and changed where it stands", () => {
    expect(sheetSetting(sheet, "inletPressure")).toMatchObject({ text: "30", unit: "m" });
    expect(written(change(sheet, "31", "m"))).toEqual(expected);
  });

  test("takes another unit", () => {
    const changed = after(sheet, change(sheet, "300", "kPa"));
    expect(sheetSetting(changed, "inletPressure")).toMatchObject({ text: "300", unit: "kPa" });
    expect(inletOf(changed)).toBeWithin(300 / KPA_PER_METRE, 1e-4);
  });

  test("is cleared, and entered again without a second copy", () => {
    const cleared = after(sheet, change(sheet, "", "m"));
    expect(inletOf(cleared)).toBeNull();
    const again = after(cleared, change(cleared, "28", "m"));
    expect([inletOf(again), checked(again.source).doubts]).toEqual([28, []]);
    expect(again.settings.map(({ key }) => key)).toEqual(["inletPressure"]);
  });
});

test("the first setting starts a list above the table, and later ones join it", () => {
  const bare = view([["Top paddock"], [], ...TABLE]);
  const first = changeSetting(bare, "minimumPressure", { text: "25", unit: "m" });
  expect(first.insertRows).toEqual({ row: 2, count: 7 });
  expect(written(first)).toMatchObject({
    A3: "Inlet pressure (m)",
    A4: "Minimum pressure (m)",
    B4: 25,
    A6: "Outlet's rated pressure (m)",
  });
  const listed = after(bare, first);
  const later = changeSetting(listed, "hazenC", { text: "140", unit: "" });
  expect([later.insertRows, written(later)]).toEqual([
    { row: 8, count: 1 },
    { A9: "C", B9: 140 },
  ]);
  expect(written(changeSetting(listed, "maxVelocity", { text: "1", unit: "m/s" }))).toEqual({
    B7: 1,
  });
  expect(checked(after(listed, later).source)).toMatchObject({
    doubts: [],
    zones: [{ summary: { result: "pass" } }],
  });
});

test("a sheet that has its list beside the table keeps to it", () => {
  const sheet = view([
    [...HEADER, null, "Setting", "Value"],
    [...SECTIONS[0], null, "Inlet pressure (m)", 30],
    SECTIONS[1],
  ]);
  const edit = changeSetting(sheet, "hazenC", { text: "140", unit: "" });
  expect([edit.insertRows, written(edit)]).toEqual([undefined, { G3: "C", H3: 140 }]);
});

test("a project's name stays text", () => {
  const edit = changeSetting(view(TABLE), "project", { text: "=007", unit: "" });
  expect(edit.blocks.at(-1).entries).toEqual([["=007"]]);
});

test("a setting that a formula gives, or that stands twice, is changed only on the sheet", () => {
  const sheet = view([
    ["Inlet pressure (m)", 30],
    ["Max velocity (m/s)", 1],
    ["Max velocity (m/s)", 2],
    [],
    ...TABLE,
  ]);
  sheet.grid[0][1].formula = "=Pump!B2";
  expect(sheetSetting(sheet, "inletPressure").lock).toBe("From the formula in B1");
  expect(sheetSetting(sheet, "maxVelocity").lock).toBe("Given in B2 and B3");
});

test("a misspelt name in the list is a doubt, even beside a section", () => {
  const { doubts } = checked(
    view([
      [...HEADER, null, "Setting", "Value"],
      [...SECTIONS[0], null, "Inlet pressure (m)", 30],
      [...SECTIONS[1], null, "Minimum presure (m)", 40],
    ]).source,
  );
  expect(doubts).toEqual([expect.stringMatching(/row 3: "Minimum presure \(m\)" was not used/)]);
});

test("a new setting starts in the sheet's own units", () => {
  const inFeet = view([
    ["Length (ft)", "ID (in)", "Outflow (gpm)"],
    [100, 2, 20],
  ]);
  const inBar = view([["Inlet pressure", "3 bar"], [], ...TABLE]);
  const unitsOf = (sheet) =>
    ["minimumPressure", "maxVelocity"].map((key) => sheetSetting(sheet, key).unit);
  expect([unitsOf(inFeet), unitsOf(inBar)]).toEqual([
    ["psi", "ft/s"],
    ["bar", "m/s"],
  ]);
});

test.each([
  ["to its right", TABLE.map((row) => [...row, null, ...row]), "B2"],
  ["to its left", TABLE.map((row) => [...row, null, ...row]), "H2"],
  ["under it", [...TABLE, [], ...TABLE], "A1:E3"],
  ["over it", [...TABLE, [], ...TABLE], "A5:E7"],
])("a table with another %s has room for a setting", (_, rows, selection) => {
  const crowded = view(rows, selection);
  const edit = changeSetting(crowded, "inletPressure", { text: "30", unit: "m" });
  const { zones } = checked(after(crowded, edit).source);
  expect(zones.map(({ summary, sections }) => [summary.inletPressure, sections.length])).toEqual([
    [30, 2],
  ]);
});

test.each([0, 1, 2, 3])("the list serves every stacked table, with %i rows between them", (gap) => {
  const stacked = [["Zone A"], ...TABLE, ...Array(gap).fill([]), ["Zone B"], ...TABLE];
  const sheet = Object.entries({
    inletPressure: ["30", "m"],
    maxVelocity: ["1", "m/s"],
    temperature: ["10", "°C"],
  }).reduce(
    (before, [key, [text, unit]]) => after(before, changeSetting(before, key, { text, unit })),
    view(stacked),
  );
  const { zones, doubts } = checked(sheet.source);
  expect(doubts).toEqual([]);
  expect(zones.map(({ name, summary }) => [name, summary.inletPressure, summary.result])).toEqual([
    [expect.stringContaining("A"), 30, "fail"],
    [expect.stringContaining("B"), 30, "fail"],
  ]);
});

test("a wider table under the list keeps its own columns", () => {
  const { zones, doubts } = checked(
    view([
      ["Zone A"],
      [...HEADER.slice(0, 4), null, "Setting", "Value"],
      ["A", 50, 70, 2, null, "Inlet pressure (m)", 30],
      [],
      ["Zone B"],
      [...HEADER.slice(0, 4), "Note", "Elevation (m)"],
      ["A", 50, 70, 2, null, 10],
      ["B", 50, 70, 2, null, 45],
    ]).source,
  );
  expect([doubts, zones.map(({ summary }) => summary.result)]).toEqual([[], ["pass", "fail"]]);
});
