import { priceOffers } from "../catalogue/offers.js";
import { fails } from "../engine/checks/judge.js";
import { checkMain } from "../engine/judge/check-main.js";
import { sizeMain } from "../engine/size/tree/size-main.js";
import { overallOfMain } from "../present/network/coverage.js";
import { networkModel } from "../present/network/epanet-model.js";
import { hardyCrossTable } from "../present/network/hardy-cross.js";
import { networkJson } from "../present/network/json.js";
import { mainOutcome, type SolvedMain } from "../present/network/outcome.js";
import { mainProposal } from "../present/network/proposal.js";
import { networkReport } from "../present/network/report.js";
import {
  linksTable,
  nodesTable,
  shiftsTable,
  sizedMainTable,
  standingAlone,
} from "../present/network/result-tables.js";
import { mainSeries } from "../present/network/series.js";
import { LINKS_SCHEMA } from "../read/network/link-columns.js";
import { LOOPS_SCHEMA, readLoopedPipes } from "../read/network/loops-table.js";
import {
  FRICTION_SETTINGS,
  NETWORK_SETTINGS,
  readMain,
  readMainToSize,
} from "../read/network/read-network.js";
import { DEFAULT_ROUGHNESS_NOTE, hasFriction } from "../read/pipe-columns.js";
import type { Calculation, DesignJobs, Job } from "../reports/job.js";
import { PROPOSED } from "../reports/overall.js";
import type { ResultTable } from "../reports/result-table.js";
import {
  CURVES_INPUT,
  LISTS,
  NODES_INPUT,
  PIPES_INPUT,
  sizesInput,
  UNSIZED_PIPES_INPUT,
} from "./inputs.js";

/** Two equal pipes side by side, so that each carries half. */
const EXAMPLE_PIPES = [
  ["Pipe ID", "From", "To", "Length (m)", "Diameter (mm)"],
  ["P1", "Tank", "A", 25, 225],
  ["P2", "Tank", "A", 25, 225],
];
const EXAMPLE_UNSIZED = [
  ["Pipe ID", "From", "To", "Length (m)"],
  ["P1", "Tank", "A", 25],
];
const EXAMPLE_NODES = [
  ["Node", "Demand (L/s)", "Head (m)"],
  ["Tank", 0, 35],
  ["A", 124, "-"],
];
const EXAMPLE_LOOPS = [
  ["Loop", "Pipe ID", "Flow (L/s)"],
  ["I", "P2", -24],
  ["I", "P1", 100],
];

const MINIMUM = { help: "at each node that draws (default: no limit)", blank: "no limit" };

export const NETWORK_JOB: Job<SolvedMain> = {
  name: "network",
  help: "solve and check a branched or looped main, or with --sizes size a branched one",
  label: "Check my main",
  inputs: [PIPES_INPUT, NODES_INPUT, CURVES_INPUT, ...LISTS],
  settings: NETWORK_SETTINGS,
  meanings: {
    minimumPressure: MINIMUM,
    maxVelocity: { help: "(default: no limit, or 1.5m/s in sizing)", blank: "no limit" },
  },
  run: (reading) => mainOutcome(readMain(reading), checkMain),
  series: mainSeries,
  live: { lead: "", sheet: "results" },
  failures: ({ faults }) => faults.filter(fails),
  proposal: (outcome) => mainProposal(outcome),
  bill: ({ bill }) => bill,
  report: networkReport,
  json: networkJson,
  model: networkModel,
  async charts(outcome) {
    const { chapterCharts } = await import(
      /* webpackChunkName: "charts" */ "../present/network/charts.js"
    );
    return (canvas) => chapterCharts(canvas, outcome);
  },
  spills: [
    {
      name: "NETWORK",
      help: "The flow and loss in each pipe, pump and valve of a branched or looped network. It needs no loops and no guesses.",
      example: { args: [EXAMPLE_PIPES, EXAMPLE_NODES], heading: "Loss (m)", gives: 0.19841 },
      table: (outcome) => standingAlone(linksTable(outcome), outcome),
      chief: { input: "pipes", columns: ["Velocity", "Flow"] },
    },
    {
      name: "NETWORK_NODES",
      help: "The head and pressure at each node of a branched or looped network.",
      example: { args: [EXAMPLE_PIPES, EXAMPLE_NODES], heading: "Head (m)", gives: 34.8016 },
      table: (outcome) => standingAlone(nodesTable(outcome), outcome),
      chief: { input: "nodes", columns: ["Pressure", "Head"] },
    },
    {
      name: "NETWORK_SUMMARY",
      help: "A row for each shift of a network: pass, check or fail, its flow, its spare pressure and its top velocity.",
      example: {
        args: [EXAMPLE_PIPES, EXAMPLE_NODES, [["Minimum pressure (m)", 30]]],
        heading: "Spare pressure (m)",
        gives: 4.8016,
      },
      table: (outcome) => shiftsTable(outcome, true),
      overall: overallOfMain,
    },
  ],
};

export const NETWORK_SIZE_JOB: Job<SolvedMain> = {
  ...NETWORK_JOB,
  name: "network-size",
  label: "Size the pipes",
  inputs: [UNSIZED_PIPES_INPUT, NODES_INPUT, sizesInput([]), CURVES_INPUT, ...LISTS],
  meanings: { minimumPressure: MINIMUM },
  isSlow: true,
  live: { lead: PROPOSED, sheet: "sizes" },
  run(reading, search) {
    const given = readMainToSize(reading);
    const { basis, offers } = priceOffers(given.sizes);
    const sized = mainOutcome(given, (main) => sizeMain(main, offers, search));
    const lacksRoughness = given.links.some(
      (link, at) => link.kind === "unsized" && !hasFriction(link, sized.sizing?.chosen[at]?.pipe),
    );
    if (lacksRoughness) reading.notebook.note(DEFAULT_ROUGHNESS_NOTE);
    return { ...sized, costBasis: basis };
  },
  spills: [
    {
      name: "NETWORK_SIZE",
      help: "The least-cost size for each pipe of a branched main, for all its shifts at once, with a bill of materials.",
      example: {
        args: [EXAMPLE_UNSIZED, EXAMPLE_NODES.with(2, ["A", 62, "-"]), "PVC-U PN10"],
        heading: "Diameter (mm)",
        gives: 230.8,
      },
      table: sizedMainTable,
      overall: overallOfMain,
    },
  ],
};

export const NETWORK_JOBS: DesignJobs = [NETWORK_JOB, NETWORK_SIZE_JOB];

export const HARDY_CROSS: Calculation<ResultTable> = {
  inputs: [
    {
      name: "pipes",
      help: "With its header row: Pipe ID, Length, Diameter or Pipe, and perhaps Roughness, C or f, and Minor K.",
      schema: LINKS_SCHEMA,
    },
    {
      name: "loops",
      help: "With its header row: Loop, Pipe ID, and the starting Flow, positive clockwise.",
      schema: LOOPS_SCHEMA,
    },
    { name: "passes", help: "How many passes to work. Default: until the flows settle." },
  ],
  settings: FRICTION_SETTINGS,
  run: (reading) => hardyCrossTable(readLoopedPipes(reading)),
  spills: [
    {
      name: "HARDY_CROSS",
      help: "The Hardy-Cross method worked pass by pass, for checking a hand calculation.",
      example: { args: [EXAMPLE_PIPES, EXAMPLE_LOOPS], heading: "Corrected flow (L/s)", gives: 62 },
      table: (working) => working,
    },
  ],
};
