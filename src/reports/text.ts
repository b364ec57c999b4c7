import { countOf } from "../cells/words.js";
import { conclusionOf, type Report } from "./report.js";
import { display, type ResultTable } from "./result-table.js";

/** Users' text must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

function tableLines({ title, columns, rows }: ResultTable): string[] {
  // A heading's unit goes on a second line, to keep the columns narrow.
  const headings = columns.map(
    ({ heading }) => /^(.*?) ?(\([^()]*\))?$/.exec(heading) ?? [heading, heading],
  );
  const header = [1, 2]
    .map((line) => headings.map((parts) => parts[line] ?? ""))
    .filter((line) => line.some(Boolean));
  const body = rows.map((row) =>
    row.map((value, index) => printable(display(value, columns[index]))),
  );
  const widths = columns.map((_, index) =>
    [...header, ...body].reduce((width, row) => Math.max(width, row[index].length), 0),
  );

  const align = (row: string[]): string =>
    row
      .map((text, index) =>
        columns[index].digits === undefined
          ? text.padEnd(widths[index])
          : text.padStart(widths[index]),
      )
      .join("  ")
      .trimEnd();
  const rule = widths.map((width) => "-".repeat(Math.min(width, 40)));
  return [title, ...[...header, rule, ...body].map(align), ""];
}

/** A design whose tables have more rows than this prints its summary. */
const MOST_ROWS = 80;
/** Of one table in a summary. */
const MOST_IN_SUMMARY = 40;
/** A shorter note is as quickly read again. */
const LONG_NOTE = 30;

/** Rows that fail are kept first, and so is a total. */
function shortened(table: ResultTable): ResultTable {
  const { title, rows, failing, totalRow } = table;
  if (rows.length <= MOST_IN_SUMMARY) return table;
  const matters = (row: number): number => Number(failing?.has(row) || row === totalRow);
  const kept = [...rows.keys()].sort((a, b) => matters(b) - matters(a)).slice(0, MOST_IN_SUMMARY);
  return {
    ...table,
    title: `${title} (${kept.length} of ${countOf(rows.length, "row")})`,
    rows: kept.sort((a, b) => a - b).map((row) => rows[row]),
  };
}

function withNotesOnce(table: ResultTable): ResultTable {
  const { columns, rows } = table;
  const at = columns.findIndex(({ heading }) => heading === "Notes");
  const repeats = (row: number): boolean =>
    String(rows[row][at]).length > LONG_NOTE && rows[row][at] === rows[row - 1]?.[at];
  return {
    ...table,
    rows: rows.map((cells, row) => (repeats(row) ? cells.with(at, "as above") : cells)),
  };
}

/**
 * A report for the terminal. The verdict comes last, where the eye lands.
 * @param isFull it has every row however many there are, and the method
 */
export function toText(report: Report, isFull = false): string {
  const { tables, summary, credits, basis, reading, method } = report;
  const count = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  const isSummary = summary !== undefined && count > MOST_ROWS && !isFull;
  const shown = isSummary ? summary.map(shortened) : tables;
  const lines = [
    ...(isFull ? shown : shown.map(withNotesOnce)).flatMap(tableLines),
    ...(credits.project ? [`Project: ${credits.project}`] : []),
    ...(credits.designer ? [`Designer: ${credits.designer}`] : []),
    ...new Set([...basis, ...reading, ...(isFull ? method : [])]),
    ...(isSummary ? [`This is a summary. Add --full for all ${countOf(count, "row")}.`] : []),
    "",
    ...conclusionOf(report),
  ];
  return `${lines.map(printable).join("\n").trim()}\n`;
}
