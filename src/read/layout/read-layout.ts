import type { Cell } from "../../cells/cell.js";
import { countOf } from "../../cells/words.js";
import { rowsOfPlot, type CropRow } from "../../engine/model/layout.js";
import { isMeasured, unitIn } from "../../tables/field.js";
import type { Column } from "../../tables/headers/columns.js";
import { headingAsRead } from "../../tables/headers/header.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Row } from "../../tables/rows/row.js";
import { unitOf, type Table } from "../../tables/rows/table.js";
import { groupByZone } from "../../tables/rows/zones.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import { EQUIPMENT_FIELDS } from "../equipment-columns.js";
import { doubtFractions } from "../submain/percentages.js";
import { HANDED_ON, PLOTS_SCHEMA, type PlotKey, type PlotRow } from "./plot-columns.js";
import { END_LEVELS, hasLevels, readPlot } from "./read-plot.js";

export interface LaidSection extends CropRow {
  name: string;
  /** The cells of its block's other columns, by their headings. */
  handedOn: Record<string, Cell>;
}

export interface LaidZone {
  name: string;
  sections: LaidSection[];
  /** Otherwise it is level with its inlet, wherever that is. */
  hasLevels: boolean;
}

export interface LaidBlocks {
  zones: LaidZone[];
  /** Of the columns that are handed on. */
  headings: string[];
  units: UnitSystem;
}

/** It says what the column was read as, so that it is read so again with no settings. */
function headingFor(column: Column<string>): string {
  const { isBare, unit, field } = column;
  const isImplied = isBare && unit?.label && unit !== UNITS.each && unitIn(unit.label, field);
  return isImplied ? `${headingAsRead(column)} (${unit.label})` : headingAsRead(column);
}

/** A figure is read here, since only its own table knows its decimal mark. */
function cellFor(row: Row<string>, column: Column<string>): Cell {
  const { key, field, unit } = column;
  if (row.hasDash(key)) return "-";
  if (!row.has(key) && !row.mayBeBlank(key)) return "";
  if (!isMeasured(field) || Number.isNaN(row.peekNumber(key))) {
    if (isMeasured(field) && !field.isAside) row.quantity(key);
    return row.has(key) ? row.requiredText(key) : "";
  }
  const { value, unit: own } = row.quantity(key) ?? { value: 0, unit };
  return own === unit ? value : `${value} ${own?.label}`;
}

/** A valve or a filter stands once, before the first row. All else is each section's. */
function handedOn(row: PlotRow): Record<"first" | "others", Record<string, Cell>> {
  const cells = HANDED_ON.flatMap((key) =>
    row.byName(key).map((part) => {
      const column = part.column(key) as Column<string>;
      const isOnce = key in EQUIPMENT_FIELDS || (key === "price" && column.unit === UNITS.each);
      if (isOnce && part.has(key))
        row.note(`"${column.heading}" is put before the first row alone.`);
      return { heading: headingFor(column), cell: cellFor(part, column), isOnce };
    }),
  );
  const [first, others] = [cells, cells.filter(({ isOnce }) => !isOnce)].map((some) =>
    Object.fromEntries(some.map(({ heading, cell }) => [heading, cell])),
  );
  return { first, others };
}

/** Before any room is taken. */
function refuseTooManyRows({ rows, schema }: Table<PlotKey>): void {
  let count = 0;
  for (const row of rows) {
    count += row.requiredNumber("rows");
    if (count > schema.maxRows)
      row.fail(
        "rows",
        `that makes ${countOf(count, "section")}, and the limit is ${schema.maxRows.toLocaleString("en-US")}. Check the Rows, or lay out fewer blocks at once.`,
      );
  }
}

/** A line with no levels is level with the one before it, or else with the first that has any. */
function layOutZone(name: string, rows: PlotRow[]): LaidZone {
  const levelled = rows.find(hasLevels);
  const known = levelled?.peek("firstLevel") === null ? "lastLevel" : "firstLevel";
  let around = levelled?.peekNumber(known) ?? (rows[0].peekNumber("inletElevation") || 0);
  if (levelled === rows[0] && known === "lastLevel")
    levelled.doubt("firstLevel", "this is blank, so the submain was taken as level. Give it.");
  const sections: LaidSection[] = [];
  for (const row of rows) {
    const end = END_LEVELS.find((key) => row.has(key));
    if (end && !levelled)
      row.doubt(
        end,
        "the submain has no level, so this was taken as a height above the submain. Give its First level.",
      );
    const plot = readPlot(row, around);
    const { first, others } = handedOn(row);
    for (const [at, crop] of rowsOfPlot(plot).entries())
      sections.push({ ...crop, name: `R${sections.length + 1}`, handedOn: at ? others : first });
    around = sections[sections.length - 1].elevation;
  }
  return { name, sections, hasLevels: levelled !== undefined };
}

export function readLayout(reading: Reading): LaidBlocks {
  const table = reading.table("blocks", PLOTS_SCHEMA);
  const { rows } = table;
  if (rows.length > 1 && !rows.some((row) => row.has("zone")))
    rows[1].fail(
      "zone",
      'there is no way to tell where one block ends and the next begins. Name each in a column headed "Zone".',
    );
  refuseTooManyRows(table);
  for (const key of ["lateralSlope", "oppositeSlope"] as const) doubtFractions(rows, key, reading);
  const zones = [...groupByZone(table)].map(([name, own]) => layOutZone(name, own));
  const cells = new Set(zones.flatMap(({ sections }) => sections.map((each) => each.handedOn)));
  return {
    zones,
    headings: [...new Set([...cells].flatMap(Object.keys))],
    units: reading.resultUnits ?? systemOfColumns(UNITS.ls, unitOf(table, "rowLength") ?? UNITS.m),
  };
}
