import { useEffect, useState } from "preact/hooks";
import { applyChanges, turnIterationOff } from "../../audit/apply/apply.js";
import { rangesOf, type Finding } from "../../audit/findings.js";
import { cellCount, loadRecord } from "../../audit/apply/restore-record.js";
import { restore } from "../../audit/apply/restore.js";
import type { Written } from "../../audit/apply/rewrite-cells.js";
import { scan, type Scan } from "../../audit/scan.js";
import type { Target } from "../../audit/prove/targets.js";
import { InputError } from "../../input-error.js";
import { countOf, listOf } from "../../words.js";
import type { Workbook } from "../../workbook/workbook.js";
import { useTask, type Task } from "../controls/task.js";

export interface Repair {
  task: Task;
  progress: { activity: string; share: number } | undefined;
  scanned: Scan | undefined;
  /** How many cells the workbook's record can put back. */
  restorable: number;
  scan: () => void;
  apply: (findings: Finding[], target: Target) => void;
  restore: () => void;
  stopIterating: () => void;
}

/** A message about what was written. Anything short of complete success is thrown, to be shown as a fault. */
function report(verb: string, { done, skipped, failure }: Written): string {
  const lines = [
    `${verb} ${countOf(done.length, "cell")}.`,
    ...skipped.map(
      ({ reason, cells }) =>
        `Skipped ${listOf(rangesOf({ sheet: "", cells }), "and", 4)}: ${reason}.`,
    ),
    ...(failure
      ? [`Then the workbook refused a change: ${failure} Try again, or use Restore.`]
      : []),
  ];
  if (lines.length > 1) throw new InputError(lines.join(" "));
  return lines[0];
}

/** Whether no formula in the workbook needs iteration, as far as can be traced. */
export function isFreeOfLoops({ findings, untraceable }: Scan): boolean {
  return untraceable.length === 0 && findings.every(({ outcome }) => outcome === "stale");
}

/** The Circular tab's state and actions. */
export function useRepair(workbook: Workbook): Repair {
  const task = useTask();
  const [progress, setProgress] = useState<Repair["progress"]>();
  const [scanned, setScanned] = useState<Scan>();
  const [restorable, setRestorable] = useState(0);
  const onProgress = (activity: string, share: number): void => setProgress({ activity, share });
  const readRecord = async (): Promise<void> =>
    setRestorable(cellCount(await loadRecord(workbook)));
  useEffect(
    () => void readRecord().catch((error: unknown) => task.run(() => Promise.reject(error))),
    [],
  );

  async function scanNow(): Promise<Scan> {
    onProgress("Reading the workbook", 0);
    return scan(await workbook.snapshot(), onProgress);
  }

  /** Whatever the work does, the tab then shows the workbook as it is. */
  function thenScan(work: () => Promise<unknown>): void {
    task.run(async () => {
      try {
        return await work();
      } finally {
        setScanned(await scanNow().finally(() => setProgress(undefined)));
        await readRecord();
      }
    });
  }

  async function stopIterating(): Promise<string> {
    if (!isFreeOfLoops(await scanNow()))
      throw new InputError("The workbook has a loop again, so iteration stays on.");
    await turnIterationOff(workbook);
    return "Iteration is off.";
  }

  return {
    task,
    progress,
    scanned,
    restorable,
    scan: () => thenScan(async () => undefined),
    apply: (findings, target) =>
      thenScan(
        async () =>
          scanned &&
          report(
            "Replaced",
            await applyChanges(
              workbook,
              scanned,
              findings.flatMap(({ changes }) => changes),
              target,
              onProgress,
            ),
          ),
      ),
    restore: () => thenScan(async () => report("Restored", await restore(workbook, onProgress))),
    stopIterating: () => thenScan(stopIterating),
  };
}
