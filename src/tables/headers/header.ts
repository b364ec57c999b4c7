import type { Cell } from "../../cell.js";
import type { Field } from "../field.js";
import { matchHeading, QUALIFIER, type HeadingMatch } from "./heading.js";
import { splitNumber } from "../../units/numbers.js";
import type { Source } from "../source.js";

/** How many rows of titles and notes may come before a header, not counting blank ones. */
const SEARCH_ROWS = 100;
const MAX_LINES = 4;

export interface HeaderColumn<Key> extends HeadingMatch<Key> {
  index: number;
  heading: string;
  /** The row that its heading starts on. */
  firstRow: number;
}

export interface Header<Key> {
  lastRow: number;
  columns: HeaderColumn<Key>[];
  /** Headings that name no field. */
  ignored: { index: number; heading: string }[];
}

function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" && !splitNumber(cell) ? cell.replace(/\s+/g, " ").trim() : "";
}

function holdsNumber(cell: Cell | undefined): boolean {
  return typeof cell === "string"
    ? splitNumber(cell) !== undefined
    : typeof cell === "number" && cell !== 0;
}

/** Reads a column's lines as one heading. Upper lines may be titles, so they are dropped in turn. */
function matchLines<Key extends string>(
  lines: string[],
  fields: Record<Key, Field>,
): (HeadingMatch<Key> & { heading: string; firstLine: number }) | undefined {
  for (const [firstLine, line] of lines.entries()) {
    if (line === "") continue;
    const heading = lines.slice(firstLine).filter(Boolean).join(" ");
    const match = matchHeading(heading, fields);
    if (match) return { ...match, heading, firstLine };
    const changesMeaning = QUALIFIER.test(line) && line.split(" ").length <= 2;
    if (changesMeaning) break;
  }
  return undefined;
}

function headerEndingAt<Key extends string>(
  { cells }: Source,
  lastRow: number,
  fields: Record<Key, Field>,
): Header<Key> {
  let top = lastRow;
  while (top > 0 && lastRow - top + 1 < MAX_LINES && cells[top - 1].some(textOf)) top--;
  const rows = cells.slice(top, lastRow + 1);
  const width = Math.max(...rows.map((row) => row.length));

  const header: Header<Key> = { lastRow, columns: [], ignored: [] };
  for (let index = 0; index < width; index++) {
    // A number ends whatever stood above it.
    const start = rows.findLastIndex((row) => holdsNumber(row[index])) + 1;
    const lines = rows.slice(start).map((row) => textOf(row[index]));
    const match = matchLines(lines, fields);
    if (match) header.columns.push({ ...match, index, firstRow: top + start + match.firstLine });
    else if (lines.some(Boolean))
      header.ignored.push({ index, heading: lines.filter(Boolean).slice(-2).join(" ") });
  }
  return header;
}

/** A row of units counts for more than the label that it spoils by standing under "Section". */
function score({ columns }: Header<unknown>): number {
  const keys = new Set(columns.map((column) => column.key));
  return keys.size + columns.filter((column) => column.unit).length;
}

/** The header that names the most fields and units. It may run over several rows. */
export function findHeader<Key extends string>(
  source: Source,
  fields: Record<Key, Field>,
): Header<Key> {
  let best: Header<Key> = { lastRow: 0, columns: [], ignored: [] };
  let searched = 0;
  for (let row = 0; row < source.cells.length && searched < SEARCH_ROWS; row++) {
    if (best.columns.length > 1 && row > best.lastRow + 3 * MAX_LINES && searched > 30) break;
    if (!source.cells[row].some(textOf)) continue;
    searched++;
    const header = headerEndingAt(source, row, fields);
    if (score(header) > score(best)) best = header;
  }
  return best;
}
