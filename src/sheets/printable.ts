import { areaAt } from "../cells/address.js";
import {
  conclusionOf,
  factsOf,
  figureInWords,
  labelOf,
  notesOf,
  type Report,
} from "../reports/report.js";
import { withHeadings } from "../reports/result-table.js";
import type { SheetPlan } from "../workbook/sheets.js";
import { sheetOf, tableFormats, titled } from "./live-table.js";

/** A line of text runs over the empty cells beside it, so it is broken at a page's width. */
const LINE = /\S.{0,94}(?=\s|$)|\S+/g;

/** A report's words and tables, as values. */
export function printableSheet(report: Report, isFull = false): SheetPlan {
  const { title, result, doubts } = report;
  const { verdict, figures = [], front, goods = [], details, working } = report.edition();
  const facts = [
    ...factsOf(report, new Date()),
    ...figures.map((figure) => [figure.label, figureInWords(figure)]),
  ];
  const sheet = sheetOf(title, titled(title, "These figures are not live."));
  sheet.blocks.push({ at: { row: 2, column: 0 }, entries: facts });
  let row = facts.length + 3;

  function addSection(heading: string, entries: (number | string)[][]): void {
    const at = { row, column: 0 };
    sheet.blocks.push({ at, entries: [[heading], ...entries] });
    sheet.formats.push({ area: areaAt(at), style: "title" });
    row += entries.length + 2;
  }
  const addText = (heading: string, sentences: string[]): void =>
    addSection(
      heading,
      sentences.flatMap((text) => text.match(LINE) ?? []).map((line) => [line]),
    );

  addText(result ? `Verdict: ${labelOf(report)}` : "Verdict", conclusionOf({ verdict, doubts }));
  for (const table of [...front, ...goods, ...details, ...(isFull && working ? working() : [])]) {
    const formats = tableFormats({ row: row + 1, column: 0 }, table.columns, table.rows.length);
    sheet.formats.push(...formats);
    addSection(table.title, withHeadings(table));
  }
  for (const [heading, notes] of notesOf(report)) addText(heading, notes);
  // The tables share their columns, so the greatest width is set last.
  sheet.formats.sort((a, b) => (a.columnWidth ?? 0) - (b.columnWidth ?? 0));
  return sheet;
}
