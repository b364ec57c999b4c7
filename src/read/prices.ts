// What things cost. A price changes no verdict, so one that cannot be read is only left out.

import { productKey } from "../catalogue/pipes.js";
import { quote } from "../cells/cell.js";
import { attempt, InputError } from "../cells/input-error.js";
import { field, type Field } from "../tables/field.js";
import { means } from "../tables/languages/vocabulary.js";
import type { Reading } from "../tables/reading/reading.js";
import type { Row } from "../tables/rows/row.js";
import type { Schema } from "../tables/schema.js";
import type { Settings } from "../tables/settings/settings.js";
import { NOT_NEGATIVE } from "../units/bounds.js";
import { findUnit } from "../units/unit-names.js";
import type { UnitSystem } from "../units/unit-systems.js";
import { toSI, UNITS, type Quantity, type Unit } from "../units/units.js";
import { refuseFraction } from "./limits.js";

/** For one piece, unless its unit says that it is by length. */
export const PRICE_FIELD: Field = field("Price", "money", {
  terms: ["Unit price", "Cost"],
  bounds: NOT_NEGATIVE,
  isAside: true,
  isLabel: true,
  // A plain Cost is as likely to be a whole row's.
  isNamesake: ({ name, unit, hasStrangeUnit }) =>
    hasStrangeUnit || (means(name, "Cost") && (unit ?? UNITS.each) === UNITS.each),
});

/** Undefined if the cell is blank, or holds something else. */
export function priceIn<Key extends string>(row: Row<Key>, key: Key): Quantity | undefined {
  const price = row.has(key) ? attempt(() => row.quantity(key)) : undefined;
  if (!(price instanceof InputError)) return price;
  row.note(`The price ${quote(row.peek(key))} could not be read, and was left out.`);
  return undefined;
}

export const isByLength = ({ unit }: Quantity): boolean => unit !== UNITS.each;

/** A price with no length in its unit is for one of the design's own. */
export const perMetre = (price: Quantity, length: Unit): number =>
  isByLength(price) ? toSI(price) : price.value / length.scale;

const FIELDS = {
  item: field("Item", "text", { terms: ["Item", "Name", "Pipe"], isLabel: true }),
  unit: { ...field("Units", "text"), label: "Unit" },
  price: field("Price", "money", {
    terms: ["Unit price", "Price"],
    prefers: "Unit price",
    bounds: NOT_NEGATIVE,
  }),
};

type PriceRow = Row<keyof typeof FIELDS>;

/** A price for anything in a bill, by its name there. */
export const PRICES_SCHEMA: Schema<keyof typeof FIELDS> = {
  noun: "price",
  fields: FIELDS,
  needs: [["item"], ["price"]],
  proof: ["item"],
  assumptions: {},
  hasNoResults: true,
  maxRows: 5000,
};

/** The length that a row's price is for: "m", "ft" or "100 m". */
function lengthPriced(row: PriceRow, usual: Unit): Unit {
  if (!row.has("unit")) return usual;
  const text = row.requiredText("unit");
  const [, count, name] = /^(?:per |\/)?(\d+(?:\.\d+)?)?\s*(\S*)/.exec(text) ?? [];
  const unit = findUnit(name, "length");
  if (unit) return { ...unit, scale: unit.scale * (Number(count) || 1) };
  return row.fail(
    "unit",
    `${quote(text)} is not a length, and this item is billed by length. Give one such as "m" or "6 m".`,
  );
}

/** A price by the bag or the metre would be taken for each piece. */
function priceOfOne(row: PriceRow, { value }: Quantity): number {
  const text = row.has("unit") ? row.requiredText("unit") : "";
  if (/\d\d|[2-9]/.test(text) || findUnit(text, "length"))
    row.fail(
      "unit",
      `this item is billed one by one. Give the price of one, with the Unit "each".`,
    );
  return value;
}

/** All that a bill needs, beside the design. */
export interface Pricing {
  /** The share that is added to each length. */
  wastage: number;
  /** From the list of prices, for a metre or for one. */
  listed(name: string, unit: "m" | "each"): number | undefined;
}

export function readPricing(reading: Reading, settings: Settings, units: UnitSystem): Pricing {
  const rows = new Map<string, PriceRow>();
  for (const row of reading.source("prices") ? reading.table("prices", PRICES_SCHEMA).rows : []) {
    const key = productKey(row.requiredText("item"));
    row.text("unit");
    const price = priceIn(row, "price");
    if (!price) continue;
    if (toSI(price) !== (rows.get(key) ?? row).number("price"))
      row.fail("item", "it is listed twice, at different prices. Remove one.");
    rows.set(key, row);
  }
  refuseFraction("wastage", settings, "length");
  return {
    wastage: settings.wastage ? toSI(settings.wastage) : 0,
    listed(name, unit) {
      const row = rows.get(productKey(name));
      const price = row?.quantity("price");
      if (!row || !price) return undefined;
      return unit === "m"
        ? perMetre(price, lengthPriced(row, units.length))
        : priceOfOne(row, price);
    },
  };
}
