import { expect, test } from "vitest";
import {
  asOrdinary,
  markIntersections,
  severalAmong,
} from "../../src/formulas/mark-intersections.js";

const isSeveral = severalAmong([
  { name: "Flows", formula: "=S!$A$1:$A$9" },
  { name: "g", formula: "=S!$B$1" },
]);

test.each([
  ["=A1:A9*g", "=@A1:A9*g"],
  ["=SQRT(Flows)/SUM(Flows)", "=SQRT(@(Flows))/SUM(Flows)"],
  ["=VLOOKUP(A:A,C1:D9,2,0)", "=VLOOKUP(@A:A,C1:D9,2,0)"],
  ["=-A1+2%", "=-A1+2%"],
])("the ordinary %s is typed as %s", (ordinary, typed) => {
  expect(markIntersections(ordinary, isSeveral)).toBe(typed);
  expect(asOrdinary(typed, isSeveral)).toBe(ordinary);
});

test.each([
  "=SUM(A1:A9*B1:B9)",
  "=MAX(Flows/2)",
  "=SUM(IF(A1:A9>0,1))",
  "=A1#",
  "=PIPE.BORE(A1:A9)",
  "=SUM({1,2}*A1)",
])("%s needs an array formula", (typed) => expect(asOrdinary(typed, isSeveral)).toBeUndefined());
