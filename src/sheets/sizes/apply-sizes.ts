import { cellAddress } from "../../cells/address.js";
import { attempt, InputError } from "../../cells/input-error.js";
import { countOf } from "../../cells/words.js";
import type { Proposal } from "../../reports/proposal.js";
import { runJob } from "../../reports/run-job.js";
import type { Account } from "../../tables/account/account.js";
import { isEmpty } from "../../tables/cell-kinds.js";
import { contentAt } from "../../workbook/grid.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import { pipeList } from "../design/pipe-list.js";
import type { Design } from "../design/record.js";
import { sourcesOf, type DesignSnapshot } from "../design/snapshot.js";
import type { View } from "../design/view.js";
import { aidsToTheTable } from "../live/live-dressing.js";
import { recordEarlierPipes } from "./earlier-pipes.js";
import { blocksOfPipes, pipeCells, snapshotWithPipes, type PipeCell } from "./pipes-edit.js";

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);

function refuseUnlessBlank({ grid }: View, { pipes }: Proposal, cells: readonly PipeCell[]): void {
  if (pipes[0].row.layout.columns.id?.term === "Pipe")
    throw new InputError(
      'The sizes need a column "Pipe". Head the names "Pipe ID", and try again.',
    );
  const taken = cells.find((cell) => {
    const { value, formula } = contentAt(grid, cell);
    return formula !== undefined || !isEmpty(value);
  });
  if (taken)
    throw new InputError(
      `The sizes need cell ${cellAddress(taken)}, which holds something. Clear it, and try again.`,
    );
}

/** Throws unless a check of the table, as it will be with its new pipes, finds what sizing did. */
function prove(after: DesignSnapshot, { figures }: Proposal): void {
  const [check] = after.jobs;
  const checked = attempt(() => runJob(check, sourcesOf({ ...after, job: check }), {}));
  const refusal = "The table cannot take these sizes, and was not changed.";
  if (checked instanceof InputError) throw new InputError(`${refusal} ${checked.message}`);
  const found = check.proposal?.(checked).figures ?? [];
  if (found.length !== figures.length || !found.every((figure, at) => isSame(figure, figures[at])))
    throw new InputError(
      `${refusal} Its other columns or settings would give them other bores or losses. Clear those that describe the old pipes.`,
    );
}

/** The table will hold only names, so the user's own sizes become the design's catalogue. */
function withSizesAsCatalogue(design: Design, { tables }: Account): Design {
  if (!tables.some(({ input }) => input === "sizes")) return design;
  return { ...design, choices: { ...design.choices, catalogue: design.choices.sizes } };
}

/**
 * Writes the chosen pipes into the user's table.
 * @returns too, the tables with which they are to be checked
 */
export async function applySizes(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  proposal: Proposal,
  account: Account,
): Promise<{ message: string; choices: Design["choices"] }> {
  const { view } = snapshot;
  refuseIfProtected(view.sheet);
  const { cells, formats } = pipeCells(view, proposal);
  if (proposal.fillsBlanks) refuseUnlessBlank(view, proposal, cells);
  const design = withSizesAsCatalogue(snapshot.design, account);
  const after = await snapshotWithPipes(workbook, { ...snapshot, design }, cells);
  prove(after, proposal);

  const { dropDowns } = aidsToTheTable(after.view, after.view.filled, await pipeList(workbook));
  // The record comes first, so that Restore covers a failure halfway.
  if (!proposal.fillsBlanks) await recordEarlierPipes(workbook, view, after.view, cells);
  await workbook.edit(view.sheet.name, { blocks: blocksOfPipes(cells), formats, dropDowns });
  await workbook.show(view.sheet.name);
  const message = proposal.fillsBlanks
    ? `The sizes of ${countOf(proposal.pipes.length, "pipe")} are in your table. Clear any to have it sized again.`
    : "The pipes are in your table. Change any of them, and the check follows.";
  return { message, choices: design.choices };
}
