import { InputError } from "../../cells/input-error.js";
import { unitIn } from "../../tables/field.js";
import { SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import type { TypedSettings } from "../../tables/settings/settings.js";
import { cellOfText, type SettingsForm, type SettingText } from "./setting-text.js";
import { usualUnit } from "./settings-list.js";

// What is typed in fields that have no cell: a job's options, and a stand-in's settings.

export function fieldIn(form: SettingsForm, key: SettingKey): SettingText {
  return form[key] ?? { text: SETTINGS[key].control?.initial ?? "", unit: usualUnit(key) };
}

export function settingsOf(form: SettingsForm, keys: readonly SettingKey[]): TypedSettings {
  const unticked = keys.find((key) => SETTINGS[key].control?.anyOf && !fieldIn(form, key).text);
  if (unticked)
    throw new InputError(`${SETTINGS[unticked].label}: none is ticked. Tick at least one.`);
  const typed = keys.flatMap((key) => {
    const { text, unit } = fieldIn(form, key);
    const cell = cellOfText(key, text);
    return cell === ""
      ? []
      : [[key, { cell, unit: unitIn(unit, SETTINGS[key]), place: "Settings" }]];
  });
  return Object.fromEntries(typed);
}
