import { describe, expect, test } from "vitest";
import { XlsxBook } from "../../src/files/patch/xlsx-book.js";
import { cellAddress } from "../../src/tables/address.js";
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
      (await book.sheetNames()).filter((sheet) => /Data|Copy|Empty/.test(sheet)).sort(),
    ).toEqual(["Copy", "Empty"]);
    expect(await host.values("Copy", "A3:B3")).toEqual([[null, "pipe"]]);
    expect(await book.usedArea("Empty")).toBeUndefined();

    expect(await book.loadRecord("key")).toBeUndefined();
    await book.saveRecord("key", '{"a":1}');
    expect(await book.loadRecord("key")).toBe('{"a":1}');
  });
});

test("excel reads and writes more than fits in one 5 MB request", async () => {
  const host = await open("excel");
  const formula = `=${"A1+".repeat(300)}1`;
  await host.addSheet(
    "Big",
    Array.from({ length: 7000 }, () => [1, formula]),
  );
  expect(await host.formulas("Big", "B1:B7000")).toEqual(Array(7000).fill(formula));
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
