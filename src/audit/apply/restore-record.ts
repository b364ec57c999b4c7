import { addressKey, rowsBetween, type Address } from "../../cells/address.js";
import type { Landmarks } from "../../workbook/landmarks.js";
import { readRecord, writeRecord, type RecordKind } from "../../workbook/records.js";
import type { Workbook } from "../../workbook/workbook.js";

/** Replaced cells down one column. The formulas are the first cell's, and fill down to the rest. */
export interface ReplacedRun extends Address {
  count: number;
  /** A formula, or a typed number. */
  before: string | number;
  after: string;
  /** Absent for a repair. */
  purpose?: "sharing";
}

/** Kept in the workbook, because undo does not outlast closing it. */
export interface RestoreRecord {
  version: 2;
  /** Oldest first. */
  runs: ReplacedRun[];
  turnedIterationOff: boolean;
  /** Of each sheet that the runs name, as it was when their addresses were true. Version 1 has none. */
  landmarks: Landmarks[];
}

const KIND: RecordKind<RestoreRecord> = {
  key: "pipeloss.restore",
  name: "restore record",
  empty: { version: 2, runs: [], turnedIterationOff: false, landmarks: [] },
  isWhole: ({ runs }) => Array.isArray(runs),
};

export const loadRestoreRecord = (workbook: Workbook): Promise<RestoreRecord> =>
  readRecord(workbook, KIND);

export const saveRestoreRecord = (workbook: Workbook, record: RestoreRecord): Promise<void> =>
  writeRecord(workbook, KIND, record);

/** A cell that was replaced twice counts once. */
export function cellCount(runs: readonly ReplacedRun[]): number {
  const cells = runs.flatMap((run) =>
    rowsBetween(run.row, run.row + run.count).map((row) => addressKey({ ...run, row })),
  );
  return new Set(cells).size;
}
