import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { parseCellAddress } from "../../../src/cells/address.js";
import { pipeloss, pipelossJson, spawnPipeloss } from "../../support/cli.js";
import { reference, ROOT, scratchFolder } from "../../support/fixtures.js";
import { calculated, storedWorkbook } from "../../support/stored-workbook.js";

const folder = scratchFolder();
afterAll(folder.remove);
const FILE = folder.file("new.xlsx");
pipeloss(["template", "--out", FILE]);
const stored = storedWorkbook(readFileSync(FILE));
const sheetNamed = (wanted) => stored.sheets.find(({ name }) => name === wanted);
const saved = (sheet, at) => sheetNamed(sheet).cells.find(({ address }) => address === at).value;

describe("the file", () => {
  test("has no macro, add-in or iteration", () => {
    expect(Object.keys(stored.parts).filter((part) => /vba|webextension/i.test(part))).toEqual([]);
    expect(stored.book.querySelector("calcPr").hasAttribute("iterate")).toBe(false);
    expect(JSON.stringify([stored.names, stored.sheets])).not.toMatch(/PIPE[._]/);
  });

  test("has its names as Excel stores them, and within its limits", () => {
    for (const { name, formula, comment } of stored.names) {
      expect(formula, name).toMatch(/^_xlfn\.LAMBDA\(_xlpm\./);
      expect(formula.length, name).toBeLessThan(2000);
      expect(comment.length, name).toBeLessThan(255);
      expect(formula, name).not.toMatch(
        /(?<![\w.])(LET|LAMBDA|MAP|REDUCE|SEQUENCE|SWITCH|ISOMITTED|NUMBERVALUE)\(/,
      );
      // A variable may not look like a reference.
      expect(formula, name).not.toMatch(/_xl(pm|op)\.([a-z]{1,3}\d+|r|c|r\d*c\d*)\b/i);
      const bare = formula.replace(/"[^"]*"|#\w+!|[\w.]+\(|_xl(pm|op)\.\w+|TRUE|FALSE|\dE/g, "");
      expect(bare, name).not.toMatch(/[a-z[]/i);
    }
  });

  test("marks each call of a name as a dynamic array", () => {
    const calls = stored.sheets.flatMap(({ cells }) =>
      cells.filter(({ formula }) => formula?.includes("PL.")),
    );
    expect(calls.length).toBeGreaterThan(300);
    expect(calls.filter(({ isDynamic, fills }) => !isDynamic || !fills)).toEqual([]);
  });

  test("has saved the values that IronCalc calculates", () => {
    const valueAt = calculated(stored);
    for (const { name, cells } of stored.sheets) {
      for (const { address, value, formula } of cells) {
        const place = `${name}!${address}`;
        if (formula) expect(value, place).not.toBeNull();
        if (typeof value === "number") expect(valueAt(name, address), place).toBeNear(value, 1e-10);
        else expect(valueAt(name, address), place).toEqual(value ?? "");
      }
    }
  });

  test("has the paper's losses, and the reference submain's pressures", () => {
    reference("blenheim-table1").forEach(({ colebrook, barr5, barr6 }, index) => {
      for (const [column, loss] of Object.entries({ D: colebrook, E: barr5, F: barr6 }))
        expect(saved("Blenheim", `${column}${8 + index}`)).toBeNear(loss, 1e-10);
    });
    // Water at 20 °C is worked out here, where the reference has it to five figures.
    reference("submain-30").forEach(({ pressure_m }, index) =>
      expect(saved("Submain", `K${14 + index}`)).toBeWithin(pressure_m, 1e-4),
    );
  });

  test("is the one in docs/", () => {
    const kept = unzipSync(readFileSync(join(ROOT, "docs/pipeloss-template.xlsx")));
    const texts = (parts) => Object.values(parts).map((bytes) => Buffer.from(bytes).toString());
    expect(String(texts(kept)) === String(texts(stored.parts)), "Run npm run docs").toBe(true);
  });
});

describe("the submain's verdict", () => {
  const submain = { ...stored, sheets: [sheetNamed("Submain")] };
  const typing = (cells) => (calc) => {
    for (const [address, cell] of Object.entries(cells)) {
      const { row, column } = parseCellAddress(address);
      if (cell === null) calc.model.rangeClearContents(0, row + 1, column + 1, row + 1, column + 1);
      else calc.put(0, { row, column }, cell);
    }
  };
  const clearing = (row) => Object.fromEntries([..."BCDEF"].map((column) => [column + row, null]));
  const inserting = (row) => (calc) => {
    calc.model.insertRows(0, row, 1);
    typing({ [`B${row}`]: 500, [`C${row}`]: 50, [`F${row}`]: 4 })(calc);
  };

  test.each([
    ["as it comes", {}, "Pass"],
    ["with a 31st section", { B44: 10, C44: 45.2, D44: 0.01, F44: 3.1 }, "Pass"],
    ["with a narrow pipe", { C14: 100 }, "Fail: the velocity"],
    ["with a hill", { F43: 10 }, "Fail: the pressure varies"],
    ["with too little pressure", { C4: 2 }, "Fail: the pressure falls"],
    ["with an outflow as text", { D43: "20,7" }, "Check"],
    ["with a blank elevation", { F20: null }, "Check: a row shows an error"],
    ["with a blank length", { B20: null }, "Check: a row shows an error"],
    ["with a bore in metres", { C20: 0.2 }, "Check: a row shows an error"],
    ["with a limit as text", { C8: "1,5" }, "Check: each setting"],
    ["with a variation typed as 25%", { C9: "25%" }, "Pass"],
    ["with a variation typed as 5%", { C9: "5%" }, "Fail: the pressure varies"],
    ["with a variation that was pasted as 0.2", { C9: 0.2 }, "Check: Max variation"],
    ["with no variation", { C9: null }, "Check: each setting"],
    ["with no roughness", { C6: null }, "Check: each setting"],
    ["with a negative outflow", { D20: -1 }, "Check: an outflow"],
    ["with a loss deleted", { J20: null }, "Check"],
    ["with a velocity deleted", { H31: null, C8: 1.55 }, "Check"],
    ["with a row under the formulas", { B116: 900, C116: 20 }, "Check: something is under"],
    ["with a section cleared", clearing(20), "Check: a row shows an error"],
    ["with the first section cleared", clearing(14), "Check: a row shows an error"],
    ["with the last section cleared", clearing(43), "Pass"],
    ["with an empty row put in", (calc) => calc.model.insertRows(0, 20, 1), "Check"],
    ["with a row deleted", (calc) => calc.model.deleteRows(0, 20, 1), "Pass"],
    ["with a first bore that is no number", { C14: "DN225" }, "Check: a row shows an error"],
    ["with a row put in that has no formulas", inserting(20), "Check"],
    ["with such a row first", inserting(14), "Check"],
    ["with such a row last", inserting(44), "Check"],
  ])("%s", (_, edit, verdict) => {
    const valueAt = calculated(submain, typeof edit === "function" ? edit : typing(edit));
    expect(valueAt("Submain", "A11").slice(0, verdict.length)).toBe(verdict);
  });
});

describe("the commands", () => {
  test("read its submain, and find nothing to audit", () => {
    const { doubts, zones } = pipelossJson("submain", FILE, "--sheet", "Submain");
    expect([doubts, zones[0].summary.result]).toEqual([[], "pass"]);
    expect(pipelossJson("fix", FILE)).toMatchObject({ findings: [], formulas: [], unchecked: [] });
  });

  test("write over no file that was not named, and no other kind", () => {
    const run = (...args) => spawnPipeloss(["template", ...args], { cwd: folder.path });
    expect(run()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("pipeloss-template.xlsx"),
    });
    expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining("already") });
    expect(run("--out", "a.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(".xlsx"),
    });
  });
});
