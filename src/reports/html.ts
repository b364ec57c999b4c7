import { addTo } from "../cells/groups.js";
import type { Chart } from "./chart.js";
import { escapeHtml, pageHtml, tableHtml } from "./page.js";
import {
  conclusionOf,
  factsOf,
  footerOf,
  labelOf,
  notesOf,
  type Chapter,
  type Judged,
  type KeyFigure,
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

function chartsHtml(charts: readonly Chart[] = []): string {
  const boxes = charts.map(
    ({ title, figure, isWide }) =>
      `<div class="chart${isWide ? " whole" : ""}">${each("h3", [title])}${figure.outerHTML}</div>`,
  );
  return `<div class="charts">${boxes.join("\n")}</div>`;
}

function figuresHtml(figures: readonly KeyFigure[]): string {
  const boxes = figures.map(
    ({ label, value, note = "" }) =>
      `<div>${each("dt", [label])}<dd>${each("span", [value])} ${escapeHtml(note)}</dd></div>`,
  );
  return boxes.length > 0 ? `<dl class="key">${boxes.join("")}</dl>` : "";
}

function verdictHtml(lines: readonly string[], judged: Judged): string {
  const { result } = judged;
  const label = result ? `<strong>${labelOf(judged)}</strong>` : "";
  return `<div class="verdict ${result ?? ""}">${label}<div>${each("p", lines)}</div></div>`;
}

function chapterHtml(chapter: Chapter, charts?: Chart[]): string {
  return `<section class="fresh">${each("h2", [chapter.title])}
${chapter.verdict.length > 0 ? verdictHtml(chapter.verdict, chapter) : ""}
<p class="conditions">${escapeHtml(chapter.basis.join(" "))}</p>
${tablesHtml(chapter.beforeCharts)}
${chartsHtml(charts)}
${tablesHtml(chapter.afterCharts)}
</section>`;
}

interface PageOptions {
  /** It has the working too, as an appendix. */
  isFull?: boolean;
  date?: Date;
}

/** Page one has the verdict and what it comes to. The chapters follow, and the notes come last. */
export function toHtml(
  report: Report,
  charts: readonly Chart[] = [],
  { isFull = false, date = new Date() }: PageOptions = {},
): string {
  const { title, doubts, compared } = report;
  const { verdict, figures = [], front, goods = [], details, chapters, working } = report.edition();
  const chartsOf = new Map<string | undefined, Chart[]>();
  for (const chart of charts) addTo(chartsOf, chart.chapter, chart);
  const facts = factsOf(report, date).map(
    ([label, text]) => each("dt", [label]) + each("dd", [text]),
  );
  const body = chapters
    ? chapters.map((chapter) => chapterHtml(chapter, chartsOf.get(chapter.title)))
    : [
        tablesHtml(details.filter(isBrief)),
        chartsHtml(chartsOf.get(undefined)),
        tablesHtml(details.filter((table) => !isBrief(table))),
      ];
  const appendix =
    isFull && working
      ? `<section class="fresh"><h2>Appendix: the working</h2>${tablesHtml(working())}</section>`
      : "";
  const notes = notesOf(report).map(
    ([heading, lines]) => `${each("h3", [heading])}<ul>${each("li", lines)}</ul>`,
  );
  const sections = [
    `<dl class="facts">${facts.join("")}</dl>`,
    verdictHtml(conclusionOf({ verdict, doubts }), report),
    figuresHtml(figures),
    tablesHtml([...front, ...goods]),
    ...body,
    tablesHtml(compared),
    appendix,
    `<div class="method">${notes.join("\n")}</div>`,
  ];
  return pageHtml(title, sections.join("\n"), footerOf(report));
}
