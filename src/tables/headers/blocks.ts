import type { Cell } from "../../cells/cell.js";
import { listOf } from "../../cells/words.js";
import { isFigure, isFilled, textOf } from "../cell-kinds.js";
import { isMeasured, nameToChoose, unitIn } from "../field.js";
import { changesMeaning } from "../heading.js";
import { hasWord, wordsOf } from "../languages/vocabulary.js";
import type { Schema } from "../schema.js";
import type { Source } from "../source.js";
import { withChoices } from "./chosen.js";
import { headerEndingAt, headingsOf, MAX_LINES, type Header } from "./header.js";
import { areOwnResults, withoutOwnResults } from "./own-results.js";

/** How many rows of titles and notes may come before the first header, not counting blank ones. */
const SEARCH_ROWS = 100;

/** A header and the rows under it, down to the next header. */
export interface TableBlock<Key> {
  /**
   * "own" is the kind of table that is sought, and "known" is another of the job's, or its results.
   */
  kind: "own" | "known" | "unknown";
  header: Header<Key>;
  firstRow: number;
  /** The row after its last. */
  endRow: number;
}

function missingColumns<Key extends string>(
  { columns }: Header<Key>,
  { needs }: Schema<Key>,
): Key[][] {
  return needs.filter((keys) => !columns.some((column) => keys.includes(column.key)));
}

/** A row of units counts for more than the label that it spoils by standing under "Section". */
function score({ columns }: Header<unknown>): number {
  return new Set(columns.map(({ key }) => key)).size + columns.filter(({ unit }) => unit).length;
}

/** Whether a row is text, with no more figures than a setting beside it would bring. */
function isWordy(cells: Cell[]): boolean {
  return 2 * cells.filter(isFigure).length < cells.filter(textOf).length;
}

/**
 * The header that has a line at `row`. It takes in the lines under that, such as symbols,
 * qualifiers and units.
 */
function headerAt<Key extends string>(
  source: Source,
  row: number,
  schema: Schema<Key>,
  highest = 0,
): Header<Key> {
  const { fields } = schema;
  const endingAt = (last: number): Header<Key> =>
    withChoices(headerEndingAt(source, last, fields, highest), source, schema);
  let best = endingAt(row);
  for (let next = row + 1; next < Math.min(row + MAX_LINES, source.cells.length); next++) {
    const under = best.columns
      .filter(({ key }) => isMeasured(fields[key]))
      .map(({ key, index }) => ({ field: fields[key], cell: source.cells[next][index] }));
    if (!isWordy(source.cells[next]) || under.some(({ cell }) => isFigure(cell))) break;
    const longer = endingAt(next);
    const texts = under.filter(({ cell }) => textOf(cell));
    const qualifies = texts.some(({ cell, field }) => {
      const words = wordsOf(textOf(cell));
      return (
        words.length <= 2 &&
        !unitIn(cell, field) &&
        (changesMeaning(textOf(cell), field) || hasWord(textOf(cell), "outlet"))
      );
    });
    if (
      qualifies ||
      score(longer) > score(best) ||
      (texts.length > 0 && score(longer) === score(best))
    )
      best = longer;
  }
  return withoutOwnResults(best);
}

const measuredCells = <Key extends string>(
  cells: Cell[],
  { columns }: Header<Key>,
  { fields }: Schema<Key>,
): Cell[] => columns.filter(({ key }) => isMeasured(fields[key])).map(({ index }) => cells[index]);

function isDataUnder<Key extends string>(
  cells: Cell[],
  header: Header<Key>,
  schema: Schema<Key>,
): boolean {
  const textIn = (wanted: string): string =>
    textOf(cells[header.columns.find(({ key }) => key === wanted)?.index ?? -1]);
  return measuredCells(cells, header, schema).some(isFigure) || !!schema.isRowOfWords?.(textIn);
}

/**
 * Finds every table in a source, from the top down. It looks closely only at rows that are not
 * data.
 */
