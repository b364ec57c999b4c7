import { InputError } from "../../cells/input-error.js";
import { NO_PIPE, type CataloguePipe } from "../../engine/model/pipe.js";
import {
  hasPipe,
  knowsPressure,
  sectionOf,
  type Section,
  type UnsizedSection,
} from "../../engine/model/zone.js";
import { overridden } from "../../tables/reading/adopt-settings.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Row } from "../../tables/rows/row.js";
import { unitOf, waive, type Table } from "../../tables/rows/table.js";
import { groupByZone } from "../../tables/rows/zones.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS, type Unit } from "../../units/units.js";
import { pipeFinder, readCatalogue } from "../named-pipes.js";
import { doubtNominalDiameters } from "../nominal-diameters.js";
import { OUTSIDE_KEYS } from "../outside-columns.js";
import { refuseIdleC } from "../pipe-columns.js";
import { readPricing, type Pricing } from "../prices.js";
import { NO_PRESSURE, readPipeRating } from "../rating-columns.js";
import { readBore } from "../read-bore.js";
import type { BlockKey } from "./block-columns.js";
import { doubtAsLaidOut } from "./carried-doubts.js";
import { checkContinuity, rejectBareTotal } from "./continuity.js";
import { refuseTooManyEmitters } from "./emitter-limit.js";
import { splitInlet } from "./inlet.js";
import { LATERALS_SCHEMA } from "./lateral-columns.js";
import { readKinds } from "./lateral-kinds.js";
import { setFlowPerOutletApart } from "./outlet-counts.js";
import { doubtFractions } from "./percentages.js";
import { readZone, type ReadPart, type TabledZone } from "./read-zone.js";
import { SECTIONS_SCHEMA, UNSIZED_SCHEMA, type SectionKey } from "./section-columns.js";
import { hasOwnMinimums, ownSettings } from "./zone-settings.js";

/** The zones of one table. */
export interface Submains<Part extends UnsizedSection = Section> {
  table: Table<SectionKey>;
  zones: TabledZone<Part>[];
  /** For results. */
  units: UnitSystem;
  /** Pressures come back in the unit that they were given in. */
  pressureUnit: Unit;
  /** That of the emitters' flows, if the table comes with laterals. */
  emitterUnit?: Unit;
  /** Those of the table of laterals, if there is one. */
  lateralRows: Row<string>[];
  /** The user's own pipes. */
  catalogue: CataloguePipe[];
  pricing: Pricing;
}

/** Inputs that change nothing unless a pressure is given. */
const NEED_PRESSURE: SectionKey[] = [
  "elevation",
  "rise",
  "riser",
  "inletElevation",
  "ratedPressure",
  "exponent",
  "maxVariation",
  "rating",
  "pressureClass",
];

/** What a scheme's zones take from its main. */
interface FromMain {
  catalogue: CataloguePipe[];
  pricing: Pricing;
  /** That of the node which feeds a zone. */
  levelOf(zone: string): number | undefined;
}

export function readZones<Part extends UnsizedSection>(
  reading: Reading,
  table: Table<SectionKey>,
  readPart: ReadPart<Part>,
  main?: FromMain,
): Submains<Part> {
  const { isIgnored } = reading;
  setFlowPerOutletApart(table);
  const length = unitOf(table, table.columns.length ? "length" : "chainage") ?? UNITS.m;
  const laterals = reading.source("laterals") && reading.table("laterals", LATERALS_SCHEMA);
  const own = systemOfColumns(
    unitOf(table, "outflow", "flowPerOutlet", "flow") ??
      (laterals && length === UNITS.ft ? UNITS.gpm : UNITS.ls),
    length,
    (table.columns.diameter ?? (table.columns.pipe ? undefined : table.columns.outside))?.unit,
  );
  const catalogue = main?.catalogue ?? readCatalogue(reading, reading.resultUnits ?? own);
  const findPipe = pipeFinder(catalogue);
  const kinds = laterals && readKinds(laterals, reading, findPipe);
  const settingsAt = reading.settingsIn(own, table.columns.elevation?.unit);
  refuseIdleC(table.rows, settingsAt());
  rejectBareTotal(table.rows);
  doubtAsLaidOut(table);

  const groups = [...groupByZone(table)].map(([name, rows]) => {
    const split = splitInlet(rows, table);
    checkContinuity(split.sections, table, name);
    const general = settingsAt(split.sections[0]);
    const given = ownSettings(rows, general, own, name);
    const settings = overridden(general, given);
    return { name, ...split, given, settings, hasOwnMinimums: hasOwnMinimums(rows, general) };
  });
  // Where an Inlet pressure serves the zones that give no pressure, the others find their own.
  const isFallback =
    !main && groups.some(({ given }) => !given.inletPressure && !given.minimumPressure);
  const zones = groups.map(({ given, ...group }, at) => {
    const place =
      groups.length > 1 ? `${table.source.name}, zone "${group.name}"` : table.source.name;
    const findsInlet = isFallback && given.minimumPressure !== undefined && !given.inletPressure;
    const before = groups[at - 1]?.sections.at(-1);
    const fed = main && { level: main.levelOf(group.name) };
    const context = { ...group, place, findsInlet, kinds, findPipe, before, isIgnored, fed };
    return readZone(context, readPart);
  });

  if (zones.some(({ settings }) => settings.flushVelocity) && !zones.some(({ flush }) => flush))
    throw new InputError(
      `${table.source.name}: a Flush velocity is for laterals, and there are none. Give a table of laterals, or remove it.`,
    );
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
  const units = reading.resultUnits ?? own;
  const pressures = zones.map(({ settings }) => settings.inletPressure ?? settings.minimumPressure);
  return {
    table,
    zones,
    units,
    pressureUnit: pressures.find(Boolean)?.unit ?? units.length,
    emitterUnit,
    lateralRows: laterals?.rows ?? [],
    catalogue,
    pricing: main?.pricing ?? readPricing(reading, settingsAt(), units),
  };
}

export const readSection: ReadPart<Section> = (
  reach,
  row,
  { conditions, assumptions, findPipe },
) => {
  if (!hasPipe(reach)) return sectionOf(reach, NO_PIPE);
  const bore = readBore(row, reach, findPipe, (note) => assumptions.add(note));
  if (knowsPressure(conditions)) bore.rating = readPipeRating(row, bore.product);
  else
    for (const key of ["rating", "pressureClass", "sdr"] as const) row.passOver(key, NO_PRESSURE);
  return sectionOf(reach, bore);
};

export function readSubmains(reading: Reading): Submains {
  const table = reading.table("table", SECTIONS_SCHEMA);
  doubtNominalDiameters(table);
  return readZones(reading, table, readSection);
}

/** Reads a table for sizing. Any pipes that it already has are passed over. */
export function readUnsizedSubmains(reading: Reading): Submains<UnsizedSection> {
  const table = reading.table("table", UNSIZED_SCHEMA);
  waive(
    table,
    ["diameter", ...OUTSIDE_KEYS, "pipe", "rating", "pressureClass"],
    "in favour of the sizes that are chosen",
  );
  return readZones(reading, table, (reach) => reach);
}
