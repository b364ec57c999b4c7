// The calls in live results, and how to read them back.

import { absoluteAddress, parseAreaAddress, sheetPrefix, type Area } from "../../cells/address.js";
import { callFormula, literal } from "../../functions/example-formula.js";
import { NETWORK_JOBS } from "../../jobs/network.js";
import { SCHEME_JOBS } from "../../jobs/scheme.js";
import { SUBMAIN_JOBS } from "../../jobs/submain.js";
import { isOptional, type Job } from "../../reports/job.js";
import type { Region } from "../../workbook/workbook.js";

/** By an input's name: its cells, or one of its choices. */
export type LiveInputs = Record<string, Region | string | undefined>;

export interface LiveCall {
  job: Job;
  /** Of the function. */
  name: string;
  given: LiveInputs;
  /** Its first table. */
  reads: Region;
}

/** How many rows may be added under a table before its formulas must be updated. */
export const SPARE_ROWS = 30;

export const LARGE_TABLE_REMEDY =
  "Give each zone a sheet of its own, or use the pane's results, which have no such limit";

/** Desktop Excel may pass a blank as 0, but it leaves "" alone. */
export const keepingBlanks = (range: string): string => `IF(${range}="","",${range})`;

/** @param home the sheet of the formula */
export const spellRegion = ({ sheet, area }: Region, home: string): string =>
  (sheet === home ? "" : sheetPrefix(sheet)) + absoluteAddress(area);

/** The names of a job's arguments. The settings are never given: the tables' ranges take them in. */
function argumentNames({ inputs }: Job): string[] {
  const needed = inputs.filter((input) => !isOptional(input)).length;
  return inputs.map(({ name }) => name).toSpliced(needed, 0, "settings");
}

export function liveFormula(job: Job, name: string, given: LiveInputs, home: string): string {
  const args = argumentNames(job).map((input) => given[input]);
  const spelt = args
    .slice(0, args.findLastIndex(Boolean) + 1)
    .map((arg = "") =>
      typeof arg === "string" ? literal(arg) : keepingBlanks(spellRegion(arg, home)),
    );
  return callFormula(name, ...spelt);
}

/** A table that has yet to be filled in is no error. */
export const unlessEmpty = (formula: string, rows: Area): string =>
  `=IF(COUNT(${absoluteAddress(rows)})=0,"",${formula.slice(1)})`;

const RANGE = String.raw`\$[A-Z]+\$\d+:\$[A-Z]+\$\d+`;
const SHEET = String.raw`(?:'((?:[^']|'')+)'!|([^!'$"(,]+)!)?`;
const CALL = new RegExp(String.raw`^=(?:IF\(COUNT\(${RANGE}\)=0,\s*"",\s*)?PIPE\.(\w+)\((.*)`);
/** A range that keeps its blanks, some text, or the plain range that release 1.0.0 wrote. */
const ARGUMENT = new RegExp(
  String.raw`IF\(${SHEET}(${RANGE})="",\s*"",.*?${RANGE}\)|"((?:[^"]|"")*)"|(${RANGE})`,
  "g",
);

/** What a formula is given, if it is a design's call as the pane writes them. */
export function liveCallIn(formula: string | undefined, home: string): LiveCall | undefined {
  const [, name, rest] = CALL.exec(formula ?? "") ?? [];
  const job = [...SUBMAIN_JOBS, ...NETWORK_JOBS, ...SCHEME_JOBS].find(({ spills }) =>
    spills.some((spill) => spill.name === name),
  );
  if (!job) return undefined;
  const args = [...rest.matchAll(ARGUMENT)].map(([, quoted, plain, kept, text, range = kept]) =>
    range
      ? { sheet: quoted?.replaceAll("''", "'") ?? plain ?? home, area: parseAreaAddress(range) }
      : text.replaceAll('""', '"') || undefined,
  );
  const [reads] = args;
  const given = Object.fromEntries(argumentNames(job).map((input, at) => [input, args[at]]));
  return typeof reads === "object" ? { job, name, given, reads } : undefined;
}
