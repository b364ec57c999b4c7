import { filler, fingerprint } from "../../formulas/relative.js";
import type { Workbook } from "../../workbook/workbook.js";
import { addressKey } from "../find/book.js";
import { runsOf } from "../findings.js";
import type { OnProgress } from "../progress.js";
import { loadRecord, saveRecord, type ReplacedRun } from "./restore-record.js";
import { contentsOf, rewriteCells, screen, type Rewrite, type Written } from "./rewrite-cells.js";

interface Original extends Rewrite {
  run: ReplacedRun;
  /** The fingerprint of the replacement that should be there now. */
  expected: string;
}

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

function runsLeftBy(originals: Original[]): ReplacedRun[] {
  return runsOf(originals, ([first], next) => first.run === next.run).map((cells) => {
    const { run, row, content } = cells[0];
    return {
      ...run,
      row,
      count: cells.length,
      before: content,
      after: filler(run.after, run)(cells[0]),
    };
  });
}

/**
 * Puts back the original of each cell that still holds its replacement. The rest stay on record.
 */
export async function restore(workbook: Workbook, onProgress?: OnProgress): Promise<Written> {
  const record = await loadRecord(workbook);
  const now = await workbook.snapshot();
  const contentOf = contentsOf(now);
  const printOf = (content: unknown, at: Rewrite): unknown =>
    typeof content === "string" ? fingerprint(content, at) : content;

  // Where a cell was replaced twice, the later record is the one that can match.
  const latest = new Map(
    record.runs.flatMap(originalsOf).map((original) => [addressKey(original), original]),
  );
  const prints = new Map(
    [...latest.values()].map((original) => [original, printOf(contentOf(original), original)]),
  );
  const pending = [...latest.values()].filter(
    (original) => prints.get(original) !== printOf(original.content, original),
  );
  const { ready, skipped } = screen(
    pending,
    now,
    (original) => prints.get(original) === original.expected,
    "it was replaced",
  );

  if (record.turnedIterationOff && ready.length > 0) await workbook.setIteration(true);
  const written = await rewriteCells(workbook, ready, onProgress);
  const done = new Set(written.done.map(addressKey));
  const runs = runsLeftBy(pending.filter((original) => !done.has(addressKey(original))));
  await saveRecord(workbook, {
    ...record,
    runs,
    turnedIterationOff: record.turnedIterationOff && runs.length > 0,
  });
  return { ...written, skipped };
}
