import { describe, expect, test } from "vitest";
import { xlsxOf } from "../../support/books.js";
import { AT_30, caseText, check, network, opened, resultsOf, size } from "../../support/jobs.js";

const HEAD = "Section,Length (m),Diameter (mm),Outflow (L/s)";
const ROWS = ["S1,50,70,1", "S2,40,70,1", "S3,30,70,1"];
const TABLE = [HEAD, ...ROWS].join("\n");

/** The table with one more column. */
const beside = (heading, ...cells) =>
  [`${HEAD},${heading}`, ...ROWS.map((row, index) => `${row},${cells[index] ?? ""}`)].join("\n");

describe("a column that was not read", () => {
  test.each([
    ["Elevaton (m)", [10, 12, 14], /ground is taken as level.*= Elevation" to the Columns/],
    ["Survey (ft)", [10, 12, 14], /ground is taken as level/],
    ["Korkeus", [10, 12, 14], /ground is taken as level/],
    ["Climbs by (m)", [2, 5, 9], /ground is taken as level/],
    ["Uphill", [1, 2, 3], /ground is taken as level/],
    ["Elevation at end of row (m)", [10, 12, 14], /ground is taken as level/],
    ["Wall roughness (mm)", [2, 2, 2], /= Roughness" to the Columns/],
    ["Friction coefficient C", [100, 100, 100], /= C" to the Columns/],
    ["Loss factor", [9, 0, 2], /no minor losses/],
    ["Slope (%)", [2, 2, 3], /ground is taken as level/],
    ["Elevation head (m)", [10, 12, 14], /ground is taken as level/],
    ["Equivalent length (m)", [4, 0, 2], /no minor losses/],
    ["Rougness (mm)", [0.6, 0.6, 0.6], /= Roughness" to the Columns/],
    ["Extra take-off (L/s)", [0, 2, 0], /drawn off as well/],
    ["Min head (m)", [25], /= Minimum pressure" to the Columns/],
    ["Inlt pressure (m)", [12], /= Inlet pressure" to the Columns/],
    ["Working pressure (bar)", [6, 6, 4], /= Rating" to the Columns/],
    ["Valve", ["V1", "", "V2"], /= Zone" to the Columns/],
    ["Kind", ["PVC", "Cast iron", "PVC"], /= Material" to the Columns/],
    ["Position", ["Open", "Shut", "Open"], /every pipe is taken as open/],
    ["Spec", ["PN6", "PN6", "PN4"], /= Class"/],
  ])("%s is a doubt, which Ignore settles", (heading, cells, doubt) => {
    const table = beside(heading, ...cells);
    const answer = check(table);
    expect([resultsOf(answer), answer.doubts]).toEqual([["check"], [expect.stringMatching(doubt)]]);
    expect(answer.doubts[0]).toContain(`column "${heading}" (cell E1)`);
    expect(resultsOf(check(table, { ...AT_30, ignore: `Other, ${heading}` }))).toEqual(["pass"]);
    expect(resultsOf(check(`Ignore,${heading.replace(/ \(.*/, "")}\n\n${table}`))).toEqual([
      "pass",
    ]);
  });

  test("is no doubt where the input that it could be plays no part", () => {
    expect(resultsOf(check(beside("Survey (m)", 10, 12, 14), {}))).toEqual(["pass"]);
  });

  test.each([
    ["Checked by", ["AB", "AB", "CD"]],
    ["Drawn by", ["AB", "CD", "CD"]],
    ["No.", [1, 2, 3]],
    ["#", [1, 2, 3]],
    ["Outlet no", [1, 2, 3]],
  ])("%s is no doubt", (heading, cells) => {
    expect(resultsOf(check(beside(heading, ...cells)))).toEqual(["pass"]);
  });

  test("with no heading is a doubt, unless it counts the rows", () => {
    const table = (...cells) => [
      [null, ...HEAD.split(",")],
      ...ROWS.map((row, index) => [cells[index], ...row.split(",")]),
    ];
    expect(check(table(10, 12, 14)).doubts).toEqual([expect.stringContaining('add "column 1"')]);
    expect(check(table(0, 1, 2)).doubts).toEqual([]);
  });

  test("in a table of nodes or a catalogue is a doubt too", () => {
    const nodes = caseText("nodes");
    expect(network(caseText("pipes"), nodes.replace("Demand", "Use")).doubts).toEqual([
      expect.stringMatching(/nodes\.csv.*read as the Demand/),
    ]);
    const sizes = caseText("working-pressure-catalogue").replace("Working pressure", "Test head");
    const answer = size(caseText("one-section"), sizes);
    expect([resultsOf(answer), answer.doubts]).toEqual([
      ["check"],
      [expect.stringMatching(/sizes\.csv.*no rating is checked/)],
    ]);
  });
});

test.each(
  Object.entries({
    "a row above the header": [
      `${ROWS[0]}\n${HEAD}\n${ROWS[1]}`,
      /row 1: these figures are outside/,
      "row 1",
    ],
    "a second table that lacks a column": [
      `${TABLE}\n\nSection,Length (m),Diameter (mm),Outflw (L/s)\nT1,50,40,3`,
      /row 6: the table here was not read.*"Outflw/,
      "row 6",
    ],
    "a second table in unknown words": [
      `${TABLE}\n\nOsa,Pituus,Halkaisija,Virtaama\nT1,50,40,3`,
      /row 6: the table here was not read/,
      "row 6",
    ],
    "a total that is not the sum": [
      `${TABLE}\nTotal,170,,4`,
      /not the sum of the rows that were read/,
    ],
    "rows after a total": [`${TABLE}\nTotal,120,,3\nS1,50,70,1`, /comes after a total/],
    "a second table with no zone": [`${TABLE}\n\n${HEAD}\nT1,50,70,1`, /comes after a new header/],
    "numbering that starts again": [`${TABLE}\nS1,50,70,1`, /this name has come before/],
    "a branch": [
      "From,To,Length (m),Diameter (mm),Outflow (L/s)\nA,B,50,70,1\nB,C,50,70,1\nB,D,50,70,1",
      /not where the row above ends/,
    ],
    "a zone spelt two ways": [
      `Zone,${HEAD}\nTop,${ROWS[0]}\ntop,${ROWS[1]}`,
      /different zone from "Top"/,
    ],
    "flows that hardly fall": [
      "Length (m),Diameter (mm),Q (L/s)\n50,70,2.5\n50,70,2.4\n50,70,2.4",
      /same in every row/,
    ],
    "a Flow that the outflows do not give": [
      beside("Flow (L/s)", 3, 3, 1),
      /row 3.*not the sum of the outflows/,
    ],
    "Outlet over the column before": [
      ",,Outlet,\nLength (m),Diameter (mm),Level (m),Flow (L/s)\n50,70,1,2\n50,70,1,1",
      /"Outlet" may be meant to stand over it/,
    ],
    "millimetres under inches": [
      "Length (m),ID (in),Outflow (L/s)\n50,70,2",
      /slip of units/,
      "Top velocity",
    ],
    "a pipe of unknown rating": [
      beside("Pipe", "Poly 75 Class B"),
      /rating of "Poly 75 Class B" is not known/,
      "Pipe",
    ],
    "a class of unknown rating": [
      beside("Class", "B", "B", "B"),
      /\(and 2 more\): the rating of "B"/,
      "Class",
    ],
    "a status that is not understood": [
      beside("Status", "Open", "abandoned"),
      /"abandoned" was read as open/,
      "Status",
    ],
    "a misspelt setting": [
      `Max velocty (m/s),0.5\n\n${TABLE}`,
      /If it is the Max velocity,/,
      "Max velocty",
    ],
    "a setting by another name": [
      `${TABLE}\n\nSprinkler pressure (kPa),350`,
      /no Minimum pressure is set/,
      "Sprinkler pressure",
    ],
    "a setting with no unit": [
      `Minimum pressure,35\n${TABLE}`,
      /Minimum pressure was not used: .*no unit/,
      "Minimum pressure",
    ],
    "a material for the whole table": [
      `Material,Cast iron\n\n${TABLE}`,
      /a column headed "Material"/,
      "Material",
    ],
    "a slope for the whole table": [`Slope (%),8\n\n${TABLE}`, /ground is taken as level/, "Slope"],
    "a limit that is the sheet's own result": [
      `${HEAD}\nS1,10,40,3\n\nMax velocity (m/s),2.39`,
      /just what the design reaches/,
    ],
    "rows above the first zone's name": [
      `Zone,${HEAD}\n,${ROWS[0]}\nA,${ROWS[1]}`,
      /above the first name/,
    ],
    "a misspelt setting in one cell": [
      `Min presure: 35 m\n${TABLE}`,
      /If it is the Minimum pressure,/,
      "Min presure",
    ],
    "a setting in other words, in one cell": [
      `min pressure needed 35m\n${TABLE}`,
      /If it is the Minimum pressure,/,
      "min pressure needed",
    ],
    "a setting given twice": [
      `Max velocity (m/s),2\n${TABLE}\nMax velocity (m/s),0.5`,
      /given twice/,
    ],
    "a method that is not known": [`Method,Manning\n\n${TABLE}`, /Method was not used/, "Method"],
  }),
)("%s is a doubt", (_, [table, doubt, ignore]) => {
  const answer = check(table);
  expect(answer.doubts).toEqual([expect.stringMatching(doubt)]);
  expect(new Set(resultsOf(answer))).toEqual(new Set(["check"]));
  if (ignore) expect(resultsOf(check(table, { ...AT_30, ignore }))).toEqual(["pass"]);
});

test.each(
  Object.entries({
    "a title block": `Smith's farm: block 4\nJob number,1042,Date,2024-03-01\nClient,Smith\nArea (ha),12.5\nMethod,Darcy-Weisbach\nUnits,metric\n\n${TABLE}`,
    "blank rows between numbered sections": [HEAD, ...ROWS].join("\n\n\n"),
    "a pump's duty and some constants": `Pump head (m),45\ng,9.81\n\n${TABLE}`,
    "sections numbered in tens": `${HEAD}\n10,50,70,1\n20,50,70,1\n\n30,50,70,1`,
    "a limit that says that it is one": `${HEAD}\nS1,10,40,3\n\nAllowable velocity (m/s),2.39`,
    "each section's own inlet pressure": beside("Pressure at inlet (m)", 30, 29.6, 29.4),
    "a gradient of head": beside("Gradient (m/100m)", 0.9, 0.4, 0.1),
    "a running length": beside("Total length (m)", 50, 90, 120),
    "blank rows round a note": `${HEAD}\n${ROWS[0]}\n\nSleeve this part\n\n${ROWS[1]}`,
    "a title with figures in it": `Block 4 submain\nRevision: 2\nArea 12 ha\n${TABLE}`,
    "a note between rows": `${HEAD}\n${ROWS[0]}\nRoad crossing here\n${ROWS[1]}`,
    "a rounded total, and notes": `${TABLE}\nTOTAL,120.4,,3\n\nNotes:\n1. Levels are from the survey of 2019\nChecked by,A,B`,
    "a table of costs under it": `${TABLE}\n\nItem,Weight (kg),Cost\nPipe,120,840\nValves,2,90`,
    "a sum under a result": `${beside("Cost", 300, 200, 100)}\n,,,,600`,
    "a remark that names a setting": beside(
      "Remarks",
      "",
      "min pressure 45 m",
      "total of 3 laterals",
    ),
    "pipes that are only labelled": beside("Pipe", "P1", "P2", "P3"),
    "an Easting headed E": beside("E (m)", 1682400, 1682450, 1682490),
    "named outlets": beside("Outlet", "Hydrant", "Trough", "Tap"),
    "a chain of ends": "From,To,Length (m),Diameter (mm),Outflow (L/s)\n0,1,50,70,1\n1,2,50,70,1",
    "a steady Through flow": "Length (m),Diameter (mm),Through flow (L/s)\n50,70,2.5\n50,70,2.5",
    "ditto marks for a zone": `Zone,${HEAD}\nA,${ROWS[0]}\nditto,${ROWS[1]}`,
    "pipes that are there already": beside("Status", "Existing", "Open", "Proposed"),
  }),
)("%s is no doubt", (_, table) => {
  const answer = check(table);
  expect([answer.doubts, resultsOf(answer)]).toEqual([[], ["pass"]]);
});

test("a second table that lacks a column is not taken for the catalogue", () => {
  const { doubts } = size(`${TABLE}\n\nName,Length (m),Diameter (mm),Outflw (L/s)\nT1,50,40,3`);
  expect(doubts).toEqual([expect.stringContaining("the table here was not read")]);
});

test("a last zone of one section after a gap is a doubt, unless the numbering vouches for it", () => {
  const table = (second) => `Zone,${HEAD}\nA,${ROWS[0]}\n,${ROWS[1]}\n,${second}\n\nB,${ROWS[0]}`;
  expect(check(table(ROWS[2])).doubts).toEqual([]);
  expect(check(table(ROWS[1])).doubts).toEqual([expect.stringContaining("stands apart")]);
});

test.each([
  ["Pipe", "HDPE PN6"],
  ["Rating (bar)", 6],
])("a %s given once is a doubt where it would fail further on", (heading, cell) => {
  const table = `${HEAD},Level (m),${heading}\n${ROWS[0]},0,${cell}\n${ROWS[1]},-8,`;
  const answer = check(table, { inletPressure: "55 m" });
  expect([resultsOf(answer), answer.doubts]).toEqual([
    ["check"],
    [expect.stringMatching(/section "S2": it has no rating/)],
  ]);
  expect(resultsOf(check(table, { inletPressure: "50 m" }))).toEqual(["pass"]);
});

test("a doubt about one zone spares the others", () => {
  const table =
    "Zone,Length (m),Diameter (mm),Flow (L/s)\nA,50,70,2\n,50,70,1\nB,50,70,2\n,50,70,2";
  expect(resultsOf(check(table))).toEqual(["pass", "check"]);
});

test.each(["HDPE PN6 DN110", "Poly 110 pn 6", "PE110 6 bar", "110PN6", "Hose 85 psi"])(
  "%s is over its rating at 9 bar",
  (name) => {
    const table = caseText("unknown-pipe-name").replace("HDPE PN6 DN110", name);
    expect(resultsOf(check(table, { inletPressure: "9 bar" }))).toEqual(["fail"]);
    expect(resultsOf(check(table, { inletPressure: "5 bar" }))).toEqual(["pass"]);
  },
);

test.each([
  ["PN", 6],
  ["Class", "PN 6"],
  ["Class (bar)", 6],
  ["Rating (kPa)", 600],
])("a column headed %s gives a rating", (heading, cell) => {
  const resultAt = (inletPressure) =>
    resultsOf(check(beside(heading, cell, cell, cell), { inletPressure }));
  expect([resultAt("5.9 bar"), resultAt("6.1 bar")]).toEqual([["pass"], ["fail"]]);
});

test.each(["Summerhill", "Consumer", "Sum Creek", "Total Farms", "Sumatra"])(
  "a zone called %s is no total",
  (name) => {
    const answer = size(caseText("possum").replace("Possum Flat", name));
    expect(answer.zones).toMatchObject([
      { name, summary: { inletFlow: expect.closeTo(0.0075, 9), result: "pass" } },
    ]);
  },
);

test("a formula's 0 in a workbook that shows no sign of being calculated is a doubt", async () => {
  const cells = {
    A1: "Length (m)",
    B1: "Diameter (mm)",
    C1: "Outflow (L/s)",
    A2: 50,
    B2: 70,
    C2: 2,
    A3: 50,
    B3: 70,
    C3: { xml: "<f>C2</f><v>0</v>" },
  };
  expect(check(await opened(xlsxOf({ S: cells }))).doubts).toEqual([
    expect.stringContaining("cell C3"),
  ]);
  const calculated = { ...cells, A3: { xml: "<f>A2</f><v>50</v>" } };
  expect(check(await opened(xlsxOf({ S: calculated }))).doubts).toEqual([]);
});
