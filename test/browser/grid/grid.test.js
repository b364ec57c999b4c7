import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { column, reference, table } from "../../support/fixtures.js";
import { useHosts } from "../../support/hosts.js";
import { onSheet, typeIn, undo } from "../../support/live.js";
import { SUBMAIN_30_SETTINGS } from "../../support/models.js";

const open = useHosts();
const closeTo = (values) => values.map((value) => expect.closeTo(value, 8));

async function enter(page, formula) {
  await page.keyboard.type(formula, { delay: 30 });
  // The grid's suggestions lag behind fast typing, and would take the Enter.
  await page.locator('ul[data-u-comp="sheets-formula-editor"]').waitFor({ state: "hidden" });
  await page.keyboard.press("Enter");
}

test("a typed formula calculates, and an error's message is shown", async () => {
  const { page, select, values } = await open("browser", { hasExamples: true });
  await page.locator("#grid").click({ position: { x: 100, y: 250 } });
  await select("Submain", "H19");
  await enter(page, '=PIPE.HF_DW(62,225,25,0.007,"L/s")');
  await expect.poll(() => values("Submain", "H19")).toEqual([[expect.closeTo(0.19841, 5)]]);

  await enter(page, "=PIPE.HF_DW(62,225,25,0.007)");
  await expect.poll(() => values("Submain", "H20")).toEqual([[{ error: "#VALUE!" }]]);
  await page.keyboard.press("ArrowUp");
  await page.getByText("looks like millimetres without units").waitFor();
});

test("the example sheets give the reference figures, and follow a changed outflow", async () => {
  const { values, write } = await open("browser", { hasExamples: true });
  const pressures = async () => column(await values("Submain", "J10:L40"), "Pressure");
  await expect
    .poll(pressures)
    .toEqual(closeTo(reference("submain-30").map((row) => row.pressure_m)));
  const before = await pressures();
  expect(before[29]).toBeWithin(28.661, 5e-4);
  expect(await values("Blenheim", "D8:F33")).toEqual(
    reference("blenheim-table1").map((row) => closeTo([row.colebrook, row.barr5, row.barr6])),
  );

  await write("Submain", "E25", [[6]]);
  const changed = table("submain-30").map((row, index) => (index === 15 ? row.with(3, 6) : row));
  await expect
    .poll(pressures)
    .toEqual(closeTo(column(evaluate("SUBMAIN", changed, SUBMAIN_30_SETTINGS), "Pressure")));
  // The extra flow loses more and more down to its outlet, and nothing more beyond.
  const drops = (await pressures()).map((pressure, index) => before[index] - pressure);
  drops.slice(0, 15).forEach((drop, index) => expect(drop).toBeGreaterThan(drops[index - 1] ?? 0));
  expect(drops.slice(15)).toEqual(closeTo(Array(15).fill(drops[14])));
});

/** Where a cell is on the screen. */
async function boxOf({ page }, address) {
  const canvas = await page.locator("#grid canvas[id^=univer-sheet-main]").boundingBox();
  const { startX, startY, endX, endY } = await page.evaluate(
    (cell) =>
      window.pipeloss.univerAPI.getActiveWorkbook().getActiveSheet().getRange(cell).getCell(),
    address,
  );
  const at = (x, y) => [canvas.x + x, canvas.y + y];
  return { middle: at((startX + endX) / 2, (startY + endY) / 2), handle: at(endX, endY) };
}

test("a double-click on the fill handle fills its own column, and not the one that was dragged last", async () => {
  const host = await open("browser", { isFirstVisit: true, isFullSize: true });
  const { mouse, keyboard } = host.page;
  await host.addSheet("Fill", [[], ...[1, 2, 3, 4].map((value) => ["", "", value])]);
  await host.write("Fill", "D2", [["=C2*2", "=C2*10"]]);
  await host.select("Fill", "A1");
  await host.page.waitForTimeout(600);
  await mouse.click(...(await boxOf(host, "D2")).middle);
  // The handle is there once it has been painted.
  await host.page.waitForTimeout(600);
  await mouse.move(...(await boxOf(host, "D2")).handle, { steps: 3 });
  await mouse.down();
  await mouse.move(...(await boxOf(host, "D5")).middle, { steps: 6 });
  await mouse.up();
  await expect.poll(() => host.values("Fill", "D5")).toEqual([[8]]);
  await keyboard.press("ArrowRight");
  await host.page.waitForTimeout(600);
  await mouse.dblclick(...(await boxOf(host, "E2")).handle);
  await expect
    .poll(() => host.values("Fill", "D3:E5"))
    .toEqual([
      [4, 20],
      [6, 30],
      [8, 40],
    ]);
});

