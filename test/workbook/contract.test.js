import { describe, expect, test } from "vitest";
import { XlsxBook } from "../../src/files/patch/xlsx-book.js";
import { cellAddress } from "../../src/cells/address.js";
import { xlsxOf } from "../support/books.js";
import { HOST_NAMES, rowsOf, useHosts } from "../support/hosts.js";

const open = useHosts();
const CELLS = { B2: 1.5, C2: "=B2*2", B3: "pipe", C3: 4, B4: 5, C4: 6 };

/**
 * Each adapter, holding CELLS on the sheet "Data". A file is saved and opened again for every look
 * at it.
 */
async function adapter(name) {
  if (name !== "xlsx") {
    const host = await open(name);
    await host.addSheet("Data", rowsOf(CELLS));
    return { book: host.workbook, host };
  }
  const file = await XlsxBook.open(xlsxOf({ Data: CELLS }), "a.xlsx");
  const snapshot = async () => (await XlsxBook.open(file.save(), "b.xlsx")).snapshot();
  return {
    book: { snapshot, write: file.write.bind(file), setIteration: file.setIteration.bind(file) },
  };
}

async function contents(book) {
  const { cells } = (await book.snapshot()).sheets.find(({ name }) => name === "Data");
  return Object.fromEntries(
    cells.map((cell) => [cellAddress(cell), cell.formula ? { formula: cell.formula } : cell.value]),
  );
}

test.each([...HOST_NAMES, "xlsx"])(
  "%s reads and writes formulas, keeps text as text, and sets iteration",
  async (name) => {
    const { book } = await adapter(name);
    expect(await contents(book)).toEqual({ ...CELLS, C2: { formula: "=B2*2" } });

    await book.write("Data", { row: 1, column: 1 }, [
      [{ formula: '=IF(C2<1,"a&b",2)' }, 7],
      [null, "=1+1"],
      ["1-2", true],
    ]);
    expect(await contents(book)).toEqual({
      B2: { formula: '=IF(C2<1,"a&b",2)' },
      C2: 7,
      B3: "pipe",
      C3: "=1+1",
      B4: "1-2",
      C4: true,
    });

    for (const isOn of [true, false]) {
      await book.setIteration(isOn);
      expect((await book.snapshot()).iterates).toBe(isOn);
    }
  },
);

describe.each(HOST_NAMES)("%s", (name) => {
  test("manages sheets, the selection and records", async () => {
    const { book, host } = await adapter(name);
    expect(await book.usedArea("Data")).toEqual({ top: 1, left: 1, bottom: 3, right: 2 });
    await host.select("Data", "B2:C3");
    expect(await book.selection()).toEqual({
      sheet: "Data",
      area: { top: 1, left: 1, bottom: 2, right: 2 },
    });

    await book.copySheet("Data", "Copy");
    await book.addSheet("Empty");
    await book.deleteSheet("Data");
    expect(
      (await host.sheetNames()).filter((sheet) => /Data|Copy|Empty/.test(sheet)).sort(),
    ).toEqual(["Copy", "Empty"]);
    expect(await host.values("Copy", "A3:B3")).toEqual([[null, "pipe"]]);
    expect(await book.usedArea("Empty")).toBeUndefined();

    expect(await book.loadRecord("key")).toBeUndefined();
    await book.saveRecord("key", '{"a":1}');
    expect(await book.loadRecord("key")).toBe('{"a":1}');
  });

  test("keeps a record of any length", async () => {
    const { book, host } = await adapter(name);
    for (const text of ["<é💧 ".repeat(400_000), "x".repeat(200_000), "short"]) {
      await book.saveRecord("key", text);
      expect((await book.loadRecord("key")) === text).toBe(true);
    }
    if (name === "excel")
      expect(await host.page.evaluate(() => window.host.state.parts)).toEqual({});
  });

  test("gives a spill's cells to its formula, until it is blocked", async () => {
    const { book, host } = await adapter(name);
    await host.write("Data", "E2", [["=C3:C4*2"]]);
    await expect
      .poll(() => book.spills("Data"))
      .toEqual([{ top: 1, left: 4, bottom: 2, right: 4 }]);
    expect(await contents(book)).toMatchObject({ E3: { formula: "=$E$2" } });
    await host.write("Data", "E3", [[1]]);
    await expect.poll(() => host.values("Data", "E2")).toEqual([[{ error: "#SPILL!" }]]);
    expect(await book.spills("Data")).toEqual([]);
  });
});

test("excel reads and writes more than fits in one 5 MB request", async () => {
  const host = await open("excel");
  const formula = `=LEN("${"x".repeat(250)}")${`+LEN("${"y".repeat(250)}")`.repeat(24)}`;
  await host.addSheet(
    "Big",
    Array.from({ length: 1000 }, () => [1, formula]),
  );
  expect(await host.formulas("Big", "B1:B1000")).toEqual(Array(1000).fill(formula));
});

test("excel reports its names and tables", async () => {
  const saved = {
    names: [{ Name: "Bore", Formula: "=Sheet1!$A$1" }],
    tables: [{ name: "T", sheet: "Sheet1", address: "B2:C5", columns: ["Re", "f"] }],
  };
  expect(await (await open("excel", { saved })).workbook.snapshot()).toMatchObject({
    names: [{ name: "Bore", formula: "=Sheet1!$A$1" }],
    tables: [
      {
        name: "T",
        sheet: "Sheet1",
        area: { top: 1, left: 1, bottom: 4, right: 2 },
        columns: ["Re", "f"],
        hasHeader: true,
      },
    ],
  });
});

test("excel needs no more than the manifest's ExcelApi 1.9", async () => {
  const { tab, click, sees, pane, make } = await open("excel", { saved: { excelApi: "1.9" } });
  await make("Example submain", "Submain");
  await sees("Passes: the submain is within its limits.");
  await tab("Tools");
  await click("Check installation");
  await sees("checks passed.");
  expect(await pane.locator(".note.bad").allInnerTexts()).toEqual([
    expect.stringMatching(/^Spilt cells/),
  ]);
});
