import type { Position } from "../../cells/address.js";
import { isError, type Cell } from "../../cells/cell.js";
import { unitIn } from "../../tables/field.js";
import { splitHeading } from "../../tables/heading.js";
import type { SettingPlace } from "../../tables/reading/setting-places.js";
import { SETTINGS, shownLabel, type SettingKey } from "../../tables/settings/setting-list.js";
import { parsePlainNumber, splitNumber } from "../../units/numbers.js";
import type { Block } from "../../workbook/workbook.js";

// Between a setting's cells and its field in the pane.

/** What a field shows. The unit is "" if there is none. */
export interface SettingText {
  text: string;
  unit: string;
}

export type SettingsForm = Partial<Record<SettingKey, SettingText>>;

export const nameWithUnit = (name: string, unit: string): string =>
  unit ? `${name} (${unit})` : name;

export const newName = (key: SettingKey, unit: string): string =>
  nameWithUnit(shownLabel(key), unit);

export function cellOfText(key: SettingKey, typed: string): Cell {
  const text = typed.trim();
  return SETTINGS[key].control?.isText ? text : (parsePlainNumber(text) ?? text);
}

/** A value such as "300 kPa", in its two parts. */
function splitValue(key: SettingKey, value: Cell): SettingText | undefined {
  if (typeof value !== "string") return undefined;
  const suffix = splitNumber(value)?.suffix;
  const unit = suffix ? unitIn(suffix, SETTINGS[key]) : undefined;
  return suffix && unit && value.trim().endsWith(suffix)
    ? { text: value.trim().slice(0, -suffix.length).trim(), unit: unit.label }
    : undefined;
}

export function textOfPlace({ key, value, unit = "" }: SettingPlace): SettingText {
  if (isError(value)) return { text: value.error, unit };
  const text = typeof value === "number" ? Number(value.toPrecision(15)) : (value ?? "");
  return splitValue(key, value) ?? { text: String(text), unit };
}

/**
 * Puts a new value in a setting's cells, and its unit wherever the sheet keeps it.
 * @param isPercent its cell shows 0.2 as 20%
 */
export function rewritten(place: SettingPlace, typed: SettingText, isPercent = false): Block[] {
  const { key, name, nameAt, valueAt, unitAt } = place;
  const { text, unit } = splitValue(key, typed.text) ?? typed;
  const value = cellOfText(key, text);
  const put = (at: Position, cell: Cell): Block => ({ at, entries: [[cell]] });
  const withUnit = `${value} ${unit}`.trim();

  if (nameAt.row === valueAt.row && nameAt.column === valueAt.column)
    return [put(nameAt, value === "" ? name : `${name}: ${withUnit}`)];
  if (isPercent && unit === "%" && typeof value === "number") return [put(valueAt, value / 100)];
  if (unit === (place.unit ?? "")) return [put(valueAt, value)];
  if (!place.unit && value !== "" && splitValue(key, place.value)) return [put(valueAt, withUnit)];
  const bareName = splitHeading(name).name.replace(/\s*:$/, "");
  if (!unitAt) return [put(valueAt, value), put(nameAt, nameWithUnit(bareName, unit))];
  const renamed = splitHeading(name).unit ? [put(nameAt, bareName)] : [];
  return [put(valueAt, value), put(unitAt, unit), ...renamed];
}
