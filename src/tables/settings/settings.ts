import { WATER, waterDensity, waterViscosity, type Fluid } from "../../hydraulics/water.js";
import type { Approximation } from "../../hydraulics/approximations.js";
import { ANY, NOT_NEGATIVE, POSITIVE, TEMPERATURE, VISCOSITY } from "../../units/bounds.js";
import { isBlank, quote, type Cell } from "../../cell.js";
import { field, readQuantity, rejectErrorCell, unknownUnit, type Field } from "../field.js";
import { matchHeading, type HeadingMatch } from "../headers/heading.js";
import { atPlace, InputError } from "../../input-error.js";
import { readMethod } from "./methods.js";
import { rowNumber, type Source } from "../source.js";
import { impliedUnit, readUnitSystem, type UnitSystem } from "../../units/unit-systems.js";
import { toSI, type Quantity, type Unit } from "../../units/units.js";
import { listOf, nameKey, nearestNames } from "../../words.js";

export const SETTINGS = {
  inletPressure: field("Inlet pressure", "pressure", "supply pressure", ANY),
  minimumPressure: field(
    "Minimum pressure",
    "pressure",
    "min pressure, required pressure",
    POSITIVE,
  ),
  inletElevation: field("Inlet elevation", "length", "inlet level"),
  roughness: field(
    "Roughness",
    "diameter",
    "pipe roughness, absolute roughness, k, ks, e, ε, epsilon",
    NOT_NEGATIVE,
  ),
  temperature: field("Temperature", "temperature", "temp, water temperature", TEMPERATURE),
  viscosity: field("Viscosity", "viscosity", "kinematic viscosity", VISCOSITY),
  ratedPressure: field("Rated pressure", "pressure", "", POSITIVE),
  exponent: field("Exponent", "number", "emitter exponent", {
    ...NOT_NEGATIVE,
    max: 2,
    tooHigh: "An outlet's exponent is at most 2, and usually 0.5.",
  }),
  maxVelocity: field("Max velocity", "velocity", "maximum velocity, velocity limit", POSITIVE),
  maxVariation: field(
    "Max variation",
    "ratio",
    "maximum variation, max pressure variation, max variation pressure, maximum pressure variation",
    {
      ...POSITIVE,
      max: 1,
      tooHigh: 'Give it as a fraction or with its sign: 0.2 or "20%".',
    },
  ),
  maxSizes: field("Max sizes", "number", "maximum sizes", {
    ...ANY,
    min: 1,
    tooLow: "It must be 1 or more.",
  }),
  method: field("Method", "text"),
  units: field("Units", "text"),
} satisfies Record<string, Field>;

export type SettingKey = keyof typeof SETTINGS;
export type QuantityKey = Exclude<SettingKey, "method" | "units">;

/** A setting as it was typed. It is read later, once the table has shown what a bare number means. */
interface TypedSetting {
  cell: Cell;
  unit?: Unit;
  place: string;
}

export type TypedSettings = Partial<Record<SettingKey, TypedSetting>>;

export type Settings = Partial<Record<QuantityKey, Quantity>> & { method?: Approximation };

/** One word beside a setting that has no unit yet is its unit. Anything else there is a remark. */
function matchSetting(
  name: string,
  beside: Cell | undefined,
): HeadingMatch<SettingKey> | undefined {
  const match = matchHeading(name, SETTINGS);
  const takesUnit =
    match && !match.unit && !match.strangeUnit && SETTINGS[match.key].dimension !== "number";
  const isWord = typeof beside === "string" && /^\S+$/.test(beside.trim());
  return takesUnit && isWord ? matchHeading(`${name} (${beside})`, SETTINGS) : match;
}

/** Names and values, one setting a row. A third column may hold the unit. */
export function collectSettings(source: Source, allowed: readonly SettingKey[]): TypedSettings {
  const settings: TypedSettings = {};
  for (const [row, [name, cell, unit]] of source.cells.entries()) {
    const place = `${source.name}, row ${rowNumber(source, row)}`;
    const hasName = !isBlank(name) && name !== 0;
    const isTitle = /^(settings?|names?|parameters?)$/.test(nameKey(String(name)));
    if (isTitle || (!hasName && (isBlank(cell) || cell === 0))) continue;

    atPlace(
      () => place,
      () => {
        rejectErrorCell(name);
        if (cell === undefined)
          throw new InputError("settings need two columns: names, then values.");
        if (isBlank(cell)) return;
        const match = matchSetting(String(name), unit);
        const labels = allowed.map((key) => SETTINGS[key].label);
        if (!match)
          throw new InputError(
            `${quote(name)} is not a setting. Did you mean ${nearestNames(String(name), labels)}?`,
          );
        const { label } = SETTINGS[match.key];
        if (!allowed.includes(match.key))
          throw new InputError(`${label} has no effect here. The settings are ${listOf(labels)}.`);
        if (match.strangeUnit) throw unknownUnit(SETTINGS[match.key], match.strangeUnit);
        if (settings[match.key]) throw new InputError(`${label} is given twice. Remove one.`);
        settings[match.key] = { cell, unit: match.unit, place };
      },
    );
  }
  return settings;
}

export function unitsSetting({ units }: TypedSettings): UnitSystem | undefined {
  return (
    units &&
    atPlace(
      () => units.place,
      () => readUnitSystem(units.cell),
    )
  );
}

/**
 * A bare level, speed or temperature is taken in the table's own system. A bare pressure or
 * roughness is not: 35 could be metres, kPa or psi, and only the Units setting may say.
 */
export function readSettings(typed: TypedSettings, tableUnits: UnitSystem): Settings {
  const settings: Settings = {};
  for (const [key, { cell, unit, place }] of Object.entries(typed) as [
    SettingKey,
    TypedSetting,
  ][]) {
    const { dimension } = SETTINGS[key];
    atPlace(
      () => place,
      () => {
        if (key === "method") settings.method = readMethod(cell);
        if (key === "method" || key === "units" || dimension === "text") return;
        const needsSaying = dimension === "pressure" || dimension === "diameter";
        const implied = impliedUnit(dimension, needsSaying ? unitsSetting(typed) : tableUnits);
        const mark = String(cell).includes(",") ? undefined : ".";
        settings[key] = readQuantity(cell, SETTINGS[key], unit ?? implied, mark);
      },
    );
  }
  return settings;
}

export function fluidOf({ temperature, viscosity }: Settings): Fluid {
  if (temperature && viscosity) {
    throw new InputError("Temperature and Viscosity are both given. Remove one.");
  }
  if (viscosity) return { ...WATER, viscosity: toSI(viscosity) };
  if (!temperature) return WATER;
  const celsius = toSI(temperature);
  return { viscosity: waterViscosity(celsius), density: waterDensity(celsius) };
}
