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

/** A report for the terminal. The verdict comes last, where the eye lands. */
export function toText(report: Report): string {
  const { project, designer } = report.credits;
  const lines = [
    ...report.tables.flatMap(tableLines),
    ...(project ? [`Project: ${project}`] : []),
    ...(designer ? [`Designer: ${designer}`] : []),
    ...report.basis,
    "",
    ...conclusionOf(report),
  ];
  return `${lines.map(printable).join("\n").trim()}\n`;
}
