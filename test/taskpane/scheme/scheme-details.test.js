import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { press } from "../../support/bar.js";
import { pipelossJson } from "../../support/cli.js";
import { repeatIn } from "../../support/effort.js";
import { solveInp } from "../../support/epanet.js";
import { column } from "../../support/fixtures.js";
import { HOST_NAMES, savedPage, useHosts } from "../../support/hosts.js";

const open = useHosts();

async function onExample(name) {
  const host = await open(name);
  await host.make("Scheme");
  await host.sees("Passes in both shifts, with a pump to be chosen");
  return host;
}

const verdictOn = (host) => async () => (await host.values("Scheme results", "A3"))[0][0];
const shiftsOn = (host, heading) => async () =>
  column(await host.values("Scheme results", "A5:I7"), heading);

async function downloaded(host, start) {
  const [download] = await Promise.all([host.page.waitForEvent("download"), start()]);
  return download.path();
}

describe.each(HOST_NAMES)("in %s", (name) => {
  repeatIn(name)(
    "a change in a zone reaches the pump, the drawing and the one verdict",
    async () => {
      const host = await onExample(name);
      await expect.poll(shiftsOn(host, "Result")).toEqual(["pass", "pass"]);
      const [, before] = await shiftsOn(host, "Pump head")();
      const markOf = (zone) => host.pane.locator(`[data-part="${zone}"]`);

      // The first section of Pears, which carries 5 L/s.
      await host.write("Scheme zones", "D16", [["PVC-U PN10 DN40"]]);
      await host.sees('The scheme fails in 1 of 2 zones ("Pears").');
      await expect.poll(shiftsOn(host, "Result")).toEqual(["pass", "fail"]);
      expect((await shiftsOn(host, "Pump head")())[1]).toBeGreaterThan(before + 1);
      await host.sees("Zone fails");
      expect(await markOf("Pears").textContent()).toBe("Pears: fail");

      await host.sees('Zone "Pears" in shift 2: fail.');
      await markOf("Apples").click();
      await host.sees('Zone "Apples" in shift 1: pass.');
      await expect
        .poll(() => host.workbook.selection())
        .toMatchObject({ sheet: "Scheme zones", area: { top: 3 } });
    },
  );

  repeatIn(name)(
    "blank pipes of the main and of a zone are sized together, and filled in when asked",
    async () => {
      const host = await onExample(name);
      await host.workbook.edit("Scheme", { clear: [{ top: 12, bottom: 12, left: 4, right: 4 }] });
      await host.workbook.edit("Scheme zones", {
        clear: [{ top: 3, bottom: 3, left: 3, right: 3 }],
      });
      await host.click("Size the pipes");
      await host.sees("The sizes for 2 pipes");
      await host.click("Use these sizes");
      await host.sees("The sizes of 2 pipes are in your table");
      // Under 1.5 m/s, 5.0 L/s needs a bore of 65 mm, and 4.1 L/s needs 59 mm.
      const pipes = [
        ...(await host.values("Scheme", "E13")),
        ...(await host.values("Scheme zones", "D4")),
      ];
      expect(pipes.flat()).toEqual(["PVC-U PN10 DN75", "PVC-U PN10 DN75"]);
      await expect.poll(() => host.field("Check my scheme").isChecked()).toBe(true);
      await expect.poll(shiftsOn(host, "Result")).toEqual(["pass", "pass"]);
    },
  );

  repeatIn(name)("it is saved as one report, and as one EPANET file", async () => {
    const host = await onExample(name);
    const page = await savedPage(host);
    for (const text of ["PASS with a pump to be chosen", "The main", "Apples", "Pears"])
      expect(page).toContain(text);
    const file = await downloaded(host, () => host.click("Save EPANET file"));
    const [, flow] = await shiftsOn(host, "Flow")();
    expect(1000 * solveInp(readFileSync(file, "utf8")).flows.get("Pump")).toBeNear(flow, 0.005);
  });
});

test("the command reads the same scheme from the saved workbook, with no flags", async () => {
  const host = await onExample("browser");
  await expect.poll(verdictOn(host)).toBe("pass with a pump to be chosen");
  const { result, doubts, shifts } = pipelossJson(
    "scheme",
    await downloaded(host, () => press(host.page, "Save")),
  );
  expect([result, doubts]).toEqual(["pass", []]);
  expect(await shiftsOn(host, "Pump head")()).toEqual(
    shifts.map(({ pumpHead }) => expect.closeTo(pumpHead, 6)),
  );
  await host.write("Scheme nodes", "G8", [[11]]);
  await expect.poll(verdictOn(host)).toBe("fail");
});

test("long work shows its progress, and can be cancelled and tried again", async () => {
  const host = await open("excel");
  await host.make("Large scheme");
  await host.sees("Passes in all 7 shifts, with a pump to be chosen: the main and its 21 zones.");
  await host.workbook.edit("Large scheme zones", {
    clear: [{ top: 3, bottom: 632, left: 3, right: 3 }],
  });
  await host.click("Size the pipes");
  await host.pane.getByLabel("Work done").waitFor();
  await host.click("Cancel");
  await host.sees("Cancelled, so there is no result.");
  await host.click("Try again");
  await host.sees(/The sizes for 630 pipes/);
});
