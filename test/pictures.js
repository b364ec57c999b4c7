// Takes the manual's pictures in the browser workbook, from the examples on its pages.
// Name some, as in `npm run pictures -- audit main`, to take only those.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { openFile, press } from "./support/bar.js";
import { browserHost } from "./support/browser-host.js";
import { browserContext } from "./support/chromium.js";
import { spawnPipeloss } from "./support/cli.js";
import { driver, rowsOf } from "./support/driver.js";
import { ROOT, scratchFolder } from "./support/fixtures.js";
import { formulasOn, read, sheetOn } from "./support/manual.js";
import { typeOrchard } from "./support/orchard.js";

const SCREEN = { width: 1280, height: 680 };
const scratch = scratchFolder();

const example = (name) =>
  Papa.parse(read(`docs/examples/${name}.csv`).trim(), { dynamicTyping: true }).data;

/** Gives the first sheet these cells, with bold headings and columns that fit them. */
async function fill(host, cells, formats = {}) {
  const rows = Array.isArray(cells) ? cells : rowsOf(cells);
  await host.write("Sheet1", "A1", rows);
  await host.page.waitForTimeout(1000);
  await host.page.evaluate((given) => {
    const sheet = window.pipeloss.univerAPI.getActiveWorkbook().getActiveSheet();
    const pen = document.createElement("canvas").getContext("2d");
    pen.font = "bold 11pt Arial";
    const values = sheet.getRange("A1:T30").getValues();
    for (const [address, format] of Object.entries(given))
      sheet.getRange(address).setNumberFormat(format);
    values[0].forEach((_, column) => {
      const texts = values.map((row) => row[column]).filter((cell) => typeof cell === "string");
      const widths = texts.map((text) => pen.measureText(text.slice(0, 24)).width);
      sheet.setColumnWidth(column, 14 + Math.max(52, ...widths));
    });
    values.forEach((row, at) => {
      if (at === 0 || values[at - 1][0] === null)
        sheet.getRange(at, 0, 1, 20).setFontWeight("bold");
    });
  }, formats);
  await host.select("Sheet1", "A1");
}

const onPage = (name, more = {}) => ({
  ...sheetOn(`docs/${name}.md`),
  ...formulasOn(`docs/${name}.md`),
  ...more,
});

const MINIMUM = { K1: "Minimum pressure (m)", L1: 25 };

/** A file that the command writes. */
function written(name, ...args) {
  spawnPipeloss([...args, "--out", scratch.file(name)], { cwd: ROOT });
  return readFileSync(scratch.file(name));
}

