import { cellAddress } from "../../cells/address.js";
import { listOf } from "../../cells/words.js";
import type { Job } from "../../reports/job.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";
import { contentAt } from "../../workbook/grid.js";
import { textOfPlace, type SettingText } from "./setting-text.js";
import { usualUnit } from "./settings-list.js";
import type { View } from "./view.js";

export interface SettingState extends SettingText {
  /** Why it can be changed only on the sheet. */
  lock?: string;
  /** What leaving it blank means here, if not the usual. */
  blank?: string;
}

/** A setting as its sheet has it. */
export function sheetSetting(view: View, key: SettingKey, job: Job = view.jobs[0]): SettingState {
  const { settings, grid, header } = view;
  const places = settings.filter((place) => place.key === key);
  const usual = view.jobs[0].extended?.blanks[key] ?? job.meanings?.[key]?.blank;
  const blank = header?.columns[key] === undefined ? usual : "by its column";
  const away = view.elsewhere.find((place) => place.key === key);
  if (away)
    return {
      ...textOfPlace(away),
      lock: `Given in ${cellAddress(away.valueAt)} of "${away.sheet}"`,
    };
  if (places.length === 0) return { text: "", unit: usualUnit(key, view), blank };

  const cells = listOf(
    places.map(({ valueAt }) => cellAddress(valueAt)),
    "and",
    3,
  );
  if (places.length > 1) return { text: "", unit: "", blank: "several", lock: `Given in ${cells}` };
  const [place] = places;
  const { text, unit } = textOfPlace(place);
  const lock = contentAt(grid, place.valueAt).formula && `From the formula in ${cells}`;
  return { text, unit: unit || (text ? "" : usualUnit(key, view)), blank, lock };
}
