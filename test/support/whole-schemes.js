// Seeded schemes, as the tables that a user would type, and a check of their answers that shares no
// code with the solvers.

import { headLoss } from "../../lib/index.js";
import { SCHEME_JOB, SCHEME_SIZE_JOB } from "../../src/jobs/scheme.js";
import { jsonOf, runJob } from "../../src/reports/run-job.js";
import { randomMain, rowsOf, tablesOf } from "./mains.js";
import { times } from "./random.js";

/** @param tables by the names of the job's inputs: rows of cells, CSV text with no quotes, or a name */
export function runScheme(tables, settings = {}, search = undefined) {
  const cellOf = (text) => (text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text));
  const cellsOf = (given) =>
    Array.isArray(given)
      ? given
      : given
          .trim()
          .split("\n")
          .map((line) => line.trim().split(",").map(cellOf));
  const sources = Object.entries(tables).flatMap(([name, given]) =>
    given ? [[name, { name, cells: cellsOf(given) }]] : [],
  );
  const typed = Object.entries(settings).map(([key, cell]) => [key, { cell, place: key }]);
  const job = tables.sizes ? SCHEME_SIZE_JOB : SCHEME_JOB;
  return runJob(job, Object.fromEntries(sources), Object.fromEntries(typed), search);
}

export const schemeJson = (tables, settings) => jsonOf(SCHEME_JOB, runScheme(tables, settings));

export const KINDS = [
  { Name: "Plain", Diameter: 16, Spacing: 1, Emitter: 8, Rated: 10, Exponent: 0.5, Barb: 0.3 },
  { Name: "Even", Diameter: 16, Spacing: 1, Emitter: 6, Compensates: 8, Barb: 0.2 },
  { Name: "Pods", Diameter: 32, Spacing: 12, Emitter: 500, Rated: 25, Exponent: 0.46, Barb: 0 },
];

export const LATERALS = rowsOf(
  [
    "Name",
    "Diameter (mm)",
    "Spacing (m)",
    "Emitter flow (L/h)",
    "Rated pressure (m)",
    "Exponent",
    "Compensates from (m)",
    "Barb K",
  ],
  KINDS,
);

const ZONE_HEADINGS = [
  ...[
    "Zone",
    "Length (m)",
    "Diameter (mm)",
    "Elevation (m)",
    "Outflow (L/s)",
    "Rated pressure (m)",
  ],
  ...["Minimum pressure (m)", "Lateral", "Run length (m)", "Row slope (%)"],
];

/** Its outlets are fixed, or rated, or the emitters of laterals. */
export function randomZone(random, Zone, level, count = random.integer(1, 8)) {
  const kind = random.pick(["fixed", "rated", "rated", ...KINDS]);
  const [slope, Minimum] = [random.between(-0.03, 0.03), random.between(8, 25)];
  return times(count, (at) => ({
    Zone,
    Length: 15,
    Diameter: random.pick([40, 55, 70]),
    Elevation: level + 15 * slope * (at + 1),
    Minimum,
    ...(kind.Name
      ? { Lateral: kind.Name, Run: random.integer(25, 70), Row: random.between(-2, 2) }
      : { Lateral: "-", Outflow: random.between(0.1, 0.6), Rated: kind === "rated" ? 20 : null }),
  }));
}

export const zonesTable = (sections) => rowsOf(ZONE_HEADINGS, sections);

/** A random main, some of whose nodes feed zones in one or both of two shifts. */
export function randomScheme(random, { isPumpChosen = false, ...options }) {
  const main = randomMain(random, options);
  if (isPumpChosen) {
    const [first] = main.links;
    main.links = main.links.filter((link) => link === first || link.From !== "Dam");
    main.links[0] = { ...first, Curve: undefined, Power: undefined };
  }
  const free = main.nodes.filter(({ Head, Emitter }) => Head === undefined && !Emitter);
  const feeding = free.filter((_, at) => at === 0 || random.chance(0.3));
  for (const node of feeding)
    Object.assign(node, {
      Zone: `Z${node.Node}`,
      Demand: 0,
      Riser: undefined,
      Shift: random.pick([1, 2, null]),
      Fixed: random.pick([0, 2]),
      Regulator: random.pick([null, null, "auto", random.between(10, 30)]),
    });
  const sections = feeding.flatMap(({ Zone, Elevation }) => randomZone(random, Zone, Elevation));
  const [pipes, nodes, curves] = tablesOf(main);
  const more = rowsOf(["Zone", "Shift", "Regulator (m)"], main.nodes);
  const tables = {
    pipes,
    nodes: nodes.map((row, at) => [...row, ...more[at]]),
    zones: zonesTable(sections),
    laterals: LATERALS,
    curves,
  };
  return { main, sections, tables };
}

const lossIn = (flow, length, millimetres, minorK = 0) =>
  headLoss(flow, { length, diameter: millimetres / 1000, roughness: 7e-6, minorK });

function emitterFlow({ Emitter, Rated, Exponent, Compensates }, pressure) {
  if (pressure <= 0) return 0;
  const share = Compensates
    ? Math.min(1, Math.sqrt(pressure / Compensates))
    : (pressure / Rated) ** Exponent;
  return (Emitter / 3.6e6) * share;
}

/** A lateral, marched back from its last emitter. @param leaving what its end lets out, in m³/s */
export function marched(kind, length, slope, endPressure, leaving = 0) {
  let [pressure, flow, lowest] = [endPressure, leaving, Infinity];
  for (let count = Math.floor(length / kind.Spacing); count > 0; count--) {
    lowest = Math.min(lowest, pressure);
    flow += emitterFlow(kind, pressure);
    pressure += slope * kind.Spacing + lossIn(flow, kind.Spacing, kind.Diameter, kind.Barb);
  }
  return { pressure, flow, lowest };
}

/** The x at which a rising function is 0. */
export function bisect(rising, low, high) {
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    [low, high] = rising(middle) > 0 ? [low, middle] : [middle, high];
  }
  return high;
}

/** What a section's outlet or lateral draws at a pressure. */
function drawnBy({ Outflow, Rated, Lateral, Run, Row }, pressure) {
  const kind = KINDS.find(({ Name }) => Name === Lateral);
  if (!kind) return (Outflow / 1000) * (Rated ? Math.sqrt(Math.max(0, pressure) / Rated) : 1);
  const from = (end) => marched(kind, Run, Row / 100, end);
  return from(
    bisect((end) => from(end).pressure - pressure, Math.min(0, pressure) - 5, pressure + 5),
  ).flow;
}

/** The worst miss of any pressure in one of the JSON's zones, in metres, and of any flow, in m³/s. */
export function missesInZone(sections, level, { inletPressure, inletFlow, sections: solved }) {
  let [head, flow] = [level + inletPressure, inletFlow];
  const misses = { head: 0, flow: 0 };
  for (const [at, section] of sections.entries()) {
    const { pressure, outflow } = solved[at];
    head -= lossIn(flow, section.Length, section.Diameter);
    flow -= outflow;
    const [least, most] = [-1e-7, 1e-7].map((off) => drawnBy(section, pressure + off));
    misses.head = Math.max(misses.head, Math.abs(head - section.Elevation - pressure));
    misses.flow = Math.max(misses.flow, least - outflow, outflow - most);
  }
  return { ...misses, flow: Math.max(misses.flow, Math.abs(flow)) };
}
