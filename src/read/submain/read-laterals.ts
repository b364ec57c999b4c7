import { atPlace } from "../../cells/input-error.js";
import { lateralOf, type LateralKind } from "../../engine/model/lateral.js";
import type { Conditions } from "../../engine/model/zone.js";
import type { Reading } from "../../tables/reading/reading.js";
import { unitOf, type Table } from "../../tables/rows/table.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { toSI, UNITS, type Unit } from "../../units/units.js";
import { pipeFinder, readCatalogue } from "../named-pipes.js";
import { readPricing, type Pricing } from "../prices.js";
import { conditionsOf, notesOnMethod } from "./conditions.js";
import { refuseTooManyEmitters } from "./emitter-limit.js";
import { LATERALS_SCHEMA, type LateralKey } from "./lateral-columns.js";
import { assumedOf, readKinds } from "./lateral-kinds.js";

/** A table of laterals, with no submain. */
export interface LateralsAlone {
  table: Table<LateralKey>;
  /** One for each row. */
  kinds: readonly LateralKind[];
  conditions: Conditions;
  units: UnitSystem;
  pressureUnit: Unit;
  assumptions: string[];
  pricing: Pricing;
}

export function readLateralsAlone(reading: Reading): LateralsAlone {
  const table = reading.table("laterals", LATERALS_SCHEMA);
  const own = systemOfColumns(
    unitOf(table, "emitterFlow") ?? UNITS.lh,
    unitOf(table, "length", "spacing") ?? UNITS.m,
    table.columns.diameter?.unit,
  );
  const settings = reading.settingsIn(own)();
  const { name: place } = table.source;
  const conditions = atPlace(
    () => place,
    () => conditionsOf(settings, reading.isIgnored, { hasLaterals: true }),
  );
  const kinds = readKinds(table, reading, pipeFinder(readCatalogue(reading, own)))(settings);
  refuseTooManyEmitters(
    kinds.map((kind) => lateralOf(kind, kind.length ?? 0)),
    place,
  );

  const units = reading.resultUnits ?? own;
  const pressureUnit = (settings.inletPressure ?? settings.minimumPressure)?.unit ?? units.length;
  const assumptions = [...assumedOf(kinds, settings), ...notesOnMethod(settings)];
  if (settings.maxVelocity)
    assumptions.push("Max velocity is the submain's, and does not limit a lateral.");
  if (settings.riser) {
    if (conditions.inletPressure !== undefined) conditions.inletPressure -= toSI(settings.riser);
    assumptions.push(
      "A lateral's pressures are at the top of the Riser. The Inlet pressure setting is at its foot.",
    );
  }
  const pricing = readPricing(reading, settings, units);
  return { table, kinds, conditions, units, pressureUnit, assumptions, pricing };
}
