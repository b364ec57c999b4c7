import type { Calculation, Job } from "../reports/job.js";
import type { ResultTable } from "../reports/result-table.js";
import { hardyCrossTable, LOOPS_SCHEMA } from "./read/loops-table.js";
import { LINKS_SCHEMA, NETWORK_SETTINGS, PIPES_SCHEMA } from "./read/read-links.js";
import { NODES_SCHEMA } from "./read/read-nodes.js";
import { networkReport } from "./report/report.js";
import {
  networkResults,
  nodeResultsTable,
  pipeResultsTable,
  type NetworkResults,
} from "./report/results.js";

/** Two equal pipes side by side, so that each carries half. */
const EXAMPLE_PIPES = [
  ["Pipe ID", "From", "To", "Length (m)", "Diameter (mm)"],
  ["P1", "Tank", "A", 25, 225],
  ["P2", "Tank", "A", 25, 225],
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

export const NETWORK_JOB: Job<NetworkResults> = {
  name: "network",
  help: "solve a branched or looped network",
  label: "Solve the network",
  inputs: [
    {
      name: "pipes",
      help: "With its header row: Pipe ID, From, To, Length, Diameter or Pipe, and perhaps Roughness, C or f, Minor K and Status.",
      schema: PIPES_SCHEMA,
    },
    {
      name: "nodes",
      help: "With its header row: Node, Head where it is fixed, and perhaps Elevation and Demand.",
      schema: NODES_SCHEMA,
    },
  ],
  settings: NETWORK_SETTINGS,
  run: networkResults,
  report: networkReport,
  json: ({ pipes, nodes }) => ({ pipes, nodes, notes: [] }),
  spills: [
    {
      name: "NETWORK",
      help: "The flow and loss in each pipe of a branched or looped network. It needs no loops and no guesses.",
      example: { args: [EXAMPLE_PIPES, EXAMPLE_NODES], heading: "Loss (m)", gives: 0.19841 },
      table: pipeResultsTable,
    },
    {
      name: "NETWORK_NODES",
      help: "The head and pressure at each node of a branched or looped network.",
      example: { args: [EXAMPLE_PIPES, EXAMPLE_NODES], heading: "Head (m)", gives: 34.8016 },
      table: nodeResultsTable,
    },
  ],
};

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
  settings: NETWORK_SETTINGS,
  run: hardyCrossTable,
  spills: [
    {
      name: "HARDY_CROSS",
      help: "The Hardy-Cross method worked pass by pass, for checking a hand calculation.",
      example: { args: [EXAMPLE_PIPES, EXAMPLE_LOOPS], heading: "Corrected flow (L/s)", gives: 62 },
      table: (working) => working,
    },
  ],
};
