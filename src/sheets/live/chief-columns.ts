// A few of a spill's columns, repeated next to the table so that they are in view with it.

import { areaAt, sizeOf, type Position } from "../../cells/address.js";
import type { Spill } from "../../reports/job.js";
import type { ResultColumn, ResultTable } from "../../reports/result-table.js";
import { CHIEF_MARK } from "../../tables/headers/saved-results.js";
import { joinEdits } from "../../workbook/sheets.js";
import type { Edit, Format } from "../../workbook/workbook.js";
import { chiefFormula, type ChiefSource } from "../design/verdict-formula.js";
import { tableFormats } from "../live-table.js";

const CHIEF_WIDTH = 11;

/** It has room for a second line. */
export const verdictFormat = (at: Position): Format => ({
  area: areaAt(at),
  style: "heading",
  alignment: "Center",
  columnWidth: 24,
  lines: 2,
});

/** One that the table lacks as yet, such as a Pressure, has its place all the same. */
export function chiefColumnsOf(
  { chief }: Spill<unknown>,
  { columns }: ResultTable,
): ResultColumn[] {
  return (chief?.columns ?? []).map((name) => {
    const own = columns.find(({ heading }) => heading.replace(/ \(.*/, "") === name);
    return own ? { ...own, digits: own.digits && Math.min(own.digits, 2) } : { heading: name };
  });
}

/** @param verdict the cell that they follow */
export function chiefResults(
  verdict: Position,
  source: ChiefSource,
  columns: ResultColumn[],
): Edit {
  if (columns.length === 0) return {};
  const marks = { ...verdict, column: verdict.column + 1 };
  const at = { ...marks, row: source.rows.area.top };
  const formats = tableFormats(at, columns, sizeOf(source.rows.area).height - 1).map((format) =>
    format.alignment ? { ...format, columnWidth: CHIEF_WIDTH } : format,
  );
  const marking: Edit = {
    blocks: [{ at: marks, entries: [columns.map(() => CHIEF_MARK)] }],
    formats: [{ area: areaAt(marks, 1, columns.length), alignment: "Right" }],
  };
  const formulas = columns.map(({ heading }) => ({ formula: chiefFormula(source, heading) }));
  return joinEdits(at.row > marks.row ? marking : {}, {
    blocks: [{ at, entries: [formulas] }],
    formats,
  });
}
