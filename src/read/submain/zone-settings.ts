import { isWord, wordsOf } from "../../tables/languages/vocabulary.js";
import { readMethod } from "../../tables/settings/methods.js";
import { rivalOfBare } from "../../tables/settings/read-settings.js";
import {
  canBeZero,
  COMMON_SETTINGS,
  LIMIT_SETTINGS,
  SETTINGS,
  type SettingKey,
} from "../../tables/settings/setting-list.js";
import type { Settings } from "../../tables/settings/settings.js";
import type { UnitSystem } from "../../units/unit-systems.js";
import { toSI, type Quantity } from "../../units/units.js";
import { hasFigure } from "../equipment-columns.js";
import { hasStartLevels } from "./levels.js";
import {
  isInletRow,
  ZONE_SETTINGS,
  type SectionRow,
  type ZoneSettingKey,
} from "./section-columns.js";

export const SUBMAIN_SETTINGS: readonly SettingKey[] = [
  ...ZONE_SETTINGS,
  ...LIMIT_SETTINGS,
  "hoursAvailable",
  "wastage",
  "riser",
  "roughness",
  "hazenC",
  ...COMMON_SETTINGS,
];

/**
 * The rows that give a setting. A 0 that may be a blank counts only in the zone's first row, and if
 * the setting can be 0.
 */
function rowsGiving(rows: SectionRow[], key: ZoneSettingKey): SectionRow[] {
  const giving = rows.filter((row) => row.has(key));
  const [first] = rows;
  if (giving.length > 0 || !first.mayBeBlank(key) || !canBeZero(key)) return giving;
  const { label } = SETTINGS[key];
  // An open tank gives no pressure at the inlet, and can meet a minimum only on falling ground.
  const isBlank = key === "inletPressure" && rows.some((row) => row.has("minimumPressure"));
  const text = `${label} of 0 is taken as ${isBlank ? "a blank" : "0"}: desktop Excel may pass a blank cell as 0. Type "-" for a blank, or give the 0 its unit.`;
  if (
    isBlank &&
    fallOf(rows) > Math.min(...rows.map((row) => row.peekNumber("minimumPressure") || Infinity))
  )
    first.doubt(key, `this ${text}`);
  else first.note(`Each ${text}`);
  return isBlank ? [] : [first];
}

const fallOf = (rows: SectionRow[]): number =>
  (rows[0].peekNumber("inletElevation") || rows[0].peekNumber("elevation")) -
  rows[rows.length - 1].peekNumber("elevation");

/** "Pressure at inlet" may be each section's own result, where "Inlet pressure" is not. */
const isEachSections = (row: SectionRow): boolean =>
  !isWord(wordsOf(row.meaning("inletPressure"))[0], "inlet");

/**
 * Whether a column of Minimum pressure gives each outlet's own. One figure is the whole zone's,
 * unless it stands further down beside a setting.
 */
export function hasOwnMinimums(rows: SectionRow[], general: Settings): boolean {
  const isGiven = (row: SectionRow): boolean => hasFigure(row, "minimumPressure");
  const figures = new Set(rows.filter(isGiven).map((row) => row.peekNumber("minimumPressure")));
  const isAtTop = rows.slice(0, isInletRow(rows) ? 2 : 1).some(isGiven);
  const hasZeros = rows.some((row) => row.has("minimumPressure") && !isGiven(row));
  return (
    figures.size > 1 ||
    (figures.size === 1 && (hasZeros || (!isAtTop && !!general.minimumPressure)))
  );
}

/** Those that are not 0, least first. */
const quantitiesIn = (rows: SectionRow[], key: ZoneSettingKey): Quantity[] =>
  rows
    .filter((row) => hasFigure(row, key))
    .map((row) => row.quantity(key) as Quantity)
    .sort((a, b) => toSI(a) - toSI(b));

/**
 * The settings that a zone's rows give in columns.
 * @param general those that it would otherwise have
 */
export function ownSettings(
  rows: SectionRow[],
  general: Settings,
  tableUnits: UnitSystem,
  zone: string,
): Settings {
  const isByOutlet = hasOwnMinimums(rows, general);
  // This is for the outlets that have no minimum of their own.
  const own: Settings = isByOutlet
    ? { minimumPressure: general.minimumPressure ?? quantitiesIn(rows, "minimumPressure")[0] }
    : {};
  const isColumn = (key: ZoneSettingKey): boolean =>
    !own[key] && rows.some((row) => row.column(key));
  for (const key of ZONE_SETTINGS.filter(isColumn)) {
    const [first, ...others] = rowsGiving(rows, key);
    if (!first) continue;
    const varies = others.some((row) => row.peek(key) !== first.peek(key));
    if (varies && key === "inletPressure" && isEachSections(first)) continue;
    if (varies && key === "waterNeed") {
      own.waterNeed = quantitiesIn([first, ...others], key).at(-1);
      first.note("Where a zone's Water need differs by row, the whole zone is given the greatest.");
      continue;
    }
    const valueIn = (row: SectionRow): unknown =>
      key === "method" ? row.text(key) : row.number(key);
    // levels.ts reads an Inlet elevation on each row as that section's start.
    const isByRow = key === "inletElevation" && hasStartLevels(rows);
    const differing = others.find((row) => !isByRow && valueIn(row) !== valueIn(first));
    differing?.fail(
      key,
      `it differs from the ${SETTINGS[key].label} earlier in the zone. Give one value for each zone.`,
    );
    if (key === "method") {
      const name = first.requiredText(key);
      own.method = first.at(key, () => readMethod(name));
      continue;
    }
    const quantity = first.quantity(key) as Quantity;
    own[key] = quantity;
    const rival = first.isBare(key) && rivalOfBare(SETTINGS[key], quantity, tableUnits);
    if (rival) first.doubt(key, rival, zone);
  }
  return own;
}
