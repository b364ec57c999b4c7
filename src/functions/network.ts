import { MAX_PASSES } from "../network/solve/hardy-cross.js";
import { hardyCrossTable } from "../network/read/loops-table.js";
import { NETWORK_SETTINGS } from "../network/read/read-links.js";
import { readNetwork } from "../network/read/read-network.js";
import { networkResults, nodeResultsTable, pipeResultsTable } from "../network/report/results.js";
import { InputError } from "../input-error.js";
import { withHeadings } from "../reports/result-table.js";
import { readCell } from "./arguments.js";
import { asCells, type Argument, type Declaration } from "./declaration.js";
import { number } from "./parameters.js";
import {
  settingsArgument,
  settingsParameter,
  tableArgument,
  tableParameter,
} from "./table-arguments.js";

const SETTINGS = settingsParameter("Roughness (mm) and 0.007");
const NETWORK_PARAMETERS = [
  tableParameter(
    "pipes",
    "With its header row: Pipe ID, From, To, Length, Diameter or Pipe, and perhaps Roughness, Minor K or f.",
  ),
  tableParameter(
    "nodes",
    "With its header row: Node, and perhaps Elevation, Demand, and Head where it is fixed.",
  ),
  SETTINGS,
];

const PASSES_ADVICE = `Give a whole number from 1 to ${MAX_PASSES}.`;
const PASSES = {
  ...number("passes", "How many passes to work. Default: until the flows settle.", {
    min: 1,
    max: MAX_PASSES,
    tooLow: PASSES_ADVICE,
    tooHigh: PASSES_ADVICE,
  }),
  isOptional: true,
  isScalar: true,
};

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

function solveInto(makeTable: typeof nodeResultsTable): Declaration["run"] {
  return ([pipes, nodes, settings]) => {
    const network = readNetwork(
      tableArgument("pipes", pipes),
      tableArgument("nodes", nodes),
      settingsArgument(settings, NETWORK_SETTINGS),
    );
    return withHeadings(makeTable(networkResults(network), network));
  };
}

function readPasses(argument: Argument): number | undefined {
  const passes = readCell(PASSES, asCells(argument)[0][0]) as number | undefined;
  if (passes !== undefined && !Number.isInteger(passes))
    throw new InputError(`passes is ${passes}. ${PASSES_ADVICE}`);
  return passes;
}

export const NETWORK_FUNCTIONS: Declaration[] = [
  {
    name: "NETWORK",
    help: "The flow and loss in each pipe of a branched or looped network. It needs no loops and no guesses.",
    parameters: NETWORK_PARAMETERS,
    example: { args: [EXAMPLE_PIPES, EXAMPLE_NODES], heading: "Loss (m)", gives: 0.19841 },
    run: solveInto(pipeResultsTable),
  },
  {
    name: "NETWORK_NODES",
    help: "The head and pressure at each node of a branched or looped network.",
    parameters: NETWORK_PARAMETERS,
    example: { args: [EXAMPLE_PIPES, EXAMPLE_NODES], heading: "Head (m)", gives: 34.8016 },
    run: solveInto(nodeResultsTable),
  },
  {
    name: "HARDY_CROSS",
    help: "The Hardy-Cross method worked pass by pass, for checking a hand calculation.",
    parameters: [
      tableParameter(
        "pipes",
        "With its header row: Pipe ID, Length, Diameter or Pipe, and perhaps Roughness, Minor K or f.",
      ),
      tableParameter(
        "loops",
        "With its header row: Loop, Pipe ID, and the starting Flow, positive clockwise.",
      ),
      PASSES,
      SETTINGS,
    ],
    example: { args: [EXAMPLE_PIPES, EXAMPLE_LOOPS], heading: "Corrected flow (L/s)", gives: 62 },
    run: ([pipes, loops, passes, settings]) =>
      withHeadings(
        hardyCrossTable(
          tableArgument("pipes", pipes),
          tableArgument("loops", loops),
          readPasses(passes),
          settingsArgument(settings, NETWORK_SETTINGS),
        ),
      ),
  },
];
