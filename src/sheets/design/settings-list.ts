import { areaAt, cornerOf, rowsBetween, type Area, type Position } from "../../cells/address.js";
import type { Job } from "../../reports/job.js";
import { LIST_HEADINGS } from "../../tables/settings/listed.js";
import { SETTING_KEYS, SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import { cellsWhere, contentAt, filledPart } from "../../workbook/grid.js";
import { joinEdits } from "../../workbook/sheets.js";
import { AS_TEXT, type DropDown, type Edit } from "../../workbook/workbook.js";
import {
  cellOfText,
  newName,
  rewritten,
  textOfPlace,
  type SettingsForm,
  type SettingText,
} from "./setting-text.js";
import { SETTINGS_GUARD } from "./verdict-formula.js";
import type { View } from "./view.js";

// The settings that the pane adds to a sheet. Each has a row of its own above the table, so that no
// edit to the table's rows can touch it. A sheet that has a list beside its table keeps to that.

/** Of the column of their names, which have no empty cell to run over. */
export const widthOfNames = (keys: readonly SettingKey[]): number =>
  2 + Math.max(...keys.map((key) => newName(key, usualUnit(key)).length));

const US_UNITS = ["psi", "ft", "ft/s", "in", "°F"];

/** The unit that a new setting starts with: that of its like on the sheet, or of the table's system. */
export function usualUnit(key: SettingKey, view?: View): string {
  const { dimension, control: { units = [] } = {} } = SETTINGS[key];
  const alike = view?.settings
    .filter((place) => SETTINGS[place.key].dimension === dimension)
    .map((place) => textOfPlace(place).unit);
  const preferred = [...(alike ?? []), ...(view?.header?.isInFeet ? US_UNITS : [])];
  return preferred.find((unit) => units.includes(unit)) ?? units.at(0) ?? "";
}

/** The two columns of the settings that stand to the right of the table, as far down as they go. */
export function settingsListIn({ inputs, bounds, header, settings }: View): Area | undefined {
  const lastRead = Math.max(-1, ...Object.values(header?.columns ?? {}).map(Number));
  const beside = { ...bounds, left: lastRead + 1 };
  const [headed] = cellsWhere(inputs, beside, ({ value }) => value === LIST_HEADINGS[0]);
  const pair = settings.findLast(
    ({ nameAt, valueAt }) => nameAt.column > lastRead && valueAt.column === nameAt.column + 1,
  );
  const left = (headed ?? pair?.nameAt)?.column;
  if (left === undefined) return undefined;
  const columns = { ...bounds, left, right: left + 1 };
  return { ...columns, ...filledPart(inputs, columns), left, right: left + 1 };
}

function settingRow(at: Position, key: SettingKey, { text, unit }: SettingText, offset = 1): Edit {
  const { units = [], oneOf = [], isText } = SETTINGS[key].control ?? {};
  const value = areaAt({ ...at, column: at.column + offset });
  const numberFormat = isText || unit === "%" ? AS_TEXT : "General";
  const dropDowns: DropDown[] = [
    { area: areaAt(at), choices: units.map((other) => newName(key, other)) },
    { area: value, choices: oneOf.map(([choice]) => choice).filter(Boolean) },
  ].filter(({ choices }) => choices.length > 1);
  return {
    blocks: [
      { at, entries: [[newName(key, unit)]] },
      { at: cornerOf(value), entries: [[cellOfText(key, text)]] },
    ],
    formats: [
      { area: value, style: "input", numberFormat, alignment: isText ? undefined : "Right" },
    ],
    dropDowns,
  };
}

/**
 * A row for each setting, from `at` down.
 * @param offset from a name's column to its value's
 */
export function settingRows(
  at: Position,
  keys: readonly SettingKey[],
  values: SettingsForm,
  { view, offset }: { view?: View; offset?: number } = {},
): Edit {
  const rows = keys.map((key, index) => {
    const typed = values[key] ?? { text: "", unit: usualUnit(key, view) };
    return settingRow({ ...at, row: at.row + index }, key, typed, offset);
  });
  return joinEdits(...rows);
}

/** The live verdict counts the settings' names, so it must hear of new ones. */
function recount({ grid, live }: View, added: number): Edit {
  const at = live && cornerOf(live.area);
  const { formula = "" } = at ? contentAt(grid, at) : {};
  if (!at || !SETTINGS_GUARD.test(formula)) return {};
  const counted = formula.replace(SETTINGS_GUARD, (_, start, count) => start + (+count + added));
  return { blocks: [{ at, entries: [[{ formula: counted }]] }] };
}

/** The settings that a design shows without unfolding. */
export function mainSettings({ settings, extended, unused = [] }: Job): SettingKey[] {
  return SETTING_KEYS.filter(
    (key) =>
      (SETTINGS[key].control?.isMain ?? extended?.blanks[key]) &&
      settings.includes(key) &&
      ![...unused, ...(extended?.unused ?? [])].includes(key),
  );
}

/** Those for which the sheet has neither a cell nor a column, unless it has settings already. */
export function missingSettings({ jobs, settings, elsewhere, header }: View): SettingKey[] {
  const keys = mainSettings(jobs[0]).filter((key) => header?.columns[key] === undefined);
  return [...settings, ...elsewhere].some(({ key }) => keys.includes(key)) ? [] : keys;
}

/** New rows, under the last setting above the header, or else under the table's titles. */
function rowsAbove(view: View, keys: SettingKey[], values: SettingsForm): Edit {
  const { inputs, bounds, filled, header, settings } = view;
  const above = settings.filter(({ valueAt }) => valueAt.row < (header?.firstRow ?? 0));
  const last = above.toSorted((a, b) => a.valueAt.row - b.valueAt.row).at(-1);
  const isBlankRow = (row: number): boolean =>
    !filledPart(inputs, { ...bounds, top: row, bottom: row });
  const gap = rowsBetween(bounds.top, header?.firstRow ?? 0).findLast(isBlankRow);
  const at = last
    ? { row: last.valueAt.row + 1, column: last.nameAt.column }
    : { row: gap === undefined ? bounds.top : gap + 1, column: header?.area.left ?? filled.left };
  const offset = Math.max(1, last ? last.valueAt.column - last.nameAt.column : 1);
  const insertRows = { row: at.row, count: keys.length + (last ? 0 : 1) };
  return joinEdits(
    // A new row takes the formats and the drop-down lists of the one above it.
    {
      insertRows,
      clear: [areaAt(at, insertRows.count, offset + 1)],
      formats: last ? [] : [{ area: areaAt(at), columnWidth: widthOfNames(keys) }],
    },
    settingRows(at, keys, values, { view, offset }),
  );
}

/** Adds settings that the sheet lacks. Those with no value get an empty cell. */
export function addSettings(view: View, wanted: SettingKey[], values: SettingsForm = {}): Edit {
  const keys = SETTING_KEYS.filter((key) => wanted.includes(key));
  if (keys.length === 0) return {};
  const list = settingsListIn(view);
  const isBeside = list && list.bottom >= (view.header?.firstRow ?? 0);
  if (!isBeside || list.bottom + keys.length > view.bounds.bottom)
    return rowsAbove(view, keys, values);
  const at = { row: list.bottom + 1, column: list.left };
  return joinEdits(settingRows(at, keys, values, { view }), recount(view, keys.length));
}

/** Gives a setting a new value, in the cells that it has or in new ones. */
export function changeSetting(view: View, key: SettingKey, typed: SettingText): Edit {
  const place = view.settings.find((other) => other.key === key);
  if (place)
    return { blocks: rewritten(place, typed, contentAt(view.grid, place.valueAt).isPercent) };
  return addSettings(view, [key, ...missingSettings(view)], { [key]: typed });
}
