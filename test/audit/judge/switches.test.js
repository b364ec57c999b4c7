import { expect, test } from "vitest";
import { outcomesOf, repaired, scanOf } from "../../support/audit.js";
import { xlsxOf } from "../../support/books.js";
import { recalculated, usesLibreOffice } from "../../support/libreoffice.js";

// Each loop has a part that does nothing until D1 changes.
const PIPE = { A1: 1e5, B1: 1e-4, F1: "new", G1: 1, F2: "old", G2: 1.3 };
const STEP = "1/(-2*LOG10(B1/3.7+2.51/(A1*SQRT(MAX(C1,0.001)))))^2";
const step = (f) => (-2 * Math.log10(1e-4 / 3.7 + 2.51 / (1e5 * Math.sqrt(f)))) ** -2;

const SWITCHES = [
  ['*(1+0.5*(D1="old"))', "new", "old", (f) => 1.5 * step(f)],
  ['+0.005*(D1="old")', "new", "old", (f) => step(f) + 0.005],
  ["+0.005*D1", false, "=TRUE()", (f) => step(f) + 0.005],
  ["*VLOOKUP(D1,F1:G2,2,FALSE)", "new", "old", (f) => 1.3 * step(f)],
  ["+0.0001*MAX(0,D1-50)", 2, 70, (f) => step(f) + 0.002],
  ["*D1", 1.2, 1.6, (f) => 1.6 * step(f)],
];

test.runIf(usesLibreOffice)("a switch that is off still works after the repair", async () => {
  const books = [];
  for (const [tail, off, on] of SWITCHES) {
    const cells = { ...PIPE, C1: `=${STEP}${tail}`, D1: off };
    const scanned = await scanOf(cells);
    expect(outcomesOf(scanned.findings), tail).toEqual(["C1 replaced"]);
    books.push(xlsxOf({ S: { ...repaired(cells, scanned), D1: on } }, { calcPr: "" }));
  }
  const sheets = await recalculated(books);
  SWITCHES.forEach(([tail, , , pass], index) => {
    const settled = Array.from({ length: 100 }).reduce(pass, 0.02);
    expect(sheets[index][0][2], tail).toBeNear(settled, 1e-8);
  });
});

test("a loop through CHOOSE is left, and loses no arm", async () => {
  const { findings } = await scanOf({ ...PIPE, C1: `=CHOOSE(D1,${STEP},1.5*${STEP})`, D1: 1 });
  expect(outcomesOf(findings)).toEqual(["C1 left"]);
});

test("an explicit formula is given no replacement that would drop its switch", async () => {
  const { formulas } = await scanOf({
    ...PIPE,
    C1: '=0.3164/A1^0.25+0.005*(D1="old")',
    B1: 0.01,
    D1: "new",
    A1: 1e7,
  });
  expect(formulas).toMatchObject([{ outcome: "inexact", changes: [] }]);
});

test.each([
  'MAX(C1,0.001+0.05*(D1="old"))',
  'MAX(C1,IF(D1="old",0.05,0.001))',
  'MIN(MAX(C1,0.001),IF(D1="old",0.01,0.9))',
  'IF(C1<IF(D1="old",0.05,0.001),0.05,C1)',
  "MAX(C1,VLOOKUP(D1,F1:G2,2,FALSE)-0.999)",
])("a loop is left if a switch sets the limit in %s", async (guard) => {
  const C1 = `=${STEP.replace("MAX(C1,0.001)", guard)}`;
  const { findings } = await scanOf({ ...PIPE, C1, D1: "new" });
  expect(outcomesOf(findings)).toEqual(["C1 left"]);
});

test.each(['IF(C1=0,IF(D1="old",0.03,0.02),C1)', 'IFERROR(1/(1/C1),IF(D1="old",0.03,0.02))'])(
  "a switch that only picks the first guess in %s costs no repair",
  async (guard) => {
    const C1 = `=${STEP.replace("MAX(C1,0.001)", guard)}`;
    const { findings } = await scanOf({ ...PIPE, C1, D1: "new" });
    expect(outcomesOf(findings)).toEqual(["C1 replaced"]);
  },
);

test.each([
  ["1/SQRT(C1)", "", 1],
  ["1/SQRT(C1)", '+0.5*(D1="old")', 0],
  ["1/SQRT(C1)", "+0.01*MAX(0,G1-50)", 0],
  ['1/SQRT(MAX(C1,IF(D1="old",0.05,0.001)))', "", 0],
])("a stale f's replacement drops no switch of %s … %s", async (lead, tail, offered) => {
  const E1 = `=${lead}+2*LOG10(B1/3.7+2.51/(A1*SQRT(C1)))${tail}`;
  const { findings } = await scanOf({ ...PIPE, C1: 0.03, D1: "new", E1 });
  expect(outcomesOf(findings)).toEqual(["C1 stale"]);
  expect(findings[0].changes).toHaveLength(offered);
});
