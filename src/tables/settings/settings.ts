import { isBlank, quote, type Cell } from "../../cells/cell.js";
import { atPlace, InputError } from "../../cells/input-error.js";
import { didYouMean, listOf, nameKey } from "../../cells/words.js";
import type { Approximation } from "../../hydraulics/approximations.js";
import { WATER, waterDensity, waterViscosity, type Fluid } from "../../hydraulics/water.js";
import { toSI, type Quantity, type Unit } from "../../units/units.js";
import { isEmpty, isFigure, isFilled, mayBeBlank, textOf } from "../cell-kinds.js";
import {
  isMeasured,
  rejectErrorCell,
  statesUnit,
  unitIn,
  unknownUnit,
  type Field,
} from "../field.js";
import { matchHeading, type HeadingMatch } from "../heading.js";
import { isWord, meaningsOf } from "../languages/vocabulary.js";
import { placeOfRow, type Source } from "../source.js";
import { canBeZero, isList, SETTINGS, type SettingKey } from "./setting-list.js";

export type QuantityKey = Exclude<SettingKey, "method" | "surge">;

/**
 * A setting as it was typed. It is read later, once the table has shown what a bare number means.
 */
export interface TypedSetting {
  cell: Cell;
  unit?: Unit;
  place: string;
  /** Its name, if it stands on the table's sheet, and so may not be meant as a setting at all. */
  foundAs?: string;
  /** It is a 0 that could have been a blank. */
  mayBeBlank?: boolean;
}

export type TypedSettings = Partial<Record<SettingKey, TypedSetting>>;

/** With its name and its place, if it was found on the sheet. */
type SettingQuantity = Quantity & { found?: { name: string; place: string } };

export type Settings = Partial<Record<QuantityKey, SettingQuantity>> & {
  method?: Approximation;
  surge?: boolean;
};

/**
 * @param beside the cell after the value. One word there is its unit, and anything longer a remark.
 */
export function typedSetting(
  { key, unit, strangeUnit }: HeadingMatch<SettingKey>,
  cell: Cell,
  beside: Cell | undefined,
  place: string,
): TypedSetting {
  const setting = SETTINGS[key];
  if (strangeUnit) throw unknownUnit(setting, strangeUnit);
  const second = unitIn(beside, setting);
  if (unit && second && second !== unit) {
    throw new InputError(
      `${setting.label} has two units, ${unit.label} and ${second.label}. Remove one.`,
    );
  }
  const needsUnit = isMeasured(setting) && setting.dimension !== "number" && !statesUnit(cell);
  if (needsUnit && !unit && !second && /^\S+$/.test(textOf(beside)))
    throw unknownUnit(setting, textOf(beside));
  return { cell, unit: unit ?? second, place };
}

export function joinedLists(earlier: TypedSetting | undefined, later: TypedSetting): TypedSetting {
  return earlier ? { ...later, cell: `${earlier.cell};${later.cell}` } : later;
}

/** In a range of settings, "Max pressure" can only be a limit. Loose on a sheet, it may be a result. */
const IN_A_RANGE: Record<SettingKey, Field> = {
  ...SETTINGS,
  maxPressure: { ...SETTINGS.maxPressure, terms: ["Outlet's max pressure", "Max pressure"] },
};

function allowedSetting(name: Cell, allowed: readonly SettingKey[]): HeadingMatch<SettingKey> {
  const match = matchHeading(String(name), IN_A_RANGE);
  const labels = allowed.map((key) => SETTINGS[key].label);
  if (!match)
    throw new InputError(
      `${quote(name)} is not a setting. ${didYouMean(String(name), labels) ?? `The settings are ${listOf(labels, "and", Infinity)}.`}`,
    );
  if (allowed.includes(match.key)) return match;
  throw new InputError(
    `${SETTINGS[match.key].label} has no effect here. The settings are ${listOf(labels)}.`,
  );
}

/** Names and values, one setting a row. A third column may hold the unit. */
export function collectSettings(source: Source, allowed: readonly SettingKey[]): TypedSettings {
  const settings: TypedSettings = {};

  function collect([name, cell, ...beside]: Cell[], place: string): void {
    rejectErrorCell(name);
    if (cell === undefined) throw new InputError("settings need two columns: names, then values.");
    const next = beside.findIndex(
      (text, at) => isFigure(beside[at + 1]) && matchHeading(textOf(text), SETTINGS),
    );
    if (!isUnset(name, cell)) take(name, cell, next === 0 ? [] : beside, place);
    if (next >= 0) collect(beside.slice(next), place);
  }

  function isUnset(name: Cell, cell: Cell): boolean {
    if (!mayBeBlank(source, cell)) return isEmpty(cell);
    const key = matchHeading(String(name), IN_A_RANGE)?.key;
    return key !== undefined && !(allowed.includes(key) && canBeZero(key));
  }

  function take(name: Cell, cell: Cell, beside: Cell[], place: string): void {
    const match = allowedSetting(name, allowed);
    const { label } = SETTINGS[match.key];
    if (isList(match.key)) {
      const list = [cell, ...beside].filter((heading) => isFilled(source, heading)).join(";");
      settings[match.key] = joinedLists(settings[match.key], { cell: list, place });
      return;
    }
    if (settings[match.key]) throw new InputError(`${label} is given twice. Remove one.`);
    const typed = typedSetting(match, cell, beside[0], place);
    settings[match.key] = { ...typed, mayBeBlank: mayBeBlank(source, cell) };
  }

  // Long names may run over an empty column.
  const hasGap =
    source.cells.every((cells) => !isFilled(source, cells[1])) &&
    source.cells.some((cells) => isFigure(cells[2]));
  for (const [row, given] of source.cells.entries()) {
    const cells = hasGap ? given.toSpliced(1, 1) : given;
    const isTitle = meaningsOf(textOf(cells[0])).includes("Setting");
    if (isTitle || cells.slice(0, 2).every((cell) => isBlank(cell) || cell === 0)) continue;
    const place = placeOfRow(source, row);
    atPlace(
      () => place,
      () => collect(cells, place),
    );
  }
  return settings;
}

/** What `read` makes of a setting, if it is given. An error names its place. */
export function readSetting<Value>(
  setting: TypedSetting | undefined,
  read: (cell: Cell) => Value,
): Value | undefined {
  return (
    setting &&
    atPlace(
      () => setting.place,
      () => read(setting.cell),
    )
  );
}

export function fluidOf({ temperature, viscosity }: Settings): Fluid {
  if (temperature && viscosity) {
    throw new InputError("Temperature and Viscosity are both given. Remove one.");
  }
  if (viscosity) return { ...WATER, viscosity: toSI(viscosity) };
  if (!temperature) return WATER;
  const celsius = toSI(temperature);
  return {
    viscosity: waterViscosity(celsius),
    density: waterDensity(celsius),
    temperature: celsius,
  };
}

/** Undefined for any other answer. */
export function yesOrNo(cell: Cell): boolean | undefined {
  const word = nameKey(String(cell));
  return isWord(word, "yes", "no") ? isWord(word, "yes") : undefined;
}
