// Where each of a job's tables is, and what its columns are.

import { textOf } from "../cell-kinds.js";
import { isMeasured } from "../field.js";
import { findBlocks, nearestHeader, type TableBlock } from "../headers/blocks.js";
import type { Header } from "../headers/header.js";
import type { Schema } from "../schema.js";
import type { ColumnChoice, Source } from "../source.js";
import { guessColumns } from "./guess.js";

interface Sought {
  source: Source;
  schema: Schema<string>;
  /** The job's other kinds of table, which may stand on the same sheet. */
  siblings: readonly Schema<string>[];
}

export interface Surveyed extends Sought {
  blocks: TableBlock<string>[];
  /** Those of its own tables, or failing any the nearest thing to one. */
  headers: Header<string>[];
  isFound: boolean;
}

function surveyOne(sought: Sought, choices: readonly ColumnChoice[]): Surveyed {
  const { schema, siblings } = sought;
  const source = { ...sought.source, choices };
  const blocks = findBlocks(source, schema, siblings);
  const own = blocks.filter(({ kind }) => kind === "own").map(({ header }) => header);
  const isFound = own.length > 0;
  const headers = isFound ? own : [nearestHeader(source, schema, siblings)];
  return { source, schema, siblings, blocks, headers, isFound };
}

/** A heading with no unit may name a field, and hold something else. */
function mayLackColumn({ isFound, headers: [{ columns, others }], schema }: Surveyed): boolean {
  const isBare = columns.some(({ key, unit }) => isMeasured(schema.fields[key]) && !unit);
  return !isFound || isBare || others.length > 0;
}

function rowNamesIn({ source, blocks }: Surveyed): string[] {
  return blocks.flatMap(({ kind, header, endRow }) => {
    const index = header.columns.find(({ key }) => key === "id")?.index;
    if (kind !== "own" || index === undefined) return [];
    const cells = source.cells.slice(header.lastRow + 1, endRow).map((row) => row[index]);
    return cells.map((cell) => textOf(cell) || String(cell ?? "").trim()).filter(Boolean);
  });
}

/**
 * Finds each table, with guesses for any columns that it needs and lacks. The last is done first,
 * since pipes' ends are told by their nodes' names.
 */
export function surveyTables(
  sought: readonly Sought[],
  given: readonly ColumnChoice[],
): Surveyed[] {
  let choices = given;
  let all = sought.map((each) => surveyOne(each, choices));
  for (const at of [...all.keys()].reverse()) {
    if (!mayLackColumn(all[at])) continue;
    const { source, headers, schema } = all[at];
    const names = new Set(all.toSpliced(at, 1).flatMap(rowNamesIn));
    const guesses = guessColumns(source, headers[0], schema, names);
    if (guesses.length === 0) continue;
    choices = [...choices, ...guesses];
    all = sought.map((each) => surveyOne(each, choices));
  }
  return all;
}
