// Sections that have several outlets.

import { headingAsRead } from "../../tables/headers/header.js";
import { hasWord } from "../../tables/languages/vocabulary.js";
import type { Table } from "../../tables/rows/table.js";
import type { SectionKey, SectionRow } from "./section-columns.js";

/** Beside a count, "Flow per sprinkler" is no longer the whole of a section's Outflow. */
export function setFlowPerOutletApart(table: Table<SectionKey>): void {
  for (const { layout } of table.parts) {
    const { columns } = layout;
    if (!columns.outletCount || !columns.outflow) continue;
    const all = [columns.outflow, ...columns.outflow.twins];
    delete columns.outflow;
    for (const key of ["outflow", "flowPerOutlet"] as const) {
      const [first, ...twins] = all.filter(
        (column) => hasWord(headingAsRead(column), "each") === (key !== "outflow"),
      );
      if (first) columns[key] = { ...first, key, field: table.schema.fields[key], twins };
    }
    if (!columns.outflow) table.waived.add("outflow");
  }
}

/** Undefined unless the section has several. */
export function readOutletCount(row: SectionRow, outflow: number): number | undefined {
  if (outflow === 0 && !row.column("flowPerOutlet"))
    return void row.passOver("outletCount", "where there is no Outflow");
  const count = row.number("outletCount") ?? 0;
  if (!Number.isInteger(count)) row.fail("outletCount", `it is ${count}. Give a whole number.`);
  if (count > 1) row.note("A section's outlets are all taken at its far end.");
  return count > 1 ? count : undefined;
}

/** Of each section's flow. Typed flows are rounded. */
const TOLERANCE = 0.02;

/** What all of a section's outlets draw. Undefined if its row does not say. */
export function readDrawnOff(row: SectionRow, zone: string): number | undefined {
  const [whole, each] = [row.number("outflow"), row.number("flowPerOutlet")];
  if (!each) {
    const count = row.peekNumber("outletCount");
    if (whole && count > 1)
      row.doubt(
        "outletCount",
        `the Outflow was taken as that of all these outlets together. If it is each one's, ${row.orReadAs("outflow", "Flow per outlet")}; if not, ${row.orIgnore("outletCount")}.`,
        zone,
      );
    if (!whole && count > 0 && row.column("flowPerOutlet")) row.failAsBlank("flowPerOutlet");
    return whole;
  }
  if (row.peek("outletCount") === null && !whole) {
    const text =
      "this is blank, so the section was taken to have one outlet. Type 1, or 0 for none.";
    row.doubt("outletCount", text, zone);
    return each;
  }
  const total = row.peek("outletCount") === null ? whole : each * row.requiredNumber("outletCount");
  if (whole && total !== undefined && Math.abs(whole - total) > TOLERANCE * whole)
    row.fail(
      "outflow",
      "it is not the Outlets times the Flow per outlet. Correct it, or remove one of the columns.",
    );
  return total;
}
