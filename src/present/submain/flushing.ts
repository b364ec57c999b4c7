import { countOf } from "../../cells/words.js";
import type { CheckedZone } from "../../engine/judge/check-zone.js";
import type { Flush } from "../../engine/model/zone.js";
import { shown, shownAsNeed } from "../../reports/quantities.js";
import { asNeed, numberColumn, type ColumnRecipe } from "../../reports/result-table.js";
import type { ShownIn } from "../faults.js";

/** What flushing needs at the inlet of a lateral or a zone. */
interface Flushing {
  inletFlow: number;
  inletPressure: number;
}

export const flushingOf = ({ flushed }: Pick<CheckedZone, "flushed">): Flushing | undefined =>
  flushed && { inletFlow: flushed.sections[0].flow, inletPressure: Number(flushed.inletPressure) };

/** @param isBlock it has many laterals to open */
export function flushingInWords(
  flushing: Flushing | undefined,
  flush: Flush | undefined,
  { units, pressureUnit, density }: ShownIn,
  isBlock: boolean,
): string[] {
  if (!flushing || !flush) return [];
  const open = flush.atOnce ? countOf(flush.atOnce, "lateral") : "all the laterals";
  const how = `${isBlock ? ` ${open} at once` : ""} at ${shown(flush.velocity, units.velocity, undefined, 3)}`;
  const pressure = shownAsNeed(flushing.inletPressure, pressureUnit, density);
  return [
    `Flushing${how} needs ${shown(flushing.inletFlow, units.flow, undefined, 3)}, with ${pressure} at the inlet.`,
  ];
}

/** None unless something is flushed. */
export function flushingColumns<Item>(
  items: readonly Item[],
  { units, pressureUnit }: Omit<ShownIn, "density">,
  of: (item: Item) => Flushing | undefined,
  densityOf: (item: Item) => number,
): ColumnRecipe<Item>[] {
  if (!items.some(of)) return [];
  return [
    numberColumn("Flushing flow", units.flow, 2, (item) => of(item)?.inletFlow),
    asNeed(
      numberColumn("Flushing needs", pressureUnit, 2, (item) => of(item)?.inletPressure, densityOf),
    ),
  ];
}
