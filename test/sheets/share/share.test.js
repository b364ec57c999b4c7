import { describe, expect, test } from "vitest";
import { NATIVE_NAMES } from "../../../src/functions/native/names.js";
import { templateBytes } from "../../../src/sheets/template/template.js";
import { inGrid, noticeOf, openFile, savedFile } from "../../support/bar.js";
import { circularColumn } from "../../support/books.js";
import { pretendToBeMac } from "../../support/excel-host.js";
import { move, summaryOn } from "../../support/live.js";
import { HOST_NAMES, rowsOf, useHosts } from "../../support/hosts.js";
import { calculated, storedWorkbook } from "../../support/stored-workbook.js";

const open = useHosts();
const near = (value) => expect.closeTo(value, 4);
const NOT_THERE = { error: "#N/A" };

const JOB = {
  A1: 62,
  A2: 40,
  B1: "PVC-U PN10 DN250",
  C1: '=PIPE.HF_DW(A1:A3, 225, 25, 0.007, "L/s")',
  D1: '=2*PIPE.VELOCITY(A1, 225, "L/s")',
  E1: '=PIPE.BORE(B1, "L/s")',
  F1: '=PIPE.VELOCITY(A1, PIPE.BORE("PVC-U PN10 DN250", "L/s"), "L/s")',
  G1: '=PIPE.PRESSURE(A1:A2, "L/s")',
  H1: '=PIPE.VELOCITY(A1, 225, "litros por segundo")',
};

async function withJob(name, cells, options) {
  const host = await open(name, options);
  await host.addSheet("Job", rowsOf(cells));
  await host.select("Job", "A1");
  await host.tab("Tools");
  return host;
}

const namesIn = async ({ workbook }) => (await workbook.snapshot()).names;
const asState = (names) => names.map(({ name, formula }) => ({ Name: name, Formula: formula }));

describe.each(HOST_NAMES)("in the %s host", (name) => {
  test("twins are rewritten, the rest keep their values until an input changes, and all is put back", async () => {
    // The desktop's blank would be a flow of 0.
    const host = await withJob(name, JOB, { saved: { blanksAs: null } });
    const { click, sees, values, formulas, write, sheetNames } = host;
    const sheets = await sheetNames();
    await expect.poll(() => values("Job", "F1:H1")).toEqual([[1.4819, 606.9221, 1.5593].map(near)]);
    const before = await values("Job", "A1:H3");

    await click("Share without the add-in");
    await sees("with the same results");
    await sees("PIPE.PRESSURE has no PL version.");
    await sees("it was put back, because");
    expect(await formulas("Job", "C1:H1")).toEqual([
      '=PL.HF_DW(A1:A3, 225, 25, 0.007, "L/s")',
      '=2*PL.VELOCITY(A1, 225, "L/s")',
      ...["E1", "F1", "G1", "H1"].map((address) => JOB[address]),
    ]);
    expect(await sheetNames()).toEqual(sheets);

    await click("Keep their values");
    await sees("Nothing needs the add-in now.");
    expect(JSON.stringify((await host.workbook.snapshot()).sheets)).not.toMatch(/PIPE\.\w+\(/);
    expect(await values("Job", "A1:H3")).toEqual(
      before.map((row) =>
        row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 10) : cell)),
      ),
    );

    await write("Job", "A1", [[31]]);
    await expect
      .poll(() => values("Job", "D1:H1"))
      .toEqual([[near(1.5593), near(230.8), near(0.74097), NOT_THERE, NOT_THERE]]);

    await click(/Put PIPE back in \d+ cells/);
    await sees("Put the PIPE calls back in");
    expect(await formulas("Job", "C1:H1")).toEqual(Object.values(JOB).slice(3));
    expect(await sheetNames()).toEqual(sheets);
  });
});

