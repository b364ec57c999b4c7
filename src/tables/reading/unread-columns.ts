import type { Cell } from "../../cells/cell.js";
import { isFigure, isFilled } from "../cell-kinds.js";
import { judge, type Grounds } from "../evidence/judge.js";
import type { Known, KnownSeries } from "../evidence/series.js";
import type { Missing } from "../evidence/suspects.js";
import { unreadOf } from "../evidence/unread.js";
import { isMeasured } from "../field.js";
import { callName, placeNames } from "../headers/chosen.js";
import { columnsOf, type Column } from "../headers/columns.js";
import { headingAsRead, type Headed } from "../headers/header.js";
import { splitHeading } from "../heading.js";
import type { Row } from "../rows/row.js";
import type { Part, Table } from "../rows/table.js";
import type { IsIgnored } from "../settings/ignored.js";
import { orIgnore } from "../settings/remedies.js";
import { columnName, placeOfCell } from "../source.js";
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
  const { source } = table;
  const { layout, rows, unread, headerRow } = part;
  const { ledger } = layout;
  const read = columnsOf(layout.columns);
  const all: Headed[] = [...read, ...unread];
  const indexes = rows.map(({ index }) => index);
  const zones = [...new Set(rows.map((row) => table.zoneOf?.get(row) ?? rows))];
  const open = new Set(indexes.flatMap((row) => ledger.openColumns(row)));
  const compared: Compared[] = [];

  for (const index of [...open].sort((a, b) => a - b)) {
    const headed = all.find((column) => column.index === index) ?? {
      index,
      heading: "",
      firstRow: headerRow,
    };
    const { heading, firstRow } = headed;
    const cellOf = (row: Row<string>): Cell => {
      const cell = ledger.isOpen(row.index, index) ? source.cells[row.index][index] : null;
      return isFilled(source, cell) ? cell : null;
    };
    const first = rows.find((row) => cellOf(row) !== null);
    const shown = heading ? `"${heading}"` : `column ${columnName(source, index)}`;
    // A sum or a remark under the column goes with it.
    const passOver = (reason: string): void =>
      ledger.passOver(
        { rows: heading && !own ? part.body : indexes, columns: [index] },
        reason,
        shown,
      );
    const own = read.find((column) => column.index === index);
    if (!first && own) continue;
    if (!heading && placeNames(source, index).some(isIgnored)) {
      passOver("by Ignore");
      continue;
    }

    const typed = unreadOf(heading, rows.map(cellOf), rows);
    const said = unreadOf(headingAsRead(headed), []);
    const among = {
      rows,
      headings: all.map((other) => splitHeading(other.heading).name),
      isLeading: read.every((other) => index < other.index || !isMeasured(other.field)),
      isByZone: zones.every((zone) => new Set(zone.map(cellOf).filter(isFigure)).size <= 1),
    };
    const column = { ...typed, name: said.name, unit: said.unit || typed.unit, among };
    const name = callName(headed, all);
    const known = [...grounds.known, ...read.filter((other) => other !== own).flatMap(seriesOf)];
    const { reason, doubt, comparison } = judge(column, heading, name, {
      ...grounds,
      known,
      scoped: layout.scoped,
    });
    const at = comparison?.worst.row?.index;
    const place = placeOfCell(source, at ?? firstRow, index, heading);
    const patch = { rows: indexes, columns: [index] };
    if (comparison) compared.push({ ...comparison, heading, place });

    // A column that names an input, which the job never asked for, can only be a result.
    if (own && first && !comparison)
      ledger.doubt(
        patch,
        first.place(own.key),
        `this ${own.field.label} was not used. Clear it, or ${orIgnore(name)}.`,
      );
    else if (doubt) ledger.doubt(patch, place, doubt);
    else passOver(reason ?? "");
  }
  return compared;
}
