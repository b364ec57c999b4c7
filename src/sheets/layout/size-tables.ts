// Sizes, and perhaps shifts, for tables that are not on any sheet yet.

import type { Cell, Cells } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import type { SolvedScheme } from "../../present/scheme/outcome.js";
import type { Job, Sources } from "../../reports/job.js";
import { reportOf } from "../../reports/run-job.js";
import type { Accounted } from "../../tables/account/account.js";

/** Runs a job, perhaps on another thread. */
export type Work = (job: Job, sources: Sources) => Promise<Accounted<unknown>>;

export type LaidTables = Record<string, Cells>;

/** Of a verdict. Those that say why it fails come first. */
const MOST_SENTENCES = 4;

/**
 * Where the supply is limited and no shift is given, the blocks are first sized as if each ran alone,
 * to learn their flows.
 * @param sourcesWith all that the job reads, with these tables in it
 */
async function withShifts(
  job: Job,
  tables: LaidTables,
  sourcesWith: (tables: LaidTables) => Sources,
  work: Work,
): Promise<LaidTables> {
  const [headings = [], ...rows] = tables.nodes ?? [];
  const [zone, shift, supply] = ["Zone", "Shift", "Max supply"].map((name) =>
    headings.findIndex((heading) => String(heading).startsWith(name)),
  );
  if (!rows.some((row) => row[supply]) || rows.some((row) => row[shift])) return tables;
  const fed = rows.filter((row) => row[zone]);
  const inShifts = (numberOf: (row: Cell[]) => number): LaidTables => ({
    ...tables,
    nodes: [
      headings,
      ...rows.map((row) => (row[zone] ? row.with(shift, String(numberOf(row))) : row)),
    ],
  });
  const alone = inShifts((row) => fed.indexOf(row) + 1);
  const { shifts = [] } =
    ((await work(job, sourcesWith(alone))) as Accounted<SolvedScheme>).grouping ?? {};
  return shifts.length === 0
    ? alone
    : inShifts((row) => shifts.findIndex(({ nodes }) => nodes.includes(rows.indexOf(row))) + 1);
}

/** The tables with their shifts and their pipes filled in. */
export async function sizeTables(
  job: Job,
  blank: LaidTables,
  sourcesWith: (tables: LaidTables) => Sources,
  work: Work,
): Promise<LaidTables> {
  const tables = structuredClone(await withShifts(job, blank, sourcesWith, work));
  const sized = await work(job, sourcesWith(tables));
  const { parts = [] } = job.proposal?.(sized) ?? {};
  const { result, verdict } = reportOf(job, sized);
  if (result === "fail" && parts.every(({ pipes }) => pipes.length === 0))
    throw new InputError(`Nothing was laid out. ${verdict.slice(0, MOST_SENTENCES).join(" ")}`);
  for (const { input, table, pipes } of parts.filter((part) => part.input in tables)) {
    const [cells, { headerRow }] = [tables[input], table.parts[0]];
    for (const { row, product } of pipes)
      cells[row.index - headerRow][cells[0].indexOf("Pipe")] = product.name;
  }
  return tables;
}
