import fc from "fast-check";
import { expect, test } from "vitest";
import { landmarksOf, movesBetween } from "../../src/workbook/landmarks.js";

const SHEET = { id: "1", name: "Job" };

const marksOf = (rows) =>
  landmarksOf(
    SHEET,
    rows.flatMap((cells, row) => cells.map((value, column) => ({ row, column, value }))),
  );

const followed = (before, now) => {
  const { row } = movesBetween(marksOf(before), marksOf(now));
  return before.map((_, index) => row(index));
};

test("named rows are found after any inserts, deletes and moves", () => {
  const edit = fc.tuple(fc.constantFrom("blank", "delete", "move"), fc.nat(30), fc.nat(30));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      const before = Array.from({ length: 20 }, (_, index) => [`S${index}`, 25]);
      const now = [...before];
      for (const [kind, at, to] of edits) {
        const taken = kind === "blank" ? [[]] : now.splice(at, 1);
        if (kind !== "delete") now.splice(to, 0, ...taken);
      }
      const places = before.map((row) => (now.includes(row) ? now.indexOf(row) : undefined));
      expect(followed(before, now)).toEqual(places);
    }),
  );
});

test.each([
  [
    "an edited row",
    [
      ["A", 1],
      ["B", 2],
      ["C", 3],
    ],
    [[], ["A", 1], ["X", 9], ["C", 3]],
    [1, 2, 3],
  ],
  [
    "an edited row beside a new one",
    [
      ["A", 1],
      ["B", 2],
    ],
    [
      ["A", 1],
      ["N", 5],
      ["B", 7],
    ],
    [0, 2],
  ],
  ["rows that are all alike", [[5], [5], [5]], [[5], [], [5], [], [5]], [0, 2, 4]],
])("%s is followed", (_, before, now, places) => {
  expect(followed(before, now)).toEqual(places);
});

test("a range's edge moves inward from a deleted row", () => {
  const { row } = movesBetween(marksOf([["A"], ["B"], ["C"]]), marksOf([["A"], ["C"]]));
  expect([row(1), row(1, 1), row(1, -1), row(500)]).toEqual([undefined, 1, 0, 499]);
});
