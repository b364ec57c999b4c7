import { literal } from "../../functions/example-formula.js";
import { SIZE_JOB } from "../../submain/jobs.js";
import { areaAddress, areaAround, cornerOf, type Area } from "../../tables/address.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import type { Region } from "../../workbook/workbook.js";
import { NO_SETTINGS, SETTINGS_GUARD } from "./live-formulas.js";
import { SPARE_FURTHER_ROWS } from "./look.js";
import { settingsListIn } from "./settings-list.js";
import type { View } from "./view.js";

/** Either may have spare rows under its table. */
function readsSame(live: Region | undefined, own: Region | undefined, { sheet }: View): boolean {
  if (!live || !own) return live === own;
  const bottom = Math.max(own.area.top, own.area.bottom - SPARE_FURTHER_ROWS);
  const isCovered =
    areaAddress(areaAround([live.area, { ...own.area, bottom }])) === areaAddress(live.area);
  return (live.sheet || sheet.name) === own.sheet && isCovered;
}

/**
 * Why the live results may differ from the pane's, if they may.
 * @param extent the cells that the pane used
 * @param others what the pane's job is given beside its table
 */
export function driftOf(
  view: View,
  extent: Area,
  others: (Region | string)[] = [],
): string | undefined {
  const { live, grid, inputs } = view;
  if (!live) return undefined;
  const { reads, area } = live;
  if (extent.right > area.left)
    return "Something that the pane reads stands to the right of the live results, which cannot see it. Move it to their left.";
  if (areaAddress(areaAround([extent, reads])) !== areaAddress(reads))
    return `The live results read ${areaAddress(reads)}, and the design now fills ${areaAddress(extent)}. Update them.`;

  const [{ name, formula }] = live.calls;
  const [sizes] = others.slice(0, [...others, NO_SETTINGS].indexOf(NO_SETTINGS));
  const isNamed = (given: Region | string): boolean =>
    formula.includes(
      typeof given === "string" ? literal(given) : given.sheet.replaceAll("'", "''"),
    );
  if (name === SIZE_JOB.spills[0].name && sizes && !isNamed(sizes))
    return "The live results choose from other sizes than the pane does. Update them.";
  const laterals = others.includes(NO_SETTINGS) ? (others.at(-1) as Region) : undefined;
  if (!readsSame(live.laterals, laterals, view))
    return "The live results do not read the same laterals as the pane. Update them.";

  const [, , counted = 0] =
    SETTINGS_GUARD.exec(contentAt(grid, cornerOf(area)).formula ?? "") ?? [];
  const list = settingsListIn(view);
  const names = list ? cellsWhere(inputs, { ...list, right: list.left }).length : 0;
  return names < Number(counted)
    ? "A setting has been deleted, perhaps with a section's row. Enter it again if it is needed, then update the live results."
    : undefined;
}
