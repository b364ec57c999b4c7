import { restore } from "../../audit/apply/restore.js";
import { writtenMessage } from "../../audit/apply/written-message.js";
import { InputError } from "../../cells/input-error.js";
import { countOf, listOf } from "../../cells/words.js";
import { soundNames } from "../../functions/native/ownership.js";
import { isBusy, readUntil } from "../../workbook/calculating.js";
import { freeSheetName } from "../../workbook/sheets.js";
import type { Snapshot, Workbook } from "../../workbook/workbook.js";
import { addNatives, type Natives } from "./add-names.js";
import { withConstants, withTwins } from "./calls.js";
import { inputFinder } from "./inputs.js";
import { dropUnusedValues, VALUES_SHEET, valueStore } from "./kept-values.js";
import { pipeFormulasIn, remainingIn, type Left, type Remaining } from "./remaining.js";
import { resultsIn } from "./results.js";
import { rewriteAlike, type FormulaAt, type Respelling, type Rewritten } from "./rewrite.js";

/** What a step did, and what then still needs the add-in. */
export interface Shared {
  message: string;
  natives: Natives;
  remainingNow: () => Promise<Remaining>;
}

const CHANGED_BY_TWIN =
  "it was put back, because the PL function changed its result or that of a cell that it reads. Look for a blank input, or an unusual spelling of a unit";
const COPY_INSTEAD = "Use Copy sheet as values";

/** Results can be compared only where they are up to date. */
async function settledSnapshot(workbook: Workbook): Promise<Snapshot> {
  const isWaiting = ({ sheets }: Snapshot): boolean =>
    sheets.some(({ cells }) => cells.some(({ value }) => isBusy(value)));
  const { book, isBehind } = await readUntil(
    async () => ({ isBehind: await workbook.isBehind(), book: await workbook.snapshot() }),
    (now) => now.book.isManual || !(now.isBehind || isWaiting(now.book)),
  );
  if (book.isManual)
    throw new InputError(
      "Calculation is manual, so the results cannot be checked. Choose Formulas → Calculation Options → Automatic, and try again.",
    );
  if (isBehind || isWaiting(book))
    throw new InputError("The workbook is still calculating. Try again in a moment.");
  return book;
}

function remarksOnNatives({ taken, failure }: Natives): string[] {
  return [
    failure &&
      `This Excel does not calculate the PL functions, so they were not added: ${failure} They need Microsoft 365, Excel 2024 or Excel on the web.`,
    taken.length > 0 &&
      `Your own ${listOf(taken)} ${taken.length > 1 ? "were" : "was"} left alone, so the PL functions that need ${taken.length > 1 ? "those names" : "that name"} were not added.`,
  ].filter((remark) => typeof remark === "string");
}

async function outcomeOf(
  workbook: Workbook,
  natives: Natives,
  { skipped, failure }: Rewritten,
  left: Left[],
  remarks: string[],
): Promise<Shared> {
  await dropUnusedValues(workbook, await workbook.snapshot());
  const refusal = failure ? [`Then the workbook refused a change: ${failure} Try again.`] : [];
  return {
    remainingNow: async () =>
      remainingIn(await workbook.snapshot(), natives.twins, [...skipped, ...left]),
    message: [...remarks, ...refusal].join(" "),
    natives,
  };
}

/** Adds the PL functions, and rewrites each formula whose PIPE calls all have a twin. */
export async function share(workbook: Workbook): Promise<Shared> {
  const natives = await addNatives(workbook, await settledSnapshot(workbook));
  const book = await settledSnapshot(workbook);
  const respellings = pipeFormulasIn(book).flatMap((cell) => {
    const after = withTwins(cell.formula, natives.twins);
    return after ? { ...cell, after } : [];
  });
  const written = await rewriteAlike(workbook, book, respellings);
  const summary = `The workbook has the PL functions, and calculates them. Rewrote ${countOf(written.done.length, "formula")}, with the same results.`;
  return outcomeOf(
    workbook,
    natives,
    written,
    [{ reason: CHANGED_BY_TWIN, cells: written.putBack }],
    [...(natives.twins.size > 0 ? [summary] : []), ...remarksOnNatives(natives)],
  );
}

/** Puts values in place of the PIPE calls that are left. */
export async function keepValues(workbook: Workbook, natives: Natives): Promise<Shared> {
  const book = await settledSnapshot(workbook);
  const sheet = await freeSheetName(workbook, VALUES_SHEET);
  const own = soundNames(book.names);
  const inputsOf = inputFinder({
    ...book,
    names: book.names.filter((name) => !own.includes(name)),
  });
  const [store, resultOf] = [valueStore(sheet), resultsIn(book.sheets)];
  const respellings: Respelling[] = [];
  const untraced: FormulaAt[] = [];
  for (const cell of pipeFormulasIn(book)) {
    const folded = withConstants(cell.formula, natives.twins);
    const live = folded !== cell.formula && withTwins(folded, natives.twins);
    const inputs = live ? [] : inputsOf(cell);
    if (inputs)
      respellings.push({ ...cell, after: live || store.keep(cell, resultOf(cell), inputs) });
    else untraced.push(cell);
  }

  await workbook.addSheet(sheet, true);
  await workbook.write(sheet, { row: 0, column: 0 }, store.rows);
  const written = await rewriteAlike(workbook, book, respellings);
  const left = [
    {
      reason: `not all of its inputs can be watched for changes. ${COPY_INSTEAD}`,
      cells: untraced,
    },
    { reason: `its values could not be kept here. ${COPY_INSTEAD}`, cells: written.putBack },
  ];
  const summary = `Kept the values of ${countOf(written.done.length, "formula")}. They hold until their inputs change.`;
  return outcomeOf(workbook, natives, written, left, [summary]);
}

/** Undoes both steps. The names stay, since other formulas may have come to use them. */
export async function unshare(workbook: Workbook): Promise<string> {
  const written = await restore(workbook, { isChosen: ({ purpose }) => purpose === "sharing" });
  await dropUnusedValues(workbook, await workbook.snapshot());
  return writtenMessage("Put the PIPE calls back in", written);
}
