import { priceOffers } from "../catalogue/offers.js";
import { fails, worstFirst } from "../engine/checks/judge.js";
import { checkScheme } from "../engine/judge/check-scheme.js";
import { isToSize } from "../engine/model/zone.js";
import { sizeScheme } from "../engine/size/scheme/size-scheme.js";
import { mainSeries } from "../present/network/series.js";
import { schemeModel } from "../present/scheme/epanet-model.js";
import { schemeJson } from "../present/scheme/json.js";
import { asSubmains, schemeOutcome, type SolvedScheme } from "../present/scheme/outcome.js";
import { schemeProposal } from "../present/scheme/proposal.js";
import { schemeReport } from "../present/scheme/report.js";
import {
  schemeShiftsTable,
  sizedSchemeTable,
  zoneLinesTable,
} from "../present/scheme/result-tables.js";
import { overallOfScheme } from "../present/scheme/verdict.js";
import { submainSeries } from "../present/submain/series.js";
import { FEEDING_NODES_SCHEMA } from "../read/network/feeds.js";
import { DEFAULT_ROUGHNESS_NOTE, hasFriction } from "../read/pipe-columns.js";
import { readScheme, readSchemeToSize, SCHEME_SETTINGS } from "../read/scheme/read-scheme.js";
import { BLOCK_ZONES_SCHEMA, ZONES_SCHEMA } from "../read/scheme/zone-columns.js";
import { checkRoughnessOfRow } from "../read/sizes.js";
import type { DesignJobs, Input, Job } from "../reports/job.js";
import { PROPOSED } from "../reports/overall.js";
import {
  CURVES_INPUT,
  LATERALS_INPUT,
  LISTS,
  NODES_INPUT,
  PIPES_INPUT,
  sizesInput,
  UNSIZED_PIPES_INPUT,
} from "./inputs.js";

