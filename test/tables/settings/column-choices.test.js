import { afterAll, expect, test } from "vitest";
import { evaluate } from "../../../src/functions/index.js";
import { NETWORK_JOB } from "../../../src/jobs/network.js";
import { SUBMAIN_JOB } from "../../../src/jobs/submain.js";
import { BLOCK_SCHEMA } from "../../../src/read/submain/block-columns.js";
import { nameToChoose } from "../../../src/tables/field.js";
import { matchHeading } from "../../../src/tables/heading.js";
import { remediesIn } from "../../../src/tables/settings/remedies.js";
import { xlsxOf } from "../../support/books.js";
import { pipeloss } from "../../support/cli.js";
import { column, scratchFolder } from "../../support/fixtures.js";
import { AT_30, block, check, network, resultsOf } from "../../support/jobs.js";

const folder = scratchFolder();
afterAll(folder.remove);

const ROWS = "\n100,70,2,3\n100,70,1,5";
const PLAIN = check(`Length (ft),ID (mm),Outflow (L/s),Elevation (m)${ROWS}`);
const ODD = `Stretch,Hole (mm),Take,Peg (m)${ROWS}`;
const COLUMNS = "Stretch = Length (ft); hole = Diameter; Take = Outflow (L/s); Peg (m) = cota";
const pressuresOf = ({ zones }) => zones[0].sections.map(({ pressure }) => pressure);
const cellsOf = (text) =>
  text.split("\n").map((line) => line.split(",").map((cell) => Number(cell) || cell));

test("Columns works as a flag, on the sheet, and in a function's settings", () => {
  const flag = pipeloss([
    "submain",
    folder.write("odd.csv", ODD),
    "--inlet-pressure",
    "30m",
    "--columns",
    COLUMNS,
    "--json",
  ]);
  const sheets = [`Columns,${COLUMNS}\n\n${ODD}`, `${ODD}\n\nColumnas: ${COLUMNS}`];
  for (const answer of [JSON.parse(flag.stdout), ...sheets.map((sheet) => check(sheet))])
    expect([pressuresOf(answer), answer.doubts]).toEqual([pressuresOf(PLAIN), []]);
  const settings = [
    ["Inlet pressure (m)", 30],
    ...COLUMNS.split(";").map((entry) => ["Columns", entry]),
  ];
  const spill = evaluate("SUBMAIN", cellsOf(ODD), settings);
  expect(column(spill, "Pressure")).toEqual(pressuresOf(PLAIN));
});

test("it shows which sheet of a workbook holds the table", () => {
  const sheet = (text) =>
    Object.fromEntries(
      cellsOf(text).flatMap((row, at) =>
        row.map((cell, index) => ["ABCD"[index] + (at + 1), cell]),
      ),
    );
  const book = xlsxOf({ Notes: sheet("Section,Length (m)\nA,3"), Line: sheet(ODD) });
  const { stdout } = pipeloss([
    "submain",
    folder.write("odd.xlsx", book),
    "--inlet-pressure",
    "30m",
    "--columns",
    COLUMNS,
    "--json",
  ]);
  expect(pressuresOf(JSON.parse(stdout))).toEqual(pressuresOf(PLAIN));
});

test.each([
  ["a heading's own meaning", "Length (ft),ID (mm),Flow (L/s),Elevation (m)", "Flow = Outflow"],
  ["a heading's unit", "Length (m),ID (mm),Outflow (L/s),Elevation (m)", "Length = Length (ft)"],
  [
    "a heading that is used twice",
    "Length (ft),ID (mm),Outflow (L/s),Length (ft)",
    "column 4 = Elevation (m)",
  ],
  [
    "a title over a heading",
    ",,,Survey\nLength (ft),ID (mm),Outflow (L/s),Peg (m)",
    "Peg = Elevation",
  ],
  ["no heading", "Length (ft),ID (mm),Outflow (L/s),", "column D = Elevation (m)"],
])("it wins over %s", (_, head, columns) => {
  const answer = check(head + ROWS, { ...AT_30, columns });
  expect([pressuresOf(answer), answer.doubts]).toEqual([pressuresOf(PLAIN), []]);
});