/** Each sets its scene. One that gives a rectangle is cut to it. */
const SCENES = {
  async "six-functions"(host) {
    const names = ["COLEBROOK", "BARR5", "BARR6", "HF_DW (m)", "Q_DW (L/s)", "D_DW (mm)"];
    const headings = Object.fromEntries(names.map((name, at) => [`${"GHIJKL"[at]}1`, name]));
    await host.page.setViewportSize({ width: 1480, height: 500 });
    await fill(host, onPage("using-functions", headings), {
      "F2:F5": "0.00000",
      "G2:I5": "0.00000",
      "J2:J5": "0.000",
      "K2:K5": "0.00",
      "L2:L5": "0.0",
    });
    await host.select("Sheet1", "J2");
    return { x: 0, y: 82, width: 1090, height: 172 };
  },
  async template({ page, select }) {
    await openFile(page, "template.xlsx", written("template.xlsx", "template"), "On its own");
    await select("Submain", "A1");
    return { x: 0, y: 0, width: 920, height: SCREEN.height };
  },
  async catalogue(host) {
    await fill(host, formulasOn("docs/catalogue.md"));
    return { x: 0, y: 82, width: 920, height: 312 };
  },
  async compare(host) {
    await host.make("Example submain", "Submain");
    await host.select((await host.sheetNames())[1], "A1");
    await host.tab("Compare");
    await host.field("Many pipes").check();
    await host.sees("Moody diagram");
  },
  async audit(host) {
    await fill(host, onPage("audit", { E2: /E2 is `(.*?)`/.exec(read("docs/audit.md"))[1] }));
    await host.select("Sheet1", "E2");
    await host.tab("Audit");
    await host.click("Scan workbook");
    await host.sees("a US constant");
  },
  async tutorial(host) {
    await fill(host, onPage("tutorial"));
    await host.select("Sheet1", "B7");
    await host.sees("Passes: the block");
  },
  async submain(host) {
    await fill(host, onPage("submains"), { "B9:K12": "0.00", "E9:E12": "0", "G9:G12": "0.0000" });
    await host.sees("Passes: the submain");
  },
  async block(host) {
    await host.make("Drip block");
    await host.write("Drip block", "F20", [[130], [135], [140]]);
    await host.sees("The worst emitter is");
  },
  async pane(host) {
    await host.make("Drip block");
    await host.write("Drip block laterals", "E4", [[2.5]]);
    await host.sees("Fails:");
    await host.field("Size the pipes").click();
    await host.sees("Use these sizes");
  },
  async doubt(host) {
    await fill(host, onPage("tables", { E1: "Peg (m)", A6: "Inlet pressure (m)", B6: 30 }));
    await host.click("Use selected table");
    await host.sees("was not used");
  },
  async settings(host) {
    await fill(host, onPage("settings"));
    await host.sees("Fails:");
    await host.field("Max velocity").scrollIntoViewIfNeeded();
  },
  async checks(host) {
    await fill(host, [...example("falling-line"), [], ["Inlet pressure (m)", 45]]);
    await host.sees("at rest");
  },
  async network(host) {
    const cells = Object.entries(onPage("networks"));
    const isHardyCross = ([address]) => /^[G-I][1-4]$/.test(address);
    await fill(host, Object.fromEntries(cells.filter((cell) => !isHardyCross(cell))), {
      "D12:E14": "0.00",
      "F12:F14": "0",
      "G12:G14": "0.0000",
      "H12:H14": "0.00",
    });
    await host.sees("Solved:");
  },
  async main(host) {
    await fill(host, onPage("mains", MINIMUM));
    await host.sees("Passes in both shifts");
  },
  async pipework(host) {
    const cells = Object.entries(onPage("pipework", MINIMUM));
    await fill(host, Object.fromEntries(cells.filter(([address]) => address.slice(1) < 24)));
    await host.sees("Passes");
    await host.picture("ong section");
  },
  async epanet({ page, sees }) {
    const tables = ["pipes", "nodes"].map((name) => `docs/examples/${name}.csv`);
    await openFile(page, "main.inp", written("main.inp", "network", ...tables));
    await sees("Solved:");
  },
  async dimensions(host) {
    await typeOrchard(host);
    await host.click("Lay out and size");
    await host.sees("Passes in both shifts");
    await host.select("Orchard zones", "A1");
    await host.click("Change dimensions");
  },
  async scheme(host) {
    await host.page.setViewportSize({ ...SCREEN, height: 900 });
    await host.make("Scheme");
    await host.write("Scheme nodes", "G9", [[9]]);
    await host.select("Scheme nodes", "G9");
    await host.sees("Fails");
  },
  async installing(host) {
    await host.tab("Tools");
    await host.click("Check installation");
    await host.sees("checks passed");
    await host.pane
      .getByText("checks passed")
      .first()
      .evaluate((line) => line.scrollIntoView({ block: "center" }));
    return { x: 920, y: 0, width: 360, height: SCREEN.height };
  },
  async workbook({ page, sees }) {
    await page.setViewportSize({ width: 1440, height: 860 });
    await sees("Passes: the submain");
  },
  async report({ page }) {
    const [, line] = /npx pipeloss (.+) --out/.exec(read("docs/reports.md"));
    const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    await page.goto("about:blank");
    await page.setViewportSize({ width: 780, height: 760 });
    await page.setContent(String(written("design.html", ...args)));
  },
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(SCENES)) {
  const page = await browserHost.open({ isFirstVisit: true });
  page.setDefaultTimeout(20_000);
  await page.setViewportSize(SCREEN);
  const host = driver(page, browserHost);
  if (name !== "workbook") {
    await browserHost.openBlank(page);
    await press(page, "Dismiss");
    await page.locator("#files input:visible").fill("Example");
    await page.locator("#files input:visible").blur();
  }
  const clip = await SCENES[name](host);
  // The grid and the charts paint in their own time.
  await page.mouse.move(-1, -1);
  await page.waitForTimeout(2000);
  await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`), clip });
  await browserHost.release(page);
  console.log(name);
}
scratch.remove();
await (await browserContext()).browser().close();
