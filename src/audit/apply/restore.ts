import { addressKey, type Address } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import { addTo } from "../../cells/groups.js";
import { countOf } from "../../cells/words.js";
import { filler, fingerprint } from "../../formulas/relative.js";
import type { Workbook } from "../../workbook/workbook.js";
import { runsOf } from "../find/findings.js";
import type { OnProgress } from "../find/progress.js";
import { followedRuns, landmarksFor } from "./follow-record.js";
import { restartLoops, withStarts } from "./loop-starts.js";
import {
  cellCount,
  loadRestoreRecord,
  saveRestoreRecord,
  type ReplacedRun,
} from "./restore-record.js";
import {
  contentFinder,
  rewriteCells,
  screen,
  type Rewrite,
  type Written,
} from "./rewrite-cells.js";

/** What one replacement took out of one cell. */
interface Original extends Rewrite {
  run: ReplacedRun;
  /** The fingerprint of what it put there. */
  expected: string;
}

interface RestoreOptions {
  /** Which replacements to undo. All, by default. */
  isChosen?: (run: ReplacedRun, cell: Address) => boolean;
  onProgress?: OnProgress;
}

const EDITED =
  "changed since it was replaced, and a later edit is never overwritten. Undo that edit to restore it";
const BROKEN = "the old formula read a cell that has been deleted, so the replacement stays";

const printOf = (content: Cell | undefined, at: Address): unknown =>
  typeof content === "string" ? fingerprint(content, at) : content;

function originalsOf(run: ReplacedRun): Original[] {
  const { sheet, column, before } = run;
  const fill = typeof before === "string" ? filler(before, run) : () => before;
  const expected = fingerprint(run.after, run);
  return Array.from({ length: run.count }, (_, index) => {
    const row = run.row + index;
    return {
      sheet,
      row,
      column,
      content: index === 0 ? before : fill({ row, column }),
      run,
      expected,
    };
  });
}

/**
 * Each cell's replacements, oldest first, as when a loop was repaired and then shared. A history
 * starts afresh where the cell was edited between two of them.
 */
function historiesOf(runs: readonly ReplacedRun[]): Original[][] {
  const histories = new Map<string, Original[]>();
  for (const original of runs.flatMap(originalsOf)) {
    const key = addressKey(original);
    const last = histories.get(key)?.at(-1);
    if (last && last.expected !== printOf(original.content, original)) histories.delete(key);
    addTo(histories, key, original);
  }
  return [...histories.values()];
}

/** A history without the replacements that have been undone some other way. */
function stillInForce(history: Original[], now: unknown): Original[] {
  if (history.at(-1)?.expected === now) return history;
  const undone = history.findLastIndex((original) => printOf(original.content, original) === now);
  return undone < 0 ? history : history.slice(0, undone);
}

/** The runs as they were, but only over the cells of these originals. */
function runsLeft(runs: readonly ReplacedRun[], originals: readonly Original[]): ReplacedRun[] {
  const byRun = new Map<ReplacedRun, Original[]>();
  for (const original of originals) addTo(byRun, original.run, original);
  return runs.flatMap((run) =>
    runsOf(byRun.get(run) ?? []).map((cells) => ({
      ...run,
      row: cells[0].row,
      count: cells.length,
      before: cells[0].content,
      after: filler(run.after, run)(cells[0]),
    })),
  );
}

/** Puts back the original of each cell that still holds its replacement. The rest stay on record. */
export async function restore(
  workbook: Workbook,
  { isChosen = () => true, onProgress }: RestoreOptions = {},
): Promise<Written> {
  const stored = await loadRestoreRecord(workbook);
  const [now, tabs] = [await workbook.snapshot(), await workbook.sheets()];
  const record = { ...stored, runs: followedRuns(stored, now, tabs) };
  const contentOf = contentFinder(now);
  const cells = historiesOf(record.runs).map((whole) => {
    const print = printOf(contentOf(whole[0]), whole[0]);
    const history = stillInForce(whole, print);
    const staying = history.findLastIndex((original) => !isChosen(original.run, original)) + 1;
    return { history, staying, isUnchanged: history.at(-1)?.expected === print };
  });
  const pending = cells.flatMap(({ history, staying, isUnchanged }) =>
    staying < history.length ? { ...history[staying], isUnchanged } : [],
  );
  const isBroken = ({ content, run }: Original): boolean =>
    String(content).includes("#REF!") && !run.after.includes("#REF!");
  const sound = pending.filter((cell) => !isBroken(cell));
  const { ready, skipped } = screen(sound, now, (cell) => cell.isUnchanged, EDITED);
  if (sound.length < pending.length)
    skipped.push({ reason: BROKEN, cells: pending.filter(isBroken) });

  const repairs = ready.filter(({ run }) => run.purpose === undefined);
  if (record.turnedIterationOff && repairs.length > 0) await workbook.setIteration(true);
  const written = await workbook.asOneStep(async (): Promise<Omit<Written, "skipped">> => {
    const outcome = await rewriteCells(workbook, withStarts(ready, now), onProgress);
    return outcome.failure
      ? outcome
      : { ...outcome, remark: await restartLoops(workbook, repairs, now) };
  });
  const done = new Set(written.done.map(addressKey));
  const left = cells.flatMap(({ history, staying }) =>
    history.filter((original, index) => index < staying || !done.has(addressKey(original))),
  );
  const runs = runsLeft(record.runs, left);
  await saveRestoreRecord(workbook, {
    ...record,
    runs,
    landmarks: landmarksFor(runs, now, tabs),
    turnedIterationOff: record.turnedIterationOff && runs.length > 0,
  });
  const deleted = cellCount(stored.runs) - cellCount(record.runs);
  const loss =
    deleted > 0 && `Not found: ${countOf(deleted, "cell")} whose row or column has been deleted.`;
  return { ...written, skipped, remark: [written.remark, loss].filter(Boolean).join(" ") };
}