/** A tank, a pipe and a zone of one section, each pipe losing 0.198 m. */
const EXAMPLE_PIPES = [
  ["Pipe ID", "From", "To", "Length (m)", "Diameter (mm)"],
  ["P1", "Tank", "A", 25, 225],
];
const EXAMPLE_NODES = [
  ["Node", "Head (m)", "Zone"],
  ["Tank", 35, "-"],
  ["A", "-", "East"],
];
const EXAMPLE_ZONES = [
  ["Zone", "Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  ["East", 25, 225, 62],
];
const EXAMPLE_SETTINGS = [["Minimum pressure (m)", 30]];
const EXAMPLE = [EXAMPLE_PIPES, EXAMPLE_NODES, EXAMPLE_ZONES, EXAMPLE_SETTINGS];
const EXAMPLE_UNSIZED = [
  ["Zone", "Length (m)", "Outflow (L/s)", "Minimum pressure (m)"],
  ["East", 25, 62, 30],
];

const NODES: Input = {
  ...NODES_INPUT,
  help: 'With its header row: Node, Elevation, Head where it is fixed, and the Zone that it feeds, with its Shift, Valve loss and Regulator (a pressure, or "auto").',
  schema: FEEDING_NODES_SCHEMA,
};

const ZONES: Input = {
  name: "zones",
  help: "The sections of every zone, with their header row: a submain's table, with a Zone column.",
  schema: ZONES_SCHEMA,
  isNearby: true,
};

const FURTHER: Input[] = [
  {
    ...LATERALS_INPUT,
    isOptional: true,
    isNearby: true,
    extension: {
      of: ZONES.name,
      schema: BLOCK_ZONES_SCHEMA,
      unused: ["ratedPressure", "exponent"],
      blanks: { maxVariation: "no limit", maxFlowVariation: "10" },
    },
  },
  CURVES_INPUT,
  ...LISTS,
];

const NOT_USED = { help: "not used, since a zone's inlet is its node", blank: "" };
const MEANINGS: Job["meanings"] = {
  minimumPressure: {
    help: "at each outlet or emitter, and at each node that has a Demand",
    blank: "no limit",
  },
  inletPressure: NOT_USED,
  inletElevation: NOT_USED,
};

export const SCHEME_JOB: Job<SolvedScheme> = {
  name: "scheme",
  help: "solve and check a main with its zones, or with --sizes size them together",
  label: "Check my scheme",
  inputs: [PIPES_INPUT, NODES, ZONES, ...FURTHER],
  settings: SCHEME_SETTINGS,
  unused: ["inletPressure", "inletElevation"],
  meanings: {
    ...MEANINGS,
    maxVelocity: {
      help: "(default: 1.5m/s, but no limit in a main that is only checked)",
      blank: "1.5 m/s in zones",
    },
  },
  isSlow: true,
  run(reading, search) {
    const given = readScheme(reading);
    return schemeOutcome(given, reading, () => checkScheme(given.scheme, search));
  },
  series: (solved) => [...mainSeries(solved), ...submainSeries(asSubmains(solved))],
  live: { lead: "", sheet: "results" },
  failures: ({ faults, lines }) => [
    ...worstFirst(lines.flatMap(({ solved }) => solved?.failures ?? [])),
    ...faults.filter(fails),
  ],
  proposal: schemeProposal,
  bill: ({ bill }) => bill,
  report: schemeReport,
  json: schemeJson,
  model: schemeModel,
  async charts(outcome) {
    const { schemeCharts } = await import(
      /* webpackChunkName: "charts" */ "../present/scheme/charts.js"
    );
    return (canvas) => schemeCharts(canvas, outcome);
  },
  spills: [
    {
      name: "SCHEME",
      help: "Solves a main together with its zones. A row for each zone in each of its shifts: its result, its flow, and the pressure that it needs and gets.",
      example: { args: EXAMPLE, heading: "Inlet pressure (m)", gives: 34.8016 },
      table: (outcome) => zoneLinesTable(outcome, true),
      overall: overallOfScheme,
    },
    {
      name: "SCHEME_SUMMARY",
      help: "A row for each shift of a scheme: pass, check or fail, its flow, the pump's head and the spare pressure.",
      example: { args: EXAMPLE, heading: "Spare pressure (m)", gives: 4.6032 },
      table: (outcome) => schemeShiftsTable(outcome, true),
      overall: overallOfScheme,
    },
  ],
};

export const SCHEME_SIZE_JOB: Job<SolvedScheme> = {
  ...SCHEME_JOB,
  name: "scheme-size",
  label: "Size the pipes",
  inputs: [UNSIZED_PIPES_INPUT, NODES, ZONES, sizesInput(["maxSizes"]), ...FURTHER],
  meanings: MEANINGS,
  live: { lead: PROPOSED, sheet: "sizes" },
  run(reading, search) {
    const given = readSchemeToSize(reading);
    const { basis, offers } = priceOffers(given.main.sizes);
    const blanks = given.submains.zones.flatMap(({ sections, rows }) =>
      sections.flatMap((wall, at) => (isToSize(wall) ? { wall, row: rows[at] } : [])),
    );
    for (const { row, wall } of blanks) checkRoughnessOfRow(row, wall, offers);
    const walls = [
      ...blanks.map(({ wall }) => wall),
      ...given.main.links.filter((link) => link.kind === "unsized"),
    ];
    if (walls.some((wall) => !hasFriction(wall, offers[0].pipe)))
      reading.notebook.note(DEFAULT_ROUGHNESS_NOTE);
    const sized = schemeOutcome(given, reading, () => sizeScheme(given.scheme, offers, search));
    return { ...sized, costBasis: basis };
  },
  spills: [
    {
      name: "SCHEME_SIZE",
      help: "Sizes every blank pipe of a scheme together, in the main and the zones, for the least cost of pipe, or of pipe and energy.",
      example: {
        args: [EXAMPLE_PIPES, EXAMPLE_NODES, EXAMPLE_UNSIZED, "PVC-U PN10"],
        heading: "Diameter (mm)",
        gives: 230.8,
      },
      table: sizedSchemeTable,
      overall: overallOfScheme,
    },
  ],
};

export const SCHEME_JOBS: DesignJobs = [SCHEME_JOB, SCHEME_SIZE_JOB];
