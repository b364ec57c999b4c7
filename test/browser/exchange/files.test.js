import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readFileSheets } from "../../../src/files/read-file.js";
import { inGrid, noticeOf, openFile, savedFile } from "../../support/bar.js";
import { xlsxOf } from "../../support/books.js";
import { column, fixture, reference } from "../../support/fixtures.js";
import { useHosts } from "../../support/hosts.js";
import { converted, usesLibreOffice } from "../../support/libreoffice.js";
import { storedWorkbook } from "../../support/stored-workbook.js";

const open = useHosts();
const bytesOf = (name) => readFileSync(fixture(name));
const partOf = (bytes, name) => strFromU8(unzipSync(bytes)[name]);

/** What the Submain sheet looks like. */
const looksOf = (page) =>
  inGrid(page, (book) => {
    const sheet = book.getSheetByName("Submain");
    const range = sheet.getRange("A1:X12");
    return {
      shown: range.getDisplayValues(),
      fills: sheet.getRange("A3:L14").getBackgrounds(),
      widths: [0, 2, 8, 22].map((index) => sheet.getColumnWidth(index)),
      frozen: [sheet.getFrozenRows(), sheet.getFrozenColumns()],
      rules: sheet.getConditionalFormattingRules().map(({ rule }) => rule.value),
      lists: sheet.getDataValidations().map(({ rule }) => rule.formula1),
      hidden: book.getSheets().map((each) => each.isSheetHidden()),
    };
  });

test("a saved workbook opens again as it was, and has its values for other programs", async () => {
  const { page, write, values, workbook, sees } = await open("browser", { hasExamples: true });
  await inGrid(page, (book) => void book.insertDefinedName("Lengths", "Submain!$B$11:$B$40"));
  await write("Blenheim", "K1", [["=SUM(Lengths)", "=SUM(Submain!B11:B12*2)"]]);
  await workbook.write("Blenheim", { row: 1, column: 10 }, [["=1+1", "007"]]);
  await workbook.saveRecord("pipeloss.pipes", '{"version":1,"uses":[]}');
  await expect.poll(() => values("Blenheim", "K1:L1")).toEqual([[750, 100]]);
  const [before, looks] = [await workbook.snapshot(), await looksOf(page)];
  const { name, bytes } = await savedFile(page);
  expect(name).toBe("Pipeloss workbook.xlsx");

  await openFile(page, "again.xlsx", bytes, "On its own");
  expect(await noticeOf(page)).toBe("Opened again.xlsx.Dismiss");
  expect(await workbook.snapshot()).toEqual(before);
  expect(await looksOf(page)).toEqual(looks);
  expect(looks.lists).toContain("='Pipeloss pipes'!$A$1:$A$343");
  expect(await workbook.loadRecord("pipeloss.pipes")).toBe('{"version":1,"uses":[]}');
  await sees("Passes: the submain");
  await write("Submain", "E17", [[30]]);
  await expect.poll(() => values("Submain", "I1")).toEqual([["fail"]]);

  const pressures = reference("submain-30").map((row) => expect.closeTo(row.pressure_m, 8));
  const sheetIn = async (file) => (await readFileSheets(file, name))[2].cells.slice(9, 40);
  expect(column(await sheetIn(bytes), "Pressure")).toEqual(pressures);
  await write("Submain", "E17", [[2.07]]);
  const plain = (await savedFile(page, "Download values")).bytes;
  expect(partOf(plain, "xl/worksheets/sheet3.xml")).not.toMatch(/<f[ >]/);
  if (!usesLibreOffice) return;
  // It calculates every spill again, and has no PIPE functions.
  const [whole, valuesOnly] = await Promise.all(converted([bytes, plain], "xlsx").map(sheetIn));
  expect(column(whole, "Length")).toEqual(Array(30).fill(25));
  expect(column(valuesOnly, "Pressure")).toEqual(pressures);
});

test("a CSV file takes the examples' place, with numbers that add up and show as Excel's do", async () => {
  const { page, sheetNames, write, values, sees } = await open("browser", {
    hasExamples: true,
  });
  await openFile(page, "levels.csv", "Level (m)\n100.90\n0.60\n352.1\n");
  expect(await sheetNames()).toEqual(["levels"]);
  await write("levels", "B1", [["=SUM(A2:A4)", 0.198406123456]]);
  await expect.poll(() => values("levels", "B1")).toEqual([[expect.closeTo(453.6, 9)]]);
  expect(
    await inGrid(page, (book) => book.getActiveSheet().getRange("B1:C1").getDisplayValues()),
  ).toEqual([["453.6", expect.stringMatching(/^0\.198406\d?$/)]]);

  await openFile(page, "european.csv", bytesOf("tables/submain-30-european.csv"));
  expect(await sheetNames()).toEqual(["levels", "european"]);
  await sees("62.10");

  await openFile(
    page,
    "more.xlsx",
    xlsxOf({ levels: { A1: 2 }, Sums: { A1: "=levels!A1*3" } }),
    "Add its sheets",
  );
  expect(await noticeOf(page)).toContain('have become "levels (2)"');
  expect([await values("Sums", "A1"), await values("levels", "A2")]).toEqual([[[6]], [[100.9]]]);

  await page
    .locator("#file")
    .setInputFiles({ name: "none.csv", mimeType: "text/csv", buffer: Buffer.from("\n") });
  await page.getByText("none.csv: the file is empty").waitFor();
  await page
    .locator("#file")
    .setInputFiles({ name: "bad.xlsx", mimeType: "text/plain", buffer: Buffer.from("PK\x03\x04") });
  await page.getByText("bad.xlsx: this is not an .xlsx workbook").waitFor();
  expect(await sheetNames()).toHaveLength(4);
});

