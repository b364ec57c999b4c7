import { InputError } from "../../input-error.js";
import type { Workbook } from "../../workbook/workbook.js";
import { runsOf, type Change } from "../findings.js";
import { relativeForm } from "../../formulas/relative.js";
import type { OnProgress } from "../progress.js";
import { loadRecord, saveRecord, type ReplacedRun } from "./restore-record.js";
import { contentsOf, rewriteCells, screen, type Written } from "./rewrite-cells.js";
import type { Scan } from "../scan.js";
import type { Target } from "../prove/targets.js";

export function formulaFor({ after }: Change, target: Target): string {
  return after[target] ?? after.native;
}

function recordOf(changes: readonly Change[], target: Target): ReplacedRun[] {
  const kinds = changes.map((change) => {
    const original =
      typeof change.before === "string" ? relativeForm(change.before, change) : change.before;
    const pattern = change.relied.map(({ shape }) => shape.id);
    return {
      ...change,
      kind: `${original} ${pattern.join()} ${change.after[target] === undefined}`,
    };
  });
  return runsOf(kinds, ([first], next) => first.kind === next.kind).map((run) => {
    const { sheet, row, column, before } = run[0];
    return { sheet, row, column, count: run.length, before, after: formulaFor(run[0], target) };
  });
}

/** Writes the chosen replacements. The record is saved first, so Restore covers a failure halfway. */
export async function applyChanges(
  workbook: Workbook,
  scanned: Scan,
  changes: readonly Change[],
  target: Target,
  onProgress?: OnProgress,
): Promise<Written> {
  const now = await workbook.snapshot();
  const definitions = ({ names, tables }: Scan["snapshot"]): string =>
    JSON.stringify([names, tables]);
  if (definitions(now) !== definitions(scanned.snapshot))
    throw new InputError("A name or a table has changed since the scan. Scan again.");
  const contentOf = contentsOf(now);
  const isUnchanged = (change: Change): boolean =>
    contentOf(change) === change.before &&
    change.relied.every((cell) => contentOf(cell) === cell.formula);
  const { ready, skipped } = screen(changes, now, isUnchanged, "the scan");
  if (ready.length === 0) return { done: [], skipped };

  const record = await loadRecord(workbook);
  await saveRecord(workbook, { ...record, runs: [...record.runs, ...recordOf(ready, target)] });
  const rewrites = ready.map((change) => ({ ...change, content: formulaFor(change, target) }));
  return { ...(await rewriteCells(workbook, rewrites, onProgress)), skipped };
}

/** Turns iteration off, and notes that Restore must turn it on again. */
export async function turnIterationOff(workbook: Workbook): Promise<void> {
  await saveRecord(workbook, { ...(await loadRecord(workbook)), turnedIterationOff: true });
  await workbook.setIteration(false);
}