describe("in the excel host", () => {
  const TWO = { A1: "=PIPE.VISCOSITY(10)", B1: "=PIPE.COLEBROOK(100000, 0.0001)" };

  test("an Excel with no LAMBDA is left as it was, and can still keep values", async () => {
    const host = await withJob("excel", TWO, { saved: { lacksLambda: true } });
    await host.click("Share without the add-in");
    await host.sees("This Excel does not calculate the PL functions");
    expect([await namesIn(host), await host.formulas("Job", "A1:B1")]).toEqual([
      [],
      Object.values(TWO),
    ]);
    await host.click("Keep their values");
    await host.sees("Nothing needs the add-in now.");
    expect(await host.values("Job", "B1")).toEqual([[near(0.018514)]]);
  });

  test("a user's name is never overwritten or relied on, and one that calls PIPE is listed", async () => {
    const names = [
      { name: "pl._darcy", formula: "=LAMBDA(a,b,d,0.02)" },
      { name: "Nu", formula: "=PIPE.VISCOSITY(5)" },
    ];
    const host = await withJob("excel", TWO, { saved: { names: asState(names) } });
    await host.click("Share without the add-in");
    await host.sees("Your own PL._DARCY was left alone");
    await host.sees("these call PIPE: Nu.");
    expect(await host.formulas("Job", "A1:B1")).toEqual(["=PL.VISCOSITY(10)", TWO.B1]);
    expect((await namesIn(host)).slice(0, 2)).toEqual(names);
    expect((await namesIn(host)).map(({ name }) => name)).not.toContain("PL.COLEBROOK");
  });

  test("in another language the names are added, and known again", async () => {
    const host = await withJob("excel", TWO, { saved: { decimalSeparator: "," } });
    await host.click("Share without the add-in");
    await host.sees("Rewrote 2 formulas");
    expect(await host.page.evaluate(() => window.host.state.names)).toMatchObject(
      asState(NATIVE_NAMES),
    );
    await host.sees("Nothing needs the add-in now.");
    await host.write("Job", "C1", [["=PIPE.BARR6(2300, 0)"]]);
    await host.sees("1 formula would show #NAME?");
    await host.click("Share without the add-in");
    await host.sees("Rewrote 1 formula,");
  });

  test("a blank that the desktop passed as 0, a protected sheet and manual calculation each stop it", async () => {
    const host = await withJob("excel", { A1: '=PIPE.HF_DW(62, 225, 25, B1, "L/s")' });
    await host.addSheet("Locked", [[TWO.A1]]);
    const set = (work) => host.page.evaluate(`(${work})(window.host.state)`);
    await set((state) => void (state.sheets.at(-1).isProtected = true));
    await host.click("Share without the add-in");
    await host.sees("Rewrote 0 formulas");
    await host.sees("Look for a blank input");
    await host.sees("The sheet is protected.");
    await set((state) => void (state.calculationMode = "Manual"));
    await host.click("Share without the add-in");
    await host.sees("Calculation is manual");
  });

  test("a loop that was repaired and then shared is restored a step at a time, or all at once", async () => {
    const loop = circularColumn(2);
    const host = await withJob("excel", loop);
    await host.tab("Audit");
    await host.click("Scan workbook");
    await host.field("PIPE.COLEBROOK").check();
    await host.click(/^Replace/);
    await host.sees("Replaced 2 cells.");
    const repaired = await host.formulas("Job", "C2:C3");
    const share = async () => {
      await host.tab("Tools");
      await host.click("Share without the add-in");
      await host.sees("Rewrote 2 formulas");
    };
    await share();
    await host.click("Put PIPE back in 2 cells");
    await host.sees("Put the PIPE calls back in 2 cells.");
    expect(await host.formulas("Job", "C2:C3")).toEqual(repaired);
    await share();
    await host.tab("Audit");
    await host.click("Restore 2 cells");
    await host.sees("Restored 2 cells.");
    expect(await host.formulas("Job", "C2:C3")).toEqual([loop.C2, loop.C3]);
  });

  test("the template is saved, or on a Mac opened", async () => {
    const { page, click, sees } = await withJob("excel", TWO);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      click("Get the template"),
    ]);
    expect(download.suggestedFilename()).toBe("pipeloss-template.xlsx");
    await pretendToBeMac(page);
    await click("Get the template");
    await sees("open in a new window");
    const opened = Buffer.from(await page.evaluate(() => window.host.state.openedBeside), "base64");
    expect(storedWorkbook(opened).names).toHaveLength(NATIVE_NAMES.length);
  });
});

