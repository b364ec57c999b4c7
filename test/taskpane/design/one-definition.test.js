// The pane and the sheet read the same cells.

import { expect, test } from "vitest";
import { HEADER, SECTIONS } from "../../support/design.js";
import { rowsOf, savedPage, useHosts } from "../../support/hosts.js";
import { chiefOn, expectVerdict } from "../../support/live.js";
import { formulasOn, sheetOn } from "../../support/manual.js";

const open = useHosts();

const PIPES = [
  ["Pipe ID", "From", "To", "Length (m)", "Diameter (mm)"],
  ["P1", "Tank", "A", 100, 100],
  ["P2", "A", "B", 100, 100],
];
const NODES = [
  ["Node", "Elevation (m)", "Demand (L/s)", "Head (m)"],
  ["Tank", 0, 0, 30],
  ["A", 0, 2, "-"],
  ["B", 0, 2, "-"],
];
const SIDE_BY_SIDE = NODES.map((row, at) => [...(PIPES[at] ?? Array(5).fill("")), "", ...row]);

test("a setting typed anywhere on a main's nodes sheet gives one verdict", async () => {
  const host = await open("browser");
  await host.make("Pumped main", "Main");
  await expectVerdict(host, "Main nodes", "pass");
  // 16 L/s in DN140's 129.2 mm, to the Hill.
  expect(await chiefOn(host, "Main", "Velocity", 6)).toContainEqual(expect.closeTo(1.2204, 3));

  await host.write("Main nodes", "O3", [
    ["Setting", "Value"],
    ["Roughness (mm)", 1.5],
  ]);
  await host.sees("Fails");
  await expectVerdict(host, "Main nodes", "check: cells are left out");
  await host.click("Update live results");
  await expectVerdict(host, "Main nodes", "fail");
  await expectVerdict(host, "Main", "fail");
  await host.unfold("More settings");
  await host.sees('Given in P4 of "Main nodes"');
  expect(await savedPage(host)).toContain("<strong>FAIL");
  expect((await host.sheetNames()).filter((name) => name.includes("results"))).toHaveLength(1);
});

test("pipes beside nodes take a setting from the pane, or from beyond the nodes", async () => {
  const host = await open("excel");
  await host.useTable("Job", SIDE_BY_SIDE);
  await host.sees("Solved");
  await host.write("Job", "L1", [
    ["Setting", "Value"],
    ["Max velocity (m/s)", 0.3],
  ]);
  await host.sees("over velocity");
  await host.write("Job", "M2", [[2]]);
  await host.field("Minimum pressure").fill("35");
  await host.sees("under the minimum pressure");
});

test("a table is found, and read alone, with its own formula's results under it", async () => {
  const host = await open("excel");
  await host.addSheet(
    "Mine",
    rowsOf({ ...sheetOn("docs/submains.md"), ...formulasOn("docs/submains.md") }),
  );
  await expect.poll(() => host.values("Mine", "A12")).toEqual([["S4"]]);
  await host.select("Mine", "A1");
  await host.sees("Passes: the submain");
  await host.sees("How it was read: 4 sections");
});

test("the tutorial's sheet is taken in whole, with no click or with one", async () => {
  const cells = { ...sheetOn("docs/tutorial.md"), ...formulasOn("docs/tutorial.md") };
  const host = await open("browser");
  await host.addSheet("Mine", rowsOf(cells));
  await host.select("Mine", "B7");
  await host.sees("Passes: the block");
  await host.click("Use selected table");
  await host.sees("1150");
  expect(await host.field("Inlet pressure").inputValue()).toBe("12");
  await host.click("Insert live results");
  await expect.poll(async () => (await host.values("Mine", "A1:BZ1")).flat()).toContain("pass");
});

test("two designs never borrow each other's tables, and each is known from any of its sheets", async () => {
  const host = await open("excel");
  await host.make("Pumped main", "Main");
  await host.make("Pumped main", "Main (2)");
  await host.write("Main nodes", "C9", [[40]]);
  for (const [sheet, verdict] of [
    ["Main nodes", "Fails in"],
    ["Main (2) curves", "Passes in all 3"],
    ["Main results", "Fails in"],
  ]) {
    await host.select(sheet, "A1");
    await host.sees(verdict);
  }

  await host.useTable("Ring", PIPES);
  await host.sees("Select your nodes");
  await host.write("Ring", "A6", NODES);
  await host.sees(/Solved: 2 \w+ and 3 nodes/);
});

test("live results never show the verdict of a mode that has been left", async () => {
  const host = await open("browser");
  await host.useTable("Job", [["Inlet pressure (m)", 30], [], HEADER, ...SECTIONS]);
  await host.click("Insert live results");
  await host.field("Size the pipes").click();
  await host.sees("The verdict on the sheet is for its own pipes");
  await host.click("Update live results");
  await expectVerdict(host, "Job", "Proposed sizes: pass");
  await host.field("Check my pipes").click();
  await expectVerdict(host, "Job", "pass");
  await host.write("Job", "C4", [[30]]);
  await expectVerdict(host, "Job", "fail");
  await host.sees(/larger pipe/);
});

test("nodes on a sheet of their own are found, unless another main could want them", async () => {
  const host = await open("excel");
  await host.addSheet("Points", NODES);
  await host.addSheet("North", PIPES);
  await host.select("North", "A1");
  await host.sees("Solved");
  await host.addSheet("South", PIPES);
  await host.select("South", "A1");
  await host.sees("Select your nodes");
  await host.select("Points", "A1");
  await host.click("Use selected nodes");
  await host.sees("Solved");
});
