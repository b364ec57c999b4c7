// One bill for any design. Its total always says what it leaves out.

import { countOf, listOf, money, percent } from "../cells/words.js";
import { fromSI, UNITS, type Unit } from "../units/units.js";
import type { KeyFigure } from "./report.js";
import { numberColumn, tabulate, textColumn, type ResultTable } from "./result-table.js";

/** In the order of the bill. */
export const TRADES = ["pipe", "lateral", "fitting", "equipment"] as const;

export interface BillItem {
  name: string;
  trade: (typeof TRADES)[number];
  /** A length has its wastage. */
  quantity: number;
  unit: "m" | "each";
  /** Of one of that unit. */
  price?: number;
}

export const BILL_TITLE = "Bill of materials";

export interface Bill {
  items: BillItem[];
  wastage: number;
  /** That in which its lengths are shown. */
  length: Unit;
}

const costOf = ({ quantity, price }: BillItem): number | undefined => price && quantity * price;

const totalOf = ({ items }: Bill): number =>
  items.reduce((sum, item) => sum + (costOf(item) ?? 0), 0);

const unpricedIn = ({ items }: Bill): string[] =>
  items.filter(({ price }) => price === undefined).map(({ name }) => name);

export const hasPrices = ({ items }: Bill): boolean =>
  items.some(({ price }) => price !== undefined);

export const billJson = (bill: Bill): object => ({
  items: bill.items.map((item) => {
    const { name, quantity, unit, price = null } = item;
    return { name, quantity, unit, price, cost: costOf(item) ?? null };
  }),
  total: totalOf(bill),
  unpriced: unpricedIn(bill),
});

/** What a reader of a total must know. */
export const notesOnBill = ({ wastage }: Bill): string[] => [
  "The bill has a reducer at each change of size, and a take-off for each lateral or outlet. It has no bends, tees, end caps, trenching or labour.",
  ...(wastage > 0 ? [`Its lengths have ${percent(wastage)} added for wastage.`] : []),
];

/** For page one. */
export function costFigure(bill: Bill): KeyFigure {
  if (!hasPrices(bill)) return { label: "Cost of materials", value: "Not priced" };
  const unpriced = unpricedIn(bill).map((name) => `"${name}"`);
  const note =
    unpriced.length > 0
      ? `Without ${listOf(unpriced, "and", 2)}, for want of a price`
      : "Every item has a price";
  return { label: "Cost of materials", value: money(totalOf(bill)), note };
}

/** An item in the units that are shown. */
export function asShown(
  item: BillItem,
  { length }: Bill,
): Omit<BillItem, "unit"> & { unit: string } {
  const { quantity, price } = item;
  if (item.unit === "each") return item;
  const [unit, shown] = [length.label, fromSI(quantity, length)];
  return { ...item, unit, quantity: shown, price: price && price * length.scale };
}

interface BillLine {
  name: string;
  quantity?: number;
  unit?: string;
  price?: number;
  cost?: number | string;
}

/** @param isSpilt it has all its columns and its total, whether or not anything is priced */
export function billTable(bill: Bill, isSpilt = false): ResultTable {
  const isPriced = isSpilt || hasPrices(bill);
  const unpriced = unpricedIn(bill).length;
  const lines: BillLine[] = bill.items.map((item) => ({
    ...asShown(item, bill),
    cost: costOf(item) ?? "unpriced",
  }));
  const total = {
    name: unpriced > 0 ? `Total, without ${countOf(unpriced, "unpriced item")}` : "Total",
    cost: totalOf(bill),
  };
  const wastage = bill.wastage > 0 ? `, with ${percent(bill.wastage)} wastage on lengths` : "";
  const table = tabulate<BillLine>(BILL_TITLE + wastage, isPriced ? [...lines, total] : lines, [
    textColumn(isSpilt ? BILL_TITLE : "Item", ({ name }) => name),
    { heading: "Quantity", digits: 1, dropsZeros: true, value: ({ quantity }) => quantity },
    textColumn("Unit", ({ unit }) => unit),
    isPriced && numberColumn("Price", UNITS.none, 2, ({ price }) => price),
    isPriced && { heading: "Cost", digits: 2, isFixed: true, value: ({ cost }) => cost },
  ]);
  return { ...table, totalRow: isPriced ? lines.length : undefined };
}
