import { describe, expect, test } from "vitest";
import { repeatIn } from "../../support/effort.js";
import { column } from "../../support/fixtures.js";
import { summaryOn } from "../../support/live.js";
import { HOST_NAMES, savedPage, useHosts } from "../../support/hosts.js";

const open = useHosts();
const PASSES = "Passes: the block is within its limits.";

describe.each(HOST_NAMES)("in the %s host", (name) => {
  repeatIn(name)(
    "a drip block is checked, drawn, spoilt and sized, and its sheets follow",
    async () => {
      const host = await open(name);
      const { sees, click, field, write, values } = host;
      const [SHEET, KINDS] = ["Drip block", "Drip block laterals"];
      const verdict = async () => (await summaryOn(host, SHEET, "Result"))[0];
      await host.make("Drip block");
      await sees(PASSES);
      await sees("The worst is 79.5 m along the opposite lateral of section R24.");
      await expect.poll(verdict).toBe("pass");
      await expect
        .poll(async () => column(await values(KINDS, "Q1:AB2"), "Result"))
        .toEqual(["pass"]);
      expect(await host.pane.locator(".note.unsure").count()).toBe(0);

      await write(KINDS, "E4", [[2.5]]);
      await sees("Fails: flow variation");
      await expect.poll(verdict).toBe("fail");
      await host.picture("Emitter flow (L/h)");

      await field("Size the pipes").click();
      await sees("Dripline: emitters, 2.5 L/h");
      await click("Use these sizes");
      await sees("The pipes are in your table.");
      await sees(PASSES);
      await expect.poll(verdict).toBe("pass");
      expect(await savedPage(host)).toMatch(/Dripline: tube[^]*Kinds of lateral[^]*Worst lateral/);
    },
  );
});

test("laterals are never dropped unseen", async () => {
  const host = await open("excel");
  const { sees, click, workbook } = host;
  await host.make("K-Line zone");
  await sees(PASSES);
  await host.write("K-Line zone", "G10", [["Outflow (L/s)"], [0.1]]);
  await host.unfold("Tables that it reads");
  await click("No laterals");
  await expect
    .poll(async () => (await host.formulas("K-Line zone", "N1"))[0])
    .not.toContain("laterals");

  await host.select("K-Line zone laterals", "B4");
  await click("Use selected laterals");
  await sees(PASSES);
  await expect
    .poll(async () => (await host.formulas("K-Line zone", "N1"))[0])
    .toContain("laterals");
  await workbook.deleteSheet("K-Line zone laterals");
  await sees("Select your laterals");
});
