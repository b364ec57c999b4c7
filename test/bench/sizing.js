import { spawnSync } from "node:child_process";
import { evaluate } from "../../lib/index.js";
import { column, table } from "../support/fixtures.js";
import { leastByHighs, programmeOf, randomTree, tablesToSize } from "../support/highs.js";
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

/** HiGHS may stop at the same gap. Its time leaves out writing its programme, and ours takes in reading. */
async function againstHighs() {
  const [name, gap] = ["Sizing a main of 400 pipes", 1e-4];
  const tree = { ...randomTree(seeded(5), { count: 400, reach: 30 }), velocity: 10 };
  const [tables, programme] = [tablesToSize(tree), programmeOf(tree)];
  const settings = Object.entries({
    "Minimum pressure (m)": tree.minimum,
    "Max velocity (m/s)": 10,
  });
  let [ours, theirs] = [0, 0];
  const durations = await race(
    [
      () =>
        (ours = evaluate("NETWORK_SIZE", ...tables, settings)
          .findLast((row) => row.at(-3) === "Total")
          .at(-1)),
      () => (theirs = leastByHighs(programme, gap)),
    ],
    1,
  );
  return [
    atMost(`${name}, time ÷ HiGHS's`, durations[0] / durations[1], 1),
    atMost(`${name}, % dearer than HiGHS's`, 100 * (ours / theirs - 1), 100 * gap),
  ];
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
    ...(await againstHighs()),
    ...Object.keys(tables).map((name, index) =>
      atMost(`Sizing 30 sections from 16 sizes on ${name} ÷ 100 ms`, durations[index] / 100, 1),
    ),
    atMost("Sizing 400 level sections ÷ 30, time", long / short, 100),
    atMost("Sizing 4,000 level sections, least heap tried that works, MB", leastHeap(4000), 256),
  ];
}
