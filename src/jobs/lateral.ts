import { lateralsOutcome, type SolvedLaterals } from "../present/submain/lateral-outcome.js";
import { lateralsJson, lateralsReport, runsOfKinds } from "../present/submain/lateral-report.js";
import { lateralSeries } from "../present/submain/lateral-series.js";
import { readLateralsAlone } from "../read/submain/read-laterals.js";
import { SUBMAIN_SETTINGS } from "../read/submain/zone-settings.js";
import type { Job } from "../reports/job.js";
import { LISTS, LATERALS_INPUT } from "./inputs.js";

const EXAMPLE = [
  [
    ["Diameter (mm)", "Length (m)", "Spacing (m)", "Emitter flow (L/h)", "Compensates from (m)"],
    [14.2, 90, 0.5, 2, 10],
  ],
  [["Inlet pressure (m)", 13]],
];

export const LATERAL_JOB: Job<SolvedLaterals> = {
  name: "lateral",
  help: "solve each kind of lateral, and find how long it may run",
  label: "Laterals",
  inputs: [LATERALS_INPUT, ...LISTS],
  // So that one range of settings serves a lateral and its block.
  settings: SUBMAIN_SETTINGS.filter((key) => key !== "ratedPressure" && key !== "exponent"),
  run: (reading) => lateralsOutcome(readLateralsAlone(reading)),
  series: ({ table }) => lateralSeries(table.rows),
  bill: ({ bill }) => bill,
  report: lateralsReport,
  json: lateralsJson,
  async charts(solved) {
    const { kindCharts } = await import(
      /* webpackChunkName: "charts" */ "../present/submain/lateral-chart.js"
    );
    return (canvas) => kindCharts(canvas, solved);
  },
  spills: [
    {
      name: "LATERAL",
      help: "A row for each kind of lateral: its flow, pressures, flow variation and EU, and the longest run that passes.",
      example: { args: EXAMPLE, heading: "Inlet flow (L/h)", gives: 360 },
      table: (solved) => runsOfKinds(solved, true),
      chief: { input: "laterals", columns: ["Longest run", "Result"] },
    },
  ],
};
