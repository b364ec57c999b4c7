import type { Cell, Cells } from "../cells/cell.js";
import type { Fault } from "../engine/checks/check.js";
import type { Search } from "../engine/model/search.js";
import type { InpModel } from "../files/epanet/model.js";
import type { Accounted } from "../tables/account/account.js";
import type { KnownSeries } from "../tables/evidence/series.js";
import type { Reading } from "../tables/reading/reading.js";
import type { Schema } from "../tables/schema.js";
import type { SettingKey } from "../tables/settings/setting-list.js";
import type { Source } from "../tables/source.js";
import type { Bill } from "./bill.js";
import type { Draw } from "./chart.js";
import type { Overall } from "./overall.js";
import type { Proposal } from "./proposal.js";
import type { Findings } from "./report.js";
import type { ResultTable } from "./result-table.js";

export interface Choices {
  label: string;
  names: readonly string[];
  usual: string;
  /** What a table of the user's own is called. */
  own: string;
  /** The settings that the pane shows beside the choice. */
  beside: readonly SettingKey[];
}

/** A table that a job reads. */
export interface Input {
  /** Of the worksheet function's argument. */
  name: string;
  help: string;
  /** Undefined for a single optional value. */
  schema?: Schema<string>;
  /** Names that may be given in place of the table, such as a series of pipe. */
  choices?: Choices;
  /** What the job uses if the table is left out, and the settings that still apply. */
  standIn?: { label: string; settings: readonly SettingKey[] };
  /** It may be left out, and so comes after the settings. */
  isOptional?: boolean;
  /** It is a list to choose from, which designs may share, and so is read only if it is named. */
  isList?: boolean;
  /** For an optional table that changes the job. */
  extension?: Extension;
  /** If it is not named, it is looked for in the first table's file, or on its sheet. */
  isNearby?: boolean;
}

/** How a job changes when an optional table is given. */
export interface Extension {
  /** The input whose table gains columns, if that is not the job's first. */
  of?: string;
  /** What that table's schema becomes. */
  schema: Schema<string>;
  /** Settings that are no longer offered. */
  unused: readonly SettingKey[];
  /** Settings that come to the fore, with what leaving each blank then means. */
  blanks: Partial<Record<SettingKey, string>>;
}

/** A worksheet function that gives one table of a job's result. */
export interface Spill<Result> {
  name: string;
  help: string;
  example: { args: (Cell | Cells)[]; heading: string; gives: number };
  table(result: Accounted<Result>): ResultTable;
  /** The columns that stand beside an input's table on a sheet, by their names. */
  chief?: { input: string; columns: readonly string[] };
  /** For a spill from which a sheet's formulas take the verdict. */
  overall?(result: Accounted<Result>): Overall;
}

/** Tables and settings in, and tables out. */
export interface Calculation<Result = unknown> {
  inputs: readonly Input[];
  /** Set by `withInputs`, if an optional table is given. */
  extended?: Extension;
  settings: readonly SettingKey[];
  /** Whatever could take many seconds goes through `search`. */
  run(reading: Reading, search: Search): Result;
  /** Its inputs and results, which a designer's own columns are checked against. */
  series?(result: Result): KnownSeries[];
  spills: readonly Spill<Result>[];
}

/** All there is to know about a job. Its functions, its command and its tab are made from this. */
export interface Job<Result = unknown> extends Calculation<Result> {
  /** Of its command. */
  name: string;
  help: string;
  /** What the pane calls it. */
  label: string;
  /** What some settings mean here, if not the usual: for a flag, and for a field that is blank. */
  meanings?: Partial<Record<SettingKey, { help: string; blank: string }>>;
  /** Settings that it reads only to say that they were not used. The pane does not offer them. */
  unused?: readonly SettingKey[];
  /** It uses `search`, so the pane runs it in the background first. */
  isSlow?: boolean;
  /**
   * For a job whose results a sheet's formulas can give: beside its table, or on a sheet whose name
   * ends in `sheet`. `lead` goes before their verdict.
   */
  live?: { lead: string; sheet?: string };
  /** The limits that are broken, worst first. */
  failures?(result: Result): Fault[];
  /** The pipes in its result, as they would go into its table. */
  proposal?(result: Accounted<Result>): Proposal;
  /** What it takes to build. */
  bill?(result: Result): Bill;
  report(result: Accounted<Result>): Findings;
  /** In SI base units. */
  json(result: Accounted<Result>): Json;
  /** For a job that can be written as an EPANET file. */
  model?(result: Accounted<Result>): InpModel;
  /** It loads the chart library, which is large, only when it is called. */
  charts?(result: Accounted<Result>): Promise<Draw>;
}

/** Jobs on the same tables: one that checks a design, and perhaps one that sizes it. */
export type DesignJobs = readonly Job[];

export type Json = Record<string, unknown> & { notes: string[] };

/** By the name of the input. One that is optional, or has a stand-in, may be missing. */
export type Sources = Record<string, Source>;

export const isOptional = (input: Input): boolean => input.isOptional === true;

/** The job with only those of its optional tables that are given. */
export function withInputs<Given extends Pick<Calculation, "inputs">>(
  job: Given,
  isGiven: (name: string) => boolean,
): Given {
  const inputs = job.inputs.filter((input) => !isOptional(input) || isGiven(input.name));
  const extended = inputs.find(({ extension }) => extension)?.extension;
  const at = Math.max(
    0,
    inputs.findIndex(({ name }) => name === extended?.of),
  );
  const own = { ...inputs[at], schema: extended?.schema ?? inputs[at].schema };
  return { ...job, inputs: inputs.with(at, own), extended };
}
