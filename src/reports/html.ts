import { addTo } from "../cells/groups.js";
import type { Chart } from "./chart.js";
import { escapeHtml, pageHtml, tableHtml } from "./page.js";
import {
  conclusionOf,
  factsOf,
  footerOf,
  labelOf,
  type Chapter,
  type Judged,
  type Report,
} from "./report.js";
import type { ResultTable } from "./result-table.js";

/** Of a chart, to fit A4. */
export const PRINT_WIDTH = 680;

/** Longer tables go after the charts. */
const isBrief = ({ rows }: ResultTable): boolean => rows.length <= 25;

const each = (tag: string, lines: readonly string[]): string =>
  lines.map((line) => `<${tag}>${escapeHtml(line)}</${tag}>`).join("\n");

const tablesHtml = (tables: readonly ResultTable[]): string =>
  tables.map((table) => tableHtml(table, "h3")).join("\n");

const chartsHtml = (charts: readonly Chart[] = []): string =>
  charts
    .map(
      ({ title, figure }) => `<div class="chart">${each("h3", [title])}${figure.outerHTML}</div>`,
    )
    .join("\n");

const notesHtml = (title: string, notes: readonly string[]): string =>
  notes.length > 0
    ? `<div class="method"><h3>${title}</h3><ul>${each("li", notes)}</ul></div>`
    : "";

function verdictHtml(lines: readonly string[], judged: Judged): string {
  const { result } = judged;
  const label = result ? `<strong>${labelOf(judged)}</strong>` : "";
  return `<div class="verdict ${result ?? ""}">${label}<div>${each("p", lines)}</div></div>`;
}

function chapterHtml(chapter: Chapter, charts?: Chart[]): string {
  return `<section class="fresh">${each("h2", [chapter.title])}
${verdictHtml(chapter.verdict, chapter)}
<p class="conditions">${escapeHtml(chapter.basis.join(" "))}</p>
${tablesHtml(chapter.beforeCharts)}
<div class="charts">${chartsHtml(charts)}</div>
${tablesHtml(chapter.afterCharts)}
</section>`;
}

/** Page one has the verdict and what it comes to. The working follows, a chapter to a page. */
export function toHtml(report: Report, charts: readonly Chart[] = [], date = new Date()): string {
  const { title, doubts } = report;
  const {
    verdict,
    front,
    details,
    chapters,
    compared = [],
    reading = [],
    basis,
    method = basis,
  } = report.edition();
  const chartsOf = new Map<string | undefined, Chart[]>();
  for (const chart of charts) addTo(chartsOf, chart.chapter, chart);
  const facts = factsOf(report, date).map(
    ([label, text]) => each("dt", [label]) + each("dd", [text]),
  );
  const working = chapters
    ? chapters.map((chapter) => chapterHtml(chapter, chartsOf.get(chapter.title)))
    : [
        tablesHtml(details.filter(isBrief)),
        chartsHtml(chartsOf.get(undefined)),
        tablesHtml(details.filter((table) => !isBrief(table))),
      ];
  const sections = [
    `<dl class="facts">${facts.join("")}</dl>`,
    verdictHtml(conclusionOf({ verdict, doubts }), report),
    tablesHtml(front),
    notesHtml("Assumptions and method", method),
    ...working,
    tablesHtml(compared),
    notesHtml("How the tables were read", reading),
  ];
  return pageHtml(title, sections.join("\n"), footerOf(report));
}
