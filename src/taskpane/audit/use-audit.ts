import { useEffect, useRef, useState } from "preact/hooks";
import { applyChanges, turnIterationOff } from "../../audit/apply/apply.js";
import { cellCount, loadRecord } from "../../audit/apply/restore-record.js";
import { restore } from "../../audit/apply/restore.js";
import type { Written } from "../../audit/apply/rewrite-cells.js";
import { rangesOf, type Change } from "../../audit/findings.js";
import type { OnProgress } from "../../audit/progress.js";
import type { Target } from "../../audit/prove/targets.js";
import { scan, type Scan } from "../../audit/scan.js";
import { InputError } from "../../input-error.js";
import { countOf, listOf } from "../../words.js";
import type { Workbook } from "../../workbook/workbook.js";
import { useTask, type Task } from "../controls/task.js";

export interface Audit {
  task: Task;
  progress: { activity: string; share: number; cancel?: () => void } | undefined;
  scanned: Scan | undefined;
  /** How many cells the workbook's record can put back. */
  restorable: number;
  scan: () => void;
  apply: (changes: Change[], target: Target) => void;
  restore: () => void;
  stopIterating: () => void;
}

/**
 * A message about what was written. Anything short of complete success is thrown, to be shown as a
 * fault.
 */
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

/** Thrown to stop a scan. */
const CANCELLED = new InputError("The scan was cancelled. Nothing was changed by it.");

/** The Audit tab's state and actions. */
export function useAudit(workbook: Workbook): Audit {
  const task = useTask();
  const [progress, setProgress] = useState<Audit["progress"]>();
  const [scanned, setScanned] = useState<Scan>();
  const [restorable, setRestorable] = useState(0);
  const isCancelled = useRef(false);
  const onWriting: OnProgress = (activity, share) => setProgress({ activity, share });
  const readRecord = async (): Promise<void> =>
    setRestorable(cellCount(await loadRecord(workbook)));
  useEffect(
    () => void readRecord().catch((error: unknown) => task.run(() => Promise.reject(error))),
    [],
  );

  /** An earlier result is never left on show, as it may no longer be true. */
  async function scanAgain(): Promise<void> {
    const cancel = (): void => void (isCancelled.current = true);
    const onProgress: OnProgress = (activity, share) => {
      if (isCancelled.current) throw CANCELLED;
      setProgress({ activity, share, cancel });
    };
    isCancelled.current = false;
    setScanned(undefined);
    try {
      onProgress("Reading the workbook", 0);
      setScanned(await scan(await workbook.snapshot(), { onProgress }));
    } finally {
      setProgress(undefined);
      await readRecord();
    }
  }

  /** Whatever the work does, the tab then shows the workbook as it is. */
  function thenScan(work: () => Promise<string>): void {
    task.run(async () => {
      try {
        return await work();
      } finally {
        // What the work did matters more than that its scan was cancelled.
        await scanAgain().catch((error: unknown) => error === CANCELLED || Promise.reject(error));
      }
    });
  }

  async function replace(from: Scan, changes: Change[], target: Target): Promise<string> {
    const message = report(
      "Replaced",
      await applyChanges(workbook, from, changes, target, onWriting),
    );
    return from.snapshot.isManual
      ? `${message} Calculation is manual: press F9 to bring the rest up to date.`
      : message;
  }

  return {
    task,
    progress,
    scanned,
    restorable,
    scan: () => task.run(scanAgain),
    apply: (changes, target) => scanned && thenScan(() => replace(scanned, changes, target)),
    restore: () => thenScan(async () => report("Restored", await restore(workbook, onWriting))),
    stopIterating: () => thenScan(() => turnIterationOff(workbook).then(() => "Iteration is off.")),
  };
}
