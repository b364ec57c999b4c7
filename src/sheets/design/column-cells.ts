// Filling in one of a table's columns, which is added if the table has none.

import { areaAt, rowsBetween, type Position } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import type { Row } from "../../tables/rows/row.js";
import type { Table } from "../../tables/rows/table.js";
import type { Unit } from "../../units/units.js";
import { filledPart } from "../../workbook/grid.js";
import type { Format } from "../../workbook/workbook.js";
import { inputsOf, type DesignSnapshot } from "./snapshot.js";
import { headerIn, type HeadedTable } from "./view.js";

/** One of a design's tables, by the name of its input. */
export function tableFor(snapshot: DesignSnapshot, name: string): HeadedTable {
  const [input, given] = inputsOf(snapshot).find(([each]) => each.name === name) ?? [];
  if (!input || typeof given !== "object")
    throw new InputError(
      `The design has no table of ${name} now. Choose one under "Tables that it reads".`,
    );
  return given === snapshot.view ? snapshot.view : { ...given, header: headerIn(given, input) };
}

/** The nearest empty column past a table. */
function freeColumn({ inputs, bounds, header, live, filled }: HeadedTable): number | undefined {
  const { top, left } = header?.area ?? filled;
  const end = Math.min(bounds.right + 1, live?.area.left ?? Infinity, filled.right + 5);
  return rowsBetween(left, end).find(
    (column) => !filledPart(inputs, { ...bounds, top, left: column, right: column }),
  );
}

/** Where a row has something. A table may give one thing in two columns. */
export function cellsOfField(row: Row<string>, key: string): (Position & { unit?: Unit })[] {
  const { row: top = 0, column: left = 0 } = row.source.origin ?? {};
  const own = row.column(key);
  return (own ? [own, ...own.twins] : []).map(({ index, unit }) => ({
    row: top + row.index,
    column: left + index,
    unit,
  }));
}

interface ColumnPlaces {
  /** For each of the rows. */
  places: Position[][];
  /** Those that must be added. */
  headings: (Position & { value: string })[];
  formats: Format[];
}

export function placesInColumn(
  view: HeadedTable,
  { parts, source, schema }: Table<string>,
  rows: readonly Row<string>[],
  key: string,
): ColumnPlaces {
  const [top, { label }] = [source.origin?.row ?? 0, schema.fields[key]];
  const lacking = parts.filter(
    ({ layout }) => !layout.columns[key] && rows.some((row) => row.layout === layout),
  );
  const column = lacking.length > 0 ? freeColumn(view) : 0;
  if (column === undefined)
    throw new InputError(`The table needs a column "${label}". Insert one, and try again.`);
  const headings = lacking.map(({ headerRow }) => ({ row: top + headerRow, column, value: label }));
  return {
    places: rows.map((row) =>
      row.column(key) ? cellsOfField(row, key) : [{ row: top + row.index, column }],
    ),
    headings,
    formats: headings.map((at) => ({ area: areaAt(at), style: "heading" })),
  };
}
