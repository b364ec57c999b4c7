import { readSeries } from "../../../catalogue/pipes.js";
import type { Cells } from "../../../cells/cell.js";

const EXAMPLE_SERIES = "PVC-U PN10";

/** Each bore in millimetres, with the levels of the outlets along it in metres. */
const RUNS: [bore: number, levels: number[]][] = [
  [230.8, [4.25, 4.29, 4.32, 4.32, 4.3, 4.25]],
  [207.8, [4.17, 4.07, 3.97, 3.85, 3.74]],
  [184.6, [3.65, 3.58, 3.53, 3.51, 3.52, 3.55]],
  [147.6, [3.59, 3.64, 3.69, 3.73, 3.76]],
  [129.2, [3.76, 3.73, 3.67]],
  [101.6, [3.59, 3.49]],
  [81.4, [3.38]],
  [67.8, [3.27]],
  [45.2, [3.16]],
];

export const SUBMAIN_HEADINGS = [
  "Section",
  "Length (m)",
  "Diameter (mm)",
  "Outflow (L/s)",
  "Minor K",
  "Elevation (m)",
];

/** An invented 30-section submain in the style of the Blenheim scheme. */
export const EXAMPLE_SUBMAIN: Cells = RUNS.flatMap(([bore, levels]) =>
  levels.map((level) => [bore, level]),
).map(([bore, level], index) => [`S${index + 1}`, 25, bore, 2.07, 0.1, level]);

export const EXAMPLE_SETTINGS = {
  inletPressure: { text: "35", unit: "m" },
  inletElevation: { text: "4.2", unit: "m" },
  maxVelocity: { text: "1.6", unit: "m/s" },
};

/** The example under its headings, with each pipe named in place of its bore. */
export function namedExample(): Cells {
  const pipes = readSeries(EXAMPLE_SERIES);
  const nameOf = (bore: unknown): string | null =>
    pipes.find(({ diameter }) => Math.abs(1000 * diameter - Number(bore)) < 0.01)?.name ?? null;
  const rows = EXAMPLE_SUBMAIN.map((row) => row.with(2, nameOf(row[2])));
  return [SUBMAIN_HEADINGS.with(2, "Pipe"), ...rows];
}
