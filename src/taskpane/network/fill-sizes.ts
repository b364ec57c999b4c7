import { chosenPipe, isSame, type ChosenPipe } from "../../catalogue/chosen-pipe.js";
import { attempt, InputError } from "../../input-error.js";
import { NETWORK_JOB } from "../../network/jobs.js";
import type { Solved } from "../../network/solve/outcome.js";
import { runJob } from "../../reports/run-job.js";
import { cellAddress } from "../../tables/address.js";
import { isEmpty } from "../../tables/cell-kinds.js";
import { countOf } from "../../words.js";
import { contentAt } from "../../workbook/grid.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import { asJob, sourcesOf, type Look } from "../design/look.js";
import { blocksOfPipes, pipeCells, viewWithPipes } from "../design/pipes-edit.js";

function pipesChosenFor({ main, sizing }: Solved): ChosenPipe[] {
  return main.links.flatMap((link, at) => {
    const offer = sizing?.chosen[at];
    return offer && link.kind === "pipe" ? chosenPipe(main.table.rows[at], offer.pipe, link) : [];
  });
}

/** Throws unless a check of the table as it will be finds the very heads that sizing did. */
function proveSizes(after: Look, sized: Solved): void {
  const checked = attempt(() => runJob(NETWORK_JOB, sourcesOf(after), {}));
  const hasSameHeads = ({ shifts }: Solved): boolean =>
    shifts.every(({ heads }, shift) =>
      heads.every(
        (head, node) => Number.isNaN(head) || isSame(head, sized.shifts[shift].heads[node]),
      ),
    );
  if (!(checked instanceof InputError) && hasSameHeads(checked)) return;
  const cause =
    checked instanceof InputError
      ? checked.message
      : "Its other columns or settings would give them other bores or losses.";
  throw new InputError(`The table cannot take these sizes, and was not changed. ${cause}`);
}

/** Writes the chosen pipes into the user's table. It fills only empty cells, so nothing is lost. */
export async function fillSizes(workbook: Workbook, look: Look, sized: Solved): Promise<string> {
  const { view } = look;
  refuseIfProtected(view.sheet);
  const pipes = pipesChosenFor(sized);
  if (pipes[0].row.layout.columns.id?.term === "Pipe")
    throw new InputError(
      'The sizes need a column "Pipe". Head the names "Pipe ID", and try again.',
    );
  const { cells, formats } = pipeCells(view, sized.main, pipes);
  const taken = cells.find((cell) => {
    const { value, formula } = contentAt(view.grid, cell);
    return formula !== undefined || !isEmpty(value);
  });
  if (taken)
    throw new InputError(
      `The sizes need cell ${cellAddress(taken)}, which holds something. Clear it, and try again.`,
    );

  proveSizes(
    asJob({ ...look, view: await viewWithPipes(workbook, view, cells) }, NETWORK_JOB),
    sized,
  );
  await workbook.edit(view.sheet.name, { blocks: blocksOfPipes(cells), formats });
  await workbook.show(view.sheet.name);
  return `The sizes of ${countOf(pipes.length, "pipe")} are in your table. Clear any to have it sized again.`;
}
