import type { Area } from "../../cells/address.js";
import type { Source } from "../source.js";

export const FATES = ["used", "passed over", "doubt"] as const;

export type Fate = (typeof FATES)[number];

/** How one table was understood. */
export interface TableAccount {
  /** Which of the job's inputs it is. */
  input: string;
  source: Source;
  /** Where on the sheet the cells lie that were used or are in doubt. */
  extent: Area;
  /** Such as "30 sections". */
  size: string;
  /** How many of its cells met each fate. Together they are all that are not empty. */
  fates: Record<Fate, number>;
}

/** One of a table's columns, and what it was taken for. */
export interface ColumnAccount {
  heading: string;
  /** What an entry of the Columns setting calls it. */
  name: string;
  /** What such an entry would call that which it was read as. Undefined if it was not read. */
  meaning?: string;
  unit?: string;
  /** Its cells show percentages, but hold fractions. */
  holdsFractions?: boolean;
  /** The entry that says what it is, if there is one. */
  entry?: string;
}

/** A table's columns. They are known even if the table cannot be read. */
export interface ColumnList {
  /** Such as "nodes". */
  table: string;
  columns: ColumnAccount[];
  /** All that a column of this table can be, each with the units that it can be in. */
  meanings: { name: string; units: string[] }[];
}

/** A column of the designer's own results, beside ours in its unit. */
export interface ComparedColumn {
  /** What one row is, such as "section". */
  noun: string;
  heading: string;
  result: string;
  unit: string;
  rows: { index: number; name: string; theirs: number; ours: number }[];
}

/** For a report. */
export interface Credits {
  project?: string;
  designer?: string;
}

/** What became of a job's inputs. It travels inside the job's result. */
export interface Account {
  /** Each says where, how it was read, and how to settle it. */
  doubts: string[];
  /** Undefined if a doubt touches every zone. */
  zonesInDoubt?: ReadonlySet<string>;
  /** What was passed over and why, and what was assumed. */
  notes: string[];
  tables: TableAccount[];
  columns: ColumnList[];
  compared: ComparedColumn[];
  credits: Credits;
}

export type Accounted<Result> = Result & { account: Account };

export type Verdict = "pass" | "check" | "fail";

/** The one place where a pass is given. */
export function verdictOf(
  isWithinLimits: boolean,
  { doubts, zonesInDoubt }: Account,
  zone?: string,
): Verdict {
  if (!isWithinLimits) return "fail";
  const isSpared = doubts.length === 0 || (zone !== undefined && zonesInDoubt?.has(zone) === false);
  return isSpared ? "pass" : "check";
}
