import { areaAt, cornerOf, type Area, type Position } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import { LIST_HEADINGS } from "../../tables/settings/listed.js";
import { SETTING_KEYS, SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import { cellsWhere, contentAt, filledPart } from "../../workbook/grid.js";
import { joinEdits } from "../../workbook/sheets.js";
import type { DropDown, Edit } from "../../workbook/workbook.js";
import { cellOfText, newName, rewritten, textOfPlace, type SettingText } from "./setting-text.js";
import { SETTINGS_GUARD } from "./verdict-formula.js";
import type { View } from "./view.js";

// The names and values beside a table, to which the pane adds the settings that the sheet lacks.

const NAME_WIDTH = 29;
const VALUE_WIDTH = 10;
const GAP_WIDTH = 3;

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

/** Where a new list can start: past the table, with a column to spare for its pipes' names. */
function roomForList(view: View): Position | undefined {
  const { inputs, bounds, filled, header, live } = view;
  const edge = Math.min(bounds.right - 1, (live?.area.left ?? Infinity) - 1);
  const before = filledPart(inputs, { ...bounds, right: edge })?.right ?? filled.right;
  const column = Math.min(before + (header?.columns.pipe === undefined ? 3 : 2), edge - 1);
  return column > before + 1 ? { row: header?.area.top ?? filled.top, column } : undefined;
}

function newList(at: Position): Edit {
  return {
    blocks: [{ at, entries: [[...LIST_HEADINGS]] }],
    formats: [
      { area: areaAt(at, 1, 2), style: "heading" },
      { area: areaAt({ ...at, column: at.column - 1 }), columnWidth: GAP_WIDTH },
      { area: areaAt(at), columnWidth: NAME_WIDTH },
      {
        area: areaAt({ ...at, column: at.column + 1 }),
        columnWidth: VALUE_WIDTH,
        alignment: "Right",
      },
    ],
  };
}

function newRow(at: Position, key: SettingKey, { text, unit }: SettingText): Edit {
  const { units = [], oneOf = [] } = SETTINGS[key].control ?? {};
  const value = areaAt({ ...at, column: at.column + 1 });
  const dropDowns: DropDown[] = [
    { area: areaAt(at), choices: units.map((other) => newName(key, other)) },
    { area: value, choices: oneOf.map(([choice]) => choice).filter(Boolean) },
  ].filter(({ choices }) => choices.length > 1);
  return {
    blocks: [{ at, entries: [[newName(key, unit), cellOfText(key, text)]] }],
    formats: [{ area: value, style: "input" }],
    dropDowns,
  };
}

/** The live verdict counts the settings' names, so it must hear of new ones. */
function recount({ grid, live }: View, added: number): Edit {
  const at = live && cornerOf(live.area);
  const { formula = "" } = at ? contentAt(grid, at) : {};
  if (!at || !SETTINGS_GUARD.test(formula)) return {};
  const counted = formula.replace(SETTINGS_GUARD, (_, start, count) => start + (+count + added));
  return { blocks: [{ at, entries: [[{ formula: counted }]] }] };
}

/** The main settings for which the sheet has neither a cell nor a column. */
export function missingSettings({ jobs, settings, header }: View): SettingKey[] {
  return SETTING_KEYS.filter(
    (key) =>
      SETTINGS[key].control?.isMain &&
      jobs[0].settings.includes(key) &&
      !jobs[0].extended?.unused.includes(key) &&
      header?.columns[key] === undefined &&
      !settings.some((place) => place.key === key),
  );
}

/** Whether a table has none of its job's main settings, and could be given some. */
export function lacksSettings(view: View): boolean {
  const hasSome = view.settings.some(({ key }) => SETTINGS[key].control?.isMain);
  return view.header !== undefined && !hasSome && missingSettings(view).length > 0;
}

export const hasRoomForSettings = (view: View): boolean =>
  (settingsListIn(view) ?? roomForList(view)) !== undefined;

/**
 * Adds rows to the list, and starts one if there is none.
 * @param values those that must find room
 * @param offered those that get an empty cell, as far as there is room
 */
export function extendList(
  view: View,
  values: Partial<Record<SettingKey, SettingText>>,
  offered: SettingKey[],
): { edit: Edit; added: number } {
  const list = settingsListIn(view);
  const start = list ? { row: list.bottom, column: list.left } : roomForList(view);
  const wanted = SETTING_KEYS.filter((key) => values[key]);
  const room = start ? view.bounds.bottom - start.row - wanted.length : -1;
  if (!start || room < 0) {
    throw new InputError(
      "There is no room for a setting beside this table. Type its name and its value just above the header, or give the table a sheet of its own.",
    );
  }
  const extra = offered.filter((key) => !values[key]).slice(0, room);
  const keys = SETTING_KEYS.filter((key) => values[key] || extra.includes(key));
  const rows = keys.map((key, index) =>
    newRow(
      { ...start, row: start.row + 1 + index },
      key,
      values[key] ?? { text: "", unit: usualUnit(key, view) },
    ),
  );
  return { edit: joinEdits(list ? {} : newList(start), ...rows), added: rows.length };
}

/** The same, where a live verdict stays in place. */
export function addSettings(...[view, values, offered]: Parameters<typeof extendList>): Edit {
  const { edit, added } = extendList(view, values, offered);
  return joinEdits(edit, recount(view, added));
}

/** Gives a setting a new value, in the cells that it has or in new ones. */
export function changeSetting(view: View, key: SettingKey, typed: SettingText): Edit {
  const place = view.settings.find((other) => other.key === key);
  if (place)
    return { blocks: rewritten(place, typed, contentAt(view.grid, place.valueAt).isPercent) };
  return addSettings(view, { [key]: typed }, settingsListIn(view) ? [] : missingSettings(view));
}
