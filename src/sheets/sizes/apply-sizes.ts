import { cellAddress } from "../../cells/address.js";
import { attempt, InputError } from "../../cells/input-error.js";
import { countOf } from "../../cells/words.js";
import { countChosen, type Proposal, type TableProposal } from "../../reports/proposal.js";
import { runJob } from "../../reports/run-job.js";
import type { Account } from "../../tables/account/account.js";
import { isEmpty } from "../../tables/cell-kinds.js";
import { contentAt } from "../../workbook/grid.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import { tableFor } from "../design/column-cells.js";
import { pipeList } from "../design/pipe-list.js";
import type { Design } from "../design/record.js";
import { sourcesOf, type DesignSnapshot } from "../design/snapshot.js";
import type { HeadedTable } from "../design/view.js";
import { aidsToTheTable } from "../live/live-dressing.js";
import { recordEarlierPipes } from "./earlier-pipes.js";
import { blocksOfPipes, pipeCells, snapshotWithPipes, type PipeCell } from "./pipes-edit.js";

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);

function refuseUnlessBlank(
  { grid }: HeadedTable,
  { pipes }: TableProposal,
  cells: readonly PipeCell[],
): void {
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
 * Writes the chosen pipes into the user's tables.
 * @returns too, the tables with which they are to be checked
 */
export async function applySizes(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  proposal: Proposal,
  account: Account,
): Promise<{ message: string; choices: Design["choices"] }> {
  const parts = proposal.parts
    .filter(({ pipes }) => pipes.length > 0)
    .map((part) => {
      const table = tableFor(snapshot, part.input);
      refuseIfProtected(table.sheet);
      const { cells, formats } = pipeCells(table, part);
      if (proposal.fillsBlanks) refuseUnlessBlank(table, part, cells);
      return { part, sheet: table.sheet, cells, formats };
    });
  const design = withSizesAsCatalogue(snapshot.design, account);
  let after = { ...snapshot, design };
  for (const { sheet, cells } of parts)
    after = await snapshotWithPipes(workbook, after, sheet, cells);
  prove(after, proposal);

  const pipes = await pipeList(workbook);
  for (const { part, sheet, cells, formats } of parts) {
    const table = tableFor(after, part.input);
    const { dropDowns } = aidsToTheTable(table, table.filled, pipes);
    // The record comes first, so that Restore covers a failure halfway.
    if (!proposal.fillsBlanks) await recordEarlierPipes(workbook, snapshot.view, after.view, cells);
    await workbook.edit(sheet.name, { blocks: blocksOfPipes(cells), formats, dropDowns });
  }
  await workbook.show(snapshot.view.sheet.name);
  const message = proposal.fillsBlanks
    ? `The sizes of ${countOf(countChosen(proposal), "pipe")} are in your table${parts.length > 1 ? "s" : ""}. Clear any to have it sized again.`
    : "The pipes are in your table. Change any of them, and the check follows.";
  return { message, choices: design.choices };
}
