import { InputError } from "../../input-error.js";
import type { Address } from "../../tables/address.js";
import type { Workbook } from "../../workbook/workbook.js";

const KEY = "pipeloss.restore";
const VERSION = 1;

/** Replaced cells down one column. The formulas are the first cell's, and fill down to the rest. */
export interface ReplacedRun extends Address {
  count: number;
  /** A formula, or a typed number. */
  before: string | number;
  after: string;
}

/**
 * Kept in the workbook, because undo does not outlast closing it. Later versions must still read
 * version 1.
 */
export interface RestoreRecord {
  version: typeof VERSION;
  /** Oldest first. */
  runs: ReplacedRun[];
  turnedIterationOff: boolean;
}

const EMPTY_RECORD: RestoreRecord = {
  version: VERSION,
  runs: [],
  turnedIterationOff: false,
};

function parse(text: string): Partial<RestoreRecord> | null {
  try {
    return JSON.parse(text) as Partial<RestoreRecord> | null;
  } catch {
    return null;
  }
}

/** Refuses a record that it cannot read, so that the record is never overwritten. */
export async function loadRecord(workbook: Workbook): Promise<RestoreRecord> {
  const text = await workbook.loadRecord(KEY);
  if (!text) return EMPTY_RECORD;
  const record = parse(text);
  if (record?.version === VERSION && Array.isArray(record.runs)) return record as RestoreRecord;
  throw new InputError(
    "This workbook's restore record is damaged, or comes from a newer Pipeloss. Update the add-in. Nothing was changed.",
  );
}

export function saveRecord(workbook: Workbook, record: RestoreRecord): Promise<void> {
  return workbook.saveRecord(KEY, JSON.stringify(record));
}

export function cellCount({ runs }: RestoreRecord): number {
  return runs.reduce((total, run) => total + run.count, 0);
}
