import type { Cell } from "../../cells/cell.js";
import { attempt, InputError } from "../../cells/input-error.js";
import { findUnitSystem } from "../../units/unit-systems.js";
import type { Ledger } from "../account/ledger.js";
import type { Notebook } from "../account/notebook.js";
import { mayBeBlank } from "../cell-kinds.js";
import { isMeasured } from "../field.js";
import { ignoredBy } from "../settings/ignored.js";
import { orIgnore } from "../settings/remedies.js";
import {
  COMMON_SETTINGS,
  HARMLESS_SETTINGS,
  isList,
  rivalsOf,
  SETTINGS,
  type SettingKey,
} from "../settings/setting-list.js";
import { joinedLists, typedSetting, type TypedSettings } from "../settings/settings.js";
import type { FoundSetting } from "./find-settings.js";

/** `general`, but for what `own` says otherwise. */
export function overridden<Values extends Partial<Record<SettingKey, unknown>>>(
  general: Values,
  own: Values,
): Values {
  const replaced = (Object.keys(own) as SettingKey[]).flatMap(rivalsOf);
  const kept = Object.entries(general).filter(([key]) => !replaced.includes(key as SettingKey));
  return { ...Object.fromEntries(kept), ...own };
}

/** What the settings of a job's sources are gathered into. */
export interface Gathered {
  /** As flags, or as a function's argument. They win. */
  given: TypedSettings;
  allowed: readonly SettingKey[];
  /** From the sheets, for every table. */
  general: TypedSettings;
}

/** For each setting, which of the stacked tables it is for. Undefined means all of them. */
function scopesOf(
  found: FoundSetting[],
  tableCount: number,
  notebook: Notebook,
): (number | undefined)[] {
  const isGeneral = ({ key, isForAll }: FoundSetting): boolean =>
    isForAll || COMMON_SETTINGS.includes(key);
  const slots = found.filter((setting) => !isGeneral(setting)).map(({ slot }) => slot);
  const [first, last] = [Math.min(...slots), Math.max(...slots)];
  const isUnderAll = first === 2 * tableCount;
  if (tableCount < 2 || last <= 1 || isUnderAll) return found.map(() => undefined);

  const standUnder = first > 0 && last === 2 * tableCount;
  return found.map((setting) => {
    const { key, slot, place } = setting;
    if (isGeneral(setting)) return undefined;
    if (slot % 2 === 1) return (slot - 1) / 2;
    if (standUnder) return slot / 2 - 1;
    if (first > 1)
      notebook.doubt(
        place,
        "a setting between two tables was applied only to the lower one. Give each table its own, or put it above them all.",
      );
    // The first table's inlet is no other's.
    if (key === "inletElevation" && slot === 0) return 0;
    return slot === 0 || slot === 2 * tableCount ? undefined : slot / 2;
  });
}

/**
 * Text such as "Units: metric" or "Method: Darcy-Weisbach" describes a sheet, and asks for nothing.
 */
function isDescription({ key, value }: FoundSetting, hasC: boolean): boolean {
  if (key === "units") return !findUnitSystem(value);
  const text = String(value);
  return key === "method" && (/darcy|colebrook/i.test(text) || (hasC && /hazen/i.test(text)));
}

/** What a source's tables say about which settings can matter. */
interface SourceTables {
  /** Of those that are stacked and may each have their own settings. */
  count: number;
  /** The keys of the columns that they could have, and of those that they have. */
  fields: readonly string[];
  columns: readonly string[];
}

/**
 * Takes in the settings that were found on a sheet, and gives each of their cells a fate.
 * @returns the settings that are for each stacked table alone
 */
export function adoptSettings(
  found: FoundSetting[],
  ledger: Ledger,
  { given, allowed, general }: Gathered,
  tables: SourceTables,
): TypedSettings[] {
  const local = Array.from({ length: tables.count }, (): TypedSettings => ({}));
  const scopes = scopesOf(found, tables.count, ledger.notebook);
  const valuesOf = (wanted: SettingKey): Cell[] =>
    [
      given[wanted]?.cell ?? [],
      ...found.map(({ key, value }) => (key === wanted ? value : [])),
    ].flat();
  const isIgnored = ignoredBy(valuesOf("ignore").join(";"));
  const hasC = valuesOf("hazenC").length > 0 || tables.columns.includes("hazenC");

  function reasonToPassOver(setting: FoundSetting): string | undefined {
    const { key, name } = setting;
    if (isIgnored(name)) return "as Ignore says";
    if (!isList(key) && rivalsOf(key).some((rival) => given[rival]))
      return "in favour of the setting that was given";
    if (isDescription(setting, hasC)) return "as it only describes the design";
    const isHarmless =
      [...tables.fields, ...HARMLESS_SETTINGS].includes(key) || !isMeasured(SETTINGS[key]);
    return !allowed.includes(key) && isHarmless ? "as they play no part here" : undefined;
  }

  /** Throws the reason if the setting cannot be used. */
  function adopt(setting: FoundSetting, into: TypedSettings): void {
    const { key, name, value, unitBeside, place } = setting;
    const { label } = SETTINGS[key];
    if (!allowed.includes(key))
      throw new InputError(`${label} has no effect here. Remove it, or ${orIgnore(name)}.`);
    const [earlier, typed] = [into[key], typedSetting(setting, value, unitBeside, place)];
    const differs = earlier && (earlier.cell !== value || earlier.unit !== typed.unit);
    if (differs && !isList(key) && key !== "project" && key !== "designer")
      throw new InputError(`${label} is given twice. Remove one.`);
    const own = { ...typed, foundAs: name, mayBeBlank: mayBeBlank(ledger.source, value) };
    into[key] = isList(key) ? joinedLists(earlier, typed) : (earlier ?? own);
  }

  for (const [index, setting] of found.entries()) {
    const { key, place, positions } = setting;
    const patch = {
      rows: positions.map(({ row }) => row),
      columns: positions.map(({ column }) => column),
    };
    const reason = reasonToPassOver(setting);
    const fault = reason ?? attempt(() => adopt(setting, local[scopes[index] ?? -1] ?? general));
    if (reason) ledger.passOver(patch, reason, `the sheet's ${SETTINGS[key].label}`);
    else if (fault instanceof InputError)
      ledger.doubt(patch, place, `this setting was not used. ${fault.message}`);
    else positions.forEach(({ row, column }) => ledger.use(row, column));
  }
  return local;
}
