import { areaAddress, areaAround, cornerOf, type Area } from "../../cells/address.js";
import { literal } from "../../functions/example-formula.js";
import { SUBMAIN_SIZE_JOB } from "../../jobs/submain.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import type { Region } from "../../workbook/workbook.js";
import { settingsListIn } from "../design/settings-list.js";
import { SETTINGS_GUARD } from "../design/verdict-formula.js";
import type { View } from "../design/view.js";

const covers = (outer: Area, inner: Area): boolean =>
  areaAddress(areaAround([outer, inner])) === areaAddress(outer);

function readsSame(live: Region | undefined, used: Region | undefined, { sheet }: View): boolean {
  if (!live || !used) return live === used;
  return (live.sheet || sheet.name) === used.sheet && covers(live.area, used.area);
}

interface PaneInputs {
  /** What it chooses from, if it is sizing. */
  sizes?: Region | string;
  /** The cells of its laterals and catalogue, if it has them. */
  optional?: Record<string, Region>;
  /** It reads a column by its % format, of which the formulas have not been told. */
  hasFractions?: boolean;
}

/**
 * Why the live results may differ from the pane's, if they may.
 * @param extent the cells that the pane used
 */
export function driftOf(
  view: View,
  extent: Area,
  { sizes, optional = {}, hasFractions }: PaneInputs = {},
): string | undefined {
  const { live, grid, inputs } = view;
  if (!live) return undefined;
  const { reads, area } = live;
  if (extent.right > area.left)
    return "Something that the pane reads stands to the right of the live results, which cannot see it. Move it to their left.";
  if (!covers(reads, extent))
    return `The live results read ${areaAddress(reads)}, and the design now fills ${areaAddress(extent)}. Update them.`;
  if (hasFractions) return "The live results take a cell that shows 5% for 0.05%. Update them.";

  const [{ name, formula }] = live.calls;
  const isNamed = (given: Region | string): boolean =>
    formula.includes(
      typeof given === "string" ? literal(given) : given.sheet.replaceAll("'", "''"),
    );
  if (name === SUBMAIN_SIZE_JOB.spills[0].name && sizes && !isNamed(sizes))
    return "The live results choose from other sizes than the pane does. Update them.";
  const differing = Object.keys({ ...live.optional, ...optional }).find(
    (input) => !readsSame(live.optional[input], optional[input], view),
  );
  if (differing)
    return `The live results do not read the same ${differing} as the pane. Update them.`;

  const [, , counted = 0] =
    SETTINGS_GUARD.exec(contentAt(grid, cornerOf(area)).formula ?? "") ?? [];
  const list = settingsListIn(view);
  const names = list ? cellsWhere(inputs, { ...list, right: list.left }).length : 0;
  return names < Number(counted)
    ? "A setting has been deleted, perhaps with a section's row. Enter it again if it is needed, then update the live results."
    : undefined;
}
