// Changes to the two settings that are lists: Columns and Ignore.

import { InputError } from "../../cells/input-error.js";
import { nameKey } from "../../cells/words.js";
import { parseChoices } from "../../tables/settings/column-choices.js";
import type { SettingRemedy } from "../../tables/settings/remedies.js";
import { SETTINGS } from "../../tables/settings/setting-list.js";
import type { ColumnChoice } from "../../tables/source.js";
import { contentAt } from "../../workbook/grid.js";
import type { Edit } from "../../workbook/workbook.js";
import { changeSetting } from "./settings-list.js";
import type { View } from "./view.js";

const subjectOf = ({ table = "", heading }: ColumnChoice): string => `${table}:${nameKey(heading)}`;

/** A new entry takes the place of any other for the same column. */
function withRemedy(list: string, { setting, entry, isRemoval }: SettingRemedy): string {
  if (setting === "ignore") return [list, entry].filter(Boolean).join("; ");
  const [own] = parseChoices(entry);
  const others = parseChoices(list).filter((other) => subjectOf(other) !== subjectOf(own));
  return [...(isRemoval ? [] : [own]), ...others].map((choice) => choice.entry).join("; ");
}

/** The edit that follows some remedies, which are all for one setting. */
export function applyRemedies(view: View, remedies: readonly SettingRemedy[]): Edit {
  const key = remedies[0].setting;
  const place = view.settings.find((each) => each.key === key);
  if (place && contentAt(view.grid, place.valueAt).formula)
    throw new InputError(`${SETTINGS[key].label} comes from a formula. Change it on the sheet.`);
  const text = remedies.reduce(withRemedy, String(place?.value ?? ""));
  return changeSetting(view, key, { text, unit: "" });
}
