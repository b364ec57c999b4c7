import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { evaluate, headLoss } from "../../lib/index.js";
import { seeded, times } from "../support/random.js";
import { atMost, race } from "./timing.js";

export function pipeColumns(count) {
  const random = seeded(2);
  return [
    [1, 60],
    [80, 300],
    [5, 100],
  ].map(([low, high]) => times(count, () => [random.between(low, high)]));
}

export const spill = (columns) => evaluate("HF_DW", ...columns, 0.007, "L/s");

/** The same ranges in and a column out, with no checks. */
function bareLoop([flows, bores, lengths]) {
  const losses = Array(flows.length);
  for (let row = 0; row < flows.length; row++) {
    losses[row] = [
      headLoss(flows[row][0] / 1000, {
        diameter: bores[row][0] / 1000,
        length: lengths[row][0],
        roughness: 7e-6,
      }),
    ];
  }
  return losses;
}

function peakMegabytes(rows) {
  const script = fileURLToPath(new URL("spill-memory.js", import.meta.url));
  return Number(execFileSync(process.execPath, [script, String(rows)], { encoding: "utf8" }));
}

export async function measure() {
  const small = pipeColumns(100_000);
  const [spillTime, bareTime] = await race([() => spill(small), () => bareLoop(small)], 61);
  const large = pipeColumns(1_000_000);
  const [largeTime, tenSmall] = await race(
    [() => spill(large), () => times(10, () => spill(small))],
    5,
  );
  const [empty, half, full] = [1, 500_000, 1_000_000].map(peakMegabytes);
  return [
    {
      name: "100,000-row HF_DW spill ÷ bare loop over the same cells, time",
      value: spillTime / bareTime,
    },
    atMost("1,000,000 rows ÷ 100,000 rows, time", (10 * largeTime) / tenSmall, 15),
    atMost("1,000,000 rows ÷ 500,000 rows, added memory", (full - empty) / (half - empty), 2.5),
    atMost("1,000,000 rows, peak MB with inputs", full, 500),
  ];
}
