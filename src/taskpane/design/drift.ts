import { areaAddress, areaAround, cornerOf, type Area } from "../../tables/address.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import { SETTINGS_GUARD } from "./live-formulas.js";
import { settingsListIn } from "./settings-list.js";
import type { View } from "./view.js";

/**
 * Why the live results may differ from the pane's, if they may.
 * @param extent the cells that the pane used
 */
export function driftOf(view: View, extent: Area): string | undefined {
  const { live, grid, inputs } = view;
  if (!live) return undefined;
  const { reads, area } = live;
  if (extent.right > area.left)
    return "Something that the pane reads stands to the right of the live results, which cannot see it. Move it to their left.";
  if (areaAddress(areaAround([extent, reads])) !== areaAddress(reads))
    return `The live results read ${areaAddress(reads)}, and the design now fills ${areaAddress(extent)}. Update them.`;

  const [, , counted = 0] =
    SETTINGS_GUARD.exec(contentAt(grid, cornerOf(area)).formula ?? "") ?? [];
  const list = settingsListIn(view);
  const names = list ? cellsWhere(inputs, { ...list, right: list.left }).length : 0;
  return names < Number(counted)
    ? "A setting has been deleted, perhaps with a section's row. Enter it again if it is needed, then update the live results."
    : undefined;
}
