import { VERSION } from "../version.js";
import type { Chart } from "./chart.js";
import { conclusionOf, type Report } from "./report.js";
import { display, type ResultTable } from "./result-table.js";

const STYLE = `
@page { size: A4; margin: 14mm; }
body { font: 10pt/1.45 "Segoe UI", system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 182mm; margin: 2em auto; }
h1 { font-size: 18pt; margin: 0; }
h2 { font-size: 12pt; margin: 1.5em 0 0.4em; break-after: avoid; }
.version, figcaption { color: #555; }
.verdict { border-left: 4px solid #0b5cab; padding: 1px 12px; background: #f1f6fc; }
.verdict.pass { border-color: #0e6f3c; background: #eff8f2; }
.verdict.check { border-color: #855000; background: #fdf6e7; }
.verdict.fail { border-color: #b3261e; background: #fcf0ef; }
.verdict p:first-child { font-weight: 600; }
table { border-collapse: collapse; width: 100%; font-size: 8pt; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 4px; border-bottom: 1px solid #ddd; text-align: left; }
th { vertical-align: bottom; border-bottom-color: #555; }
.number { text-align: right; }
.wide { font-size: 6.5pt; }
.wide th, .wide td { padding: 2px; }
.results td:not(:last-child) { white-space: nowrap; }
tr, figure { break-inside: avoid; }
figure { margin: 0; }
pre { background: #f4f4f4; padding: 8px; white-space: pre-wrap; }
.legend { display: flex; flex-wrap: wrap; gap: 0 14px; font-size: 9pt; }
.legend svg { display: inline; vertical-align: middle; margin-right: 4px; }
@media print { body { margin: 0; } }
`;

/** Of a chart, to fit A4. */
export const PRINT_WIDTH = 680;

/** Longer tables go after the charts. */
const BRIEF_ROWS = 25;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function tableHtml({ title, columns, rows }: ResultTable): string {
  const cell = (tag: string, text: string, index: number): string => {
    const alignment = columns[index].digits === undefined ? "" : ' class="number"';
    return `<${tag}${alignment}>${escapeHtml(text)}</${tag}>`;
  };
  const head = columns.map(({ heading }, index) => cell("th", heading, index)).join("");
  const body = rows.map(
    (row) =>
      `<tr>${row.map((value, index) => cell("td", display(value, columns[index]), index)).join("")}</tr>`,
  );
  return `<h2>${escapeHtml(title)}</h2>\n<table class="results${columns.length > 12 ? " wide" : ""}"><thead><tr>${head}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table>`;
}

/** A page that stands alone: no script, and nothing to fetch. `body` is HTML. */
export function pageHtml(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(title)}</title><style>${STYLE}</style></head>
<body><main>
<h1>${escapeHtml(title)}</h1>
<p class="version">Pipeloss ${VERSION}</p>
${body}
</main></body>
</html>
`;
}

export function toHtml(report: Report, charts: readonly Chart[] = []): string {
  const { title, result = "", tables, basis } = report;
  const each = (tag: string, lines: string[]): string =>
    lines.map((line) => `<${tag}>${escapeHtml(line)}</${tag}>`).join("\n");
  const sections = [
    `<div class="verdict ${result}">${each("p", conclusionOf(report))}</div>`,
    `<h2>Inputs, assumptions and method</h2><ul>${each("li", basis)}</ul>`,
    ...tables.filter(({ rows }) => rows.length <= BRIEF_ROWS).map(tableHtml),
    ...charts.map((chart) => `<h2>${escapeHtml(chart.title)}</h2>${chart.figure.outerHTML}`),
    ...tables.filter(({ rows }) => rows.length > BRIEF_ROWS).map(tableHtml),
  ];
  return pageHtml(title, sections.join("\n"));
}
