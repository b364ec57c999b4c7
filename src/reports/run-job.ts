import { searchHere } from "../engine/model/search.js";
import { verdictOf, type Account, type Accounted } from "../tables/account/account.js";
import { Reading } from "../tables/reading/reading.js";
import type { TypedSettings } from "../tables/settings/settings.js";
import { billJson, notesOnBill } from "./bill.js";
import { comparedTables } from "./compared-tables.js";
import {
  withInputs,
  type Calculation,
  type Job,
  type Json,
  type Sources,
  type Spill,
} from "./job.js";
import { withOverall, type Overall } from "./overall.js";
import { asDoubt, type Report } from "./report.js";
import type { ResultTable } from "./result-table.js";

// Every face gets its results through these functions. They add the account of the reading, so no
// job or face can leave it out.

export function readingOf(job: Calculation, sources: Sources, settings: TypedSettings): Reading {
  const inputs = withInputs(job, (name) => name in sources).inputs.map(({ name, schema }) => ({
    name,
    schema,
    source: sources[name],
  }));
  return new Reading(inputs, settings, job.settings);
}

export function runJob<Result>(
  job: Calculation<Result>,
  sources: Sources,
  settings: TypedSettings,
  search = searchHere,
): Accounted<Result> {
  const reading = readingOf(job, sources, settings);
  const result = job.run(reading, search);
  return { ...result, account: reading.close(job.series?.(result)) };
}

/**
 * The doubts lead the table's first Notes cell. The other notes follow those of its first row with
 * figures.
 */
function withAccount(
  table: ResultTable,
  { doubts, notes }: Account,
  overall?: Overall,
): ResultTable {
  const column = table.columns.findIndex(({ heading }) => heading === "Notes");
  const rows = [...table.rows];
  const rewrite = (index: number, before: string[], after: string[]): void => {
    const text = [...before, rows[index][column], ...after].filter(Boolean).join(" ");
    rows[index] = rows[index].with(column, text);
  };
  const firstFilled = rows.findIndex((row) => row.slice(0, column).some((cell) => cell !== ""));
  rewrite(0, doubts.map(asDoubt), []);
  rewrite(Math.max(0, firstFilled), [], notes);
  if (overall) rows[0] = rows[0].with(column, withOverall(String(rows[0][column]), overall));
  return { ...table, rows };
}

export function spillOf<Result>(spill: Spill<Result>, result: Accounted<Result>): ResultTable {
  return withAccount(spill.table(result), result.account, spill.overall?.(result));
}

export function reportOf<Result>(job: Job<Result>, result: Accounted<Result>): Report {
  const { account } = result;
  const { isWithinLimits, standalone, ...findings } = job.report(result);
  const verdict = verdictOf(isWithinLimits ?? true, account);
  const compared = comparedTables(account.compared);
  return {
    ...findings,
    tables: [...findings.tables, ...compared],
    result: isWithinLimits === undefined && verdict === "pass" ? undefined : verdict,
    doubts: account.doubts,
    standalone: () => withAccount(standalone(), account),
    credits: account.credits,
    sources: account.tables.map(({ source }) => source.name),
    method: [...findings.method, ...(job.bill ? notesOnBill(job.bill(result)) : [])],
    reading: account.notes,
    compared,
  };
}

export function jsonOf<Result>(job: Job<Result>, result: Accounted<Result>): Json {
  const { doubts, notes } = result.account;
  const json = job.json(result);
  const bill = job.bill && billJson(job.bill(result));
  return { doubts, ...json, bill, notes: [...json.notes, ...notes] };
}
