import { expect, test } from "vitest";
import { parseCellAddress } from "../../../src/cells/address.js";
import {
  hasEarlierPipes,
  recordEarlierPipes,
  restoreEarlierPipes,
} from "../../../src/sheets/sizes/earlier-pipes.js";
import { view, written } from "../../support/design.js";

const HEADER = ["Section", "Length (m)", "Pipe", "Diameter (mm)", "Outflow (L/s)"];
const old = (name, bore = 50) => [name, 10, "", bore, 1];
const sized = (name, pipe = "PVC-U PN10 DN63") => [name, 10, pipe, "", 1];

/** A workbook in which three sections have been given their sizes. */
async function afterSizing(sheets = [{ id: "1", name: "Job" }]) {
  const records = {};
  const workbook = {
    sheets: async () => sheets,
    loadRecord: async (key) => records[key],
    saveRecord: async (key, text) => void (records[key] = text),
    edit: async (_, edit) => void (workbook.written = written(edit)),
  };
  const cells = [2, 3, 4].flatMap((row) => [
    { ...parseCellAddress(`C${row}`), value: "PVC-U PN10 DN63" },
    { ...parseCellAddress(`D${row}`), value: "" },
  ]);
  const before = view([HEADER, old("A"), old("B", 40), old("C", "=D3-10")]);
  await recordEarlierPipes(
    workbook,
    before,
    view([HEADER, ...[..."ABC"].map((name) => sized(name))]),
    cells,
  );
  return workbook;
}

test("earlier pipes follow rows that are inserted and deleted, and so do their formulas", async () => {
  const workbook = await afterSizing();
  const now = view([["A title"], [], HEADER, sized("B"), sized("New"), sized("C")]);
  expect(await restoreEarlierPipes(workbook, now)).toBe("The earlier pipes are back in the table.");
  expect(workbook.written).toEqual({ C4: "", D4: 40, C6: "", D6: "=D4-10" });
});

test("a row that was edited since is left whole, and named", async () => {
  const workbook = await afterSizing();
  const now = view([HEADER, sized("A"), sized("B", "PVC-U PN10 DN90"), sized("C")]);
  expect(await restoreEarlierPipes(workbook, now)).toContain("changed one since: row 3.");
  expect(Object.keys(workbook.written).sort()).toEqual(["C2", "C4", "D2", "D4"]);
});

test("once the use has been undone it is not offered, whatever is then typed", async () => {
  const now = view([HEADER, old("A", 66), old("B", 40), old("C", "=D3-10")]);
  expect(await hasEarlierPipes(await afterSizing(), now)).toBe(false);
});

test.each([
  [
    "a renamed sheet",
    [
      { id: "1", name: "North" },
      { id: "2", name: "Job" },
    ],
    [true, false],
  ],
  [
    "its name, where the host has given new ids",
    [
      { id: "7", name: "North" },
      { id: "8", name: "Job" },
    ],
    [false, true],
  ],
])("they follow %s", async (_, sheets, expected) => {
  const workbook = await afterSizing(sheets);
  const now = view([HEADER, ...[..."ABC"].map((name) => sized(name))]);
  const offered = sheets.map((sheet) => hasEarlierPipes(workbook, { ...now, sheet }));
  expect(await Promise.all(offered)).toEqual(expected);
});
