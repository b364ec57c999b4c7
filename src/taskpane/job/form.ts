import type { Cell, Cells } from "../../cell.js";
import { InputError } from "../../input-error.js";
import { unitIn } from "../../tables/field.js";
import { SETTING_KEYS, SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import type { TypedSettings } from "../../tables/settings/settings.js";
import { parsePlainNumber } from "../../units/numbers.js";

/** What is typed in each field, and the unit picked beside it. */
export type Form = Partial<Record<SettingKey, { text?: string; unit?: string }>>;

export function textIn(form: Form, key: SettingKey): string {
  return form[key]?.text ?? SETTINGS[key].control?.initial ?? "";
}

export function pickedUnit(form: Form, key: SettingKey): string | undefined {
  return form[key]?.unit ?? SETTINGS[key].control?.units?.at(0);
}

function valueIn(form: Form, key: SettingKey): Cell {
  const text = textIn(form, key).trim();
  return parsePlainNumber(text) ?? text;
}

/**
 * The form as a settings range, which gives a formula the same values that `settingsOf` gives the
 * pane.
 */
export function settingsCells(form: Form, keys: readonly SettingKey[]): Cells {
  return SETTING_KEYS.filter((key) => keys.includes(key)).flatMap((key) => {
    const [value, unit] = [valueIn(form, key), pickedUnit(form, key)];
    const name = SETTINGS[key].label + (unit ? ` (${unit})` : "");
    return value === "" ? [] : [[name, value]];
  });
}

export function settingsOf(form: Form, keys: readonly SettingKey[]): TypedSettings {
  const unticked = keys.find((key) => SETTINGS[key].control?.anyOf && !textIn(form, key));
  if (unticked)
    throw new InputError(`${SETTINGS[unticked].label}: none is ticked. Tick at least one.`);
  const typed = keys.flatMap((key) => {
    const [cell, unit] = [valueIn(form, key), unitIn(pickedUnit(form, key), SETTINGS[key])];
    return cell === "" ? [] : [[key, { cell, unit, place: "Settings" }]];
  });
  return Object.fromEntries(typed);
}
