import { readSeries } from "../../catalogue/pipes.js";
import type { Cells } from "../../cell.js";
import { runJob } from "../../reports/run-job.js";
import { EXAMPLE_SERIES, EXAMPLE_SUBMAIN } from "../../submain/example.js";
import { CHECK_JOB } from "../../submain/jobs.js";
import { areaAt, type Area } from "../../tables/address.js";
import { withBlocks } from "../../workbook/grid.js";
import { insertSheet, joinEdits } from "../../workbook/sheets.js";
import type { DropDown, Edit, Workbook } from "../../workbook/workbook.js";
import { SPARE_ROWS } from "../design/live-formulas.js";
import { planLiveResults } from "../design/live-results.js";
import { pipeList } from "../design/pipe-list.js";
import { nameWithUnit } from "../design/setting-text.js";
import { addSettings, missingSettings } from "../design/settings-list.js";
import { viewAfter, viewOf } from "../design/view.js";
import type { Form } from "../job/form.js";
import { liveTable, titled } from "./live-table.js";

const TABLE = { row: 2, column: 0 };
const TEMPLATE_ROWS = 30;

/** With the decimal places and the width of each, and the units that its heading offers. */
const COLUMNS: { name: string; units?: string[]; digits?: number; width: number }[] = [
  { name: "Section", width: 9 },
  { name: "Length", units: ["m", "ft"], digits: 1, width: 11 },
  { name: "Pipe", width: 23 },
  { name: "Diameter", units: ["mm", "in"], digits: 1, width: 12 },
  { name: "Outflow", units: ["L/s", "L/min", "L/h", "m3/h", "gpm", "gph"], digits: 2, width: 11 },
  { name: "Minor K", digits: 2, width: 9 },
  { name: "Elevation", units: ["m", "ft"], digits: 2, width: 12 },
];

const HEADINGS = COLUMNS.map(({ name, units }) => nameWithUnit(name, units?.[0] ?? ""));

/** The example, with each pipe named in place of its bore. */
function exampleRows(): Cells {
  const pipes = readSeries(EXAMPLE_SERIES);
  const nameOf = (bore: unknown): string | null =>
    pipes.find(({ diameter }) => Math.abs(1000 * diameter - Number(bore)) < 0.01)?.name ?? null;
  return EXAMPLE_SUBMAIN.map(([section, length, bore, ...rest]) => [
    section,
    length,
    nameOf(bore),
    null,
    ...rest,
  ]);
}

function tableOf(rows: Cells): Edit {
  const columns = COLUMNS.map(({ digits }, index) => ({
    heading: HEADINGS[index],
    digits,
    values: rows.map((row) => row[index] ?? null),
  }));
  const headingAt = (column: number): Area => areaAt({ ...TABLE, column });
  const dropDowns = COLUMNS.flatMap(({ name, units }, column): DropDown[] =>
    units
      ? [{ area: headingAt(column), choices: units.map((unit) => nameWithUnit(name, unit)) }]
      : [],
  );
  const formats = COLUMNS.map(({ width }, column) => ({
    area: headingAt(column),
    columnWidth: width,
  }));
  return joinEdits(liveTable(TABLE, rows.length, columns, SPARE_ROWS), { formats, dropDowns });
}

/** A table with its settings and live results, laid out just as the pane would add them. */
async function insertDesign(
  workbook: Workbook,
  name: string,
  typed: Edit,
  values: Form,
): Promise<string> {
  const sheet = { id: "", name, isActive: false, isProtected: false };
  const design = { area: areaAt(TABLE) };
  const grid = withBlocks([], typed.blocks);
  const view = viewOf({ sheet, grid, design, jobs: [CHECK_JOB], apart: [] });
  const settings = addSettings(view, values, missingSettings(view));

  // Solved here only to learn the results' columns, for their formats.
  const example = runJob(CHECK_JOB, { table: { name, cells: [HEADINGS, ...exampleRows()] } }, {});
  const { edit } = planLiveResults(viewAfter(view, settings.blocks), {
    job: CHECK_JOB,
    tables: CHECK_JOB.spills.map((spill) => spill.table(example)),
    top: TABLE.row,
    others: [],
    spills: [],
    pipes: await pipeList(workbook),
  });
  return insertSheet(workbook, { name, ...joinEdits(typed, settings, edit) });
}

export function insertSubmainExample(workbook: Workbook): Promise<string> {
  const title = titled("A 30-section submain", "Change any shaded cell, or add a row.");
  return insertDesign(workbook, "Submain", joinEdits(title, tableOf(exampleRows())), {
    inletPressure: { text: "35", unit: "m" },
    inletElevation: { text: "4.2", unit: "m" },
    maxVelocity: { text: "1.6", unit: "m/s" },
  });
}

export async function insertSubmainTemplate(workbook: Workbook): Promise<string> {
  const title = titled(
    "Submain",
    "One row for each section, from the inlet. Outflow and elevation are at its far end. Give a Pipe or a Diameter, or have them sized.",
  );
  const rows = Array.from({ length: TEMPLATE_ROWS }, () => []);
  const name = await insertDesign(workbook, "New submain", joinEdits(title, tableOf(rows)), {});
  await workbook.show(name, { ...TABLE, row: TABLE.row + 1 });
  return name;
}
