import { scan } from "../../lib/audit/scan.js";
import { circularColumn, snapshotOf } from "../support/books.js";
import { atMost, race } from "./timing.js";

/** The same rows, with a slipped Swamee-Jain in place of each loop. */
function mistakenColumn(count) {
  const cells = circularColumn(count);
  for (let row = 2; row < count + 2; row++)
    cells[`C${row}`] = `=0.25/LN(B${row}/3.7+5.74/A${row}^0.9)^2`;
  return cells;
}

async function growthOf(columnOf) {
  const scanOf = (count) => {
    const snapshot = snapshotOf({ Sheet1: columnOf(count) });
    return async () => {
      const { findings, formulas } = await scan(snapshot);
      if ([...findings, ...formulas][0].changes.length !== count)
        throw new Error("The scan did not prove a replacement for every cell.");
    };
  };
  const [large, small] = await race([scanOf(50_000), scanOf(5000)], 5);
  return large / small;
}

export async function measure() {
  return [
    atMost(
      "50,000 circular cells ÷ 5,000, time to scan and prove",
      await growthOf(circularColumn),
      13,
    ),
    atMost(
      "50,000 mistaken formulas ÷ 5,000, time to scan and prove",
      await growthOf(mistakenColumn),
      13,
    ),
  ];
}
