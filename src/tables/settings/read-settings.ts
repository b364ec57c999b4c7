import { quote, type Cell } from "../../cells/cell.js";
import { attempt, InputError } from "../../cells/input-error.js";
import type { Dimension } from "../../units/unit-names.js";
import { impliedUnit, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS, type Quantity, type Unit } from "../../units/units.js";
import type { Notebook } from "../account/notebook.js";
import { noteOnZero } from "../cell-kinds.js";
import { readQuantity, statesUnit, type Field } from "../field.js";
import { readMethod } from "./methods.js";
import { rivalOfRoughness, TWO_LAWS } from "./roughness.js";
import { rivalsOf, SETTINGS, type SettingKey } from "./setting-list.js";
import { yesOrNo, type Settings, type TypedSetting, type TypedSettings } from "./settings.js";

/** What a number with no unit can be in. */
interface BareUnits {
  /** The Units setting. */
  named?: UnitSystem;
  /** Those of the table's columns. */
  table: UnitSystem;
  /** That of its Elevation column. */
  level?: Unit;
}

/** How a number with no unit was read, if another reading is likely. */
export function rivalOfBare(
  { label, dimension }: Field,
  { unit }: Quantity,
  inTable?: UnitSystem,
): string | undefined {
  const remedy = "Give its unit.";
  if (dimension === "pressure")
    return `${label} has no unit. It was read in ${unit.label}, and may be in kPa, bar or psi. ${remedy}`;
  if (
    !inTable ||
    dimension === "text" ||
    dimension === "diameter" ||
    impliedUnit(dimension, inTable) === unit
  )
    return undefined;
  return `${label} has no unit. It was read in ${unit.label}, but the table is in ${inTable.length.label}. ${remedy}`;
}

/**
 * A bare level, speed or temperature is taken in the table's own system. A bare pressure or
 * roughness is not: 35 could be metres, kPa or psi, and only the Units setting may say.
 */
function bareUnit(dimension: Dimension, { named, table, level }: BareUnits): Unit | undefined {
  if (dimension === "pressure" || dimension === "diameter") return impliedUnit(dimension, named);
  return (dimension === "length" ? level : undefined) ?? impliedUnit(dimension, named ?? table);
}

/** With no sign, 0.72 and 72 are both 72%. */
const SHARES: SettingKey[] = ["usableRating", "discountRate", "pumpEfficiency"];

/** The unit of a bare number that can be in no other. */
function obviousUnit(key: SettingKey, cell: Cell): Unit | undefined {
  const figure = Number.parseFloat(String(cell));
  if (SHARES.includes(key) && figure > 1) return UNITS.percent;
  if (key === "wastage" && figure >= 1) return UNITS.percent;
  return key === "flushPressure" && figure === 0 ? UNITS.m : undefined;
}

/** Whether a 0 for this setting says no more than a blank would. */
function isIdleAsZero(key: SettingKey, typed: TypedSettings): boolean {
  if (key === "exponent") return !typed.ratedPressure;
  if (key === "flushPressure" || key === "discountRate" || key === "wastage") return true;
  return rivalsOf(key).some((rival) => rival !== key && typed[rival]);
}

function readYesOrNo(cell: Cell, { label }: Field): boolean {
  const answer = yesOrNo(cell);
  if (answer !== undefined) return answer;
  throw new InputError(`${label} is ${quote(cell)}. Give yes or no.`);
}

/** The settings that change a result. One found on the sheet that cannot be read is a doubt. */
export function readSettings(typed: TypedSettings, units: BareUnits, notebook: Notebook): Settings {
  const settings: Settings = {};

  function read(key: SettingKey, { cell, unit, place, foundAs }: TypedSetting): void {
    const setting = SETTINGS[key];
    if (key === "method") settings.method = readMethod(cell);
    if (key === "surge") settings.surge = readYesOrNo(cell, setting);
    if (key === "method" || key === "surge" || setting.dimension === "text") return;
    const mark = String(cell).includes(",") ? undefined : ".";
    const obvious = obviousUnit(key, cell);
    const bare = obvious ?? bareUnit(setting.dimension, units);
    const quantity = readQuantity(cell, setting, unit ?? bare, mark);
    const isBare = !unit && !statesUnit(cell);
    const isUnitKnown =
      obvious !== undefined || (setting.dimension === "length" && units.level !== undefined);
    const rival =
      key === "roughness"
        ? rivalOfRoughness(quantity, isBare)
        : isBare && !isUnitKnown && rivalOfBare(setting, quantity, units.table);
    if (rival) notebook.doubt(place, rival);
    settings[key] = foundAs ? { ...quantity, found: { name: foundAs, place } } : quantity;
  }

  for (const [key, setting] of Object.entries(typed) as [SettingKey, TypedSetting][]) {
    if (setting.mayBeBlank && isIdleAsZero(key, typed)) continue;
    const fault = attempt(() => read(key, setting));
    if (setting.mayBeBlank && !fault) notebook.note(noteOnZero(`The ${SETTINGS[key].label}`));
    if (!(fault instanceof InputError)) continue;
    if (setting.mayBeBlank) {
      notebook.note(`The ${SETTINGS[key].label} of 0 is taken as a blank, as it has no unit.`);
      continue;
    }
    if (!setting.foundAs) throw new InputError(`${setting.place}: ${fault.message}`, fault.code);
    notebook.doubt(setting.place, `${SETTINGS[key].label} was not used: ${fault.message}`);
  }
  if (settings.roughness && settings.hazenC)
    throw new InputError(`${typed.hazenC?.place}: ${TWO_LAWS}`);
  return settings;
}
