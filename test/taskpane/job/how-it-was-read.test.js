import { describe, expect, test } from "vitest";
import { parseAreaAddress } from "../../../src/cells/address.js";
import { HOST_NAMES, useHosts } from "../../support/hosts.js";

const open = useHosts();

const SETTINGS = [["Inlet pressure (m)", 30], ["Minimum pressure (m)", 25], []];
const PASSES = "Passes: the submain is within its limits.";

async function cellAfter({ values }, sheet, label) {
  const row = (await values(sheet, "A1:N20")).find((cells) => cells.includes(label));
  return row?.[row.indexOf(label) + 1];
}

describe.each(HOST_NAMES)("in the %s host", (name) => {
  /** The stand-in for Excel calculates no spills. */
  async function expectLive({ values }, verdict) {
    const cells = async () => (await values("Job", "A1:P8")).flat();
    if (name === "browser") await expect.poll(cells).toContain(verdict);
  }

  test("a doubt's remedy is a button, and the live results follow it", async () => {
    const host = await open(name);
    await host.useTable("Job", [
      ...SETTINGS,
      ["Length (m)", "ID (mm)", "Outflow (L/s)", "Peg (m)", "Bays", "Velocity (m/s)"],
      [50, 70, 1, 52, 4, 0.52],
      [50, 70, 1, 58, 4, 0.26],
    ]);
    await host.click("Insert live results");
    await expectLive(host, "check");
    await host.click('Ignore "Bays"');
    await expect.poll(() => cellAfter(host, "Job", "Ignore")).toBe("Bays");
    await host.click("Read as Elevation");
    await host.sees("Fails");
    expect(await cellAfter(host, "Job", "Columns")).toBe("Peg (m) = Elevation");
    await expectLive(host, "fail");
    await host.unfold("All the figures");
    await host.sees("Your sections' results, checked");
  });

  test("a table that cannot be read opens its columns, and is read once they are chosen", async () => {
    const host = await open(name);
    await host.useTable("Job", [
      ...SETTINGS,
      ["Osa", "Pituus", "Koko", "Vesi (L/s)"],
      ["A", 50, 70, 1],
      ["B", 50, 70, 1],
    ]);
    await host.sees("no column is headed");
    await host.field("What Pituus is").selectOption("Length");
    await host.field("Unit of Pituus").selectOption("ft");
    await host.field("What Koko is").selectOption("Inside diameter");
    await host.field("Unit of Koko").selectOption("mm");
    await host.click("Read as Outflow");
    await host.sees(PASSES);
    expect(await cellAfter(host, "Job", "Columns")).toBe(
      "Vesi (L/s) = Outflow; Koko = Inside diameter (mm); Pituus = Length (ft)",
    );
    await host.field("What Vesi (L/s) is").selectOption("As headed");
    await host.sees("no heading names");
  });

  test("a cell that shows 15% is fifteen per cent, in the pane and in the live results", async () => {
    const host = await open(name);
    await host.addSheet("Tube", [
      [
        "ID (mm)",
        "Length (m)",
        "Spacing (m)",
        "Emitter flow (L/h)",
        "Rated pressure (m)",
        "Barb K",
      ],
      [14.2, 40, 0.5, 2, 10, 0.3],
    ]);
    await host.useTable("Job", [
      ["Inlet pressure (m)", 12],
      ["Max flow variation (%)", 10],
      [],
      ["Length (m)", "ID (mm)", "Lateral slope (%)"],
      [3, 44, 0.15],
    ]);
    await host.sees("Passes");
    const formats = [{ area: parseAreaAddress("C5"), numberFormat: "0%" }];
    await host.workbook.edit("Job", {
      formats,
      blocks: [{ at: { row: 4, column: 2 }, entries: [[0.15]] }],
    });
    await host.sees("Fails");
    await host.click("Insert live results");
    await expect
      .poll(() => cellAfter(host, "Job", "Columns"))
      .toContain("Lateral slope (fraction)");
    await expectLive(host, "fail");
  });

  test("a setting in a cell that shows 20% is read and written as a percentage", async () => {
    const host = await open(name);
    await host.addSheet("Job", [
      ["Inlet pressure (m)", 30],
      ["Max variation", 0.2],
      [],
      ["Length (m)", "ID (mm)", "Outflow (L/s)"],
      [50, 70, 1],
    ]);
    await host.workbook.edit("Job", {
      formats: [{ area: parseAreaAddress("B2"), numberFormat: "0%" }],
    });
    await host.select("Job", "A4");
    await host.tab("Design");
    await host.click("Use selected table");
    await expect.poll(() => host.field("Max variation").inputValue()).toBe("20");
    await host.field("Max variation").fill("15");
    await expect.poll(() => host.values("Job", "A2:B2")).toEqual([["Max variation", 0.15]]);
  });
});
