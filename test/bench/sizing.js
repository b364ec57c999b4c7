import { evaluate } from "../../lib/index.js";
import { table } from "../support/fixtures.js";
import { SUBMAIN_30_SETTINGS } from "../support/models.js";
import { seeded } from "../support/random.js";
import { atMost, race } from "./timing.js";

export async function measure() {
  const random = seeded(4);
  const example = table("submain-30");
  const uneven = (level) =>
    example.map((row, index) =>
      index === 0 ? row : row.with(1, random.between(15, 35)).with(5, level(index)),
    );
  const tables = {
    "the example": example,
    "falling ground": uneven((index) => 4 - 0.4 * index),
    "rolling ground": uneven((index) => 4 + 2 * Math.sin(index / 3)),
  };
  const durations = await race(
    Object.values(tables).map(
      (rows) => () => evaluate("SUBMAIN_SIZE", rows, "PVC-U PN10", SUBMAIN_30_SETTINGS),
    ),
    5,
  );
  return Object.keys(tables).map((name, index) =>
    atMost(`Sizing 30 sections from 16 sizes on ${name} ÷ 100 ms`, durations[index] / 100, 1),
  );
}
