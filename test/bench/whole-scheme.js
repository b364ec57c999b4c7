// The Large scheme example: 21 zones of 30 sections in 7 shifts, with 305,760 emitters.

import { spawnSync } from "node:child_process";
import { tsImport } from "tsx/esm/api";
import { readSeries } from "../../lib/catalogue/pipes.js";
import { checkScheme } from "../../lib/engine/judge/check-scheme.js";
import { checkZone } from "../../lib/engine/judge/check-zone.js";
import { runSchemeShift } from "../../lib/engine/judge/run-scheme.js";
import { rememberingSearches } from "../../lib/engine/model/search.js";
import { writeInp } from "../../lib/files/epanet/write-inp.js";

import { SCHEME_JOB, SCHEME_SIZE_JOB } from "../../lib/jobs/scheme.js";
import { readScheme } from "../../lib/read/scheme/read-scheme.js";
import { jsonOf, readingOf, reportOf, runJob } from "../../lib/reports/run-job.js";
import { openInp } from "../support/epanet.js";
import { times } from "../support/random.js";
import { atLeast, atMost, race } from "./timing.js";

const example = "../../src/sheets/examples/data/large-scheme.ts";
const { tables } = (await tsImport(example, import.meta.url)).LARGE_SCHEME;

const sourcesOf = (given) =>
  Object.fromEntries(Object.entries(given).map(([name, cells]) => [name, { name, cells }]));
const schemeOf = (given) => readScheme(readingOf(SCHEME_JOB, sourcesOf(given), {})).scheme;

/** What a zone needs is kept with its object, so each solve gets new ones. */
const anew = ({ main, zones }) => ({ main, zones: zones.map((zone) => ({ ...zone })) });

function rewritten([headings, ...rows], heading, change) {
  const column = headings.indexOf(heading);
  return [headings, ...rows.map((row, at) => row.with(column, change(row[column], at)))];
}

/** So many schemes side by side, each from its own tank, in the same shifts. */
function repeated({ main, zones }, count) {
  const copies = times(count, (copy) => {
    const first = copy * main.nodes.length;
    const feeding = ({ feed, ...node }) =>
      feed ? { ...node, feed: { ...feed, zone: feed.zone + copy * zones.length } } : node;
    return {
      nodes: main.nodes.map(feeding),
      links: main.links.map((link) => ({ ...link, from: link.from + first, to: link.to + first })),
    };
  });
  const [nodes, links] = ["nodes", "links"].map((key) => copies.flatMap((copy) => copy[key]));
  return { main: { ...main, nodes, links }, zones: copies.flatMap(() => zones) };
}

/** Invented: 6,000 for each m³ of pipe wall, and 0.25 for a kWh, for 2,000 hours a year. */
function sizeWithEnergy() {
  const sizes = readSeries("PVC-U PN10").map(({ name, diameter, outside }) => [
    ...[name, 1000 * diameter],
    6000 * (Math.PI / 4) * (outside ** 2 - diameter ** 2),
  ]);
  const given = {
    ...tables,
    pipes: rewritten(tables.pipes, "Pipe", () => null),
    zones: rewritten(tables.zones, "Pipe", () => null),
    sizes: [["Name", "Diameter (mm)", "Price (per m)"], ...sizes],
  };
  const settings = {
    energyPrice: { cell: 0.25, place: "" },
    pumpingHours: { cell: 2000, place: "" },
  };
  const json = jsonOf(SCHEME_SIZE_JOB, runJob(SCHEME_SIZE_JOB, sourcesOf(given), settings));
  if (json.result !== "pass") throw new Error(json.notes.join(" "));
  return json;
}

/** As the pane does it: the worker reads and searches, and the page reads, takes its answers and reports. */
function paneAnswering() {
  const newSearch = rememberingSearches();
  return (given) => {
    const [sources, search, found] = [sourcesOf(given), newSearch(), []];
    SCHEME_JOB.run(readingOf(SCHEME_JOB, sources, {}), (...asked) => {
      found.push(search(...asked));
      return found.at(-1);
    });
    const answers = structuredClone(found);
    reportOf(
      SCHEME_JOB,
      runJob(SCHEME_JOB, sources, {}, () => answers.shift()),
    );
  };
}

export function solveAndSize() {
  checkScheme(schemeOf(tables));
  sizeWithEnergy();
}

function leastHeap() {
  const script = `(await import(${JSON.stringify(import.meta.url)})).solveAndSize()`;
  const worksIn = (megabytes) =>
    spawnSync(process.execPath, [
      `--max-old-space-size=${megabytes}`,
      ...["--input-type=module", "--eval", script],
    ]).status === 0;
  return [64, 128, 256].find(worksIn) ?? Infinity;
}

export async function measure() {
  const scheme = schemeOf(tables);
  const outcome = runJob(SCHEME_JOB, sourcesOf(tables), {});
  const atKnownPressures = outcome.lines.map(({ solved }) => solved.zone);
  const epanet = openInp(writeInp(SCHEME_JOB.model(outcome)));
  let raised = 0;
  const edited = () => {
    raised += 0.001;
    const change = (elevation, at) => (at === 70 ? elevation + raised : elevation);
    return { ...tables, zones: rewritten(tables.zones, "Elevation (m)", change) };
  };
  const [answer, newSearch] = [paneAnswering(), rememberingSearches()];
  const edits = times(20, () => schemeOf(edited()));
  const [whole, alone, shift, theirs, solvedAgain, afterEdit, first] = await race([
    () => checkScheme(anew(scheme)),
    () => atKnownPressures.forEach((zone) => checkZone(zone)),
    () => runSchemeShift(anew(scheme), outcome.shown.name),
    epanet.solve,
    () => checkScheme(edits.pop(), newSearch()),
    () => answer(edited()),
    () => paneAnswering()(tables),
  ]);
  epanet.close();

  // Only one pump can be chosen, so these have a tank at its head instead.
  const fromTank = schemeOf({
    ...tables,
    pipes: rewritten(tables.pipes, "Type", (type) => (type === "Pump" ? "Valve" : type)),
    nodes: rewritten(tables.nodes, "Head (m)", (head, at) => (at === 0 ? 66 : head)),
  });
  let sized;
  const [one, ten, sizing] = await race(
    [
      () => checkScheme(anew(fromTank)),
      () => checkScheme(anew(repeated(fromTank, 10))),
      () => (sized = sizeWithEnergy()),
    ],
    3,
  );
  const inPieces = sized.cost + sized.energyCost + sized.saving;
  return [
    atMost("Large scheme ÷ its zones alone at known pressures, time", whole / alone, 3),
    atLeast("One shift of it, speed ÷ EPANET's", theirs / shift, 5),
    atMost("Sizing it for pipe and energy ÷ solving it, time", sizing / whole, 40),
    atLeast("What that saves on sizing it in pieces, %", (100 * sized.saving) / inPieces, 0),
    atMost("Solving it after an edit to one zone ÷ in full, time", solvedAgain / whole, 0.33),
    atMost("The pane's whole answer after that edit ÷ its first, time", afterEdit / first, 0.33),
    atMost("210 zones ÷ 21, time", ten / one, 12),
    atMost("Solving and sizing it, least heap tried that works, MB", leastHeap(), 256),
  ];
}
