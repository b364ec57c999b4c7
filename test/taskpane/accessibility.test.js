import { mkdirSync } from "node:fs";
import axe from "axe-core";
import { expect, test } from "vitest";
import { circularColumn } from "../support/books.js";
import { isThorough } from "../support/effort.js";
import { table } from "../support/fixtures.js";
import { rowsOf, useHosts } from "../support/hosts.js";
import { schemeOf21Zones } from "../support/models.js";
import { typeOrchard } from "../support/orchard.js";

const open = useHosts();

/** Set SCREENSHOTS to a folder to keep a picture of each view. */
const { SCREENSHOTS } = process.env;
if (SCREENSHOTS) mkdirSync(SCREENSHOTS, { recursive: true });

/** The themes differ only in their colours. */
const RULES = {
  light: {},
  dark: isThorough ? {} : { runOnly: ["color-contrast", "link-in-text-block"] },
};

test("every tab is clean under axe, and fits 320 px, in both themes", async () => {
  const host = await open("excel");
  const { page, tab, click, field, sees } = host;
  await page.addScriptTag({ content: axe.source });
  await host.addSheet(
    "Old",
    rowsOf({ ...circularColumn(3), F2: "=0.5*F2+1", G2: "=0.25/LOG(B2/3.7+5.74/A2*0.9)^2" }),
  );

  async function check(view) {
    await page
      .locator("[role=tabpanel]:not([hidden]) details")
      .evaluateAll((all) => all.forEach((details) => (details.open = true)));
    for (const [colorScheme, rules] of Object.entries(RULES)) {
      await page.emulateMedia({ colorScheme });
      await page.locator(colorScheme === "dark" ? ".pane.dark" : ".pane:not(.dark)").waitFor();
      const name = `${colorScheme}-${view}`;
      if (SCREENSHOTS)
        await page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage: true });
      const { violations } = await page.evaluate((only) => window.axe.run(only), rules);
      expect(violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(320);
    }
  }

  await host.select("Old", "A1");
  await sees("No design");
  await click("New");
  await check("new");
  await page.keyboard.press("Escape");
  await typeOrchard(host);
  await check("dimensions");
  await click("Cancel");
  await tab("Compare");
  await check("one-pipe");
  await field("Many pipes").check();
  await sees("Moody diagram");
  await check("many-pipes");
  await host.useTable("Job", table("submain-30"));
  await field("Inlet pressure").fill("35");
  await field("Size the pipes").click();
  await sees("the least material");
  await host.picture("Pressure");
  await sees("Allowed band");
  await check("submain");
  await host.useTable("Scheme", [...schemeOf21Zones(), [], ["Inlet pressure (m)", 35]]);
  await sees("zones pass.");
  await host.picture("Pressure, zone");
  await check("zones");
  await host.make("Drip block");
  await sees("Worst emitter");
  const { y, height } = await host.pane.locator(".verdict p").first().boundingBox();
  expect(y + height).toBeLessThan(220);
  await check("block");
  await click("Open large");
  await page.locator("dialog figure").first().waitFor();
  await check("large");
  await click("Close");
  await host.make("Pumped main", "Main");
  await sees("To scale, from the coordinates");
  await check("network");
  await host.make("Scheme", "Scheme (2)");
  await sees("Zone passes");
  await check("scheme");
  await tab("Audit");
  await click("Scan workbook");
  await sees("Old!C2:C4");
  await sees("Where it should be");
  await check("audit");
  await tab("Tools");
  await click("Check installation");
  await sees("checks passed");
  await host.write("Job", "K1", [["=PIPE.VISCOSITY(10)", "=PIPE.DENSITY(10)"]]);
  await click("Share without the add-in");
  await sees("Keep their values");
  await check("tools");
});

test("the tabs work by keyboard", async () => {
  const { page, pane } = await open("excel");
  const selected = () => pane.getByRole("tab", { selected: true }).innerText();
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  expect(await selected()).toBe("Compare");
  for (const key of ["Home", "ArrowLeft", "Tab"]) await page.keyboard.press(key);
  expect([await selected(), await page.locator(":focus").innerText()]).toEqual([
    "Tools",
    "The functions, with examples",
  ]);
});
