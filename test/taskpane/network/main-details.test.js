import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { press } from "../../support/bar.js";
import { pipelossJson } from "../../support/cli.js";
import { repeatIn } from "../../support/effort.js";
import { solveInp } from "../../support/epanet.js";
import { column } from "../../support/fixtures.js";
import { HOST_NAMES, savedPage, useHosts } from "../../support/hosts.js";
import { caseFile } from "../../support/jobs.js";

const open = useHosts();
const PUMPED = caseFile("pumped.inp");

async function onExample(name) {
  const host = await open(name);
  await host.make("Pumped main", "Main");
  await host.sees("Passes in all 3 shifts.");
  return host;
}

const summaryOn = (host, sheet, heading) => async () =>
  column(await host.values(sheet, "A5:J8"), heading);

describe.each(HOST_NAMES)("in %s", (name) => {
  repeatIn(name)("a change in a demand reaches the pump, and the verdict", async () => {
    const host = await onExample(name);
    for (const title of ["Pressures in shift", "Long section to", "Plan", 'Pump "Pump"'])
      await host.picture(title);
    const flows = summaryOn(host, "Main results", "Flow");
    await expect.poll(flows).toEqual([24, 24, 25].map((flow) => expect.closeTo(flow, 9)));

    // The pump's picture is still the chosen one after a slip.
    await host.write("Main nodes", "C7", [["many"]]);
    await host.pane.locator(".answer-box [role=alert]").waitFor();
    await host.write("Main nodes", "C7", [[24]]);
    await host.sees("Fails in shift 1: ");
    await expect.poll(async () => (await flows())[0]).toBeCloseTo(36, 9);
    expect(await summaryOn(host, "Main results", "Result")()).toEqual(["fail", "pass", "pass"]);
    await host.field("Shift to show").selectOption("3");
    await host.sees("Duty in shift 3: 25 L/s at 56.5 m");
  });

  repeatIn(name)("cleared pipes are sized, and filled in only when asked", async () => {
    const host = await onExample(name);
    await host.workbook.edit("Main", { clear: [{ top: 8, bottom: 11, left: 4, right: 4 }] });
    await host.sees("Or have the pipes chosen for you.");
    await host.click("Size the pipes");
    await host.sees(/The sizes for 4 pipes .* proven to be the least/);
    expect((await host.values("Main", "E9:E12")).flat().filter(Boolean)).toEqual([]);
    await host.click("Use these sizes");
    await host.sees("The sizes of 4 pipes are in your table.");
    // 12, 17, 16 and 17 L/s need bores of 101, 120, 117 and 120 mm to stay under 1.5 m/s.
    expect((await host.values("Main", "E9:E12")).flat()).toEqual(
      [110, 140, 140, 140].map((size) => `PVC-U PN10 DN${size}`),
    );
    await expect.poll(() => host.field("Check my main").isChecked()).toBe(true);
    await host.sees("Passes in all 3 shifts.");
  });

  repeatIn(name)(
    "an EPANET file becomes tables that can be edited, and is written back",
    async () => {
      const host = await open(name);
      await host.pane.locator("input[type=file]").setInputFiles(PUMPED);
      await host.sees("Solved: 6 links and 6 nodes.");
      await host.sees(/frozen at time zero, with 1 pattern, 1 control and the level of tank "T1"/);
      const { heads } = solveInp(readFileSync(PUMPED, "utf8"));
      await expect
        .poll(async () => column(await host.values("pumped results", "L5:Q11"), "Head"))
        .toEqual([...heads.values()].map((head) => expect.closeTo(head, 1)));

      await host.write("pumped nodes", "C7", [[7]]);
      await host.field("Minimum pressure").fill("30");
      await host.sees(/under the minimum pressure at "J2"/);
      const [download] = await Promise.all([
        host.page.waitForEvent("download"),
        host.click("Save EPANET file"),
      ]);
      const { flows } = solveInp(readFileSync(await download.path(), "utf8"));
      expect(flows.get("V1")).toBeCloseTo(0.007, 6);
    },
  );

  repeatIn(name)("the ring main passes, and its report has the charts", async () => {
    const host = await open(name);
    await host.make("Ring main");
    await host.sees("Passes, with no minimum pressure.");
    const page = await savedPage(host);
    expect(page).toContain("A diagram, not to scale");
    expect(page).toContain("PASS with no minimum pressure");
  });
});

test("the results sheet's verdict gives no pass that it has not seen earned", async () => {
  const host = await onExample("browser");
  const verdict = async () => (await host.values("Main results", "A3"))[0][0];
  await expect.poll(verdict).toBe("pass");
  expect(await host.values("Main results", "A4")).toEqual([["not checked: surge, zones"]]);

  // The command reads the same from the saved workbook, with no flags.
  const [download] = await Promise.all([
    host.page.waitForEvent("download"),
    press(host.page, "Save"),
  ]);
  const { result, shifts, notes } = pipelossJson("network", await download.path());
  expect([result, shifts[0].flow]).toEqual(["pass", expect.closeTo(0.024, 12)]);
  expect(notes.join()).not.toContain("Settings were read from");

  await host.field("Minimum pressure").fill("");
  await expect.poll(verdict).toBe("pass with no minimum at some nodes");
  await host.field("Minimum pressure").fill("25");
  await host.write("Main nodes", "A700", [["Far", 50, 5]]);
  await expect.poll(verdict).toBe("check: cells are left out");
  await host.workbook.edit("Main nodes", { clear: [{ top: 699, bottom: 699, left: 0, right: 2 }] });
  await host.write("Main", "E8", [["PVC-U PN10 DN90"]]);
  await expect.poll(verdict).toBe("fail");
  await host.write("Main nodes", "C7", [["many"]]);
  await expect.poll(verdict).toBe("no result: see the pane");
});

test("the browser workbook opens an EPANET file as a design, and keeps it", async () => {
  const host = await open("browser", { hasExamples: true });
  await host.page.locator("#file").setInputFiles(PUMPED);
  await host.page.locator("#notice", { hasText: 'Closed at time zero: "Standby".' }).waitFor();
  await host.sees("Solved: 6 links and 6 nodes.");
  expect(await host.sheetNames()).toEqual([
    "pumped",
    "pumped nodes",
    "pumped curves",
    "pumped results",
  ]);
  await (await host.reopen()).sees("To scale, from the coordinates");
});
