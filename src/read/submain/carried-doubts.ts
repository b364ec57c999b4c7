import { textOf } from "../../tables/cell-kinds.js";
import type { Table } from "../../tables/rows/table.js";
import { placeOfCell } from "../../tables/source.js";

/** A layout has no verdict, so it leaves its doubts in its first Notes cell for the job that has one. */
export function doubtAsLaidOut({ source, parts, columns }: Table<string>): void {
  if (!columns.area) return;
  for (const { unread, rows, layout } of parts) {
    const notes = unread.find(({ heading }) => heading === "Notes");
    const text = notes && rows[0] && textOf(source.cells[rows[0].index][notes.index]);
    if (text?.startsWith("Doubt: "))
      layout.ledger.notebook.doubt(
        placeOfCell(source, rows[0].index, Number(notes?.index), "Notes"),
        `LAYOUT had a doubt about the table of blocks. Settle it there, or clear this cell. ${text.replace("Doubt: ", "")}`,
      );
  }
}
