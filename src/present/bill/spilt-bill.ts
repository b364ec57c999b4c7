// The bill beside a spill of sizes. Its rows and columns were released, and so stay as they are: the
// pipes that were chosen, by the measure that they were chosen on, their total, and then the rest.

import type { CostBasis } from "../../catalogue/offers.js";
import type { Equipment } from "../../engine/model/equipment.js";
import type { Bore } from "../../engine/model/pipe.js";
import type { BillItem } from "../../reports/bill.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import type { UnitSystem } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import { pipeNameOf } from "./parts.js";

const MEASURES: Record<CostBasis, string> = {
  price: "Cost",
  "wall volume": "Wall volume (m³)",
  "bore squared times length": "Bore² × length (m³)",
};

/** What sizing goes by where there are no prices. */
export const UNPRICED_AIMS: Record<Exclude<CostBasis, "price">, string> = {
  "wall volume": "to use the least material in the pipes' walls",
  "bore squared times length": "to be as narrow as they can, by bore squared times length",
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

export interface CostedPipe {
  pipe: Bore & { length: number };
  cost: number;
}

interface SpiltLine {
  name: string;
  length?: number;
  cost?: number;
  count?: number;
}

/**
 * @param places all that may have equipment
 * @param laterals their tube and emitters. Given, even if it is empty, it adds a column of counts.
 */
export function spiltBill(
  pipes: readonly CostedPipe[],
  shownIn: { units: UnitSystem; costBasis?: CostBasis },
  places: readonly { equipment?: Equipment }[],
  laterals?: readonly BillItem[],
): ResultTable {
  const total = { name: "Total", diameter: 0, length: 0, cost: 0 };
  const sizes = new Map<string, typeof total>();
  for (const { pipe, cost } of pipes) {
    const name = pipeNameOf(pipe, shownIn);
    const size = sizes.get(name) ?? { name, diameter: pipe.diameter, length: 0, cost: 0 };
    sizes.set(name, size);
    for (const sum of [size, total]) {
      sum.length += pipe.length;
      sum.cost += cost;
    }
  }
  const counts = new Map<string, number>();
  for (const name of places.flatMap(({ equipment }) => equipment?.names ?? []))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const lines: SpiltLine[] = [
    ...[...sizes.values()].sort((a, b) => b.diameter - a.diameter),
    total,
    ...(laterals ?? []).map(({ name, unit, quantity }) => ({
      name,
      [unit === "m" ? "length" : "count"]: quantity,
    })),
    ...[...counts].map(([name, count]) => ({ name, count })),
  ];
  return tabulate("Bill of materials", lines, [
    textColumn("Bill of materials", ({ name }) => name),
    numberColumn("Length", shownIn.units.length, 1, ({ length }) => length),
    costColumn(shownIn, ({ cost }) => cost, true),
    (laterals !== undefined || counts.size > 0) &&
      numberColumn("Count", UNITS.none, 0, ({ count }) => count),
  ]);
}
