import {
  DEFAULT_ROUGHNESS_NOTE,
  readTabledPipe,
  statedRoughness,
} from "../../catalogue/pipe-columns.js";
import { atPlace } from "../../input-error.js";
import { readTable, unitOf, type Table } from "../../tables/read-table.js";
import type { Schema } from "../../tables/schema.js";
import {
  readSettings,
  unitsSetting,
  type Settings,
  type TypedSettings,
} from "../../tables/settings/settings.js";
import type { Source } from "../../tables/source.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { toSI, UNITS, type Unit } from "../../units/units.js";
import { SUBMAIN_SCHEMA, UNSIZED_SCHEMA, type SubmainKey } from "./schema.js";
import { groupByZone, type SubmainRow } from "./zone-rows.js";
import { conditionsOf, settingsOfZone } from "./conditions.js";
import {
  hasOutlet,
  knowsPressure,
  sectionOf,
  throughFlows,
  type Reach,
  type Section,
  type Zone,
} from "../zone.js";

export interface TabledZone<Part extends Reach = Section> extends Zone<Part> {
  /** Each section's row in the source. */
  rows: number[];
  settings: Settings;
  /** What was taken for granted, which the results must state. */
  assumptions: string[];
}

/** The zones of one table. */
export interface Scheme<Part extends Reach = Section> {
  table: Table<SubmainKey>;
  zones: TabledZone<Part>[];
  /** For results. */
  units: UnitSystem;
}

/** Completes a row's reach with what else this job needs from it. */
type ReadPart<Part> = (
  reach: Reach,
  row: SubmainRow,
  table: Table<SubmainKey>,
  assumptions: Set<string>,
) => Part;

function readOutflows(rows: SubmainRow[], { columns }: Table<SubmainKey>): number[] {
  if (!columns.outflow) {
    const flows = rows.map((row) => row.requiredNumber("flow"));
    return flows.map((flow, at) => {
      const outflow = flow - (flows[at + 1] ?? 0);
      if (outflow >= 0) return outflow;
      return rows[at + 1].fail(
        "flow",
        'it is more than the flow in the section before. List sections from the inlet, or head the column "Outflow" if these are outlet flows.',
      );
    });
  }
  const outflows = rows.map((row) => row.number("outflow") ?? 0);
  const [inletFlow] = throughFlows(outflows);
  const stated = rows[0].has("flow") ? rows[0].requiredNumber("flow") : inletFlow;
  if (Math.abs(stated - inletFlow) > 0.02 * stated) {
    rows[0].fail(
      "flow",
      "it is not the sum of the outflows. Correct it, or remove one of the two columns.",
    );
  }
  return outflows;
}

function readZone<Part extends Reach>(
  name: string,
  rows: SubmainRow[],
  table: Table<SubmainKey>,
  general: Settings,
  readPart: ReadPart<Part>,
): TabledZone<Part> {
  const settings = settingsOfZone(rows, general);
  const place = table.columns.zone ? `${table.source.name}, zone "${name}"` : table.source.name;
  const conditions = atPlace(
    () => place,
    () => conditionsOf(settings),
  );
  const assumptions = new Set<string>();
  const statedInlet = settings.inletElevation && toSI(settings.inletElevation);
  const hasLevels = rows.some((row) => row.cell("elevation") !== null);
  const outflows = readOutflows(rows, table);

  const sections = rows.map((row, at) => {
    const reach = {
      name: (row.has("section") && row.text("section")) || String(at + 1),
      length: row.requiredNumber("length"),
      minorK: row.number("minorK") ?? 0,
      elevation: hasLevels ? row.requiredNumber("elevation") : (statedInlet ?? 0),
      outflow: outflows[at],
      roughness: statedRoughness(row) ?? (settings.roughness && toSI(settings.roughness)),
    };
    return readPart(reach, row, table, assumptions);
  });
  if (!sections.some(hasOutlet)) {
    rows[0].fail(
      table.columns.outflow ? "outflow" : "flow",
      "nothing flows in this zone. Enter at least one outflow.",
    );
  }

  if (knowsPressure(conditions) && !hasLevels) assumptions.add("The ground is taken as level.");
  if (knowsPressure(conditions) && hasLevels && statedInlet === undefined) {
    assumptions.add("The inlet is taken as level with the first outlet.");
  }
  if (settings.method && settings.method.id !== "colebrook")
    assumptions.add(`Friction is by ${settings.method.label}, an approximation.`);
  return {
    ...conditions,
    name,
    sections,
    inletElevation: statedInlet ?? sections[0].elevation,
    rows: rows.map((row) => row.index),
    settings,
    assumptions: [...assumptions],
  };
}

function read<Part extends Reach>(
  source: Source,
  typed: TypedSettings,
  schema: Schema<SubmainKey>,
  readPart: ReadPart<Part>,
): Scheme<Part> {
  const chosen = unitsSetting(typed);
  const table = readTable(source, schema, chosen);
  const units =
    chosen ??
    systemOfColumns(
      unitOf(table, "outflow", "flow") ?? UNITS.ls,
      unitOf(table, "length") ?? UNITS.m,
      table.columns.diameter?.unit,
    );
  const settings = readSettings(typed, {
    ...units,
    length: table.columns.elevation?.unit ?? units.length,
  });
  const zones = [...groupByZone(table)].map(([name, rows]) =>
    readZone(name, rows, table, settings, readPart),
  );
  return { table, zones, units };
}

export function readScheme(source: Source, settings: TypedSettings): Scheme {
  return read(source, settings, SUBMAIN_SCHEMA, (reach, row, table, assumptions) => {
    const { isRoughnessAssumed, ...pipe } = readTabledPipe(row, table, reach.roughness);
    if (isRoughnessAssumed) assumptions.add(DEFAULT_ROUGHNESS_NOTE);
    if (row.cell("roughness") === 0 && !row.has("roughness")) {
      assumptions.add(
        "A roughness of 0 is taken as smooth; desktop Excel may pass a blank cell as 0.",
      );
    }
    return sectionOf(reach, pipe);
  });
}

/** Reads a table for sizing. Any pipes that it already has are passed over. */
export function readUnsizedScheme(source: Source, settings: TypedSettings): Scheme<Reach> {
  return read(source, settings, UNSIZED_SCHEMA, (reach) => reach);
}

/** Pressures come back in the unit that they were given in. */
export function pressureUnitOf({ zones, units }: Scheme<Reach>): Unit {
  const given = zones
    .map(({ settings }) => settings.inletPressure ?? settings.minimumPressure)
    .find(Boolean);
  return given?.unit ?? units.length;
}
