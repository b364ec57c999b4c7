import { expect, test } from "vitest";
import { inEnglish } from "../../src/excel/local-formula.js";

test.each([
  [",", "=0,5*MAX(A1;B1)", "=0.5*MAX(A1,B1)"],
  [",", "=1,004E-06", "=1.004E-06"],
  [",", `=IF('a, b'!$A$1="x;1,5";T[k, mm];2)`, `=IF('a, b'!$A$1="x;1,5",T[k, mm],2)`],
  [",", "={1,5.2;3\\4}", "={1.5,2;3,4}"],
  [",", "=PIPE.COLEBROOK(A1;0,001)", "=PIPE.COLEBROOK(A1,0.001)"],
  [",", "=0.5*MAX(1,5)", "=0.5*MAX(1,5)"],
  [".", "=0.5*MAX(A1;B1)+SUM({1;2})", "=0.5*MAX(A1,B1)+SUM({1;2})"],
  [".", "=MAX(1,5)", "=MAX(1,5)"],
])("with the decimal mark %s, %s is %s", (mark, local, english) => {
  expect(inEnglish(local, mark)).toBe(english);
});