export function findBlocks<Key extends string>(
  source: Source,
  schema: Schema<Key>,
  siblings: readonly Schema<string>[] = [],
): TableBlock<Key>[] {
  const { cells } = source;
  const blocks: TableBlock<Key>[] = [];
  let own: Header<Key> | undefined;
  let searched = 0;
  const fewestHeadings = Math.min(2, schema.needs.length);

  function kindOfHeader(header: Header<Key>, row: number): TableBlock<Key>["kind"] | undefined {
    const { yieldsTo } = schema;
    if (yieldsTo && missingColumns(headerAt(source, row, yieldsTo), yieldsTo).length === 0)
      return "known";
    if (missingColumns(header, schema).length === 0) return "own";
    const isSibling = siblings.some((other) => {
      const theirs = headerAt(source, row, other);
      return missingColumns(theirs, other).length === 0 && score(theirs) > score(header);
    });
    if (isSibling || areOwnResults([...header.columns, ...header.others])) return "known";
    const { stackedNeeds: needs } = schema;
    if (needs && missingColumns(header, { ...schema, needs }).length === 0) return "own";
    const standsApart = own && !cells[row - 1].some((cell) => isFilled(source, cell));
    const overNumbers = own ? measuredCells(cells[row], own, schema).filter(textOf).length : 0;
    const named = new Set(
      header.columns.map(({ key }) => key).filter((key) => isMeasured(schema.fields[key])),
    );
    const isHeader = named.size > 1 || (standsApart && overNumbers > 1);
    return isHeader && cells[header.lastRow + 1]?.some(isFigure) ? "unknown" : undefined;
  }

  for (let row = 0; row < cells.length && (own || searched < SEARCH_ROWS); row++) {
    const last = blocks.at(-1);
    const isData = last?.kind === "own" && isDataUnder(cells[row], last.header, schema);
    if (isData || cells[row].filter(textOf).length < fewestHeadings || !isWordy(cells[row]))
      continue;
    searched++;
    const highest = (last?.header.lastRow ?? -1) + 1;
    const header = headerAt(source, row, schema, highest);
    const kind = kindOfHeader(header, row);
    if (!kind) continue;
    const firstRow =
      kind === "own" ? Math.min(...header.columns.map((column) => column.firstRow)) : row;
    if (last) last.endRow = firstRow;
    blocks.push({ kind, header, firstRow, endRow: cells.length });
    if (kind === "own") own = header;
    row = header.lastRow;
  }
  const isWhole = ({ header }: TableBlock<Key>): boolean =>
    missingColumns(header, schema).length === 0;
  return blocks.some(isWhole) ? blocks : blocks.filter(({ kind }) => kind !== "own");
}

/** What a header lacks, and what it has that was not understood. */
export function describeMissing<Key extends string>(
  header: Header<Key>,
  schema: Schema<Key>,
): string {
  const missing = missingColumns(header, schema);
  const wanted = missing.map((keys) =>
    keys
      // One that would do for several is the unusual way.
      .filter((key) => missing.every((others) => others === keys || !others.includes(key)))
      .map((key) => `"${schema.fields[key].label}"`)
      .join(" or "),
  );
  const unread = header.others.map(({ heading }) => `"${heading}"`);
  if (wanted.length === 0)
    return `this is a table of ${schema.yieldsTo?.noun ?? "other thing"}s. Give one of ${schema.noun}s here.`;
  return [
    `no column is headed ${wanted.join(", nor ")}. Add one, and include the header row.`,
    unread.length > 0 &&
      `Not recognised: ${listOf(unread)}. If one of those is it, say so in the Columns setting, in the form "Heading = ${nameToChoose(schema.fields[missing[0][0]])}".`,
    unread.some((heading) => hasWord(heading, "outside", "nominal")) &&
      "An outside or nominal diameter is not a bore.",
    schema.advice?.(unread),
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * The row that comes nearest to being a header, for a source that has none.
 * @param siblings the job's other kinds of table, whose headers are the last resort
 */
export function nearestHeader<Key extends string>(
  source: Source,
  schema: Schema<Key>,
  siblings: readonly Schema<string>[] = [],
): Header<Key> {
  const { cells } = source;
  const ranked = cells.slice(0, SEARCH_ROWS).flatMap((line, row) => {
    if (!line.some(textOf)) return [];
    const header = headerAt(source, row, schema);
    const isOverFigures = cells[header.lastRow + 1]?.some(isFigure) ?? false;
    const isHeader = isOverFigures && isWordy(line) && line.filter(textOf).length > 1;
    const isOwn = siblings.every((other) => score(headerAt(source, row, other)) <= score(header));
    const ranks = [isHeader && isOwn, isHeader].map(Number);
    return { header, ranks: [...ranks, score(header), headingsOf(header).length] };
  });
  const [best] = ranked.sort(
    (a, b) => b.ranks.map((rank, at) => rank - a.ranks[at]).find(Boolean) ?? 0,
  );
  return best?.header ?? { lastRow: 0, columns: [], others: [], results: [] };
}

/** Whether a source has this kind of table, with something in it. */
export function holdsTable<Key extends string>(source: Source, schema: Schema<Key>): boolean {
  return findBlocks(source, schema).some(
    ({ kind, header, endRow }) =>
      kind === "own" &&
      source.cells.slice(header.lastRow + 1, endRow).some((row) => row.some(isFigure)),
  );
}
