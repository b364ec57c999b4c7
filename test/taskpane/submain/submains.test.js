import { writeFileSync } from "node:fs";
import { afterAll, describe, expect } from "vitest";
import { pipelossJson, toCsv } from "../../support/cli.js";
import { repeatIn } from "../../support/effort.js";
import { column, scratchFolder } from "../../support/fixtures.js";
import { summaryOn } from "../../support/live.js";
import { HOST_NAMES, savedPage, useHosts } from "../../support/hosts.js";
import { schemeOf21Zones, SUBMAIN_30_SETTINGS } from "../../support/models.js";
import { times } from "../../support/random.js";

const open = useHosts();
const folder = scratchFolder();
afterAll(folder.remove);

const PASSES = "Passes: the submain is within its limits.";
// 18 L/s in 101.6 mm runs at 2.22 m/s, and needs DN140's 129.2 mm to stay under 1.5 m/s.
const TWELVE = times(12, (index) => [`S${index + 1}`, 40, "", 101.6, 1.5, 0.2, 10]);
const selectedRow = async ({ workbook }) => (await workbook.selection()).area.top + 1;

describe.each(HOST_NAMES)("in the %s host", (name) => {
  repeatIn(name)(
    "a template is filled in, checked, sized, adjusted, checked again and restored",
    async () => {
      const host = await open(name);
      const { sees, click, field, write, values } = host;
      const SHEET = "New submain";
      const result = async () => (await summaryOn(host, SHEET, "Result"))[0];
      await host.make("Empty submain", SHEET);
      await sees("there are no sections under the header");
      expect((await values(SHEET, "A1:AZ10")).flat().filter((cell) => cell?.error)).toEqual([]);
      await write(SHEET, "A11", TWELVE);
      await write(SHEET, "B3", [[30]]);
      await sees("Fails: over velocity in 4 sections");
      await expect.poll(result).toBe("fail");
      await click("S3");
      await expect.poll(() => selectedRow(host)).toBe(13);

      await field("Size the pipes").click();
      await field("Max sizes").fill("2");
      await expect
        .poll(() =>
          host.pane.locator("[aria-label='Bill of materials'] >> visible=true >> tbody tr").count(),
        )
        // Two sizes, the reducer between them, and the take-offs.
        .toBe(4);
      expect(await savedPage(host)).toMatch(/Not priced[^]*to use the least material/);
      await click("Use these sizes");
      await sees("The pipes are in your table.");
      await expect
        .poll(() => values(SHEET, "C12:D12"))
        .toEqual([["PVC-U PN10 DN140", expect.closeTo(129.2, 9)]]);
      await sees(PASSES);
      expect(await field("Check my pipes").isChecked()).toBe(true);
      await expect.poll(result).toBe("pass");

      await write(SHEET, "C12", [["PVC-U PN10 DN110"]]);
      await sees("Fails: over velocity in 1 section (S1)");
      const again = await host.reopen();
      await again.workbook.edit(SHEET, { insertRows: { row: 8, count: 1 } });
      await again.click("Restore earlier pipes");
      await again.sees(
        "The earlier pipes are back, except where you have changed one since: row 13.",
      );
      expect(await again.values(SHEET, "C14:D24")).toEqual(times(11, () => [null, 101.6]));
    },
  );

  repeatIn(name)("prices are typed beside a ready list, and change the design", async () => {
    const host = await open(name);
    await host.useTable("Job", [
      ["Inlet pressure (m)", 30],
      [],
      ["Length (m)", "Outflow (L/s)"],
      [100, 4],
    ]);
    await host.sees('no column is headed "Diameter" or "Pipe"');
    await host.field("Size the pipes").click();
    await host.sees("PVC-U PN10 DN75");
    await host.click("Enter prices");
    await host.sees('Fill in the sheet "Job prices"');
    const listed = [110, 90, 75, 63].map((size) => [`PVC-U PN10 DN${size}`, "m"]);
    expect(await host.values("Job prices", "A4:B9")).toEqual([
      ...listed,
      ["Take-offs", "each"],
      [null, null],
    ]);
    // DN90 is on offer.
    await host.write("Job prices", "C4", [[12], [2.5], [11], [10]]);
    await host.sees('Cost: 250.00. Without "Take-offs", for want of a price.');
    await host.sees("250.00");

    await host.click("Insert live results");
    await host.sees("The verdict is in");
    await expect
      .poll(async () => (await host.values("Job", "A1:AD5")).flat())
      .toEqual(expect.arrayContaining(["PVC-U PN10 DN90", 250]));
    await host.field("Sizes from").selectOption("PE100 PN10");
    await expect
      .poll(async () => (await host.formulas("Job", "A1:Z1")).join())
      .toContain("PE100 PN10");
    await host.click("Enter prices");
    await host.sees("It has 4 new items.");
    await host.field("Sizes from").selectOption("PVC-U PN10");
    await host.sees("250.00");
    await host.click("Use these sizes");
    await host.sees("The pipes are in your table.");
    expect(await host.values("Job", "C3:D4")).toEqual([
      ["Pipe", null],
      ["PVC-U PN10 DN90", null],
    ]);
    expect((await host.formulas("Job", "A1:BZ5")).join()).not.toContain("SUBMAIN_SIZE");
    await expect.poll(() => host.field("Check my pipes").isChecked()).toBe(true);
    await host.sees("Passes: the submain");
    await host.sees("250.00");
  });

  repeatIn(name)("a supplier's list sizes a design, and is then what checks it", async () => {
    const host = await open(name);
    await host.addSheet("Supplier", [
      ["Name", "Diameter (mm)", "Rating (kPa)"],
      ["PVC-U PN6 DN50", 56.8, 600],
      ["PVC-U PN6 DN80", 83.7, 600],
    ]);
    await host.useTable("Job", [
      ["Inlet pressure (m)", 30],
      [],
      ["Length (m)", "Outflow (L/s)"],
      [200, 3],
    ]);
    await host.field("Size the pipes").click();
    await host.field("Sizes from").selectOption("My own sizes");
    await host.select("Supplier", "A2");
    await host.click("Use selected sizes");
    await host.click("Use these sizes");
    await host.sees("The pipes are in your table.");
    expect(await host.values("Job", "C3:D4")).toEqual([
      ["Pipe", null],
      ["PVC-U PN6 DN50", null],
    ]);

    // 3 L/s runs at 1.18 m/s in this bore, and at 1.73 m/s in the standard pipe of that name.
    await host.sees(PASSES);
    await host.click("Insert live results");
    const results = async () => (await host.values("Job", "A1:AZ5")).flat();
    await expect.poll(results).toEqual(expect.arrayContaining(["pass", expect.closeTo(1.184, 3)]));

    await host.write("Supplier", "B2", [[48]]);
    await host.sees("Fails: over velocity");
    await expect.poll(results).toContain("fail");
    await (await host.reopen()).sees("Fails: over velocity");
  });

  repeatIn(name)(
    "21 zones are listed, failing ones first, with the command's numbers",
    async () => {
      const scheme = schemeOf21Zones();
      writeFileSync(folder.file("scheme.csv"), toCsv(scheme));
      const flags = [
        "--inlet-pressure",
        "35m",
        "--inlet-elevation",
        "4.2m",
        "--rated-pressure",
        "30m",
      ];
      const { zones } = pipelossJson("submain", folder.file("scheme.csv"), ...flags);
      const [passing, failing] = [true, false].map((passes) =>
        zones.filter(({ summary }) => summary.passes === passes).map((zone) => zone.name),
      );

      const host = await open(name);
      const settings = [["Setting", "Value"], ...SUBMAIN_30_SETTINGS];
      await host.useTable(
        "Job",
        scheme.map((row, at) => [...row, "", ...(settings[at] ?? [])]),
      );
      await host.field("Outlet's rated pressure").fill("30");
      await host.sees("Flow variation (%)");
      await host.sees(`${passing.length} of 21 zones pass.`);
      const list = host.pane.getByRole("group", { name: "Zones" });
      const listed = () => list.locator("tbody button").allInnerTexts();
      expect(failing.length).toBeGreaterThan(0);
      expect(await listed()).toEqual([...failing, ...passing]);
      await list.getByRole("button", { name: "Zone" }).click();
      expect(await listed()).toEqual(zones.map((zone) => zone.name));

      await host.click("Z21");
      await host.sees(zones[20].summary.totalLoss.toFixed(2));
      await host.picture("Pressure, zone Z21");
      const fastest = zones[20].sections.reduce((a, b) => (b.velocity > a.velocity ? b : a));
      await host.pane
        .locator(".verdict")
        .getByRole("button", { name: fastest.name, exact: true })
        .first()
        .click();
      await expect.poll(() => selectedRow(host)).toBe(602 + zones[20].sections.indexOf(fastest));

      await host.click("Insert live results");
      await host.sees("The verdict is in");
      const pressures = zones.flatMap(({ sections }) =>
        sections.map(({ pressure }) => expect.closeTo(pressure, 9)),
      );
      await expect
        .poll(async () => column(await host.values("Job", "O1:AB631"), "Pressure"))
        .toEqual(pressures);
    },
  );

  repeatIn(name)("the example is followed unasked, with the settings that it shows", async () => {
    const host = await open(name, { hasExamples: true });
    if (name === "excel") await host.make("Example submain", "Submain");
    await host.sees(PASSES);
    await host.sees("28.7");
    expect(await host.field("Inlet pressure").inputValue()).toBe("35");
    await host.write("Submain", "A41", [["S31", 25, "PVC-U PN10 DN50", "", 2, 0, 3]]);
    await expect
      .poll(() => summaryOn(host, "Submain", "Inlet flow"))
      .toEqual([expect.closeTo(64.1, 9)]);
  });
});
