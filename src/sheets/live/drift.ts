// Whether a design's live results still read what the pane does.

import { areaAddress, areaAround, cornerOf, type Area } from "../../cells/address.js";
import { isError, type Cell } from "../../cells/cell.js";
import type { Account, TableAccount } from "../../tables/account/account.js";
import { contentAt } from "../../workbook/grid.js";
import type { Region } from "../../workbook/workbook.js";
import { LARGE_TABLE_REMEDY, type LiveCall } from "../design/live-formulas.js";
import type { PlacedTable } from "../design/placed-table.js";
import { inputsOf, type DesignSnapshot } from "../design/snapshot.js";
import { remediesForFractions, strayPercentages } from "./percentages.js";

/** With what its verdict says, and the corner of its first spill. */
type LiveResults = LiveCall & { shows: (Cell | undefined)[] };

/** Those beside the table, whatever their job, or else the sheet of this job's. */
export function liveResultsOf({
  view: { grid, live },
  job,
  results,
}: DesignSnapshot): LiveResults | undefined {
  if (!live) return results.find((each) => each.job === job);
  const shows = [cornerOf(live.area), live.calls[0].at].map((at) => contentAt(grid, at).value);
  return { ...live, shows };
}

const covers = (outer: Area, inner: Area): boolean =>
  areaAddress(areaAround([outer, inner])) === areaAddress(outer);

/** @param extent the cells that the pane used */
function differenceIn(
  name: string,
  live: Region | string | undefined,
  own: PlacedTable | string | undefined,
  extent?: Area,
): string | undefined {
  const other = `The live results do not read the same ${name} as the pane.`;
  if (typeof live !== "object" || typeof own !== "object") return live === own ? undefined : other;
  if (live.sheet !== own.sheet.name) return other;
  // With no account of its reading, all is taken to be used but its titles.
  const used = extent ?? { ...own.filled, top: Math.max(own.filled.top, live.area.top) };
  if (covers(live.area, used)) return undefined;
  return `The live results read ${areaAddress(live.area)} of "${live.sheet}", and the design now fills ${areaAddress(used)}.`;
}

/** Whether the live results are this job's, and are given the tables that it is. */
export function readsTheSame(snapshot: DesignSnapshot): boolean {
  const live = liveResultsOf(snapshot);
  return (
    live?.job === snapshot.job &&
    inputsOf(snapshot).every(([{ name }, own]) => !differenceIn(name, live.given[name], own))
  );
}

interface Drift {
  text: string;
  /** Updating the results mends it. */
  isMendable: boolean;
}

/** Why the live results may differ from the pane's, if they may. */
export function driftOf(snapshot: DesignSnapshot, account: Account): Drift | undefined {
  const { view, job } = snapshot;
  const live = liveResultsOf(snapshot);
  if (live?.job !== job) return undefined;
  const [verdict, corner] = live.shows;
  if (isError(corner) && corner.error === "#CALC!")
    return {
      text: `This Excel refuses to pass a function so many cells. ${LARGE_TABLE_REMEDY}.`,
      isMendable: false,
    };

  const isUnseen = ({ source, extent }: TableAccount): boolean =>
    source.name === view.sheet.name && extent.right > (view.live?.area.left ?? Infinity);
  if (account.tables.some(isUnseen)) {
    const text =
      "Something that the pane reads stands to the right of the live results, which cannot see it. Move it to their left.";
    return { text, isMendable: false };
  }

  const inputs = inputsOf(snapshot);
  const extentOf = (name: string): Area | undefined =>
    account.tables.find(({ input }) => input === name)?.extent;
  const hasPercentages =
    remediesForFractions(account).length > 0 ||
    inputs.some(([, table]) => typeof table === "object" && strayPercentages(table).length > 0);
  const text = [
    ...inputs.map(([{ name }, own]) => differenceIn(name, live.given[name], own, extentOf(name))),
    hasPercentages && "The live results take a cell that shows 5% for 0.05%.",
    /a setting was deleted/.test(String(verdict)) &&
      "A setting has been deleted, perhaps with a section's row. Enter it again if it is needed.",
    /percentage/.test(String(verdict)) &&
      "The live results cannot tell if a new percentage under 0.1 is a fraction.",
    /left out/.test(String(verdict)) && "Cells have been added that the live results do not read.",
  ].find(Boolean);
  return text ? { text, isMendable: true } : undefined;
}
