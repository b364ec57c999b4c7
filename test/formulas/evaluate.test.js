import { describe, expect, test } from "vitest";
import { calculate } from "../../src/formulas/evaluate.js";
import { parseFormula } from "../../src/formulas/parse.js";
import { formulaText } from "../../src/formulas/print.js";
import { snapshotOf } from "../support/books.js";

const CELLS = {
  A1: 50,
  A2: 100,
  A3: 150,
  B1: "PVC",
  B2: "PE 100",
  B3: "Steel",
  C1: 30,
  C2: 20,
  C3: 10,
};
const book = snapshotOf({ S: CELLS });
const read = (_, row, column) =>
  book.sheets[0].cells.find((cell) => cell.row === row && cell.column === column)?.value ?? null;
const parsed = (formula, more) =>
  parseFormula(formula, { book, sheet: "S", row: 1, column: 5, ...more });
const valueOf = (formula, more) => calculate(parsed(formula, more), { read });
const NOT_FOUND = { error: "#N/A" };

test.each([
  ["=VLOOKUP(120,A:C,3)", 20],
  ["=VLOOKUP(120,A:C,3,FALSE)", NOT_FOUND],
  ['=VLOOKUP("pe*",B:C,2,0)', 20],
  ["=VLOOKUP(10,A1:C3,2)", NOT_FOUND],
  ["=VLOOKUP(50,A1:C3,4)", { error: "#REF!" }],
  ["=MATCH(149,A:A)", 2],
  ["=MATCH(15,C1:C3,-1)", 2],
  ["=MATCH(31,C1:C3,-1)", NOT_FOUND],
  ['=MATCH("100",A1:A3,0)', NOT_FOUND],
  ['=INDEX(A:A,MATCH("steel",B:B,0))', 150],
  ["=_xlfn.XLOOKUP(120,A1:A3,C1:C3)", NOT_FOUND],
  ["=_xlfn.XLOOKUP(120,A1:A3,C1:C3,-1)", -1],
  ["=_xlfn.XLOOKUP(120,A1:A3,C1:C3,,1)", 10],
  ["=_xlfn.XLOOKUP(120,A1:A3,C1:C3,,-1)", 20],
  ["=_xlfn.XLOOKUP(12,C1:C3,A1:A3,,1)", 100],
  ['=_xlfn.XLOOKUP("P*",B1:B3,A1:A3)', NOT_FOUND],
  ['=_xlfn.XLOOKUP("P*",B1:B3,A1:A3,,2,-1)', 100],
])("%s", (formula, value) => {
  expect(valueOf(formula)).toEqual(value);
});

describe("in row 2 of a file", () => {
  test.each([
    ["=A:A*2", 200],
    ["=SQRT($A$1:$A$3)", 10],
    ["=SUM(A1:A3)", 300],
    ["=SUMPRODUCT(A1:A3*C1:C3)", 5000],
    ["=A3:A9*2", { error: "#VALUE!" }],
  ])("%s takes the cell in line where it wants one value", (formula, value) => {
    expect(valueOf(formula, { intersects: true })).toEqual(value);
  });
});

test("elsewhere a range needs @ for that", () => {
  expect([valueOf("=@A1:A3*2"), valueOf("=A1:A3*2")]).toEqual([200, undefined]);
});

test.each(["=[1]Tests!$B$2 + 1.50", "=_xlfn.XLOOKUP( B2,A:A,C:C )", '=if(A1>5%,\'S\'!A1,"a""b")'])(
  "%s keeps its exact text",
  (formula) => expect(formulaText(parsed(formula), "S")).toBe(formula),
);
