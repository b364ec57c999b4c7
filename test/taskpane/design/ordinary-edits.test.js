// No ordinary edit to a sheet that Pipeloss made leaves a pass that was not earned.

import { expect, test } from "vitest";
import { cellAddress } from "../../../src/cells/address.js";
import { isThorough } from "../../support/effort.js";
import { savedPage, useHosts } from "../../support/hosts.js";
import { expectVerdict, move, onSheet, typeIn, undo, verdictOn } from "../../support/live.js";
import { seeded, times } from "../../support/random.js";

const open = useHosts();

test("deleting a main's first row leaves its settings, and 1-3 is three shifts", async () => {
  const host = await open("browser");
  await host.make("Pumped main", "Main");
  await host.write("Main", "B3", [[32]]);
  const pump = await host.values("Main", "A7:J7");
  await onSheet(host, "Main", (sheet) => sheet.deleteRows(6, 1));
  await host.write("Main", "A16", pump);
  await host.sees("under the minimum pressure");
  await expectVerdict(host, "Main", "fail");

  await typeIn(host, "Main nodes", "E14", "1-3");
  await expect.poll(() => host.values("Main nodes", "E14")).toEqual([["1-3"]]);
  await host.sees("32.00");
});

test("a percentage is the same whether 5 or 5% is typed", async () => {
  const host = await open("browser");
  await host.make("Drip block");
  for (const [address, text, verdict] of [
    ["G12", "5%", "fail"],
    ["G12", "-1", "pass"],
    ["G12", "5", "fail"],
    ["G12", "-1%", "pass"],
    ["B7", "5%", "fail"],
    ["B7", "20", "pass"],
  ]) {
    await typeIn(host, "Drip block", address, text);
    await expectVerdict(host, "Drip block", verdict);
    await host.sees(verdict === "pass" ? "Passes: the block" : "Fails:");
  }
  await host.field("Max variation").fill("6");
  await expectVerdict(host, "Drip block", "fail");
  expect(await host.values("Drip block", "B7")).toEqual([[expect.toBeOneOf([6, "6"])]]);

  // A cell that is pasted brings its own format.
  await host.field("Max variation").fill("");
  await expectVerdict(host, "Drip block", "pass");
  const area = { top: 12, bottom: 12, left: 6, right: 6 };
  await host.workbook.edit("Drip block", { formats: [{ area, numberFormat: "0%" }] });
  await host.write("Drip block", "G13", [[0.05]]);
  await host.sees("take a cell that shows 5% for 0.05%");
  await expectVerdict(host, "Drip block", "check: a percentage may be misread");
  await host.click("Update live results");
  await expectVerdict(host, "Drip block", "fail");
});

test.each([
  ["its row", (sheet) => sheet.deleteRows(0, 1), "H19"],
  ["its column, and the gap before it", (sheet) => sheet.deleteColumns(8, 2), "H20"],
])("a block whose verdict is deleted with %s is still read whole", async (_, remove, address) => {
  const host = await open("browser");
  await host.make("Drip block");
  await onSheet(host, "Drip block", remove);
  await host.write("Drip block", address, [[200]]);
  await host.sees("200 m along the opposite lateral of section R10");
  await host.click(/(Insert|Update) live results/);
  await expectVerdict(host, "Drip block", "fail");
  await expectVerdict(host, "Drip block laterals", "fail");
});

test("the heads beside the nodes are no input once the verdict over them is deleted", async () => {
  const host = await open("browser");
  await host.make("Pumped main", "Main");
  await onSheet(host, "Main nodes", (sheet) => sheet.deleteColumns(9, 1));
  await host.write("Main nodes", "B9", [[70]]);
  await host.sees('It lacks 22.3 m at "Hill"');
  await host.click("Update live results");
  await expectVerdict(host, "Main nodes", "fail");
  await host.write("Main nodes", "B9", [[44]]);
  await expect
    .poll(() => host.values("Main nodes", "J1:M2"))
    .toEqual([
      ["Main: pass", "live", "live", null],
      ["not checked: surge, zones", null, null, null],
    ]);
});

/** Each template's sheet, the rows of its table, its columns, and the column that is made to differ. */
const TEMPLATES = [
  ["Example submain", "Submain", [10, 39], 7, 4],
  ["Empty submain", "New submain", [10, 17], 7, 4],
  ["Drip block", "Drip block", [10, 33], 8, 5],
  ["K-Line zone", "K-Line zone", [10, 17], 8, 1],
  ["Pumped main", "Main", [7, 15], 10, 3],
  ["Pumped main", "Main nodes", [4, 13], 8, 1],
  ["Ring main", "Ring main", [6, 12], 5, 3],
];