test("the flag wins over the sheet, and a column that it displaces is judged", () => {
  const sheet =
    "Columns,Peg = Ignore\nLength (m),ID (mm),Outflow (L/s),Level (m),Peg (m)\n50,70,2,1,7";
  expect(check(sheet).doubts).toEqual([]);
  expect(check(sheet, { ...AT_30, columns: "Peg = Elevation" }).doubts).toEqual([
    expect.stringContaining('"Level (m)" was not used'),
  ]);
});

test("it names a labelled value, and may be for one table alone", () => {
  const table = "Need (kPa),400\n\nLength (m),ID (mm),Outflow (L/s)\n50,70,2";
  expect(resultsOf(check(table, { ...AT_30, columns: "Need = Minimum pressure" }))).toEqual([
    "fail",
  ]);
  const { nodes, doubts } = network(
    "From,To,X1 (m),ID (mm)\nS,A,120,80",
    "Node,Demand (L/s),X1 (m)\nS,,30\nA,4,",
    { columns: "pipes: X1 = Length; nodes: X1 = Head" },
  );
  expect([nodes[1].pressure, doubts]).toEqual([expect.closeTo(29.02, 2), []]);
});

test.each([
  ["Peg = Elevaton", /"Elevaton" is nothing that a column can be here. Did you mean "Elevation"/],
  ["Peg", /give a heading, "=" and what it is/],
  ["Peg = Elevation (furlongs)", /"furlongs" is not a unit of Elevation/],
  ["Peg = Outflow (L/s); Outflow = Outflow", /cannot both be the Outflow/],
])("%j is refused", (columns, message) =>
  expect(() =>
    check(`Length (m),ID (mm),Outflow (L/s),Peg (m)${ROWS}`, { ...AT_30, columns }),
  ).toThrow(message),
);

test("an entry that names no column is a doubt", () => {
  const { doubts } = check("Length (m),ID (mm),Flow (L/s)\n50,70,2", {
    ...AT_30,
    columns: "Flw = Outflow",
  });
  expect(remediesIn(doubts.join())).toEqual([
    { setting: "columns", entry: "Flw = Outflow", isRemoval: true },
  ]);
});

test("each name that the pane offers means its own field", () => {
  const inputs = [...SUBMAIN_JOB.inputs, ...NETWORK_JOB.inputs];
  for (const { fields } of [BLOCK_SCHEMA, ...inputs.map(({ schema }) => schema)])
    for (const [key, field] of Object.entries(fields))
      expect(matchHeading(nameToChoose(field), fields)?.key).toBe(
        key === "flowPerOutlet" ? "outflow" : key,
      );
});

test("a remedy touches only its own table, where another has the same heading or place", () => {
  const sections = "Length (m),Diameter (mm),,Elevation (m)\n3,44,5,1";
  const tube =
    "Diameter (mm),Wall (mm),Barb K,Spacing (m),Emitter flow (L/h),Rated pressure (m),Length (m)\n16,1.2,0.4,0.5,2,10,50";
  const solve = (more) => block(sections, tube, { inletPressure: "12m", ...more });
  const entries = remediesIn(solve().doubts.join()).map(({ entry }) => entry);
  expect(entries).toEqual(
    expect.arrayContaining(["laterals: Diameter (mm) = Outside diameter", "column 3"]),
  );
  const { doubts, zones } = solve({
    columns: "laterals: Diameter (mm) = Outside diameter",
    ignore: "column 3",
  });
  expect([doubts, zones[0].sections[0].diameter]).toEqual([[], 0.044]);
  expect(zones[0].notes.join()).not.toContain("Barb K is taken as 0");
});
