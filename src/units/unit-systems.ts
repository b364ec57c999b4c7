import { quote, type Cell } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { listOf } from "../cells/words.js";
import { findUnit, type Dimension } from "./unit-names.js";
import { UNITS, type Unit } from "./units.js";

/** A flow unit and the units that go with it, as in EPANET. */
export interface UnitSystem {
  name: string;
  flow: Unit;
  /** Also roughness. */
  diameter: Unit;
  /** Also head. */
  length: Unit;
  velocity: Unit;
  pressure: Unit;
  power: Unit;
}

const BASE = {
  diameter: UNITS.m,
  length: UNITS.m,
  velocity: UNITS.ms,
  pressure: UNITS.pa,
  power: UNITS.w,
};
const METRIC = { ...BASE, diameter: UNITS.mm, pressure: UNITS.kpa, power: UNITS.kw };
const US = {
  diameter: UNITS.in,
  length: UNITS.ft,
  velocity: UNITS.fts,
  pressure: UNITS.psi,
  power: UNITS.hp,
};

export const SI: UnitSystem = { name: "SI", flow: UNITS.m3s, ...BASE };

export const UNIT_SYSTEMS: readonly UnitSystem[] = [
  SI,
  { ...SI, name: "m3/s" },
  ...[UNITS.ls, UNITS.lmin, UNITS.lh, UNITS.m3h].map((flow) => ({
    name: flow.label,
    flow,
    ...METRIC,
  })),
  ...[UNITS.gpm, UNITS.gph, UNITS.cfs].map((flow) => ({ name: flow.label, flow, ...US })),
];

export function findUnitSystem(cell: Cell): UnitSystem | undefined {
  if (typeof cell !== "string") return undefined;
  if (cell.trim().toUpperCase() === "SI") return SI;
  const flow = findUnit(cell, "flow");
  return UNIT_SYSTEMS.find((system) => system.flow === flow);
}

export function readUnitSystem(cell: Cell): UnitSystem {
  const system = findUnitSystem(cell);
  if (system) return system;
  const names = UNIT_SYSTEMS.map(({ name }) => `"${name}"`);
  throw new InputError(`units is ${quote(cell)}. Name the flow unit: ${listOf(names, "or", 10)}.`);
}

/** The units that a table's results come in: those of its own columns. */
export function systemOfColumns(flow: Unit, length: Unit, diameter?: Unit): UnitSystem {
  const family = length === UNITS.ft || length === UNITS.in ? US : METRIC;
  return { ...family, name: flow.label, flow, diameter: diameter ?? family.diameter };
}

/** The named system with these units' flow, or failing that one of their family. */
export function nearestSystem({ flow, length }: UnitSystem): UnitSystem {
  return (
    UNIT_SYSTEMS.find((system) => system.flow === flow) ??
    readUnitSystem(length === UNITS.ft ? "gpm" : "L/s")
  );
}

/** The unit of a number that states none. Undefined where any choice would be a guess. */
export function impliedUnit(dimension: Dimension, system?: UnitSystem): Unit | undefined {
  const isUS = system?.length === UNITS.ft;
  switch (dimension) {
    case "number":
    case "ratio":
      return UNITS.none;
    case "Kv":
      return UNITS.m3h;
    case "Cv":
      return UNITS.gpm;
    case "viscosity":
      return UNITS.m2s;
    case "temperature":
      return isUS ? undefined : UNITS.celsius;
    case "pressure":
      return isUS ? undefined : system?.length;
    case "energy price":
      return UNITS.perKwh;
    case "yearly time":
      return UNITS.hoursAYear;
    case "daily time":
      return UNITS.hours;
    case "daily depth":
      return system && (isUS ? UNITS.inADay : UNITS.mmADay);
    case "area":
      return undefined;
    case "money":
      return UNITS.each;
    case "years":
      return UNITS.years;
    case "price":
      return system && (isUS ? UNITS.perFoot : UNITS.perMetre);
    default:
      return system?.[dimension];
  }
}

/** The units of ground and of the water that it gets. */
export function waterUnitsOf({
  length,
}: UnitSystem): Record<"plot" | "area" | "rate" | "volume", Unit> {
  const { m2, ha, mmAnHour, m3, ft2, acre, inAnHour, gallon } = UNITS;
  return length === UNITS.ft
    ? { plot: ft2, area: acre, rate: inAnHour, volume: gallon }
    : { plot: m2, area: ha, rate: mmAnHour, volume: m3 };
}
