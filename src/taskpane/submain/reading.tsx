import type { JSX } from "preact";
import type { Outcome } from "../../submain/solve/outcome.js";
import { notesOnReading } from "../../tables/read-table.js";
import { tabulate, textColumn } from "../../reports/result-table.js";
import { countOf } from "../../words.js";
import { describeRegion, type Selected } from "../../workbook/selection.js";
import { DataTable } from "../controls/data-table.js";

/** How the table's columns and units were understood. */
export function Reading({
  selected,
  outcome: { table, zones },
}: {
  selected: Selected;
  outcome: Outcome;
}): JSX.Element {
  const columns = tabulate("Columns", Object.values(table.columns), [
    textColumn("Heading", (column) => column.heading),
    textColumn("Read as", (column) => column.field.label),
    textColumn("Unit", (column) => column.unit?.label),
  ]);
  return (
    <details>
      <summary>
        {describeRegion(selected)}: {countOf(table.rows.length, "section")},{" "}
        {countOf(zones.length, "zone")}
      </summary>
      <DataTable table={columns} />
      {notesOnReading(table).map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
    </details>
  );
}
