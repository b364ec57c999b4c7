import { evaluate } from "../../lib/index.js";
import { times } from "../support/random.js";
import { atMost, race } from "./timing.js";

/**
 * Zones of 30 sections as text, each with a header, results, totals and remarks, so that every part of the
 * reader has work.
 */
function untidyScheme(sections) {
  return times(sections / 30, (zone) => [
    ["Zone", "Section", "Length (m)", "Diameter (mm)", "Outflow (L/s)", "Loss (m)", "Remarks"],
    ...times(30, (at) => [
      at ? null : `Z${zone}`,
      `S${at + 1}`,
      "25.5",
      "150",
      "0.5",
      "0.1",
      `peg ${zone}/${at}`,
    ]),
    [null, "Total", "765", null, "15", "3", null],
    ["Total head loss (m)", "1.2"],
    [],
  ]).flat();
}

export async function measure() {
  const tasks = [6000, 60_000]
    .map(untidyScheme)
    .map((cells) => () => evaluate("SUBMAIN_SUMMARY", cells, [["Inlet pressure (m)", 30]]));
  if (tasks[0]().at(-1).at(-2) !== "pass") throw new Error("The scheme should pass.");
  const [small, large] = await race(tasks, 3);
  return [atMost("Reading and solving 60,000 stacked sections ÷ 6,000, time", large / small, 15)];
}
