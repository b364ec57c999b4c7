// What each piece of a design adds to its bill.

import { addTo } from "../../cells/groups.js";
import type { Lateral } from "../../engine/model/lateral.js";
import type { Bore } from "../../engine/model/pipe.js";
import { isByLength, perMetre, priceIn, type Pricing } from "../../read/prices.js";
import { nameOfKind } from "../../read/submain/lateral-kinds.js";
import { TRADES, type Bill, type BillItem } from "../../reports/bill.js";
import { shown } from "../../reports/quantities.js";
import { boreName } from "../../reports/result-table.js";
import type { Row } from "../../tables/rows/row.js";
import type { UnitSystem } from "../../units/unit-systems.js";
import type { Unit } from "../../units/units.js";

/** Like parts make one item. The widest of a trade come first. */
export interface BillPart extends BillItem {
  diameter?: number;
}

interface InUnits {
  units: UnitSystem;
}

type PricedRow = Row<"price">;

/** A pipe that has no name goes by its bore. */
export const pipeNameOf = ({ product, diameter }: Bore, { units }: InUnits): string =>
  product?.name ?? boreName(diameter, units.diameter);

/** As short as tells it from the others of its series: "DN90", "2 in" or "68 mm". */
export const sizeNameOf = (pipe: Bore, shownIn: InUnits): string =>
  /DN\d+$|[\d/.-]+ (in|mm)(?= bore$|$)/.exec(pipeNameOf(pipe, shownIn))?.[0] ??
  pipeNameOf(pipe, shownIn);

/** Its row may give a price by length, in place of its catalogue's. */
export function pipePart(
  pipe: Bore & { length: number },
  row: PricedRow,
  shownIn: InUnits,
): BillPart {
  const own = priceIn(row, "price");
  return {
    name: pipeNameOf(pipe, shownIn),
    trade: "pipe",
    quantity: pipe.length,
    unit: "m",
    price: own && isByLength(own) ? perMetre(own, shownIn.units.length) : pipe.product?.price,
    diameter: pipe.diameter,
  };
}

/** The pieces of equipment on one row. Its Price is for them all. */
export function equipmentParts(names: readonly string[], row: PricedRow): BillPart[] {
  const piece = { trade: "equipment", quantity: 1, unit: "each" } as const;
  const price = priceIn(row, "price");
  if (!price || isByLength(price)) return names.map((name) => ({ ...piece, name }));
  if (names.length > 0) return [{ ...piece, name: names.join(" and "), price: price.value }];
  row.note(
    'A column headed Price is for pumps, valves and filters, so it was not used on the row of a plain pipe. To price pipe, head the column "Price (/m)".',
  );
  return [];
}

export const fittingPart = (name: string, quantity = 1): BillPart => ({
  name,
  trade: "fitting",
  quantity,
  unit: "each",
});

/** None unless the two differ in size. Two classes of one outside diameter do not. */
export function reducerParts(a: Bore, b: Bore, shownIn: InUnits): BillPart[] {
  const outsides = [a, b].map(({ outside, product }) => outside ?? product?.outside);
  if (a.diameter === b.diameter || (outsides[0] && outsides[0] === outsides[1])) return [];
  const [wide, narrow] = a.diameter > b.diameter ? [a, b] : [b, a];
  const [from, to] = [wide, narrow].map((pipe) => pipeNameOf(pipe, shownIn).split(" "));
  // "PVC-U PN10 DN90 to DN75" says the series once.
  const shared = to.findIndex((word, at) => word !== from[at]);
  const name = `Reducer, ${from.join(" ")} to ${to.slice(Math.max(0, shared)).join(" ")}`;
  return [{ ...fittingPart(name), diameter: wide.diameter }];
}

/** The tube, the emitters and the take-offs of some laterals. */
export function lateralParts(
  laterals: readonly Lateral[],
  rows: readonly Row<string>[],
  shownIn: InUnits & { emitterUnit: Unit },
): BillPart[] {
  const byKind = new Map<string, Lateral[]>();
  for (const lateral of laterals) addTo(byKind, lateral.kind.name, lateral);
  return [...byKind].flatMap(([name, own]): BillPart[] => {
    const [{ kind }] = own;
    const row = rows[rows.map(nameOfKind).indexOf(name)];
    const [tube, emitter] = [priceIn(row, "price"), priceIn(row, "emitterPrice")];
    const sum = (key: "length" | "count"): number =>
      own.reduce((total, lateral) => total + lateral[key], 0);
    return [
      {
        name: `${name}: tube, ${pipeNameOf(kind, shownIn)}`,
        trade: "lateral",
        quantity: sum("length"),
        unit: "m",
        price: tube ? perMetre(tube, shownIn.units.length) : kind.product?.price,
      },
      {
        name: `${name}: emitters, ${shown(kind.emitter.ratedFlow, shownIn.emitterUnit)}`,
        trade: "lateral",
        quantity: sum("count"),
        unit: "each",
        price: emitter?.value,
      },
      fittingPart(`${name}: take-offs`, own.length),
    ];
  });
}

/** The list of prices comes before any that a part brings with it. */
export function billOf(
  parts: readonly BillPart[],
  { pricing, units }: InUnits & { pricing: Pricing },
): Bill {
  const { wastage, listed } = pricing;
  const items = new Map<string, BillPart>();
  for (const part of parts.filter(({ quantity }) => quantity > 0)) {
    const price = listed(part.name, part.unit) ?? part.price;
    const key = JSON.stringify([part.name, part.unit, price]);
    const item = items.get(key) ?? { ...part, price, quantity: 0 };
    item.quantity += part.quantity * (part.unit === "m" ? 1 + wastage : 1);
    items.set(key, item);
  }
  const inOrder = [...items.values()].sort(
    (a, b) =>
      TRADES.indexOf(a.trade) - TRADES.indexOf(b.trade) || (b.diameter ?? 0) - (a.diameter ?? 0),
  );
  return { items: inOrder, wastage, length: units.length };
}
