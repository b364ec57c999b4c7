import { quote } from "../../cell.js";
import type { Table } from "../../tables/read-table.js";
import type { Row } from "../../tables/rows/row.js";
import type { SubmainKey } from "./schema.js";

export type SubmainRow = Row<SubmainKey>;

/** The name of a table's only zone, and of rows before the first named one. */
const UNNAMED = "Submain";

/** A sum under the table with no word to say so has the length of everything above it. */
function rejectBareTotal(rows: SubmainRow[]): void {
  const last = rows[rows.length - 1];
  const isBare = (["section", "zone", "diameter", "pipe"] as const).every((key) => !last.has(key));
  if (rows.length < 3 || !isBare) return;
  const above = rows.slice(0, -1).reduce((sum, row) => sum + (row.number("length") ?? 0), 0);
  if (Math.abs((last.number("length") ?? NaN) - above) < 1e-9 * above) {
    last.fail(
      "length",
      'it is the sum of the lengths above. If this row is a total, label it "Total"; if it is a section, name it.',
    );
  }
}

/** Without a Zone column, a heading in mid-table would run two submains together. */
function rejectZoneHeadings({ source, rows, skipped }: Table<SubmainKey>): void {
  for (const row of skipped.filter(
    ({ index }) => index > rows[0].index && index < rows[rows.length - 1].index,
  )) {
    const heading = source.cells[row.index].find((cell) =>
      /^\s*(zone|block|submain)\b/i.test(String(cell)),
    );
    if (heading)
      row.fail(
        "zone",
        `${quote(heading)} seems to part two zones. Add a Zone column, so that each is solved on its own.`,
      );
  }
}

/** Where blanks arrive as zeros, each zone's name stands once, with zeros under it. */
function zerosAreBlanks({ source, rows }: Table<SubmainKey>): boolean {
  const repeats = rows.some(
    (row, at) => at > 0 && row.has("zone") && row.cell("zone") === rows[at - 1].cell("zone"),
  );
  return source.blanksMayBeZero === true && !repeats;
}

/** Each zone's rows. A blank zone cell continues the zone above, which may be named on a row of its own. */
export function groupByZone(table: Table<SubmainKey>): Map<string, SubmainRow[]> {
  if (!table.columns.zone) rejectZoneHeadings(table);
  rejectBareTotal(table.rows);
  const data = new Set(table.rows);
  const skipsZeros = zerosAreBlanks(table);
  const zones = new Map<string, SubmainRow[]>();
  let name = UNNAMED;

  for (const row of [...data, ...table.skipped].sort((a, b) => a.index - b.index)) {
    const label = skipsZeros && !row.has("zone") ? undefined : row.text("zone");
    if (label !== undefined && (data.has(row) || !/total/i.test(label))) name = label;
    if (!data.has(row)) continue;
    const rows = zones.get(name) ?? [];
    rows.push(row);
    zones.set(name, rows);
  }
  return zones;
}