test("a reference with # is the whole spill, as that grows and shrinks", async () => {
  const host = await open("browser");
  await host.write("Sheet1", "A1", [[3, "=SEQUENCE(A1)", "", "=SUM(B1#)", "=SUM(A1#)"]]);
  await expect.poll(() => host.values("Sheet1", "D1:E1")).toEqual([[6, { error: "#REF!" }]]);
  await host.addSheet("Other", [["=SUM(Sheet1!B1#)"]]);
  for (const [count, sum] of [
    [3, 6],
    [5, 15],
    [1, 1],
    [2, 3],
  ]) {
    await host.write("Sheet1", "A1", [[count]]);
    await expect.poll(() => host.values("Sheet1", "D1")).toEqual([[sum]]);
    await expect.poll(() => host.values("Other", "A1")).toEqual([[sum]]);
  }
});

test("a new template has the keyboard, and a pipe's name can be typed at its open list", async () => {
  const host = await open("browser", { isFirstVisit: true, isFullSize: true });
  const { page, values } = host;
  await host.make("Empty submain", "New submain");
  await page.keyboard.type("1-3", { delay: 60 });
  await page.keyboard.press("Enter");
  await expect.poll(() => values("New submain", "A11")).toEqual([["1-3"]]);
  expect(await host.sheetNames()).not.toContain("New submain (2)");

  await typeIn(host, "New submain", "C11", "PVC-U PN10 DN90");
  await expect.poll(() => values("New submain", "C11")).toEqual([["PVC-U PN10 DN90"]]);
  await page.mouse.click(...(await boxOf(host, "C11")).middle);
  const list = page.locator('[data-u-comp="sheets-dropdown-list"]');
  await expect
    .poll(async () => {
      const [frame, tick] = [await list.boundingBox(), await list.locator("svg").boundingBox()];
      return frame.y > 0 && tick.y > frame.y && tick.y < frame.y + frame.height;
    })
    .toBe(true);
  await page.keyboard.type("PVC-U PN10 DN110", { delay: 60 });
  await page.keyboard.press("Enter");
  await expect.poll(() => values("New submain", "C11")).toEqual([["PVC-U PN10 DN110"]]);
});

test("Check installation leaves nothing to undo", async () => {
  const host = await open("browser");
  await host.write("Sheet1", "A1", [[1]]);
  await host.tab("Tools");
  await host.click("Check installation");
  await host.sees("checks passed.");
  await undo(host);
  await expect.poll(() => host.values("Sheet1", "A1")).toEqual([[null]]);
  expect(await host.sheetNames()).toEqual(["Sheet1"]);
});

test.each([
  ["a column is inserted", (sheet) => sheet.insertColumnBefore(1), [null, 10, 11]],
  ["the formula is cleared", (sheet) => sheet.getRange("B1").clearContent(), [null, null, null]],
])("no old spill stays if %s during a calculation", async (_, edit, expected) => {
  const host = await open("browser");
  await host.write("Sheet1", "A1", [[2, "=SEQUENCE(2,2,A1)"]]);
  await expect.poll(() => host.values("Sheet1", "C2")).toEqual([[5]]);
  await onSheet(
    host,
    "Sheet1",
    `async (sheet) => {
      sheet.getRange("A1").setValue(10);
      // The formulas have been listed by then, with their places.
      const engine = window.pipeloss.univerAPI.getFormula();
      await new Promise((go) => engine.calculationProcessing((at) => at.totalFormulasToCalculate && go()));
      (${edit})(sheet);
    }`,
  );
  await expect.poll(() => host.values("Sheet1", "A1:D1")).toEqual([[10, ...expected]]);
});
