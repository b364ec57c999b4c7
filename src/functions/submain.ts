import { solveScheme, type Outcome } from "../submain/solve/outcome.js";
import { alignedSections, designTable, summaryTable } from "../submain/report/result-tables.js";
import { SUBMAIN_SETTINGS } from "../submain/read/schema.js";
import { sizeScheme } from "../submain/size/size-scheme.js";
import { withHeadings } from "../reports/result-table.js";
import type { Argument, Declaration } from "./declaration.js";
import {
  settingsArgument,
  settingsParameter,
  tableArgument,
  tableParameter,
} from "./table-arguments.js";

const TABLE = tableParameter(
  "table",
  "The sections, with their header row: Length, Diameter or Pipe, Outflow or Flow, and perhaps Zone, Elevation and Minor K.",
);
const SETTINGS = settingsParameter("Inlet pressure (m) and 35");

const EXAMPLE_TABLE = [
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  [25, 225, 0],
  [25, 225, 62],
];
const EXAMPLE_SETTINGS = [["Inlet pressure (m)", 35]];

function solve([table, settings]: readonly Argument[]): Outcome {
  return solveScheme(tableArgument("table", table), settingsArgument(settings, SUBMAIN_SETTINGS));
}

export const SUBMAIN_FUNCTIONS: Declaration[] = [
  {
    name: "SUBMAIN",
    help: "Solves a whole submain, or many zones: flow, velocity, losses, pressure and warnings, in rows that line up with the table's.",
    parameters: [TABLE, SETTINGS],
    example: { args: [EXAMPLE_TABLE, EXAMPLE_SETTINGS], heading: "Pressure (m)", gives: 34.603 },
    run: (args) => withHeadings(alignedSections(solve(args))),
  },
  {
    name: "SUBMAIN_SUMMARY",
    help: "A row for each zone: inlet flow and pressure, total loss, variation, uniformity, top velocity, and pass or fail.",
    parameters: [TABLE, SETTINGS],
    example: { args: [EXAMPLE_TABLE, EXAMPLE_SETTINGS], heading: "Total loss (m)", gives: 0.3968 },
    run: (args) => withHeadings(summaryTable(solve(args), true)),
  },
  {
    name: "SUBMAIN_SIZE",
    help: "The cheapest telescoping pipe sizes within the limits, with their results and a bill of materials.",
    parameters: [
      tableParameter(
        "table",
        "The sections, with their header row: Length, Outflow or Flow, and perhaps Zone, Elevation and Minor K.",
      ),
      tableParameter(
        "sizes",
        'A series such as "PVC-U PN10", a list of pipe names, or a table of Name, Diameter and perhaps Price.',
      ),
      SETTINGS,
    ],
    example: {
      args: [EXAMPLE_TABLE, "PVC-U PN10", EXAMPLE_SETTINGS],
      heading: "Diameter (mm)",
      gives: 230.8,
    },
    run: ([table, sizes, settings]) => {
      const outcome = sizeScheme(
        tableArgument("table", table),
        tableArgument("sizes", sizes),
        settingsArgument(settings, SUBMAIN_SETTINGS),
      );
      return withHeadings(designTable(outcome));
    },
  },
];
