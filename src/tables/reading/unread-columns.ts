import type { Cell } from "../../cells/cell.js";
import { isFigure, isFilled } from "../cell-kinds.js";
import { judge, type Grounds } from "../evidence/judge.js";
import type { Known, KnownSeries } from "../evidence/series.js";
import type { Missing } from "../evidence/suspects.js";
import { unreadOf, type Unread } from "../evidence/unread.js";
import { isMeasured } from "../field.js";
import { callName, placeNames } from "../headers/chosen.js";
import { columnsOf, type Column } from "../headers/columns.js";
import { headingAsRead, type Headed } from "../headers/header.js";
import { splitHeading } from "../heading.js";
import type { Row } from "../rows/row.js";
import type { Part, Table } from "../rows/table.js";
import type { IsIgnored } from "../settings/ignored.js";
import { orIgnore } from "../settings/remedies.js";
import { placeOfCell } from "../source.js";
import type { Compared } from "./compared.js";

/** The optional inputs that matter to the job, and that the rows under a header leave out. */
export function missingInputs(
  { schema, waived }: Table<string>,
  { rows }: Part<string>,
): Missing[] {
  const isGiven = (key: string): boolean =>
    !schema.fields[key].columnsAdd &&
    rows[0]?.column(key) !== undefined &&
    rows.some((row) => row.has(key));
  return Object.entries(schema.assumptions)
    .filter(([key]) => !waived.has(key) && !isGiven(key))
    .map(([key, assumption]) => ({ ...assumption, field: schema.fields[key] }) as Missing);
}

/** A column that was read, which another may restate. */
function seriesOf(column: Column<string>): KnownSeries | [] {
  const { key, field } = column;
  if (field.dimension === "text") return [];
  function nearest(_: number, row?: Row<string>): Known | undefined {
    const value = row?.peekNumber(key) ?? NaN;
    return Number.isNaN(value) ? undefined : { value, worked: 0 };
  }
  return { dimension: field.dimension, nearest };
}

/** A column's open cells, with what stands round them. */
function unreadColumn(
  headed: Headed,
  { zoneOf }: Table<string>,
  { layout, rows, unread }: Part<string>,
): Unread {
  const { ledger } = layout;
  const { index, heading } = headed;
  const read = columnsOf(layout.columns);
  const cellOf = (row: Row<string>): Cell => {
    const cell = ledger.isOpen(row.index, index) ? ledger.source.cells[row.index][index] : null;
    return isFilled(ledger.source, cell) ? cell : null;
  };
  const zones = [...new Set(rows.map((row) => zoneOf?.get(row) ?? rows))];
  const among = {
    rows,
    headings: [...read, ...unread].map((other) => splitHeading(other.heading).name),
    isLeading: read.every((other) => index < other.index || !isMeasured(other.field)),
    isByZone: zones.every((zone) => new Set(zone.map(cellOf).filter(isFigure)).size <= 1),
  };
  const typed = unreadOf(heading, rows.map(cellOf), rows);
  const { name, unit } = unreadOf(headingAsRead(headed), []);
  return { ...typed, name, unit: unit || typed.unit, among };
}

/** Gives the column's open cells their fate, and its comparison with our results if it has one. */
function settleColumn(
  headed: Headed,
  table: Table<string>,
  part: Part<string>,
  grounds: Grounds,
): Compared | [] {
  const { layout, rows, unread, body } = part;
  const { ledger, scoped } = layout;
  const { index, heading, firstRow } = headed;
  const read = columnsOf(layout.columns);
  const own = read.find((column) => column.index === index);
  const column = unreadColumn(headed, table, part);
  const first = rows.find((_, at) => column.cells[at] !== null);
  if (own && !first) return [];

  const name = callName(headed, [...read, ...unread]);
  const known = [...grounds.known, ...read.filter((other) => other !== own).flatMap(seriesOf)];
  const { reason, doubt, comparison } = judge(column, heading, name, { ...grounds, known, scoped });
  const place = placeOfCell(table.source, comparison?.worst.row?.index ?? firstRow, index, heading);
  const patch = { rows: rows.map((row) => row.index), columns: [index] };
  if (own && first && !comparison) {
    // It names an input that the job never asked for, so only being a result could clear it.
    const text = `this ${own.field.label} was not used. Clear it, or ${orIgnore(name)}.`;
    ledger.doubt(patch, first.place(own.key), text);
  } else if (doubt) ledger.doubt(patch, place, doubt);
  else {
    // A sum or a remark under the column goes with it.
    const whole = heading && !own ? { ...patch, rows: body } : patch;
    ledger.passOver(whole, reason ?? "", heading ? `"${heading}"` : name);
  }
  return comparison ? { ...comparison, heading, place } : [];
}

/**
 * Gives a fate to each cell of a table's rows that the job did not read, a column at a time.
 * @returns the columns that were compared with our results
 */
export function judgeUnreadColumns(
  table: Table<string>,
  part: Part<string>,
  grounds: Grounds,
  isIgnored: IsIgnored,
): Compared[] {
  const { layout, rows, unread, headerRow, body } = part;
  for (const { field, index, heading } of columnsOf(layout.columns))
    if (field.isAside)
      layout.ledger.passOver({ rows: body, columns: [index] }, "where not needed", `"${heading}"`);
  const all: Headed[] = [...columnsOf(layout.columns), ...unread];
  const indexes = rows.map(({ index }) => index);
  const open = new Set(indexes.flatMap((row) => layout.ledger.openColumns(row)));
  return [...open]
    .sort((a, b) => a - b)
    .flatMap((index) => {
      const headed = all.find((column) => column.index === index);
      const names = placeNames(table.source, index);
      if (headed || !names.some(isIgnored))
        return settleColumn(
          headed ?? { index, heading: "", firstRow: headerRow },
          table,
          part,
          grounds,
        );
      layout.ledger.passOver({ rows: indexes, columns: [index] }, "as Ignore says", names[0]);
      return [];
    });
}
