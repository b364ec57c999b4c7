import { numberColumn, type ColumnRecipe } from "../reports/result-table.js";
import { UNITS } from "../units/units.js";
import type { CataloguePipe } from "./pipes.js";

export type CostBasis = "price" | "wall volume" | "bore squared times length";

/** A size on offer. */
export interface Offer {
  pipe: CataloguePipe;
  costPerMetre: number;
}

/** The sizes, narrowest first, by the best measure of cost that they all have. */
export function priceOffers(pipes: readonly CataloguePipe[]): {
  basis: CostBasis;
  offers: Offer[];
} {
  const measures: [CostBasis, (pipe: CataloguePipe) => number | undefined][] = [
    ["price", ({ price }) => price],
    [
      "wall volume",
      ({ outside, diameter }) => outside && (Math.PI / 4) * (outside ** 2 - diameter ** 2),
    ],
  ];
  const [basis, measure] =
    measures.find(([, of]) => pipes.every((pipe) => of(pipe) !== undefined)) ?? [];
  const offers = pipes.map((pipe) => ({
    pipe,
    costPerMetre: measure?.(pipe) ?? pipe.diameter ** 2,
  }));
  offers.sort((a, b) => a.pipe.diameter - b.pipe.diameter);
  return { basis: basis ?? "bore squared times length", offers };
}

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
