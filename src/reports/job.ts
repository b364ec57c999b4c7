import type { Cell, Cells } from "../cell.js";
import type { Accounted } from "../tables/account/account.js";
import type { Reading } from "../tables/reading.js";
import type { Schema } from "../tables/schema.js";
import type { SettingKey } from "../tables/settings/setting-list.js";
import type { Source } from "../tables/source.js";
import type { Draw } from "./chart.js";
import type { Findings } from "./report.js";
import type { ResultTable } from "./result-table.js";

/** A table that a job reads. */
export interface Input {
  /** Of the worksheet function's argument. */
  name: string;
  help: string;
  /** Undefined for a single optional value. */
  schema?: Schema<string>;
  /** Names that may be given in place of the table, such as a series of pipe. */
  choices?: { label: string; names: readonly string[]; usual: string; own: string };
  /** What the job uses if the table is left out, and the settings that still apply. */
  standIn?: { label: string; settings: readonly SettingKey[] };
}

/** A worksheet function that gives one table of a job's result. */
export interface Spill<Result> {
  name: string;
  help: string;
  example: { args: (Cell | Cells)[]; heading: string; gives: number };
  table(result: Accounted<Result>): ResultTable;
}

/** Tables and settings in, and tables out. */
export interface Calculation<Result = unknown> {
  inputs: readonly Input[];
  settings: readonly SettingKey[];
  run(reading: Reading): Result;
  spills: readonly Spill<Result>[];
}

/** All there is to know about a job. Its functions, its command and its tab are made from this. */
export interface Job<Result = unknown> extends Calculation<Result> {
  /** Of its command. */
  name: string;
  help: string;
  /** What the pane calls it. */
  label: string;
  report(result: Accounted<Result>): Findings;
  /** In SI base units. */
  json(result: Accounted<Result>): Json;
  /** It loads the chart library, which is large, only when it is called. */
  charts?(result: Accounted<Result>): Promise<Draw>;
}

export type Json = Record<string, unknown> & { notes: string[] };

/** By the name of the input. One that has a stand-in may be missing. */
export type Sources = Record<string, Source>;
