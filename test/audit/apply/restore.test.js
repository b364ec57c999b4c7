// A restore record follows its cells, in the browser workbook, which really moves them.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openFile } from "../../support/bar.js";
import { circularColumn } from "../../support/books.js";
import { fixture } from "../../support/fixtures.js";
import { rowsOf, useHosts } from "../../support/hosts.js";
import { onSheet, undo } from "../../support/live.js";

const open = useHosts();

async function replaceAll(host) {
  await host.tab("Audit");
  await host.click("Scan workbook");
  await host.click(/^Replace/);
  await host.sees(/Replaced \d+ cell/);
}

/** "Twin" has the same loops, and is never replaced: it shows what the grid makes of each edit. */
async function withTwin(cells) {
  const host = await open("browser");
  await host.workbook.setIteration(true);
  await host.addSheet("Old", rowsOf(cells));
  await replaceAll(host);
  await host.addSheet("Twin", rowsOf(cells));
  return host;
}

const LOOPS = { ...circularColumn(5), G9: 0.001 };
for (const row of [2, 3, 4, 5, 6]) LOOPS[`C${row}`] = LOOPS[`C${row}`].replace("0.001", "$G$9");

function rearrange(sheet) {
  sheet.insertRowBefore(7);
  sheet.deleteRows(4, 1);
  sheet.insertRowBefore(2);
  sheet.insertRowBefore(0);
  sheet.insertColumnBefore(1);
}

test("Restore follows rows, columns and a new name, and leaves a later edit", async () => {
  const host = await withTwin(LOOPS);
  for (const sheet of ["Old", "Twin"]) {
    await onSheet(host, sheet, rearrange);
    await host.write(sheet, "A3", [[70_000]]);
    await host.write(sheet, "D6", [["=0.02"]]);
  }
  await onSheet(host, "Old", (sheet) => sheet.setName("North block"));
  await host.click("Restore");
  await host.sees("Restored 3 cells. Skipped North block!D6: changed since it was replaced");
  await host.sees("Not found: 1 cell whose row or column has been deleted.");
  expect(await host.formulas("North block", "A1:H12")).toEqual(
    await host.formulas("Twin", "A1:H12"),
  );
});

test("a record of version 1 follows a row that is inserted above, and a new name", async () => {
  const host = await withTwin(circularColumn(3));
  const { runs } = JSON.parse(await host.workbook.loadRecord("pipeloss.restore"));
  await host.workbook.saveRecord(
    "pipeloss.restore",
    JSON.stringify({ version: 1, runs, turnedIterationOff: false }),
  );
  for (const sheet of ["Old", "Twin"]) await onSheet(host, sheet, (own) => own.insertRowBefore(0));
  await onSheet(host, "Old", (sheet) => sheet.setName("North"));
  await host.click("Restore");
  await host.sees("Restored 3 cells.");
  expect(await host.formulas("North", "C1:C6")).toEqual(await host.formulas("Twin", "C1:C6"));
});

async function unguardedLoops() {
  const host = await open("browser");
  const bytes = readFileSync(fixture("books/unguarded-loops.xlsx"));
  await openFile(host.page, "loops.xlsx", bytes, "On its own");
  const before = await host.workbook.snapshot();
  await replaceAll(host);
  return { ...host, before };
}

const formulasOf = ({ sheets }) => sheets.map(({ cells }) => cells.map(({ formula }) => formula));
const valuesOf = ({ sheets }, as = (value) => value) =>
  sheets.map(({ cells }) =>
    cells.map(({ value }) => (typeof value === "number" ? as(value) : value)),
  );
const roughly = (value) => expect.closeTo(value, 2 - Math.ceil(Math.log10(Math.abs(value) || 1)));

test("a protected sheet is skipped, Replace is one step to undo, and restored loops have their values", async () => {
  const host = await unguardedLoops();
  await host.sees("the sheet is protected");
  await undo(host);
  await expect
    .poll(async () => formulasOf(await host.workbook.snapshot()))
    .toEqual(formulasOf(host.before));
  await host.page.evaluate(() => void window.pipeloss.univerAPI.getActiveWorkbook().redo());

  await host.click("Restore");
  await host.sees(/^Restored \d+ cells\.$/);
  const after = await host.workbook.snapshot();
  expect([formulasOf(after), valuesOf(after)]).toEqual([
    formulasOf(host.before),
    valuesOf(host.before, roughly),
  ]);
});

test("in a host that starts every loop from 0, they are given a start, and that is said", async () => {
  const host = await unguardedLoops();
  await host.page.evaluate(() => {
    const { workbook } = window.pipeloss;
    const { write } = workbook;
    const plain = (entry) => (entry?.formula ? { formula: entry.formula } : entry);
    workbook.write = (sheet, at, rows) =>
      write(
        sheet,
        at,
        rows.map((row) => row.map(plain)),
      );
    window.mend = () => void (workbook.write = write);
  });
  await host.click("Restore");
  await host.sees("could not start again from 0");
  await host.page.evaluate(() => window.mend());
  await expect
    .poll(async () => valuesOf(await host.workbook.snapshot()))
    .toEqual(valuesOf(host.before, roughly));
});

test("Show says that a sheet is hidden", async () => {
  const host = await open("excel");
  await host.workbook.addSheet("Old", true);
  await host.write("Old", "A1", rowsOf(circularColumn(2)));
  await host.tab("Audit");
  await host.click("Scan workbook");
  await host.click("Show Old!C2:C3");
  await host.sees('C2 is on the sheet "Old", which is hidden.');
});
