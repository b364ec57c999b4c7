import { areaAt, sizeOf } from "../../cells/address.js";
import type { Cells } from "../../cells/cell.js";
import { callFormula } from "../../functions/example-formula.js";
import { LATERALS_INPUT } from "../../jobs/inputs.js";
import { LATERAL_JOB } from "../../jobs/lateral.js";
import { SUBMAIN_JOB, SUBMAIN_JOBS } from "../../jobs/submain.js";
import { withInputs } from "../../reports/job.js";
import { runJob } from "../../reports/run-job.js";
import { freeSheetName, joinEdits } from "../../workbook/sheets.js";
import type { Edit, Region, Workbook } from "../../workbook/workbook.js";
import { keepingBlanks, spellRegion } from "../design/live-formulas.js";
import type { PlacedTable } from "../design/placed-table.js";
import type { Design } from "../design/record.js";
import { snapshotOf, type DesignSnapshot } from "../design/snapshot.js";
import { spilledTable } from "../live-table.js";
import { chiefColumnsOf } from "../live/chief-columns.js";
import { placeForEcho, planEcho } from "../live/echo.js";
import { placeOfResults } from "../live/live-results.js";
import { rangeOfTable } from "../live/ranges.js";
import type { BlockExample } from "./data/blocks.js";
import {
  finishDesign,
  headingsFor,
  insertTable,
  LENGTHS,
  PIPE_COLUMN,
  type InputColumn,
} from "./design-sheet.js";

const PRESSURES = ["m", "kPa", "bar", "psi"];

const SECTION_COLUMNS: InputColumn[] = [
  { name: "Section", width: 9, isText: true },
  { name: "Length", units: LENGTHS, digits: 1, width: 8 },
  PIPE_COLUMN,
  { name: "Elevation", units: LENGTHS, digits: 2, width: 11 },
  { name: "Lateral", width: 9, isText: true },
  { name: "Lateral length", units: LENGTHS, digits: 1, width: 9 },
  { name: "Lateral slope", units: ["%"], width: 8 },
  { name: "Opposite length", units: LENGTHS, digits: 1, width: 10 },
];

const LATERAL_COLUMNS: InputColumn[] = [
  { name: "Name", width: 10, isText: true },
  { name: "Diameter", units: ["mm", "in"], digits: 1, width: 10 },
  { name: "Length", units: LENGTHS, digits: 1, width: 8 },
  { name: "Spacing", units: ["m", "cm", "ft", "in"], digits: 2, width: 9 },
  { name: "Emitter flow", units: ["L/h", "L/min", "m3/h", "gph", "gpm"], digits: 1, width: 8 },
  { name: "Rated pressure", units: PRESSURES, digits: 1, width: 10 },
  { name: "Exponent", digits: 2, width: 11 },
  { name: "Compensates from", units: PRESSURES, digits: 1, width: 15 },
  { name: "Max pressure", units: PRESSURES, digits: 1, width: 10 },
  { name: "Slope", units: ["%"], width: 7 },
  { name: "Barb K", digits: 2, width: 6 },
  { name: "CV", units: ["%"], width: 5 },
];

/** Beside the kinds of lateral: the block's verdict, and how long each kind may run. */
function lateralResults({ view, further }: DesignSnapshot, verdict: Region, example: Cells): Edit {
  const kinds = further.laterals as PlacedTable;
  const [spill] = LATERAL_JOB.spills;
  const sources = { laterals: { name: "laterals", cells: example } };
  const table = spill.table(
    runJob(LATERAL_JOB, sources, { inletPressure: { cell: "30 m", place: "" } }),
  );
  const columns = chiefColumnsOf(spill, table);
  const beside = placeForEcho(kinds, columns.length);
  const range = rangeOfTable(kinds, beside);
  // Down to the blank row, so that it takes in a setting that is added under the last.
  const top = view.settings[0].nameAt.row;
  const settings = { top, bottom: (view.header?.area.top ?? top) - 1, left: 0, right: 1 };
  const home = kinds.sheet.name;
  const args = [
    { sheet: home, area: range },
    { sheet: view.sheet.name, area: settings },
  ];
  const formula = callFormula(
    spill.name,
    ...args.map((arg) => keepingBlanks(spellRegion(arg, home))),
  );
  const at = { row: 0, column: beside.right + 1 };
  const { height } = sizeOf(range);
  const chief = { spill: { sheet: home, area: areaAt(at, height, table.columns.length) }, columns };
  return joinEdits(
    planEcho(kinds, LATERALS_INPUT, beside, { name: view.sheet.name, verdict, chief }),
    spilledTable(at, formula, table.columns, height),
  );
}

/** Adds a block's two sheets, filled with an example. */
export async function insertBlock(workbook: Workbook, block: BlockExample): Promise<Design> {
  const { sections, lateral, inletPressure, inletElevation } = block;
  const name = await freeSheetName(workbook, block.name);
  const values = {
    inletPressure: { text: String(inletPressure), unit: "m" },
    inletElevation: { text: String(inletElevation), unit: "m" },
    maxFlowVariation: { text: "10", unit: "%" },
  };
  const table = await insertTable(workbook, {
    name,
    title: name,
    about:
      "An invented example. Each section ends in a lateral, and in a second if it has an Opposite length.",
    columns: SECTION_COLUMNS,
    rows: sections,
    settings: { job: withInputs(SUBMAIN_JOB, () => true), values },
  });
  const laterals = await insertTable(workbook, {
    name: `${name} laterals`,
    title: "Kinds of lateral",
    about:
      "These figures are invented: type your data sheet's. Give a Rated pressure, or else Compensates from.",
    columns: LATERAL_COLUMNS,
    rows: [lateral, [], []],
  });
  const design = { ...table, job: SUBMAIN_JOB.name, choices: { laterals } };
  const kinds = [headingsFor(LATERAL_COLUMNS), lateral];

  // The block's formulas must know where this sheet's results stand, so those come first.
  const snapshot = await snapshotOf(workbook, SUBMAIN_JOBS, design);
  const { top: row, left: column } = placeOfResults(snapshot.view);
  const verdict = { sheet: name, area: areaAt({ row, column }) };
  await workbook.edit(laterals.sheet.name, lateralResults(snapshot, verdict, kinds));
  const cells = [["Inlet pressure (m)", 30], [], headingsFor(SECTION_COLUMNS), ...sections];
  await finishDesign(workbook, SUBMAIN_JOBS, design, {
    table: { name, cells },
    laterals: { name, cells: kinds },
  });
  return design;
}
