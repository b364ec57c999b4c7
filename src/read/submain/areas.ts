// The ground that each section waters. Too little of it would shorten the run times.

import { rounded } from "../../cells/words.js";
import { isDrawnFrom, type UnsizedSection } from "../../engine/model/zone.js";
import { field } from "../../tables/field.js";
import type { Row } from "../../tables/rows/row.js";
import type { IsIgnored } from "../../tables/settings/ignored.js";
import { orIgnore } from "../../tables/settings/remedies.js";
import type { Settings } from "../../tables/settings/settings.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import { fromSI, UNITS } from "../../units/units.js";

/** m². No pipe has a larger cross-section, which many tables work out under this heading. */
const LARGEST_BORE = 2;

export const AREA_FIELD = field("Area", "area", {
  bounds: NOT_NEGATIVE,
  isAside: true,
  isNamesake: ({ unit, figures }) =>
    !unit || figures.every((area) => area * unit.scale < LARGEST_BORE),
});

type AreaRow = Row<"area" | "waterNeed">;
type Watered = Pick<UnsizedSection, "length" | "outflow" | "laterals">;

/** What the Ignore setting lists, to say that the areas are meant. */
const UNUSUAL = "Unusual areas";
/** An area that is so many times more or less than its laterals cover is likely a slip. */
const FAR_OFF = 3;
/** No sprinkler applies more. */
const HEAVIEST = 60 * UNITS.mmAnHour.scale;

/** Each lateral's length, times the mean distance between them. Undefined if that is not known. */
function areaUnder(sections: readonly Watered[]): number | undefined {
  const rows = sections.flatMap(({ laterals }, at) => (laterals?.length ? at : []));
  const between = sections.slice(rows[0] + 1, (rows.at(-1) ?? 0) + 1);
  const spacing = between.reduce((sum, { length }) => sum + length, 0) / (rows.length - 1);
  const laterals = sections.flatMap((section) => section.laterals ?? []);
  return spacing * laterals.reduce((sum, { length }) => sum + length, 0) || undefined;
}

function oddityOf(row: AreaRow, total: number, sections: readonly Watered[]): string | undefined {
  const unit = row.column("area")?.unit ?? UNITS.m2;
  const shown = (area: number): string => `${rounded(fromSI(area, unit), 3)} ${unit.label}`;
  const covered = areaUnder(sections);
  const flow = sections.reduce((sum, { outflow }) => sum + outflow, 0);
  if (covered && Math.max(total / covered, covered / total) > FAR_OFF)
    return `its Areas add up to ${shown(total)}, and its laterals cover about ${shown(covered)}`;
  return !covered && flow / total > HEAVIEST
    ? `its Areas add up to only ${shown(total)}, which is very little for its flow`
    : undefined;
}

/**
 * One for each section, or none if they are not all known. One figure by itself is the whole zone's.
 * With no Water need they judge nothing, and so raise no doubt.
 */
export function readAreas(
  rows: readonly AreaRow[],
  sections: readonly Watered[],
  { name, settings, isIgnored }: { name: string; settings: Settings; isIgnored: IsIgnored },
): (number | undefined)[] {
  const { waterNeed, hoursAvailable } = settings;
  const isLeftBlank =
    !waterNeed && rows[0].column("waterNeed") && !rows.some((row) => row.hasDash("waterNeed"));
  if (hoursAvailable && isLeftBlank)
    rows[0].doubt(
      "waterNeed",
      `this is blank, so zone "${name}" takes none of the Hours available. Give it, or type "-" if that is meant.`,
      name,
    );
  const doubt = (row: AreaRow, text: string): void => waterNeed && row.doubt("area", text, name);
  const isGiven = (row: AreaRow): boolean =>
    row.has("area") && (waterNeed !== undefined || row.peekNumber("area") >= 0);
  const areas = rows.map((row) => (isGiven(row) ? row.number("area") : undefined));
  const given = rows.filter((_, at) => areas[at] !== undefined);
  const total = areas.reduce((sum: number, area = 0) => sum + area, 0);
  if (total === 0) {
    const remedy =
      'Give each section the ground that it waters, under a heading such as "Area (ha)".';
    const text = `zone "${name}" has no Area, so its run time is not known. ${remedy}`;
    if (hoursAvailable) doubt(rows[0], text);
    else if (waterNeed) rows[0].note(`A zone with no Area has no run time. ${remedy}`);
    return [];
  }

  const isBlock = sections.some(({ laterals }) => laterals?.length);
  const waters = (at: number): boolean =>
    isBlock ? Boolean(sections[at].laterals?.length) : isDrawnFrom(sections[at]);
  const blank = rows.find((_, at) => waters(at) && areas[at] === undefined);
  if (blank && given.length > 1) {
    doubt(blank, `this is blank, so zone "${name}" has no run time. Give it, or "0 m²".`);
    return [];
  }
  const oddity = !isIgnored(UNUSUAL) && oddityOf(given[0], total, sections);
  if (oddity)
    doubt(
      given[0],
      `the run time of zone "${name}" may be wrong: ${oddity}. Give each section its own Area, or ${orIgnore(UNUSUAL)}.`,
    );
  return areas;
}
