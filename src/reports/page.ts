import { VERSION } from "../cells/version.js";
import { display, type ResultTable } from "./result-table.js";

// The parts of an HTML page that stands alone: no script, and nothing to fetch.

const STYLE = `
@page { size: A4; margin: 12mm 14mm 15mm; }
body { font: 9.5pt/1.35 "Segoe UI", Arial, sans-serif; color: #1b1b1b; background: #fff; max-width: 182mm; margin: 2em auto; overflow-wrap: break-word; print-color-adjust: exact; }
h1 { font-size: 17pt; margin: 0 0 0.3em; }
h2 { font-size: 13pt; margin: 1.6em 0 0.4em; }
h3 { font-size: 10pt; margin: 0.9em 0 0.2em; }
h2, h3 { break-after: avoid; }
ul { margin: 0.3em 0; padding-left: 1.2em; }
.version, figcaption, dt { color: #555; }
.facts { display: grid; grid-template-columns: repeat(2, auto minmax(0, 1fr)); align-items: start; gap: 3px 10px; margin: 0 0 0.9em; }
.facts dd { margin: 0; }
.facts dd:empty { height: 1.3em; border-bottom: 1px solid #888; }
.verdict { display: flex; align-items: baseline; gap: 12px; border: 1px solid #888; padding: 6px 10px; }
.verdict div { min-width: 0; }
.verdict strong { flex: none; max-width: 8.5em; font-size: 12pt; }
.verdict p { margin: 0.2em 0; }
.verdict p:first-child { font-weight: 600; }
.verdict.pass { border-color: #0e6f3c; background: #eff8f2; }
.verdict.check { border: 2px dashed #855000; background: #fdf6e7; }
.verdict.fail { border: 3px solid #b3261e; background: #fcf0ef; }
.conditions, .method li { font-size: 8.5pt; }
.conditions { margin: 0.5em 0 0; }
table { border-collapse: collapse; width: 100%; font-size: 8pt; line-height: 1.25; font-variant-numeric: tabular-nums; }
table.narrow { width: auto; min-width: 50%; }
table.wide { font-size: 7pt; }
th, td { padding: 1.5px 6px; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
.wide th, .wide td { padding: 1px 4px; }
th { vertical-align: bottom; border-bottom-color: #555; }
td { white-space: nowrap; }
td.long { white-space: normal; overflow-wrap: anywhere; min-width: 10em; }
td.caption, .wide td.caption { padding: 0; border: 0; white-space: normal; }
.number { text-align: right; }
table tr .number + :not(.number) { padding-left: 10px; }
.failing { font-weight: 700; background: #fcf0ef; }
.failing td:first-child { box-shadow: inset 3px 0 #b3261e; }
.total { font-weight: 700; break-before: avoid; }
.total td { border-top: 1px solid #555; }
tr, .chart, .short, .method { break-inside: avoid; }
.charts { display: grid; grid-template-columns: 1fr 1fr; gap: 0 16px; font-size: 7.5pt; }
.whole { grid-column: 1 / -1; }
.key { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 8px; margin: 0.9em 0 0; font-size: 8pt; }
.key div { border-top: 2px solid #555; padding-top: 3px; }
.key dd { margin: 0; }
.key span { display: block; font-weight: 700; font-size: 11.5pt; }
figure { margin: 0; }
pre { background: #f4f4f4; padding: 8px; white-space: pre-wrap; }
.legend { display: flex; flex-wrap: wrap; gap: 0 14px; }
.legend svg { display: inline; vertical-align: middle; margin-right: 4px; }
@media print { body { margin: 0; } .fresh { break-before: page; } .fresh > h2 { margin-top: 0; } }
`;

/** Text that is longer may wrap. */
const LONG_TEXT = 18;
/** A table of no more rows is never split between pages. */
const SHORT_ROWS = 40;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cssString(text: string): string {
  const escaped = text.replace(
    /[^\w ]/gu,
    (character) => `\\${character.codePointAt(0)?.toString(16)} `,
  );
  return `"${escaped}"`;
}

export function tableHtml(
  { title, columns, rows, failing, totalRow }: ResultTable,
  tag = "h2",
): string {
  const isNumber = (index: number): boolean => columns[index].digits !== undefined;
  const head = columns.map(
    ({ heading }, index) =>
      `<th${isNumber(index) ? ' class="number"' : ""}>${escapeHtml(heading)}</th>`,
  );
  const cell = (value: number | string, index: number): string => {
    const text = display(value, columns[index]);
    const kind = isNumber(index) ? "number" : text.length > LONG_TEXT && "long";
    return `<td${kind ? ` class="${kind}"` : ""}>${escapeHtml(text)}</td>`;
  };
  const body = rows.map((row, index) => {
    const kind = index === totalRow ? "total" : failing?.has(index) && "failing";
    return `<tr${kind ? ` class="${kind}"` : ""}>${row.map(cell).join("")}</tr>`;
  });
  const kinds = [
    columns.length > 10 && "wide",
    columns.length < 4 && columns.some((_, index) => isNumber(index)) && "narrow",
    rows.length <= SHORT_ROWS && "short",
  ];
  // The title is in the head, to be repeated with it on each page.
  const caption = `<tr><td class="caption" colspan="${columns.length}"><${tag}>${escapeHtml(title)}</${tag}></td></tr>`;
  return `<table class="${kinds.filter(Boolean).join(" ")}"><thead>${caption}<tr>${head.join("")}</tr></thead><tbody>
${body.join("\n")}
</tbody></table>`;
}

/**
 * @param body HTML
 * @param footer for each printed page, beside its number. A page that has none states the version.
 */
export function pageHtml(title: string, body: string, footer?: string): string {
  const margin = 'font: 7.5pt "Segoe UI", Arial, sans-serif; color: #555;';
  const feet = `@page {
  @bottom-left { content: ${cssString(footer ?? title)}; ${margin} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${margin} }
}`;
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(title)}</title><style>${STYLE}${feet}</style></head>
<body><main>
<h1>${escapeHtml(title)}</h1>
${footer === undefined ? `<p class="version">Pipeloss ${VERSION}</p>` : ""}
${body}
</main></body>
</html>
`;
}
