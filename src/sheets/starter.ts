import { areaAt, type Position } from "../cells/address.js";
import type { ResultTable } from "../reports/result-table.js";
import type { SheetPlan } from "../workbook/sheets.js";
import { AS_TEXT } from "../workbook/workbook.js";
import { liveTable, ROOM, sheetOf, titled } from "./live-table.js";

const TABLE = { row: 2, column: 0 };

/** A table whose last column is left for the user to fill in. */
export function starterSheet(
  { title, columns, rows }: ResultTable,
  about: string,
): { plan: SheetPlan; table: Position } {
  const tidy = (value: number | string): number | string =>
    typeof value === "number" ? Number(value.toPrecision(12)) : value;
  const typed = columns.map((column, index) => ({
    ...column,
    values: rows.map((row) => tidy(row[index])),
    isGiven: index < columns.length - 1,
  }));
  const plan = sheetOf(title, titled(title, about), liveTable(TABLE, rows.length, typed), {
    formats: [{ area: areaAt(TABLE, rows.length + ROOM), numberFormat: AS_TEXT }],
    frozenRows: TABLE.row + 1,
  });
  return { plan, table: TABLE };
}
