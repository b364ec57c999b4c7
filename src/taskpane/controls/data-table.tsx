import type { JSX } from "preact";
import { countOf } from "../../cells/words.js";
import { BILL_TITLE } from "../../reports/bill.js";
import { display, type ResultTable } from "../../reports/result-table.js";

const MAX_ROWS = 200;

/** Such a name wraps, to keep its figures in view. */
const isLong = (value: number | string): boolean => typeof value === "string" && value.length > 22;

/** A table that scrolls sideways if it must. */
export function DataTable({
  table: { title, columns, rows, failing },
  rowClass,
}: {
  table: ResultTable;
  rowClass?: (row: number) => string | undefined;
}): JSX.Element {
  const alignment = columns.map(({ digits }) => (digits === undefined ? undefined : "number"));
  return (
    <div class="scroller" role="group" aria-label={title} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ heading }, index) => (
              <th key={heading} scope="col" class={alignment[index]}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MAX_ROWS).map((row, at) => (
            <tr key={at} class={failing?.has(at) ? "failing" : rowClass?.(at)}>
              {row.map((value, index) => (
                <td key={index} class={index === 0 && isLong(value) ? "long" : alignment[index]}>
                  {display(value, columns[index])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MAX_ROWS && (
        <p class="hint">And {countOf(rows.length - MAX_ROWS, "more row")}.</p>
      )}
    </div>
  );
}

/** A table under a heading that folds it away. */
export function FoldedTable({
  table,
  isOpen,
}: {
  table: ResultTable;
  isOpen?: boolean;
}): JSX.Element {
  return (
    <details open={isOpen}>
      <summary>{table.title}</summary>
      <DataTable table={table} />
    </details>
  );
}

/** Several, under one heading. */
export function FoldedTables({ tables }: { tables: readonly ResultTable[] }): JSX.Element {
  // The bill has a place of its own.
  const figures = tables.filter(({ title }) => !title.startsWith(BILL_TITLE));
  return (
    <details class="nested">
      <summary>All the figures</summary>
      {figures.map((table) => (
        <FoldedTable key={table.title} table={table} />
      ))}
    </details>
  );
}
