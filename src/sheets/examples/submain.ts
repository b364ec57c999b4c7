import type { Cells } from "../../cells/cell.js";
import { SUBMAIN_JOB, SUBMAIN_JOBS } from "../../jobs/submain.js";
import type { Workbook } from "../../workbook/workbook.js";
import { SPARE_ROWS } from "../design/live-formulas.js";
import type { Design } from "../design/record.js";
import type { SettingsForm } from "../design/setting-text.js";
import { EXAMPLE_SETTINGS, namedExample } from "./data/submain.js";
import {
  finishDesign,
  headingsFor,
  insertTable,
  LENGTHS,
  PIPE_COLUMN,
  type InputColumn,
  type TableSheet,
} from "./design-sheet.js";

const COLUMNS: InputColumn[] = [
  { name: "Section", width: 9, isText: true },
  { name: "Length", units: LENGTHS, digits: 1, width: 8 },
  PIPE_COLUMN,
  { name: "Diameter", units: ["mm", "in"], digits: 1, width: 10 },
  { name: "Outflow", units: ["L/s", "L/min", "L/h", "m3/h", "gpm", "gph"], digits: 2, width: 10 },
  { name: "Minor K", digits: 2, width: 7 },
  { name: "Elevation", units: LENGTHS, digits: 2, width: 11 },
];

/** The example's rows, with a blank for each Diameter. */
const exampleRows = (): Cells =>
  namedExample()
    .slice(1)
    .map((row) => row.toSpliced(3, 0, null));

/** Adds a submain with its live results. */
async function insertSubmain(
  workbook: Workbook,
  sheet: Omit<TableSheet, "columns" | "settings">,
  values: SettingsForm,
): Promise<Design> {
  const table = await insertTable(workbook, {
    ...sheet,
    columns: COLUMNS,
    settings: { job: SUBMAIN_JOB, values },
  });
  const design = { ...table, job: SUBMAIN_JOB.name, choices: {} };
  const example = { table: { name: sheet.name, cells: [headingsFor(COLUMNS), ...exampleRows()] } };
  await finishDesign(workbook, SUBMAIN_JOBS, design, example);
  return design;
}

export async function insertSubmainExample(workbook: Workbook): Promise<Design> {
  const about = "Change any shaded cell, or add a row.";
  const sheet = { name: "Submain", title: "A 30-section submain", about, rows: exampleRows() };
  return insertSubmain(workbook, sheet, EXAMPLE_SETTINGS);
}

export async function insertSubmainTemplate(workbook: Workbook): Promise<Design> {
  const about = "A row for each section, from the inlet. Outflow and elevation are at its far end.";
  const rows = Array.from({ length: SPARE_ROWS }, () => []);
  const sheet = { name: "New submain", title: "Submain", about, rows };
  return insertSubmain(workbook, sheet, {});
}
