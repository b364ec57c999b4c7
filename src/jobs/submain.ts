import { priceOffers } from "../catalogue/offers.js";
import { checkZone } from "../engine/judge/check-zone.js";
import { knowsPressure } from "../engine/model/zone.js";
import { sizeZone } from "../engine/size/line/size-zone.js";
import { submainModel } from "../present/submain/epanet-model.js";
import { submainJson } from "../present/submain/json.js";
import { submainsOutcome, type SolvedSubmains } from "../present/submain/outcome.js";
import { submainProposal } from "../present/submain/proposal.js";
import { submainReport } from "../present/submain/report.js";
import { alignedSections, designTable, summaryTable } from "../present/submain/result-tables.js";
import { submainSeries } from "../present/submain/series.js";
import { withSizingNotes } from "../present/submain/sizing-wording.js";
import { overallOfZones } from "../present/submain/wording.js";
import { checkRoughnessOfRow, readSizes } from "../read/sizes.js";
import { BLOCK_SCHEMA, UNSIZED_BLOCK_SCHEMA } from "../read/submain/block-columns.js";
import { doubtEchoedLimits } from "../read/submain/echoed-limits.js";
import { doubtLapsedRatings } from "../read/submain/lapsed-ratings.js";
import { readSubmains, readUnsizedSubmains } from "../read/submain/read-submains.js";
import { SECTIONS_SCHEMA, UNSIZED_SCHEMA } from "../read/submain/section-columns.js";
import { SUBMAIN_SETTINGS } from "../read/submain/zone-settings.js";
import type { DesignJobs, Extension, Input, Job } from "../reports/job.js";
import { PROPOSED } from "../reports/overall.js";
import { LATERALS_INPUT, LISTS, sizesInput } from "./inputs.js";

const EXAMPLE_TABLE = [
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  [25, 225, 0],
  [25, 225, 62],
];
const EXAMPLE_SETTINGS = [["Inlet pressure (m)", 35]];
const EXAMPLE = [EXAMPLE_TABLE, EXAMPLE_SETTINGS];

const lateralsFor = (schema: Extension["schema"]): Input => ({
  ...LATERALS_INPUT,
  isOptional: true,
  extension: {
    schema,
    unused: ["ratedPressure", "exponent"],
    blanks: { maxVariation: "no limit", maxFlowVariation: "10" },
  },
});

export const SUBMAIN_JOB: Job<SolvedSubmains> = {
  name: "submain",
  help: "solve and check a submain, or many zones, each by itself",
  label: "Check my pipes",
  inputs: [
    {
      name: "table",
      help: "The sections, with their header row: Length or Chainage, Diameter or Pipe, Outflow or Flow, and perhaps Zone, Elevation and Minor K.",
      schema: SECTIONS_SCHEMA,
    },
    lateralsFor(BLOCK_SCHEMA),
    ...LISTS,
  ],
  settings: SUBMAIN_SETTINGS,
  run(reading) {
    const solved = submainsOutcome(readSubmains(reading), checkZone);
    doubtEchoedLimits(solved.zones, reading);
    for (const zone of solved.zones) doubtLapsedRatings(zone, reading);
    return solved;
  },
  series: submainSeries,
  live: { lead: "" },
  failures: ({ zones }) => zones.flatMap(({ failures }) => failures),
  proposal: submainProposal,
  bill: ({ bill }) => bill,
  report: submainReport,
  json: submainJson,
  model: submainModel,
  async charts(outcome) {
    const { zonesCharts } = await import(
      /* webpackChunkName: "charts" */ "../present/submain/zone-charts.js"
    );
    return (canvas) => zonesCharts(canvas, outcome);
  },
  spills: [
    {
      name: "SUBMAIN",
      help: "Solves a whole submain, or many zones: flow, velocity, losses, pressure and warnings, in rows that line up with the table's.",
      example: { args: EXAMPLE, heading: "Pressure (m)", gives: 34.603 },
      table: alignedSections,
      chief: { input: "table", columns: ["Velocity", "Pressure", "Flow"] },
      overall: overallOfZones,
    },
    {
      name: "SUBMAIN_SUMMARY",
      help: "A row for each zone: inlet flow and pressure, total loss, variation, uniformity, top velocity, and pass, check or fail.",
      example: { args: EXAMPLE, heading: "Total loss (m)", gives: 0.3968 },
      table: (outcome) => summaryTable(outcome, true),
    },
  ],
};

export const SUBMAIN_SIZE_JOB: Job<SolvedSubmains> = {
  ...SUBMAIN_JOB,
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
    ...LISTS,
  ],
  isSlow: true,
  run(reading, search) {
    const given = readUnsizedSubmains(reading);
    const { basis, offers } = priceOffers(
      readSizes(reading, given, given.zones.some(knowsPressure)),
    );
    const sized = submainsOutcome(given, (zone) => {
      zone.sections.forEach((wall, at) => checkRoughnessOfRow(zone.rows[at], wall, offers));
      return withSizingNotes(sizeZone(zone, offers, search), zone);
    });
    return { ...sized, costBasis: basis };
  },
  live: { lead: PROPOSED },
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
      chief: { input: "table", columns: ["Pipe", "Velocity", "Pressure"] },
      overall: overallOfZones,
    },
  ],
};

export const SUBMAIN_JOBS: DesignJobs = [SUBMAIN_JOB, SUBMAIN_SIZE_JOB];
