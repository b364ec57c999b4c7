import { cellAddress, positionsIn, rowsBetween, type Position } from "../../cells/address.js";
import { HEADING_FILL, INPUT_FILL, TONES } from "../../workbook/colours.js";
import type { SheetPlan } from "../../workbook/sheets.js";
import { isFormula, type Format, type Highlight } from "../../workbook/workbook.js";
import { emptySheet, type BookCell, type BookSheet, type Rule, type Style } from "./book.js";
import { linesIn } from "./fitted-width.js";

/** In points. */
const LINE_HEIGHT = 15;

const STYLES: Record<NonNullable<Format["style"]>, Style> = {
  title: { isBold: true, size: 14 },
  heading: { isBold: true, wraps: true, fill: HEADING_FILL },
  prose: { wraps: true, vertical: "top" },
  input: { fill: INPUT_FILL },
};

const styleFor = ({ style, numberFormat, alignment }: Format): Style => ({
  ...(style && STYLES[style]),
  ...(numberFormat && { numberFormat }),
  ...(alignment && { horizontal: alignment.toLowerCase() }),
});

const ruleFor = ({ area, condition, tone }: Highlight): Rule => ({
  areas: [area],
  condition: `=${condition}`,
  style: { fill: TONES[tone].fill, colour: TONES[tone].font },
  stopsOthers: false,
});

export const inReadingOrder = (cells: Iterable<BookCell>): BookCell[] =>
  [...cells].sort((a, b) => a.row - b.row || a.column - b.column);

/** A plan's cells, formats and highlights, as a file's sheet. Its formulas have no values yet. */
export function plannedSheet(plan: SheetPlan): BookSheet {
  const { name, blocks, formats, highlights = [], frozenRows = 0 } = plan;
  const sheet = { ...emptySheet(name), frozen: { rows: frozenRows, columns: 0 } };
  const cells = new Map<string, BookCell>();
  function cellAt(at: Position): BookCell {
    const cell = cells.get(cellAddress(at)) ?? { ...at };
    cells.set(cellAddress(at), cell);
    return cell;
  }

  for (const { at, entries } of blocks) {
    for (const [down, row] of entries.entries()) {
      for (const [across, entry] of row.entries()) {
        if (entry === null) continue;
        const cell = cellAt({ row: at.row + down, column: at.column + across });
        Object.assign(cell, isFormula(entry) ? entry : { value: entry });
      }
    }
  }
  for (const format of formats) {
    const { area, columnWidth: size } = format;
    for (const cell of positionsIn(area).map(cellAt))
      cell.style = { ...cell.style, ...styleFor(format) };
    for (const column of size ? rowsBetween(area.left, area.right + 1) : [])
      sheet.columns.set(column, { size });
  }
  // Not every reader fits a row to its wrapped text.
  for (const { row, column, value, style } of cells.values()) {
    if (!style?.wraps || typeof value !== "string") continue;
    const size = LINE_HEIGHT * linesIn(value, sheet.columns.get(column)?.size ?? sheet.usualWidth);
    if (size > (sheet.rows.get(row)?.size ?? LINE_HEIGHT)) sheet.rows.set(row, { size });
  }
  return { ...sheet, cells: inReadingOrder(cells.values()), rules: highlights.map(ruleFor) };
}
