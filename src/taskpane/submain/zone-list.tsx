import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { display, type ResultTable } from "../../reports/result-table.js";

const WORST_FIRST = ["fail", "check", "pass"];
const RESULT_COLUMN = 1;
const byName = new Intl.Collator("en", { numeric: true });

function orderInColumn(a: number | string, b: number | string, column: number): number {
  if (column === RESULT_COLUMN)
    return WORST_FIRST.indexOf(String(a)) - WORST_FIRST.indexOf(String(b));
  return typeof a === "number" && typeof b === "number" ? a - b : byName.compare(`${a}`, `${b}`);
}

interface ZoneListProps {
  /** A row for each zone: its name, its result, and then figures. */
  table: ResultTable;
  chosen: string;
  onChoose: (name: string) => void;
}

export function ZoneList({ table, chosen, onChoose }: ZoneListProps): JSX.Element {
  const [order, setOrder] = useState({ column: RESULT_COLUMN, sign: 1 });
  const { columns } = table;
  const rows = table.rows.toSorted(
    (a, b) => order.sign * orderInColumn(a[order.column], b[order.column], order.column),
  );
  const sortBy = (column: number): void =>
    setOrder({ column, sign: column === order.column ? -order.sign : 1 });
  const direction = order.sign > 0 ? "ascending" : "descending";

  return (
    <div class="scroller zones" role="group" aria-label="Zones" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ heading }, index) => (
              <th
                key={heading}
                scope="col"
                class={index > RESULT_COLUMN ? "number" : undefined}
                aria-sort={index === order.column ? direction : undefined}
              >
                <button type="button" onClick={() => sortBy(index)}>
                  {heading}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, result, ...figures]) => (
            <tr key={name} aria-current={name === chosen}>
              <td>
                <button type="button" class="link inline" onClick={() => onChoose(String(name))}>
                  {name}
                </button>
              </td>
              <td class={String(result)}>{result}</td>
              {figures.map((value, index) => (
                <td key={index} class="number">
                  {display(value, columns[index + 2])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
