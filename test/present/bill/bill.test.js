import { describe, expect, test } from "vitest";
import { evaluate } from "../../../lib/index.js";
import { NETWORK_JOB } from "../../../src/jobs/network.js";
import { SUBMAIN_JOB, SUBMAIN_SIZE_JOB } from "../../../src/jobs/submain.js";
import { readCsv } from "../../../src/files/read-csv.js";
import { jsonOf, reportOf, runJob } from "../../../src/reports/run-job.js";
import { toText } from "../../../src/reports/text.js";
import { TWO_BLOCKS } from "../../../src/sheets/examples/data/schemes.js";
import { lateral } from "../../support/jobs.js";
import { schemeJson } from "../../support/whole-schemes.js";

function resultOf(job, tables, settings = {}) {
  const sources = Object.entries(tables).map(([name, text]) => [
    name,
    readCsv(Buffer.from(text), name),
  ]);
  const typed = Object.entries({ inletPressure: "20m", ...settings })
    .filter(([key]) => job.settings.includes(key))
    .map(([key, cell]) => [key, { cell, place: key }]);
  return runJob(job, Object.fromEntries(sources), Object.fromEntries(typed));
}
const json = (job, ...inputs) => jsonOf(job, resultOf(job, ...inputs));
const tidy = (figure) => figure && Number(figure.toFixed(6));
const linesOf = ({ bill }) =>
  bill.items.map(({ name, quantity, unit, cost }) => [name, tidy(quantity), unit, tidy(cost)]);

const BLOCK = {
  table: `Section,Length (m),Pipe,Opposite length (m),Filter loss (m),Price ($)
Head,0,,,2,300
R1,10,Big,50,,
R2,10,Big,50,,
R3,20,Small,,,`,
  laterals: `Name,Diameter (mm),Length (m),Spacing (m),Emitter flow (L/h),Compensates from (m),Barb K,Price ($/m),Emitter price
Drip,16,100,0.5,2,10,0,0.5,0.1`,
  catalogue: "Name,Diameter (mm),Price\nBig,50,4\nSmall,40,3",
};

describe("a checked block's bill", () => {
  test("has all that it is built from, and its total says what it leaves out", () => {
    const checked = json(SUBMAIN_JOB, BLOCK);
    expect(linesOf(checked)).toEqual([
      ["Big", 20, "m", 80],
      ["Small", 20, "m", 60],
      ["Drip: tube, 16 mm bore", 400, "m", 200],
      ["Drip: emitters, 2 L/h", 800, "each", 80],
      ["Reducer, Big to Small", 1, "each", null],
      ["Drip: take-offs", 5, "each", null],
      ["Head", 1, "each", 300],
    ]);
    expect(checked).toMatchObject({
      doubts: [],
      bill: { total: 720, unpriced: ["Reducer, Big to Small", "Drip: take-offs"] },
    });
    expect(toText(reportOf(SUBMAIN_JOB, resultOf(SUBMAIN_JOB, BLOCK)))).toMatch(
      /Total, without 2 unpriced items +720\.00/,
    );
  });

  test.each(["5%", "5", "0.05"])("adds a Wastage of %s to its lengths alone", (wastage) => {
    expect(json(SUBMAIN_JOB, BLOCK, { wastage }).bill.total).toBeWithin(1.05 * 340 + 380, 1e-9);
  });

  test("refuses a Wastage of 0.25%, which may be meant as a quarter", () => {
    expect(() => json(SUBMAIN_JOB, BLOCK, { wastage: "0.25%" })).toThrow(/looks like a fraction/);
  });

  test("takes any price from a list, before a table's own", () => {
    const prices = `Item,Unit,Price
"reducer, big to small",each,7
Drip: take-offs,,2
Big,6 m,30
Small,m,POA
Trenching,m,9`;
    const { bill, doubts } = json(SUBMAIN_JOB, { ...BLOCK, prices });
    expect([bill.total, bill.unpriced, doubts]).toEqual([720 + 7 + 10 + 20, [], []]);
  });

  test.each([
    ["Item,Unit,Price\nBig,roll,30", /"roll" is not a length/],
    ["Item,Unit,Price\nDrip: take-offs,bag of 100,30", /billed one by one/],
    ["Item,Price\nBig,3\nbig,4", /listed twice/],
  ])("refuses the list %j", (prices, message) => {
    expect(() => json(SUBMAIN_JOB, { ...BLOCK, prices })).toThrow(message);
  });

  test.each([
    ["Price ($/roll)", "120"],
    ["Cost", "120"],
    ["Price ($/m)", "POA"],
  ])("leaves a tube unpriced, and its verdict alone, under %s of %s", (heading, price) => {
    const laterals = BLOCK.laterals
      .replace("Price ($/m)", heading)
      .replace("0,0.5,0.1", `0,${price},0.1`);
    const { bill, doubts } = json(SUBMAIN_JOB, { ...BLOCK, laterals });
    expect([bill.unpriced[0], doubts]).toEqual(["Drip: tube, 16 mm bore", []]);
  });

  test("takes a bare price by the foot in a design that is in feet", () => {
    const table = "Length (ft),Pipe,Outflow (gpm)\n100,Big,10";
    const { bill } = json(SUBMAIN_JOB, { table, catalogue: BLOCK.catalogue });
    expect(bill.items[0]).toMatchObject({
      quantity: expect.closeTo(30.48, 9),
      cost: expect.closeTo(400, 9),
    });
  });
});

