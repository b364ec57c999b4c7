// Where a table lacks a column that it needs, the one column that could be it is read as it.

import type { Cell } from "../../cells/cell.js";
import { toSI } from "../../units/units.js";
import { isEmpty, isFigure, roughNumber, textOf } from "../cell-kinds.js";
import { isMeasured, nameToChoose, unitIn, type Field } from "../field.js";
import { callName } from "../headers/chosen.js";
import { isMisleading } from "../headers/columns.js";
import { headingsOf, type Headed, type Header } from "../headers/header.js";
import { changesMeaning, matchHeading, splitHeading } from "../heading.js";
import { hasWord, means, mentions } from "../languages/vocabulary.js";
import { resultNamedBy } from "../result-names.js";
import { totalLabel } from "../rows/totals.js";
import type { Guess, Schema, SeenColumn, Telling } from "../schema.js";
import { tableNameOf } from "../settings/column-choices.js";
import { entryOf } from "../settings/remedies.js";
import type { ColumnChoice, Source } from "../source.js";

/** The rows under a header, down to the first blank one, without any total. */
function rowsUnder({ cells }: Source, { lastRow }: Header<unknown>): Cell[][] {
  const start = cells.findIndex((row, at) => at > lastRow && !row.every(isEmpty));
  const end = cells.findIndex((row, at) => at > start && row.every(isEmpty));
  const rows = start < 0 ? [] : cells.slice(start, end < 0 ? undefined : end);
  return rows.filter((row) => totalLabel(row.map(textOf).find(Boolean) ?? "") !== "plain");
}

/** Whether a column has a unit of the field's, and figures that it could have. */
function fitsFigures({ name, unit, cells }: SeenColumn, field: Field, { usual }: Guess): boolean {
  const given = unitIn(unit, field);
  const figures = cells.filter(isFigure).map(roughNumber);
  if (!given || !usual || figures.length === 0 || changesMeaning(name, field)) return false;
  return figures
    .map((value) => toSI({ value, unit: given }))
    .every((value) => !(value < usual[0] || value > usual[1]));
}

/** How well a column would do for a field: 0 not at all, and 3 by a name that may mean it. */
function fitOf<Key extends string>(column: SeenColumn, key: Key, schema: Schema<Key>): number {
  const { fields, guesses, hasNoResults } = schema;
  const [field, guess] = [fields[key], guesses?.[key]];
  if (!guess || guess.fits?.(column) === false) return 0;
  if (isMeasured(field) && guess.usual && !fitsFigures(column, field, guess)) return 0;
  const { name } = column;
  if (means(name, ...(guess.alike ?? [])) || hasWord(name, ...(guess.hints ?? []))) return 3;
  // A data sheet has no results, so its plain Pressure may be the rated one.
  const isResult = !hasNoResults && resultNamedBy(name) !== undefined;
  const isOther = means(name, "Cover", "Aside", "Wall", "Spacing", "Easting", "Northing");
  if (isResult || isOther || hasWord(name, "harmless", "slope")) return 0;
  return mentions(name, field.terms) ? 2 : 1;
}

/** The one column that fits one of the keys best, if there is just one. */
function tellByFit<Key extends string>(
  keys: Key[],
  free: SeenColumn[],
  schema: Schema<Key>,
): Telling[] {
  const fits = free.flatMap((column) =>
    keys.map((key) => ({ column, key, fit: fitOf(column, key, schema) })),
  );
  const top = Math.max(1, ...fits.map(({ fit }) => fit));
  const [best, ...rivals] = fits.filter(({ fit }) => fit === top);
  if (!best) return [];
  const field = schema.fields[best.key];
  // Names change no figure, so the first column of them will do.
  if (!field.isLabel && rivals.some(({ column }) => column !== best.column)) return [];
  const isSure = top === 3 || !isMeasured(field);
  return [{ column: best.column, meaning: nameToChoose(field), isSure }];
}

/**
 * What a header's unread columns must be, if it is to have all that its table needs.
 * @param names those of the rows of the job's other tables
 */
export function guessColumns<Key extends string>(
  source: Source,
  header: Header<Key>,
  schema: Schema<Key>,
  names: ReadonlySet<string>,
): ColumnChoice[] {
  const rows = rowsUnder(source, header);
  const candidateOf = (headed: Headed): SeenColumn => ({
    ...splitHeading(headed.heading),
    headed,
    isFirst: headingsOf(header).every(({ index }) => index >= headed.index),
    cells: rows.map((row) => row[headed.index] ?? null),
  });
  const read = new Map<string, SeenColumn>();
  let free = header.others.filter(({ choice }) => !choice).map(candidateOf);
  for (const column of header.columns) {
    const [field, candidate] = [schema.fields[column.key], candidateOf(column)];
    const isSpare = read.has(column.key) && !column.choice;
    if (isSpare || isMisleading(column, field, candidate.cells, header)) free.push(candidate);
    else read.set(column.key, candidate);
  }
  free.sort((a, b) => a.headed.index - b.headed.index);

  const told = schema.tell?.(read, free, names) ?? [];
  const isGiven = (key: Key): boolean =>
    read.has(key) || told.some(({ meaning }) => matchHeading(meaning, schema.fields)?.key === key);
  for (const keys of [...schema.needs, ...(schema.wants ?? [])]) {
    free = free.filter((column) => !told.some((each) => each.column === column));
    if (!keys.some(isGiven)) told.push(...tellByFit(keys, free, schema));
  }
  return told.map(({ column, meaning, isSure }) => {
    const heading = callName(column.headed, headingsOf(header));
    const [entry, table] = [entryOf(heading, meaning), tableNameOf(schema)];
    return {
      entry,
      place: source.name,
      table,
      heading,
      meaning,
      guess: isSure ? "sure" : "doubtful",
    };
  });
}

/** Whether a column could name its rows: it leads the table, and differs in each. */
export function isNames({ unit, cells, isFirst }: SeenColumn): boolean {
  const isName = (cell: Cell): boolean => !isEmpty(cell) && !/^-?\d*[.,]\d+$/.test(String(cell));
  return isFirst && unit === "" && cells.every(isName) && new Set(cells).size === cells.length;
}