describe("the browser workbook", () => {
  test("shares its examples as a file that IronCalc calculates, and whose verdict does not outlive a change", async () => {
    const host = await open("browser", { hasExamples: true });
    const verdict = async () =>
      (await host.values("Submain", "I1:I3"))
        .flat()
        .find((cell) => /^(pass|check|fail)/i.test(cell));
    await host.tab("Tools");
    await host.click("Share without the add-in");
    await host.click("Keep their values");
    await host.sees("Nothing needs the add-in now.");
    expect(await verdict()).toMatch(/^pass/i);

    const stored = storedWorkbook((await savedFile(host.page)).bytes);
    expect(JSON.stringify(stored.sheets)).not.toContain("_xldudf_");
    const blenheim = { ...stored, sheets: stored.sheets.filter(({ name }) => name === "Blenheim") };
    expect(calculated(blenheim)("Blenheim", "D8")).toBeNear(4.378741333075336, 1e-10);

    await inGrid(host.page, (book) => void book.getSheetByName("Submain").insertRowsAfter(15, 1));
    await expect.poll(async () => String(await verdict())).not.toMatch(/^pass/i);

    await inGrid(host.page, (book) => void book.getSheetByName("Submain").deleteRows(16, 2));
    await host.click("Put PIPE back");
    await host.sees("Put the PIPE calls back in");
    expect(await host.pane.getByText("Skipped").count()).toBe(0);
    await expect.poll(verdict).toMatch(/^pass/i);
    await expect.poll(() => summaryOn(host, "Submain", "Inlet flow")).toEqual([near(29 * 2.07)]);
  });

  test("opens the template, calculates it, takes it in twice, and does not stand in for a changed name", async () => {
    const host = await open("browser");
    const { page, values, write } = host;
    await openFile(page, "template.xlsx", templateBytes(), "On its own");
    expect(await noticeOf(page)).not.toMatch(/cannot be calculated|changed the result/);
    await write("Submain", "C14", [[100]]);
    await expect
      .poll(() => values("Submain", "A11"))
      .toEqual([["Fail: the velocity is over its limit."]]);
    await write("Submain", "C14", [[230.8]]);
    await move(host, "Submain", "A43:F43", "A44:F44");
    await write("Submain", "A43", [["New", 25, 25, 0, 0, 3.2]]);
    await expect.poll(() => values("Submain", "H43")).toEqual([[expect.closeTo(4.217, 3)]]);
    expect((await values("Submain", "A11"))[0][0]).toMatch(/^Fail/);
    await write("Submain", "C14", [[100]]);
    await inGrid(page, (book) => void book.getSheetByName("Help").insertRowsAfter(0, 2));
    await openFile(page, "again.xlsx", templateBytes(), "Add its sheets");
    expect(await values("Submain (2)", "K43")).toEqual([[expect.closeTo(28.661, 3)]]);
    expect(storedWorkbook((await savedFile(page)).bytes).names).toEqual(
      storedWorkbook(templateBytes()).names,
    );

    await inGrid(page, (book) => book.getDefinedName("PL._DARCY").setFormula("LAMBDA(a,b,d,0.02)"));
    await expect
      .poll(() => values("Submain", "H14:J14"))
      .toEqual([[near(7.9068), expect.any(Number), { error: "#NAME?" }]]);
  });
});
