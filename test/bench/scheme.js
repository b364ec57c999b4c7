import { evaluate } from "../../lib/index.js";
import { column } from "../support/fixtures.js";
import { schemeOf21Zones, SUBMAIN_30_SETTINGS } from "../support/models.js";
import { times } from "../support/random.js";
import { atMost, race } from "./timing.js";

/** An answer within this time feels immediate. */
const INSTANT_MS = 100;

/**
 * 21 zones of 30 sections, with 500 spare rows, and with the
 * cells turned to JSON and back on their way in and out, as Excel passes them.
 */
function asExcel(name, ...args) {
  const passed = (cells) => JSON.parse(JSON.stringify(cells));
  return passed(evaluate(name, ...passed(args)));
}

export async function measure() {
  const scheme = schemeOf21Zones();
  const cells = [...scheme, ...times(500, () => scheme[0].map(() => ""))];
  const check = () =>
    ["SUBMAIN", "SUBMAIN_SUMMARY"].map((name) => asExcel(name, cells, SUBMAIN_30_SETTINGS));
  const size = () => asExcel("SUBMAIN_SIZE", cells, "PVC-U PN10", SUBMAIN_30_SETTINGS);

  const start = performance.now();
  const [, summary] = check();
  const firstTime = performance.now() - start;
  if (column(summary, "Result").length !== 21 || column(size(), "Pipe")[629] === "")
    throw new Error("Every zone should be solved and sized.");
  const [checkTime, sizeTime] = await race([check, size]);
  return [
    atMost("21-zone scheme, cells in to cells out ÷ 100 ms", checkTime / INSTANT_MS, 1),
    atMost("The same, at the first call ÷ 100 ms", firstTime / INSTANT_MS, 5),
    atMost("Sizing it, cells in to cells out ÷ 100 ms", sizeTime / INSTANT_MS, 10),
  ];
}