describe("sizing", () => {
  const tables = { table: "Length (m),Outflow (L/s)\n100,4", sizes: "PVC-U PN10" };
  const prices = "Item,Price\nPVC-U PN10 DN75,11\nPVC-U PN10 DN90,2.5\nPVC-U PN10 DN110,";

  test("chooses by a list's prices, and its cost has no wastage", () => {
    const sized = json(SUBMAIN_SIZE_JOB, { ...tables, prices }, { wastage: "10%" });
    expect(linesOf(sized)[0]).toEqual(["PVC-U PN10 DN90", 110, "m", 275]);
    expect(sized.zones[0].summary.cost).toBe(250);
    expect(sized.notes.join()).toContain("Only the sizes that have a price were on offer");
  });

  test("never takes a size for free because desktop Excel passed its blank as 0", () => {
    const cells = [
      ["Item", "Price"],
      ["PVC-U PN10 DN75", 11],
      ["PVC-U PN10 DN110", 0],
    ];
    const table = [
      ["Length (m)", "Outflow (L/s)"],
      [100, 4],
    ];
    expect(evaluate("SUBMAIN_SIZE", table, "PVC-U PN10", null, null, null, cells)[1]).toContain(
      "PVC-U PN10 DN75",
    );
  });

  test("bills no plastic as money", () => {
    expect(json(SUBMAIN_SIZE_JOB, tables).bill).toMatchObject({
      total: 0,
      unpriced: ["PVC-U PN10 DN75", "Take-offs"],
    });
  });
});

test("a main's bill has its pump, its valves and a reducer at each change of size", () => {
  const pipes = `Pipe ID,From,To,Length (m),Pipe,Type,Power (kW),Setting (m),Fixed loss (m),Price
P1,Dam,A,,,Pump,2,,,2500
F1,A,B,,,Filter,,,3,400
M1,B,C,100,PVC-U PN10 DN110,CV,,,,90
M2,C,D,50,PVC-U PN10 DN75,,,,,
M3,C,E,60,PVC-U PN16 DN110,,,,,
V1,E,F,,,PRV,,20,,`;
  const nodes =
    "Node,Head (m),Demand (L/s),Valve loss (m),Price\nDam,0,,,\nA,,,,\nB,,,,\nC,,,,\nD,,3,1,120\nE,,,,\nF,,2,,";
  const { bill } = json(NETWORK_JOB, { pipes, nodes });
  expect(
    bill.items.filter(({ unit }) => unit === "each").map(({ name, cost }) => [name, cost]),
  ).toEqual([
    ["Reducer, PVC-U PN10 DN110 to DN75", null],
    ["Pump P1", 2500],
    ["Filter F1", 400],
    ["Check valve", 90],
    ["PRV V1", null],
    ["Valve", 120],
  ]);
});

test("a scheme's bill has each zone once, and the pipes that sizing kept", () => {
  const { tables } = TWO_BLOCKS;
  const nodes = tables.nodes.with(-1, tables.nodes.at(-1).with(4, "1, 2"));
  const pipes = tables.pipes.with(-1, tables.pipes.at(-1).with(4, null));
  const { bill } = schemeJson(
    { ...tables, nodes, pipes, sizes: "PVC-U PN10" },
    { minimumPressure: "10m" },
  );
  const quantityOf = (pattern) =>
    bill.items
      .filter(({ name }) => pattern.test(name))
      .reduce((sum, { quantity }) => sum + quantity, 0);
  expect(
    [/^PVC/, /tube/, /take-offs/, /^Zone valve with regulator$/, /valve/i].map(quantityOf),
  ).toEqual([480 + 28 * 4, 12 * 200 + 16 * 180, 56, 2, 2]);
});

test("a lateral's bill is for one of each kind", () => {
  expect(lateral(BLOCK.laterals, { inletPressure: "20m" }).bill.total).toBe(70);
});
