import { BLOCK_SCHEMA, UNSIZED_BLOCK_SCHEMA } from "../catalogue/block-columns.js";
import { SECTIONS_SCHEMA, UNSIZED_SCHEMA } from "../catalogue/section-columns.js";
import { sizesInput } from "../catalogue/sizes-input.js";
import type { Extension, Input, Job, Marks } from "../reports/job.js";
import { LATERALS_INPUT } from "./lateral-job.js";
import { PRESSURES_UNCHECKED } from "./read/read-zone.js";
import { SUBMAIN_SETTINGS } from "./read/zone-settings.js";
import { submainModel } from "./report/epanet-model.js";
import { submainJson, submainReport } from "./report/report.js";
import { alignedSections, designTable, summaryTable } from "./report/result-tables.js";
import { FAILS } from "./report/wording.js";
import { sizeScheme } from "./size/size-scheme.js";
import { FAILING_WARNINGS } from "./solve/checks.js";
import { solveScheme, type Solved } from "./solve/outcome.js";

const EXAMPLE_TABLE = [
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  [25, 225, 0],
  [25, 225, 62],
];
const EXAMPLE_SETTINGS = [["Inlet pressure (m)", 35]];
const EXAMPLE = [EXAMPLE_TABLE, EXAMPLE_SETTINGS];

const MARKS: Marks = {
  subject: "",
  fails: FAILS,
  failsRow: FAILING_WARNINGS,
  caveat: { note: PRESSURES_UNCHECKED, verdict: "pass on velocity alone" },
};

const lateralsFor = (schema: Extension["schema"]): Input => ({
  ...LATERALS_INPUT,
  isOptional: true,
  extension: {
    schema,
    unused: ["ratedPressure", "exponent"],
    blanks: { maxVariation: "no limit", maxFlowVariation: "10" },
  },
});

export const CHECK_JOB: Job<Solved> = {
  name: "submain",
  help: "solve and check a submain, or every zone of a scheme",
  label: "Check my pipes",
  inputs: [
    {
      name: "table",
      help: "The sections, with their header row: Length or Chainage, Diameter or Pipe, Outflow or Flow, and perhaps Zone, Elevation and Minor K.",
      schema: SECTIONS_SCHEMA,
    },
    lateralsFor(BLOCK_SCHEMA),
  ],
  settings: SUBMAIN_SETTINGS,
  run: solveScheme,
  marks: MARKS,
  report: submainReport,
  json: submainJson,
  model: submainModel,
  async charts(outcome) {
    const { schemeCharts } = await import(
      /* webpackChunkName: "charts" */ "./report/zone-charts.js"
    );
    return (canvas) => schemeCharts(canvas, outcome);
  },
  spills: [
    {
      name: "SUBMAIN",
      help: "Solves a whole submain, or many zones: flow, velocity, losses, pressure and warnings, in rows that line up with the table's.",
      example: { args: EXAMPLE, heading: "Pressure (m)", gives: 34.603 },
      table: alignedSections,
    },
    {
      name: "SUBMAIN_SUMMARY",
      help: "A row for each zone: inlet flow and pressure, total loss, variation, uniformity, top velocity, and pass, check or fail.",
      example: { args: EXAMPLE, heading: "Total loss (m)", gives: 0.3968 },
      table: (outcome) => summaryTable(outcome, true),
    },
  ],
};

export const SIZE_JOB: Job<Solved> = {
  ...CHECK_JOB,
  name: "size",
  help: "choose pipe sizes for the least cost within the limits",
  label: "Size the pipes",
  inputs: [
    {
      name: "table",
      help: "The sections, with their header row: Length or Chainage, Outflow or Flow, and perhaps Zone, Elevation and Minor K.",
      schema: UNSIZED_SCHEMA,
    },
    sizesInput(["maxSizes"]),
    lateralsFor(UNSIZED_BLOCK_SCHEMA),
  ],
  isSlow: true,
  run: sizeScheme,
  marks: { ...MARKS, subject: "Proposed sizes: " },
  spills: [
    {
      name: "SUBMAIN_SIZE",
      help: "Telescoping pipe sizes for the least cost within the limits, with their results and a bill of materials.",
      example: {
        args: [EXAMPLE_TABLE, "PVC-U PN10", EXAMPLE_SETTINGS],
        heading: "Diameter (mm)",
        gives: 230.8,
      },
      table: designTable,
    },
  ],
};
