import type { CostBasis } from "../catalogue/offers.js";
import type { Equipment } from "../engine/model/equipment.js";
import type { Bore } from "../engine/model/pipe.js";
import {
  boreName,
  numberColumn,
  tabulate,
  textColumn,
  type ColumnRecipe,
  type ResultTable,
} from "../reports/result-table.js";
import type { UnitSystem } from "../units/unit-systems.js";
import { UNITS } from "../units/units.js";

const MEASURES: Record<CostBasis, string> = {
  price: "Cost",
  "wall volume": "Wall volume (m³)",
  "bore squared times length": "Bore² × length (m³)",
};

/** @param isSpilt formulas may look the column up by its heading, which therefore never changes */
export function costColumn<Item>(
  { costBasis }: { costBasis?: CostBasis },
  cost: (item: Item) => number | undefined,
  isSpilt = false,
): ColumnRecipe<Item> | false {
  if (!costBasis) return false;
  const isPriced = costBasis === "price";
  const spilt = `Cost (${costBasis}${isPriced ? "" : ", m³"})`;
  return numberColumn(isSpilt ? spilt : MEASURES[costBasis], UNITS.none, isPriced ? 2 : 4, cost);
}

/** A pipe that has no name goes by its bore. */
export const pipeNameOf = ({ product, diameter }: Bore, { units }: { units: UnitSystem }): string =>
  product?.name ?? boreName(diameter, units.diameter);

/** Whether the user's catalogue gives a price for every one. */
export const arePriced = (pipes: readonly Bore[]): boolean =>
  pipes.length > 0 && pipes.every(({ product }) => product?.listPrice !== undefined);

export interface BilledPipe {
  pipe: Bore & { length: number };
  cost?: number;
}

export interface BillItem {
  name: string;
  length?: number;
  cost?: number;
  count?: number;
}

/** A line for each name, with how many there are. */
export function equipmentItems(places: readonly { equipment?: Equipment }[]): BillItem[] {
  const counts = new Map<string, number>();
  for (const name of places.flatMap(({ equipment }) => equipment?.names ?? []))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({ name, count }));
}

/**
 * The length of each size, widest first, and their total.
 * @param unpriced what follows the total. Given, even if it is empty, it adds a column of counts.
 */
export function billOf(
  pipes: readonly BilledPipe[],
  shownIn: { units: UnitSystem; costBasis?: CostBasis },
  isSpilt: boolean,
  unpriced?: readonly BillItem[],
): ResultTable {
  const total = { name: "Total", diameter: 0, length: 0, cost: 0 };
  const sizes = new Map<string, typeof total>();
  for (const { pipe, cost = (pipe.product?.listPrice ?? 0) * pipe.length } of pipes) {
    const name = pipeNameOf(pipe, shownIn);
    const size = sizes.get(name) ?? { name, diameter: pipe.diameter, length: 0, cost: 0 };
    sizes.set(name, size);
    for (const sum of [size, total]) {
      sum.length += pipe.length;
      sum.cost += cost;
    }
  }
  const widestFirst = [...sizes.values()].sort((a, b) => b.diameter - a.diameter);
  const heading = unpriced?.length ? "Item" : "Pipe";
  const table = tabulate<BillItem>(
    "Bill of materials",
    [...widestFirst, total, ...(unpriced ?? [])],
    [
      textColumn(isSpilt ? "Bill of materials" : heading, ({ name }) => name),
      numberColumn("Length", shownIn.units.length, 1, ({ length }) => length),
      costColumn(shownIn, ({ cost }) => cost, isSpilt),
      unpriced !== undefined && numberColumn("Count", UNITS.none, 0, ({ count }) => count),
    ],
  );
  return { ...table, totalRow: sizes.size };
}
