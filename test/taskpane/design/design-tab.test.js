import { describe, expect, test } from "vitest";
import { HEADER, SECTIONS } from "../../support/design.js";
import { repeatIn } from "../../support/effort.js";
import { summaryOn } from "../../support/live.js";
import { pretendToBeMac } from "../../support/excel-host.js";
import { HOST_NAMES, savedPage, useHosts } from "../../support/hosts.js";

const open = useHosts();

const TABLE = [HEADER, ...SECTIONS];
const AT_30 = [["Inlet pressure (m)", 30], [], ...TABLE];
const PASSES = "Passes: the submain is within its limits.";

/** Everything that stands in the verdict's place from now on. */
async function watchVerdicts({ page }) {
  await page.evaluate(() => {
    const box = document.querySelector("[role=tabpanel]:not([hidden]) .answer-box");
    const note = () =>
      window.verdicts.at(-1) !== box.innerText && window.verdicts.push(box.innerText);
    window.verdicts = [];
    new MutationObserver(note).observe(box, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  return () => page.evaluate(() => window.verdicts);
}

describe.each(HOST_NAMES)("in the %s host, with the mouse outside the pane", (name) => {
  test("it follows an edit, a new row and a recalculation, and says so meanwhile", async () => {
    const host = await open(name);
    const { sees, write } = host;
    await host.useTable("Job", AT_30);
    await sees(PASSES);
    const verdicts = await watchVerdicts(host);

    await write("Job", "C5", [[30]]);
    await sees("over velocity in 1 section (B)");
    expect(await verdicts()).toEqual(["Updating…", expect.stringMatching(/^Fails/)]);
    await write("Job", "C5", [[70]]);
    await write("Job", "A6", [["C", 50, 70, 1, 10]]);
    await sees("How it was read: 3 sections");
    await sees(PASSES);

    await host.addSheet("Crop", [[1]]);
    await write("Job", "D6", [["=2*Crop!A1"]]);
    await sees("6.00");
    await write("Crop", "A1", [[3]]);
    await sees("10.00");
    await sees("Fails: over velocity in 3 sections");
  });

  repeatIn(name)(
    "a setting is one cell, whichever side changes it, and stays with its sheet",
    async () => {
      const host = await open(name);
      const { sees, field, values, write } = host;
      await host.useTable("Job", AT_30);
      expect(await field("Inlet pressure").inputValue()).toBe("30");

      await field("Inlet pressure").fill("32");
      await expect.poll(() => values("Job", "B1")).toEqual([[32]]);
      await field("Minimum pressure").fill("31");
      await sees("against 31 m");
      expect(await values("Job", "A2:B2")).toEqual([["Minimum pressure (m)", 31]]);
      await write("Job", "A1", [["Inlet pressure (kPa)", 400]]);
      await sees(PASSES);
      expect([
        await field("Inlet pressure").inputValue(),
        await field("Unit of inlet pressure").inputValue(),
      ]).toEqual(["400", "kPa"]);

      await host.useTable("Next", TABLE);
      await sees("Passes on velocity alone.");
      expect(await field("Minimum pressure").inputValue()).toBe("");
      await host.select("Job", "A1");
      await sees(PASSES);
    },
  );

  repeatIn(name)(
    "on reopening it has each sheet's table and job, with the edits made meanwhile",
    async () => {
      const first = await open(name);
      await first.useTable("Job", AT_30);
      await first.field("Size the pipes").click();
      await first.field("Sizes from").selectOption("PE100 PN10");
      await first.sees("PE100 PN10 DN");
      await first.tab("Tools");
      await first.write("Job", "B1", [[40]]);

      const { sees, field, workbook } = await first.reopen();
      await sees("PE100 PN10 DN");
      expect(await field("Inlet pressure").inputValue()).toBe("40");
      const { version, designs } = JSON.parse(await workbook.loadRecord("pipeloss.tables.submain"));
      expect([version, designs[0]]).toMatchObject([
        1,
        { sheet: { name: "Job" }, job: "size", choices: { sizes: "PE100 PN10" } },
      ]);
    },
  );

  repeatIn(name)(
    "live results take in a new row and a setting, and are inserted only once",
    async () => {
      const host = await open(name);
      const { sees, click, write } = host;
      await host.useTable("Job", TABLE);
      await host.field("Inlet pressure").fill("30");
      await sees(PASSES);
      await click("Insert live results");
      await sees("The verdict is in H1");
      const summary = (heading) => summaryOn(host, "Job", heading);
      await expect.poll(() => summary("Result")).toEqual(["pass"]);

      await write("Job", "A11", [["C", 50, 70, 3, 10]]);
      await expect.poll(() => summary("Inlet flow")).toEqual([expect.closeTo(7, 9)]);
      expect(await summary("Result")).toEqual(["fail"]);
      await host.field("Max velocity").fill("2");
      await expect.poll(() => summary("Result")).toEqual(["pass"]);
      // The blank Inlet elevation above the table is no 0.
      expect((await summary("Notes"))[0]).toContain(
        "The inlet is taken as level with the first outlet.",
      );

      await click("Update live results");
      await sees("The verdict is in H1");
      const formulas = await host.formulas("Job", "A1:CZ9");
      expect(formulas.filter((formula) => formula?.startsWith("=PIPE."))).toHaveLength(2);
    },
  );

  repeatIn(name)(
    "a doubt stands beside the verdict, leads to its cell, and is settled on the sheet",
    async () => {
      const host = await open(name);
      await host.useTable("Job", AT_30.with(2, HEADER.with(4, "Survey (m)")));
      await host.sees("Check: it meets its limits");
      await host.pane.locator(".verdict.unsure").getByRole("button", { name: "E3" }).click();
      await expect
        .poll(async () => (await host.workbook.selection()).area)
        .toMatchObject({ top: 2, left: 4 });
      expect(await host.pane.locator("dt").allInnerTexts()).not.toContain("CU (%)");

      await host.pane.getByText("More settings").click();
      await host.field("Ignore").fill("Survey");
      await host.sees(PASSES);
      expect((await host.values("Job", "A2:B2")).at(-1)).toEqual(["Ignore", "Survey"]);
    },
  );
});

test("in manual calculation, no verdict rests on a formula that is behind", async () => {
  const host = await open("excel");
  await host.useTable("Job", [["Pump (m)", 30, "", "Inlet pressure (m)", "=B1"], [], ...TABLE]);
  await host.sees("From the formula in E1");
  await host.sees(PASSES);
  await host.page.evaluate(() => void (window.host.state.calculationMode = "Manual"));
  await host.write("Job", "B1", [[1]]);
  await host.sees("press F9");
  expect(await host.pane.locator(".verdict").count()).toBe(0);
  await host.page.evaluate(() => window.host.calculate(true));
  await host.sees("Fails:");
});

test("a setting that a protected sheet refuses goes back to the sheet's value", async () => {
  const host = await open("excel");
  await host.useTable("Job", AT_30);
  await host.page.evaluate(() => void (window.host.state.sheets.at(-1).isProtected = true));
  await host.field("Inlet pressure").fill("50");
  await host.sees('Inlet pressure was not changed. The sheet "Job" is protected.');
  await expect.poll(() => host.field("Inlet pressure").inputValue()).toBe("30");
});

test("a record from a newer release is left alone, and the pane still works", async () => {
  const settings = { "pipeloss.tables.submain": '{"version":99}' };
  const host = await open("excel", { saved: { settings } });
  await host.useTable("Job", AT_30);
  await host.sees(PASSES);
  expect(await host.page.evaluate(() => window.host.state.settings)).toEqual(settings);
});

test("on a Mac, which downloads nothing, the report is a sheet", async () => {
  const host = await open("excel");
  await pretendToBeMac(host.page);
  await host.useTable("Job", AT_30);
  await host.field("Put the working in the report").check();
  await host.click("Add report sheet");
  await host.sees('Added the sheet "Submain check"');
  const cells = (await host.values("Submain check", "A1:C70")).flat();
  expect(cells).toEqual(expect.arrayContaining([PASSES, "Inlet pressure: 30 m.", "Sections", "B"]));
});

test("a pause in the middle of a number does not lose its decimal point", async () => {
  const host = await open("excel");
  await host.useTable("Job", AT_30);
  await host.field("Inlet pressure").fill("1.");
  await host.sees("Fails:");
  await host.page.keyboard.type("5");
  await expect.poll(() => host.values("Job", "B1")).toEqual([[1.5]]);
});

test("a report's notes on how its table was read come after its working", async () => {
  const host = await open("excel");
  await host.useTable("Job", [["Top paddock"], ...AT_30]);
  const page = await savedPage(host);
  expect(page.indexOf("Not used, as they are titles")).toBeGreaterThan(
    page.lastIndexOf("</table>"),
  );
});
