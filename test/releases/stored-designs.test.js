// Each designs.xlsx was made and saved by its release, with its live results and its records.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseAreaAddress } from "../../src/cells/address.js";
import { openFile } from "../support/bar.js";
import { circularColumn } from "../support/books.js";
import { pipelossJson } from "../support/cli.js";
import { fixture } from "../support/fixtures.js";
import { useHosts } from "../support/hosts.js";

const open = useHosts();
const DESIGNS = fixture("releases/1.1.0/designs.xlsx");

async function openDesigns(file) {
  const host = await open("browser");
  await openFile(host.page, "designs.xlsx", readFileSync(file), "On its own");
  const shows = (sheet, address, ...cells) =>
    expect
      .poll(async () => (await host.values(sheet, address)).flat().map((cell) => cell || ""))
      .toEqual(cells);
  return { ...host, shows };
}

async function followLaterRules({ write, shows, values, workbook }) {
  const [pressure] = await values("Line", "H2");
  await write("Line", "H2", [[55]]);
  await shows("Line", "I1:I3", "pass", "", "");
  await write("Line", "G8", [["Temperature (°C)", 40]]);
  await shows("Line", "I1:I3", "check", "", "");
  await write("Line", "G8", [["Surge", "yes"]]);
  await shows("Line", "I1:I3", "fail", "fails", "fails");
  await write("Line", "G8", [["Usable rating (%)", 72]]);
  await shows("Line", "I1:I3", "fail", "fails", "fails");
  await write("Line", "G8", [["Outlet's max pressure (m)", 54.3]]);
  await shows("Line", "I1:I3", "fail", "fails", "");

  await shows("Main results", "A3", "pass");
  await write("Main", "L12", [["Usable rating (%)", 30]]);
  await shows("Main results", "A3", "fail");

  await write("Line", "H2", [pressure]);
  await workbook.edit("Line", { clear: [parseAreaAddress("G8:H8")] });
  await workbook.edit("Main", { clear: [parseAreaAddress("L12:M12")] });
}

// The grid takes long to calculate so large a file, so it is opened once.
test("the live results of 1.1.0 follow later rules and their tables, and its records are read", async () => {
  const host = await openDesigns(DESIGNS);
  const { write, shows, sees, select, click } = host;
  await followLaterRules(host);
  await shows("Line", "I1:I3", "pass", "", "");
  await write("Line", "D2", [[9]]);
  await shows("Line", "I1:I3", "fail", "fails", "");
  await write("Line", "D2", [[3]]);
  await write("Line", "H2", [[62]]);
  await shows("Line", "I1:I3", "fail", "fails", "fails");
  await write("Line", "H2", [["-"]]);
  await shows("Line", "I1", "pass on velocity alone");

  await shows("Drip block", "L3:L5", "pass", "", "");
  await write("Drip block", "K5", [[12.5]]);
  await shows("Drip block", "L3:L5", "fail", "fails", "fails");

  await shows("Main results", "A3", "pass");
  await write("Main nodes", "C9", [[30]]);
  await shows("Main results", "A3", "fail");
  await write("Main nodes", "C9", [[16]]);
  await select("Main", "A4");
  await sees("Passes in all 3 shifts.");
  await write("Main", "M4", [["-"]]);
  await shows("Main results", "A3", "pass with no minimum at some nodes");

  await shows("Sized", "I1", "Proposed sizes: pass");
  await select("Sized", "A1");
  await sees("This is for the sizes proposed below");
  await click("Restore earlier pipes");
  await shows("Sized", "C2:C3", "PVC-U PN10 DN160", "PVC-U PN10 DN160");
}, 600_000);

test("the command reads a design that 1.1.0 saved beside its results", () => {
  const { doubts, zones } = pipelossJson("submain", DESIGNS, "--sheet", "Line");
  expect([doubts, zones[0].summary.result, zones[0].summary.inletPressure]).toEqual([
    [],
    "pass",
    30,
  ]);
});

test("the live results of 1.2.0 follow their tables, and each of its records is read", async () => {
  const host = await openDesigns(fixture("releases/1.2.0/designs.xlsx"));
  const { write, shows, sees, select, click, field } = host;
  await shows("Plot results", "A3", "pass with a pump to be chosen");
  await write("Plot nodes", "H7", [[8]]);
  await write("Line", "D4", [[9]]);
  await shows("Plot results", "A3", "fail");
  await shows("Line", "F1", "fail");

  await select("Plot", "A1");
  await click("Change dimensions");
  expect(await field("Row length").inputValue()).toBe("40");
  await click("Cancel");

  await select("Line", "A1");
  await click("Restore earlier pipes");
  await shows("Line", "C4:C5", "PVC-U PN10 DN160", "PVC-U PN10 DN160");

  await host.tab("Compare");
  await field("Many pipes").check();
  await sees("3 methods, tolerance 0.2%");

  await shows("Sheet1", "C2", expect.closeTo(0.018514, 6));
  await host.tab("Audit");
  await click("Restore 3 cells");
  await sees("Restored 3 cells.");
  expect(await host.formulas("Sheet1", "C2")).toEqual([circularColumn(3).C2]);
});
