import { areaAt } from "../../cells/address.js";
import { attempt, InputError } from "../../cells/input-error.js";
import type { SolvedScheme } from "../../present/scheme/outcome.js";
import { readShifts } from "../../read/network/read-shifts.js";
import { NODES_SCHEMA } from "../../read/network/node-columns.js";
import { readingOf } from "../../reports/run-job.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import { AS_TEXT, type Workbook } from "../../workbook/workbook.js";
import { placesInColumn, tableFor } from "../design/column-cells.js";
import { sourcesOf, type DesignSnapshot } from "../design/snapshot.js";
import { blocksOfPipes, snapshotWithPipes } from "./pipes-edit.js";

/** Writes the shifts that are on offer into the nodes' Shift column. */
export async function applyShifts(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  { main, grouping }: SolvedScheme,
): Promise<string> {
  const shifts = grouping?.shifts ?? [];
  const moves = shifts.flatMap(({ nodes }, at) => nodes.map((node) => ({ node, value: at + 1 })));
  const view = tableFor(snapshot, "nodes");
  refuseIfProtected(view.sheet);
  const rows = moves.map(({ node }) => main.nodeTable.rows[node]);
  const { places, headings, formats } = placesInColumn(view, main.nodeTable, rows, "shift");
  const cells = [
    ...headings,
    ...moves.flatMap(({ value }, at) =>
      places[at].map((place) => ({ ...place, value: String(value) })),
    ),
  ];

  const after = await snapshotWithPipes(workbook, snapshot, view.sheet, cells);
  const found = attempt(() =>
    readShifts(readingOf(after.job, sourcesOf(after), {}).table("nodes", NODES_SCHEMA).rows),
  );
  const isRead =
    !(found instanceof InputError) &&
    moves.every(({ node, value }) => found.ofRows[node]?.has(String(value)));
  if (!isRead)
    throw new InputError(
      "The table of nodes cannot take these shifts, and was not changed. Type them in its Shift column.",
    );
  // In any other cell, a list such as 1-3 would become a date.
  const asText = cells.map((at) => ({ area: areaAt(at), numberFormat: AS_TEXT }));
  await workbook.edit(view.sheet.name, {
    blocks: blocksOfPipes(cells),
    formats: [...formats, ...asText],
  });
  return `The shifts are in the sheet "${view.sheet.name}". Change any of them, and the check follows.`;
}
