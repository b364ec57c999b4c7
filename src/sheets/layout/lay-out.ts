// From a paddock's answers to a sized design on its sheets. All is sized before anything is written.

import { cornerOf, rowsBetween, sizeOf } from "../../cells/address.js";
import type { Cells } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import { SCHEME_JOBS } from "../../jobs/scheme.js";
import { SUBMAIN_JOBS } from "../../jobs/submain.js";
import type { Sources } from "../../reports/job.js";
import { contentAt } from "../../workbook/grid.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Edit, Workbook } from "../../workbook/workbook.js";
import { tableFor } from "../design/column-cells.js";
import type { Design } from "../design/record.js";
import { snapshotAfter, snapshotOf, sourcesOf, type DesignSnapshot } from "../design/snapshot.js";
import type { HeadedTable } from "../design/view.js";
import { insertDesign, sourcesOfSheets } from "../examples/main.js";
import { liveResultsOf } from "../live/drift.js";
import { putLiveResults } from "../live/insert.js";
import { areaOfTable, fingerprintOf, recordLayout, type LaidOut } from "./layout-record.js";
import { settingsOfPaddock, tablesOfPaddock } from "./paddock-tables.js";
import type { Paddock } from "./paddock.js";
import { sizeTables, type LaidTables, type Work } from "./size-tables.js";

const ROWS = "A section for each row of the crop. Change any cell, and the check follows.";
const ABOUT = {
  table: ROWS,
  zones: ROWS,
  pipes: "Add each pipe's fittings as its Minor K, and a pump's Curve once you have chosen it.",
  nodes: "The water's Head is its lowest level. Each block's valve opens in its Shift.",
  laterals: "As you typed it from the data sheet.",
};

const fingerprintsOf = (snapshot: DesignSnapshot, inputs: string[]): LaidOut["fingerprints"] =>
  Object.fromEntries(inputs.map((input) => [input, fingerprintOf(snapshot, input)]));

/** Adds a new design's sheets. */
export async function layOut(workbook: Workbook, paddock: Paddock, work: Work): Promise<Design> {
  const jobs = paddock.hasPump ? SCHEME_JOBS : SUBMAIN_JOBS;
  const { name, sizes } = paddock;
  const sheets = { name: name.trim() || "Block", about: ABOUT, values: settingsOfPaddock(paddock) };
  const sourcesWith = (tables: LaidTables): Sources => ({
    ...sourcesOfSheets(jobs, { ...sheets, tables }),
    sizes: { name: "sizes", cells: [[sizes]] },
  });
  const tables = await sizeTables(jobs[1], tablesOfPaddock(paddock), sourcesWith, work);

  return workbook.asOneStep(async () => {
    const made = await insertDesign(workbook, jobs, { ...sheets, tables });
    const snapshot = await snapshotOf(workbook, jobs, made);
    const fingerprints = fingerprintsOf(snapshot, Object.keys(tables));
    await recordLayout(workbook, snapshot.view.sheet, { paddock, fingerprints });
    return { ...made, choices: { ...made.choices, sizes } };
  });
}

/** Each heading keeps its column, and all else under the header is emptied. */
function refill(table: HeadedTable, [headings, ...rows]: Cells): Edit {
  const area = areaOfTable(table);
  const present = rowsBetween(area.left, area.right + 1).map(
    (column) => contentAt(table.inputs, { row: area.top, column }).value,
  );
  const lost = headings.find((heading) => !present.includes(heading));
  if (lost)
    throw new InputError(
      `The sheet "${table.sheet.name}" has no column "${lost}" now. Put it back, or start a new design.`,
    );
  const entries = rowsBetween(0, Math.max(rows.length, sizeOf(area).height - 1)).map((at) =>
    present.map((heading = null) => rows[at]?.[headings.indexOf(heading)] ?? ""),
  );
  const body = { ...area, top: area.top + 1, bottom: area.top + rows.length };
  return { blocks: [{ at: cornerOf(body), entries }], formats: [{ area: body, style: "input" }] };
}

/** A table that has been edited is written again only if the answers that it comes from have changed. */
function tablesToWrite(
  snapshot: DesignSnapshot,
  earlier: LaidOut,
  paddock: Paddock,
): { tables: LaidTables; edited: string[] } {
  const [before, now] = [earlier.paddock, paddock].map(tablesOfPaddock);
  const isEdited = (input: string): boolean =>
    fingerprintOf(snapshot, input) !== earlier.fingerprints[input];
  const inputs = Object.keys(now).filter(
    (input) => !isEdited(input) || JSON.stringify(now[input]) !== JSON.stringify(before[input]),
  );
  return {
    tables: Object.fromEntries(inputs.map((input) => [input, now[input]])),
    edited: inputs.filter(isEdited),
  };
}

/** The sheets whose edits would be lost by laying out again. */
export const editsAtRisk = (
  snapshot: DesignSnapshot,
  earlier: LaidOut,
  paddock: Paddock,
): string[] =>
  tablesToWrite(snapshot, earlier, paddock).edited.map(
    (input) => tableFor(snapshot, input).sheet.name,
  );

/** Writes a design's tables again in their own cells, sized with its own settings and prices. */
export async function layOutAgain(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  [earlier, paddock]: [LaidOut, Paddock],
  work: Work,
): Promise<void> {
  const { jobs, design } = snapshot;
  const sourcesWith = (tables: LaidTables): Sources => {
    const after = Object.entries(tables).reduce((model, [input, cells]) => {
      const table = tableFor(model, input);
      return snapshotAfter(model, refill(table, cells), table.sheet);
    }, snapshot);
    return sourcesOf({ ...after, job: jobs[1] });
  };
  const blank = tablesToWrite(snapshot, earlier, paddock).tables;
  const tables = await sizeTables(jobs[1], blank, sourcesWith, work);
  const inputs = Object.keys(tables);

  await workbook.asOneStep(async () => {
    const now = await snapshotOf(workbook, jobs, design);
    if (inputs.some((input) => fingerprintOf(now, input) !== fingerprintOf(snapshot, input)))
      throw new InputError("The sheets have just changed, and were left as they are. Try again.");
    const placed = inputs.map((input) => ({ table: tableFor(now, input), cells: tables[input] }));
    for (const { table } of placed) refuseIfProtected(table.sheet);
    for (const { table, cells } of placed)
      await workbook.edit(table.sheet.name, refill(table, cells));

    const after = { ...(await snapshotOf(workbook, jobs, design)), job: jobs[0] };
    const fingerprints = { ...earlier.fingerprints, ...fingerprintsOf(after, inputs) };
    await recordLayout(workbook, after.view.sheet, { paddock, fingerprints });
    if (!liveResultsOf(after)) return;
    await putLiveResults(
      workbook,
      after,
      await work(jobs[0], sourcesOf(after)).catch(() => undefined),
    );
  });
}
