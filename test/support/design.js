// A sheet in memory, for the pane's planning.

import {
  cellAddress,
  parseAreaAddress,
  positionsIn,
  WHOLE_SHEET,
} from "../../src/cells/address.js";
import { evaluate } from "../../src/functions/index.js";
import { SUBMAIN_JOB, SUBMAIN_JOBS } from "../../src/jobs/submain.js";
import { jsonOf, runJob } from "../../src/reports/run-job.js";
import { rowsMeantBy } from "../../src/sheets/design/bounds.js";
import { sheetCells } from "../../src/sheets/design/placed-table.js";
import { snapshotAfter } from "../../src/sheets/design/snapshot.js";
import { schemasOf } from "../../src/sheets/design/view.js";
import { planLiveResults } from "../../src/sheets/live/live-results.js";
import { contentAt, sourceIn, withEdit } from "../../src/workbook/grid.js";

export const HEADER = ["Section", "Length (m)", "Diameter (mm)", "Outflow (L/s)", "Elevation (m)"];

/** It passes at 30 m, and runs at 1.04 m/s at most. */
export const SECTIONS = [
  ["A", 50, 70, 2, 10],
  ["B", 50, 70, 2, 10.5],
];

const withSnapshot = (snapshot) => ({ ...snapshot.view, snapshot });

/** The view of a design's first table, with its `snapshot`. */
export function view(rows, selection = "A1", jobs = SUBMAIN_JOBS) {
  const entries = rows.map((row) =>
    row.map((cell) => (/^=/.test(cell) ? { formula: cell } : cell)),
  );
  const grid = withEdit([], { blocks: [{ at: { row: 0, column: 0 }, entries }] });
  const [sheet, area] = [{ id: "1", name: "Job" }, parseAreaAddress(selection)];
  const design = { sheet, area, rows: rowsMeantBy(grid, area, schemasOf(jobs).own), choices: {} };
  const cells = sheetCells(sheet, grid);
  const read = { design, jobs, job: jobs[0], sheets: [cells], view: cells, results: [] };
  return withSnapshot(snapshotAfter(read, {}));
}

export const after = (before, edit) => withSnapshot(snapshotAfter(before.snapshot, edit));

export const checked = (source) => jsonOf(SUBMAIN_JOB, runJob(SUBMAIN_JOB, { table: source }, {}));

/** What an edit writes, by address. */
export function written({ blocks }) {
  const grid = withEdit([], { blocks });
  const cells = blocks.flatMap(({ at, entries }) =>
    entries.flatMap((row, down) =>
      row.flatMap((entry, across) =>
        entry === null ? [] : { row: at.row + down, column: at.column + across },
      ),
    ),
  );
  return Object.fromEntries(
    cells.map((at) => [cellAddress(at), contentAt(grid, at).formula ?? contentAt(grid, at).value]),
  );
}

export function planLive(before, spills = []) {
  const result = runJob(SUBMAIN_JOB, { table: before.source }, {});
  const tables = SUBMAIN_JOB.spills.map((spill) => spill.table(result));
  const { top } = result.account.tables[0].extent;
  return planLiveResults(before.snapshot, { tables, top, spills }).edit;
}

/** The sheet once its live results have spilt: all of it, and each function's cells. */
export function calculated({ grid, live }) {
  const reads = live.reads.area;
  const table = [];
  for (const at of positionsIn(reads))
    (table[at.row - reads.top] ??= []).push(contentAt(grid, at).value ?? "");
  const results = live.calls.map(({ name, at }) => ({ at, entries: evaluate(name, table) }));
  const verdict = {
    at: { row: live.area.top, column: live.area.left },
    entries: [["pass"], ["fails"]],
  };
  const sheet = sourceIn(withEdit(grid, { blocks: [...results, verdict] }), WHOLE_SHEET, "Job");
  return { sheet, spills: results.map(({ entries }) => entries) };
}
