import type { Area } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import { isUnit } from "../../units/unit-names.js";
import { isFigure, textOf } from "../cell-kinds.js";
import { isMeasured, type Field } from "../field.js";
import { changesMeaning, matchHeading, type HeadingMatch } from "../heading.js";
import { wordsOf } from "../languages/vocabulary.js";
import { isListed, LIST_HEADINGS } from "../settings/listed.js";
import { settingAt, startsSetting } from "../settings/setting-cells.js";
import { SETTINGS } from "../settings/setting-list.js";
import type { ColumnChoice, Source } from "../source.js";

export const MAX_LINES = 4;

export interface Headed {
  index: number;
  heading: string;
  /** The row that its heading starts on. */
  firstRow: number;
  /** What says what it is, if not its heading. */
  choice?: ColumnChoice;
}

/** The words that say what a column is. */
export const headingAsRead = ({ choice, heading }: Headed): string => choice?.meaning ?? heading;

export interface HeaderColumn<Key> extends Headed, HeadingMatch<Key> {
  /**
   * A word to its left on the line above, which would make it something else if it reaches this
   * far.
   */
  rival?: string;
}

export interface Header<Key> {
  lastRow: number;
  columns: HeaderColumn<Key>[];
  /** Headings that name no field. */
  others: Headed[];
  /** Pipeloss's own results, set beside the table. */
  results: Headed[];
}

/**
 * The rows that a header ending at `lastRow` may run over: those with text, and no figure over a
 * heading.
 */
function topOfHeader(source: Source, lastRow: number, highest: number): number {
  const { cells } = source;
  function isLine(row: number): boolean {
    const below = cells.slice(row + 1, lastRow + 1);
    const isOverHeading = (cell: Cell, index: number): boolean =>
      isFigure(cell) && below.some((line) => textOf(line[index]));
    const texts = cells[row].flatMap((cell, column) =>
      textOf(cell) && !isListed(source, { row, column }) ? column : [],
    );
    const setting = texts.length === 2 ? settingAt(source, { row, column: texts[0] }) : undefined;
    const isSetting = setting !== undefined && !isMeasured(SETTINGS[setting.key]);
    return texts.length > 0 && !isSetting && !cells[row].some(isOverHeading);
  }
  let top = lastRow;
  while (top > highest && lastRow - top + 1 < MAX_LINES && isLine(top - 1)) top--;
  return top;
}

export function headingsOf({ columns, others, results }: Header<unknown>): Headed[] {
  return [...columns, ...others, ...results];
}

const mergesAlong = ({ merges = [] }: Source, row: number): Area[] =>
  merges.filter(({ top, left, right }) => top === row && right > left);

/** An upper line's texts, with each merged cell repeated over the columns that it covers. */
function upperLineAt(source: Source, row: number): string[] {
  const [line, below] = [row, row + 1].map((index) => source.cells[index].map(textOf));
  const merges = mergesAlong(source, row);
  for (const { left, right } of merges) {
    for (let index = left + 1; index <= right; index++) line[index] = line[left] ?? "";
  }
  // A range or a CSV file shows merges only as labels that each have a blank after them.
  const starts = line.flatMap((text, index) => (text && below[index] ? index : []));
  if (merges.length > 0 || starts.length < 2 || starts.some((index) => line[index + 1]))
    return line;
  for (let index = starts[0] + 1; index < below.length; index++) {
    if (below[index] && below[index - 1]) line[index] ||= line[index - 1] ?? "";
  }
  return line;
}

/**
 * Reads a column's lines as one heading. Upper lines may be titles, so they are dropped in turn.
 */
function matchLines<Key extends string>(
  lines: string[],
  fields: Record<Key, Field>,
): (HeadingMatch<Key> & { firstLine: number }) | undefined {
  for (const [firstLine, line] of lines.entries()) {
    const match = line ? matchHeading(asOneLine(lines.slice(firstLine)), fields) : undefined;
    if (!match) continue;
    const isQualified = lines
      .slice(0, firstLine)
      .some((above) => wordsOf(above).length <= 2 && changesMeaning(above, fields[match.key]));
    return isQualified ? undefined : { ...match, firstLine };
  }
  return undefined;
}

const asOneLine = (lines: string[]): string => lines.filter(Boolean).join(" ");

/** "Outlet" over one column may be meant for the Flow beside it too. */
function rivalOf<Key extends string>(
  above: string[],
  column: HeaderColumn<Key>,
  fields: Record<Key, Field>,
): string | undefined {
  const word = above.slice(0, column.index + 1).findLast(Boolean);
  if (!word || column.term !== "Flow" || above[column.index]) return undefined;
  return matchHeading(`${word} ${column.heading}`, fields)?.term === "Outflow" ? word : undefined;
}

/** An unknown heading is its last line of words, with its unit and any short line above. */
function startOfOtherHeading(lines: string[]): number {
  const last = lines.findLastIndex((line) => line && !isUnit(line.replace(/[()[\]]/g, "")));
  const above = lines[last - 1];
  return Math.max(0, above && wordsOf(above).length <= 2 ? last - 1 : last);
}

/** "Setting" may head a list of settings beside the table, and not the valves' pressures. */
function headsSettings({ cells }: Source, row: number, column: number): boolean {
  const below = textOf(cells[row + 1]?.[column]);
  return cells[row][column + 1] === LIST_HEADINGS[1] || matchHeading(below, SETTINGS) !== undefined;
}

/** @param highest the first row that it may take in */
export function headerEndingAt<Key extends string>(
  source: Source,
  lastRow: number,
  fields: Record<Key, Field>,
  highest: number,
): Header<Key> {
  const top = topOfHeader(source, lastRow, highest);
  const rows = Array.from({ length: lastRow - top + 1 }, (_, line) =>
    top + line < lastRow ? upperLineAt(source, top + line) : source.cells[lastRow].map(textOf),
  );
  const width = Math.max(...rows.map((row) => row.length));

  const header: Header<Key> = { lastRow, columns: [], others: [], results: [] };
  for (let index = 0; index < width; index++) {
    // A number ends whatever stood above it.
    const start = rows.findLastIndex((_, line) => isFigure(source.cells[top + line][index])) + 1;
    const isHeading = (line: number): boolean =>
      line >= start &&
      !isListed(source, { row: top + line, column: index }) &&
      !startsSetting(source, top + line, index, fields);
    const lines = rows.map((row, line) => (isHeading(line) ? (row[index] ?? "") : ""));
    const match = matchLines(lines, fields);
    if (match && !(match.term === "Valve setting" && headsSettings(source, lastRow, index))) {
      const { firstLine, ...meaning } = match;
      const column = {
        ...meaning,
        index,
        heading: asOneLine(lines.slice(firstLine)),
        firstRow: top + firstLine,
      };
      header.columns.push({
        ...column,
        rival:
          mergesAlong(source, top + firstLine - 1).length > 0
            ? undefined
            : rivalOf(rows[firstLine - 1] ?? [], column, fields),
      });
    } else if (lines.some(Boolean)) {
      const from = startOfOtherHeading(lines);
      header.others.push({ index, heading: asOneLine(lines.slice(from)), firstRow: top + from });
    }
  }
  return header;
}