test("a workbook that is repaired and saved keeps its chart, and can be restored from the file", async () => {
  const { page, tab, click, sees, values, formulas } = await open("browser");
  const original = bytesOf("circular/named-cells.xlsx");
  await openFile(page, "old.xlsx", original, "On its own");
  expect(await noticeOf(page)).toContain("kept when you save: charts");
  const loop = await formulas("Pipe calc", "B4");
  await tab("Audit");
  await click("Scan workbook");
  await click("Replace 1 cell");
  await sees("Replaced 1 cell.");
  await expect
    .poll(() => values("Pipe calc", "B4"))
    .toEqual([[expect.closeTo(0.01328304683198543, 12)]]);

  const { bytes } = await savedFile(page);
  expect(partOf(bytes, "xl/charts/chart1.xml")).toBe(partOf(original, "xl/charts/chart1.xml"));
  await openFile(page, "new.xlsx", bytes, "On its own");
  expect(await formulas("Pipe calc", "B4")).not.toEqual(loop);
  await tab("Audit");
  await click(/^Restore/);
  await expect.poll(() => formulas("Pipe calc", "B4")).toEqual(loop);
});

test("charts, tables and notes follow their cells through a reload, and macros are kept", async () => {
  const { page, values, write, reopen } = await open("browser");
  const original = bytesOf("books/extras.xlsm");
  await openFile(page, "extras.xlsm", original, "On its own");
  expect(await noticeOf(page)).toMatch(/charts, macros.*B7 of "Other" needs MYMACRO/);
  expect(await values("Other", "A3")).toEqual([[52]]);
  expect(await values("Other", "B7")).toEqual([[{ error: "#NAME?" }]]);
  expect(
    await inGrid(page, (book) => [
      book.getActiveSheet().getRange("B2").getDisplayValue(),
      book.getActiveSheet().getColumnWidth(0) > 150,
    ]),
  ).toEqual(["25.000", true]);

  await inGrid(page, (book) => void book.getActiveSheet().insertRowBefore(2).setName("Ring main"));
  await write("Ring main", "A3", [["S1a", 10, 100, 2]]);
  await reopen();
  expect(await values("Ring main", "G2")).toEqual([[116]]);

  const { name, bytes } = await savedFile(page);
  expect(name).toBe("extras.xlsm");
  expect(partOf(bytes, "xl/vbaProject.bin")).toBe(partOf(original, "xl/vbaProject.bin"));
  expect(partOf(bytes, "xl/charts/chart1.xml")).toContain("<c:f>'Ring main'!$B$2:$B$6</c:f>");
  expect(partOf(bytes, "xl/tables/table1.xml")).toMatch(/<table [^>]*ref="A1:E6"/);
  expect(partOf(bytes, "xl/comments1.xml")).toContain('ref="B5"');
  expect(partOf(bytes, "xl/worksheets/sheet2.xml")).toContain('<f ca="1">MyMacro(A7)</f>');

  await inGrid(page, (book) => void book.getActiveSheet().deleteRows(4, 1));
  const shorter = (await savedFile(page)).bytes;
  expect(partOf(shorter, "xl/comments1.xml")).not.toContain("surveyed");
  expect(partOf(shorter, "xl/drawings/vmlDrawing1.vml")).not.toContain("<x:Row>");

  await inGrid(page, (book) => void book.deleteSheet(book.getActiveSheet()));
  await expect.poll(() => values("Other", "A3")).toEqual([[{ error: expect.any(String) }]]);
  const last = (await savedFile(page)).bytes;
  expect(partOf(last, "xl/workbook.xml") + partOf(last, "xl/charts/chart2.xml")).not.toContain(
    "Ring main",
  );
});

test("a formula that Excel would refuse is saved as text, and named", async () => {
  const { page, write } = await open("browser");
  const bad = ["=SUM(A1;A1)", "=A1+", "=2(A1+1)", "=ROUND(A1)"];
  const good = ["=ROUND(A1,1)", "=LAMBDA(a,[b],a)(1)", "=IF(A1,,2)", "=SUM(A1,A1)"];
  await write("Sheet1", "A1", [[1], bad, good]);
  const { bytes } = await savedFile(page);
  expect(await noticeOf(page)).toMatch(/refuse 4 formulas.*A2 of "Sheet1"/);
  const [{ cells }] = storedWorkbook(bytes).sheets;
  expect(cells.filter(({ formula }) => formula).map(({ address }) => address)).toEqual([
    "A3",
    "B3",
    "C3",
    "D3",
  ]);
  expect((await readFileSheets(bytes, "saved.xlsx"))[0].cells[1]).toEqual(bad);
});
