import { spawnSync } from "node:child_process";
import { evaluate } from "../../lib/index.js";
import { column, table } from "../support/fixtures.js";
import { SUBMAIN_30_SETTINGS } from "../support/models.js";
import { seeded, times } from "../support/random.js";
import { atMost, race } from "./timing.js";

/** 24 L/s along 600 m. It throws unless the design passes, and is proven within 0.1%. */
export function sizeLevelLine(count) {
  const rows = [["Length (m)", "Outflow (L/s)"], ...times(count, () => [600 / count, 24 / count])];
  const result = evaluate("SUBMAIN_SIZE", rows, "PVC-U PN10", [["Minimum pressure (m)", 25]]);
  const [notes] = column(result, "Notes");
  if (!/the cheapest|within 0\.1%/.test(notes)) throw new Error(notes);
}

function leastHeap(count) {
  const script = `(await import(${JSON.stringify(import.meta.url)})).sizeLevelLine(${count})`;
  const worksIn = (megabytes) =>
    spawnSync(process.execPath, [
      `--max-old-space-size=${megabytes}`,
      "--input-type=module",
      "--eval",
      script,
    ]).status === 0;
  return [32, 64, 128, 256].find(worksIn) ?? Infinity;
}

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
  const [short, long] = await race([() => sizeLevelLine(30), () => sizeLevelLine(400)], 5);
  return [
    ...Object.keys(tables).map((name, index) =>
      atMost(`Sizing 30 sections from 16 sizes on ${name} ÷ 100 ms`, durations[index] / 100, 1),
    ),
    atMost("Sizing 400 level sections ÷ 30, time", long / short, 100),
    atMost("Sizing 4,000 level sections, least heap tried that works, MB", leastHeap(4000), 256),
  ];
}
