import type { BlockKey } from "../../catalogue/block-columns.js";
import { LATERALS_SCHEMA } from "../../catalogue/lateral-columns.js";
import { readBore, refuseIdleC } from "../../catalogue/pipe-columns.js";
import { NO_PRESSURE, readPipeRating } from "../../catalogue/rating-columns.js";
import {
  SECTIONS_SCHEMA,
  UNSIZED_SCHEMA,
  type SectionKey,
} from "../../catalogue/section-columns.js";
import type { Reading } from "../../tables/reading.js";
import { groupByZone } from "../../tables/rows/zones.js";
import { overridden } from "../../tables/settings/adopt-settings.js";
import { unitOf, waive, type Table } from "../../tables/table.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS, type Unit } from "../../units/units.js";
import { knowsPressure, sectionOf, type Reach, type Section } from "../zone.js";
import { checkContinuity, rejectBareTotal } from "./continuity.js";
import { refuseTooManyEmitters } from "./emitter-limit.js";
import { splitInlet } from "./inlet.js";
import { readKinds } from "./lateral-kinds.js";
import { doubtFractions } from "./percentages.js";
import { readZone, type ReadPart, type TabledZone } from "./read-zone.js";
import { ownSettings } from "./zone-settings.js";

/** The zones of one table. */
export interface Scheme<Part extends Reach = Section> {
  table: Table<SectionKey>;
  zones: TabledZone<Part>[];
  /** For results. */
  units: UnitSystem;
  /** That of the emitters' flows, if the table comes with laterals. */
  emitterUnit?: Unit;
}

/** Inputs that change nothing unless a pressure is given. */
const NEED_PRESSURE: SectionKey[] = [
  "elevation",
  "inletElevation",
  "ratedPressure",
  "exponent",
  "maxVariation",
  "rating",
  "pressureClass",
];

function readZones<Part extends Reach>(
  reading: Reading,
  table: Table<SectionKey>,
  readPart: ReadPart<Part>,
): Scheme<Part> {
  const length = unitOf(table, table.columns.length ? "length" : "chainage") ?? UNITS.m;
  const laterals = reading.source("laterals") && reading.table("laterals", LATERALS_SCHEMA);
  const kinds = laterals && readKinds(laterals, reading);
  const own = systemOfColumns(
    unitOf(table, "outflow", "flow") ?? (laterals && length === UNITS.ft ? UNITS.gpm : UNITS.ls),
    length,
    table.columns.diameter?.unit,
  );
  const settingsAt = reading.settingsIn(own, table.columns.elevation?.unit);
  refuseIdleC(table.rows, settingsAt());
  rejectBareTotal(table.rows);

  const groups = [...groupByZone(table)].map(([name, rows]) => {
    const split = splitInlet(rows, table);
    checkContinuity(split.sections, table, name);
    return { name, ...split, given: ownSettings(rows, own, name) };
  });
  // Where an Inlet pressure serves the zones that give no pressure, the others find their own.
  const isFallback = groups.some(({ given }) => !given.inletPressure && !given.minimumPressure);
  const zones = groups.map(({ given, ...group }, at) => {
    const place =
      groups.length > 1 ? `${table.source.name}, zone "${group.name}"` : table.source.name;
    const settings = overridden(settingsAt(group.sections[0]), given);
    const findsInlet = isFallback && given.minimumPressure !== undefined && !given.inletPressure;
    return readZone(
      { ...group, place, settings, findsInlet, kinds, before: groups[at - 1]?.sections.at(-1) },
      readPart,
    );
  });

  if (!zones.some(knowsPressure)) waive(table, NEED_PRESSURE, NO_PRESSURE);
  if (laterals) {
    const sections = zones.flatMap((zone) => zone.sections);
    refuseTooManyEmitters(
      sections.flatMap((section) => section.laterals ?? []),
      table.source.name,
    );
    for (const key of ["lateralSlope", "oppositeSlope"] as const)
      doubtFractions<BlockKey>(table.rows, key, reading);
  }
  const emitterUnit = laterals && unitOf(laterals, "emitterFlow");
  return { table, zones, units: reading.resultUnits ?? own, emitterUnit };
}

export function readScheme(reading: Reading): Scheme {
  return readZones(
    reading,
    reading.table("table", SECTIONS_SCHEMA),
    (reach, row, zone, assumptions) => {
      const bore = readBore(row, reach, (note) => assumptions.add(note));
      if (knowsPressure(zone)) return sectionOf(reach, bore, readPipeRating(row, bore.product));
      for (const key of ["rating", "pressureClass"] as const) row.passOver(key, NO_PRESSURE);
      return sectionOf(reach, bore, undefined);
    },
  );
}

/** Reads a table for sizing. Any pipes that it already has are passed over. */
export function readUnsizedScheme(reading: Reading): Scheme<Reach> {
  const table = reading.table("table", UNSIZED_SCHEMA);
  waive(table, ["diameter", "pipe", "rating", "pressureClass"], "for the sizes that are chosen");
  return readZones(reading, table, (reach) => reach);
}

/** Pressures come back in the unit that they were given in. */
export function pressureUnitOf({ zones, units }: Scheme<Reach>): Unit {
  const given = zones
    .map(({ settings }) => settings.inletPressure ?? settings.minimumPressure)
    .find(Boolean);
  return given?.unit ?? units.length;
}
