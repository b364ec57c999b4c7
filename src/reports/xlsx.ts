import { bookOf, emptySheet, type BookSheet, type Style } from "../files/book/book.js";
import { BOLD, fittedWidth, linesIn } from "../files/book/fitted-width.js";
import { writeBook } from "../files/book/write/write-book.js";
import { HEADING_FILL, TONES } from "../workbook/colours.js";
import { nameAmong } from "../workbook/sheets.js";
import {
  conclusionOf,
  factsOf,
  figureInWords,
  footerOf,
  labelOf,
  notesOf,
  type Report,
} from "./report.js";
import { display, numberFormat, type ResultColumn, type ResultTable } from "./result-table.js";

const FONT = { name: "Arial", size: 10 };
const LINE_HEIGHT = 13.5;
/** In digits. Longer text wraps. */
const WIDEST_COLUMN = 44;
const SUMMARY_COLUMN = 12;
const PORTRAIT_WIDTH = 100;

const RULE = { line: "thin", colour: "#555555" };
const TITLE: Style = { isBold: true, size: 14 };
const SUBTITLE: Style = { isBold: true, size: 11 };
const FAILING: Style = { isBold: true, fill: TONES.fail.fill };
const TOTAL: Style = { isBold: true, top: RULE };

const alignmentOf = ({ digits }: ResultColumn): string => (digits === undefined ? "left" : "right");

/** A heading may wrap, but no word of it may. */
function widthsOf({ columns, rows }: ResultTable): number[] {
  return columns.map((column, index) => {
    const texts = [
      ...column.heading.split(/ (?![^(]*\))/),
      ...rows.map((row) => display(row[index], column)),
    ];
    return Math.min(
      WIDEST_COLUMN,
      Math.ceil(BOLD * fittedWidth(texts)) + Number(column.digits === undefined),
    );
  });
}

/** A sheet that is filled from the top down. Its columns fit all of its tables. */
class SheetWriter {
  readonly sheet: BookSheet;
  private readonly widths: number[] = [];
  private readonly styles = new Map<string, Style>();
  private row = 0;

  constructor(name: string, tables: readonly ResultTable[], leastWidths: number[] = []) {
    for (const widths of [leastWidths, ...tables.map(widthsOf)])
      widths.forEach(
        (width, index) => (this.widths[index] = Math.max(width, this.widths[index] ?? 0)),
      );
    this.sheet = emptySheet(name);
    this.sheet.columns = new Map(this.widths.map((size, index) => [index, { size }]));
  }

  width(from = 0): number {
    return this.widths.slice(from).reduce((sum, width) => sum + width, 0);
  }

  skip(): void {
    this.row++;
  }

  /** Text that runs across the sheet, after a label if it has one. */
  addText(text: string, style: Style = {}, label?: string): void {
    const { row, sheet } = this;
    const left = label === undefined ? 0 : 1;
    if (label)
      sheet.cells.push({ row, column: 0, value: label, style: { isBold: true, vertical: "top" } });
    sheet.cells.push({
      row,
      column: left,
      value: text,
      style: { ...style, wraps: true, vertical: "top" },
    });
    sheet.merges.push({ top: row, bottom: row, left, right: this.widths.length - 1 });
    const scale = (style.size ?? FONT.size) / FONT.size;
    this.endRow(scale * linesIn(text, this.width(left) / scale));
  }

  addTable({ columns, rows, failing, totalRow }: ResultTable): void {
    const heading = { isBold: true, fill: HEADING_FILL, bottom: RULE, vertical: undefined };
    const headings = columns.map((column) => column.heading);
    this.addRow(headings, columns, heading);
    rows.forEach((values, index) => {
      const isTotal = index === totalRow;
      this.addRow(values, columns, isTotal ? TOTAL : failing?.has(index) ? FAILING : {});
    });
  }

  private addRow(values: (number | string)[], columns: ResultColumn[], look: Style): void {
    let lines = 1;
    values.forEach((value, column) => {
      const isText = typeof value === "string";
      const style = this.shared({
        horizontal: alignmentOf(columns[column]),
        // It would touch a number on its left.
        indent: column > 0 && columns[column].digits === undefined ? 1 : undefined,
        vertical: "top",
        wraps: isText,
        numberFormat: isText ? undefined : numberFormat(columns[column], value),
        ...look,
      });
      this.sheet.cells.push({ row: this.row, column, value, style });
      if (isText) lines = Math.max(lines, linesIn(value, this.widths[column] - 2));
    });
    this.endRow(lines);
  }

  private endRow(lines: number): void {
    const tallest = 409;
    if (lines > 1)
      this.sheet.rows.set(this.row, { size: Math.min(tallest, Math.ceil(lines * LINE_HEIGHT)) });
    this.row++;
  }

  private shared(style: Style): Style {
    const key = JSON.stringify(style);
    if (!this.styles.has(key)) this.styles.set(key, style);
    return this.styles.get(key) as Style;
  }
}

function finished(writer: SheetWriter, report: Report, headerRows: number): BookSheet {
  const isLandscape = writer.width() > 1.2 * PORTRAIT_WIDTH;
  return {
    ...writer.sheet,
    showsGrid: headerRows > 0,
    frozen: { rows: headerRows, columns: 0 },
    print: { isLandscape, headerRows, footer: footerOf(report) },
  };
}

/** A workbook of values: page one of the report, and then a sheet for each table of its working. */
export function toXlsx(report: Report, date = new Date()): Uint8Array {
  const { title, result, doubts } = report;
  const { verdict, figures = [], front, goods = [], details, working } = report.edition();
  const summary = new SheetWriter("Summary", front, Array<number>(8).fill(SUMMARY_COLUMN));
  summary.addText(title, TITLE);
  for (const [label, text] of factsOf(report, date)) summary.addText(text, {}, label);
  summary.skip();
  const tone = result && { fill: TONES[result].fill };
  if (result) summary.addText(labelOf(report), { ...TITLE, ...tone });
  for (const line of conclusionOf({ verdict, doubts })) summary.addText(line, tone);
  for (const figure of figures) summary.addText(figureInWords(figure), {}, figure.label);
  for (const table of front) {
    summary.skip();
    summary.addText(table.title, SUBTITLE);
    summary.addTable(table);
  }
  for (const [heading, notes] of notesOf(report)) {
    summary.skip();
    summary.addText(heading, SUBTITLE);
    for (const note of notes) summary.addText(note);
  }

  const sheets = [finished(summary, report, 0)];
  for (const table of [...goods, ...details, ...(working?.() ?? []), ...report.compared]) {
    const taken = sheets.map(({ name }) => name);
    const writer = new SheetWriter(
      nameAmong(table.title.replace("/", " per ").replace(/, with .*/, ""), taken),
      [table],
    );
    writer.addTable(table);
    sheets.push(finished(writer, report, 1));
  }
  return writeBook({ ...bookOf(sheets), font: FONT }).bytes;
}