function editsOf(host, sheet, [first, last], width, varied, random) {
  const row = () => random.integer(first, last);
  const span = (at) =>
    `${cellAddress({ row: at, column: 0 })}:${cellAddress({ row: at, column: width - 1 })}`;
  const scaled = (cells, by) =>
    cells.map((cell, at) => (at === varied && cell ? cell * by : (cell ?? "")));
  return {
    async retype(at = row()) {
      const [cells] = await host.values(sheet, span(at));
      await host.write(sheet, `A${at + 1}`, [scaled(cells, random.pick([0.5, 1.2, 6]))]);
    },
    deleteRow: () => onSheet(host, sheet, (own, at) => own.deleteRows(at, 1), row()),
    async insertRow(at = row()) {
      const [cells] = await host.values(sheet, span(at));
      await onSheet(host, sheet, (own, before) => own.insertRowBefore(before), at);
      if (cells[0]) await host.write(sheet, `A${at + 1}`, [scaled(cells, 3).with(0, `New ${at}`)]);
    },
    cutDown: () => move(host, sheet, span(row()), span(last + random.pick([3, 8, 90]))),
    insertColumn: () =>
      onSheet(
        host,
        sheet,
        (own, at) => own.insertColumnBefore(at),
        random.pick([0, width, width + 1]),
      ),
    async sort() {
      const address = `A${first + 1}:${span(last).split(":")[1]}`;
      const rows = (await host.values(sheet, address)).map((cells) => scaled(cells, 1));
      await host.write(
        sheet,
        `A${first + 1}`,
        rows.sort((a, b) => String(b[0]).localeCompare(String(a[0]))),
      );
    },
    strayLimit: () => host.write(sheet, random.pick(["D1", "B120"]), [["Surge", "yes"]]),
  };
}

/** Both at one moment, and without what qualifies them. */
async function verdictsOf(host, sheet) {
  const box = host.pane.locator("[role=tabpanel]:not([hidden]) .answer-box > .note");
  const tone = await box.getAttribute("class");
  const words = {
    waiting: "waiting",
    "verdict good": "pass",
    "verdict unsure": "check",
    "verdict bad": "fail",
    "note bad": "no result",
  };
  const inPane = Object.entries(words).find(([name]) => tone.includes(name))?.[1] ?? "pass";
  return { inPane, onSheet: (await verdictOn(host, sheet)) ?? "" };
}

test.each(TEMPLATES.map((template, index) => [...template, index]))(
  "after random edits to %s (%s), the pane, the sheet and the report agree",
  async (template, sheet, rows, width, varied, index) => {
    const random = seeded(Number(process.env.SEED ?? 27) + index);
    const host = await open("browser");
    await host.make(template, sheet.replace(" nodes", ""));
    if (template === "Empty submain") {
      await host.write(
        sheet,
        "A11",
        times(8, (at) => [`S${at}`, 20, "", 90, 0.8, 0, 10]),
      );
      await host.write(sheet, "B3", [[30]]);
    }
    const edits = editsOf(host, sheet, rows, width, varied, random);
    const done = [];
    for (const name of times(isThorough ? 4 : 2, () => random.pick(Object.keys(edits)))) {
      done.push(name);
      await edits[name]();
      const settled = async () => {
        await host.page.waitForTimeout(500);
        const { inPane, onSheet: shown } = await verdictsOf(host, sheet);
        // A sheet that cannot see the whole design says so, and is updated from the pane.
        const update = host.pane
          .locator(".next")
          .getByRole("button", { name: "Update live results" });
        if (/left out|no result/.test(shown) && inPane !== "waiting" && (await update.isVisible()))
          await update.click();
        const agrees =
          shown.startsWith(inPane) || (inPane === "no result" && shown.startsWith("check: "));
        return agrees ? inPane : `${done}: ${inPane} in the pane, and ${shown} on the sheet`;
      };
      let verdict;
      await expect
        .poll(async () => (verdict = await settled()))
        .toMatch(/^(pass|check|fail|no result)$/);
      if (verdict !== "no result")
        expect(await savedPage(host), `${done}`).toContain(`<div class="verdict ${verdict}">`);
      // An edit that leaves no result would hide all the later ones.
      else for (let steps = name === "insertRow" ? 2 : 1; steps > 0; steps--) await undo(host);
    }
  },
  400_000,
);

test("a rating of the user's own does not stay in a row whose pipe is changed", async () => {
  const host = await open("excel");
  const sizes = [
    ["Name", "Diameter (mm)", "Rating (kPa)"],
    ["PVC-U PN10 DN75", 68.5, 900],
  ];
  await host.addSheet("Sizes", sizes);
  await host.useTable("Job", [
    ["Inlet pressure (m)", 86],
    [],
    ["Length (m)", "Outflow (L/s)"],
    [50, 4],
  ]);
  await host.click("Size the pipes");
  await host.field("Sizes from").selectOption("My own sizes");
  await host.select("Sizes", "A1");
  await host.click("Use selected sizes");
  await host.click("Use these sizes");
  await host.sees("The pipes are in your table.");
  await host.write("Job", "C4", [["PVC-U PN8 DN75"]]);
  await host.sees("above the pipe's rating");
});
