import { laidOutTable, layoutJson, layoutReport } from "../present/layout.js";
import { PLOTS_SCHEMA } from "../read/layout/plot-columns.js";
import { readLayout, type LaidBlocks } from "../read/layout/read-layout.js";
import type { Job } from "../reports/job.js";
import { COMMON_SETTINGS } from "../tables/settings/setting-list.js";

const EXAMPLE = [
  ["Zone", "Rows", "Row spacing (m)", "Row length (m)", "First level (m)", "Last level (m)"],
  ["Apples", 3, 4, 100, 14, 13.8],
];

export const LAYOUT_JOB: Job<LaidBlocks> = {
  name: "layout",
  help: "make a table of zones from each block's rows, lengths and corner levels",
  label: "Lay out blocks",
  inputs: [
    {
      name: "blocks",
      help: "A row for each block: Zone, Rows, Row spacing and Row length, and perhaps Opposite length, Lateral and the levels of its corners.",
      schema: PLOTS_SCHEMA,
    },
  ],
  settings: COMMON_SETTINGS,
  run: readLayout,
  // Its zones will be judged on pressure, so no stray level or pressure is harmless here.
  series: () => [{ result: "Pressure", dimension: "pressure", nearest: () => undefined }],
  report: layoutReport,
  json: layoutJson,
  spills: [
    {
      name: "LAYOUT",
      help: "A table of zones, with a section for each row of the crop, from each block's dimensions. The other functions take it as it is.",
      example: { args: [EXAMPLE], heading: "Area (m²)", gives: 400 },
      table: (layout) => laidOutTable(layout, true),
    },
  ],
};
