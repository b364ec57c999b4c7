import { fromSI, type Unit } from "../units/units.js";

/** Results in the user's units, ready for cells, a terminal, a file or a page. */
export interface ResultTable {
  title: string;
  columns: ResultColumn[];
  rows: (number | string)[][];
}

export interface ResultColumn {
  heading: string;
  /** Decimal places to show. Undefined for text. */
  digits?: number;
}

export interface ColumnRecipe<Item> extends ResultColumn {
  value: (item: Item) => number | string | undefined;
}

export function textColumn<Item>(
  heading: string,
  value: (item: Item) => string | undefined,
): ColumnRecipe<Item> {
  return { heading, value };
}

/** Units so large that a pipe's figures need more decimal places in them. */
const EXTRA_DIGITS: Record<string, number> = { "m3/s": 3, cfs: 2, bar: 1 };

/** A column of SI values, shown in `unit`. */
export function numberColumn<Item>(
  name: string,
  unit: Unit,
  digits: number,
  value: (item: Item) => number | undefined,
  density?: (item: Item) => number,
): ColumnRecipe<Item> {
  return {
    heading: unit.label ? `${name} (${unit.label})` : name,
    digits: digits + (EXTRA_DIGITS[unit.label] ?? 0),
    value: (item) => {
      const si = value(item);
      return si === undefined ? undefined : fromSI(si, unit, density?.(item));
    },
  };
}

/** A column of diameters or roughnesses, to the same resolution in any unit. */
export function boreColumn<Item>(
  name: string,
  unit: Unit,
  digitsInMillimetres: number,
  value: (item: Item) => number | undefined,
): ColumnRecipe<Item> {
  const digits = digitsInMillimetres + Math.max(0, Math.ceil(Math.log10(unit.scale / 1e-3) - 1e-9));
  return numberColumn(name, unit, digits, value);
}

/** A recipe that is `false` is left out. */
export function tabulate<Item>(
  title: string,
  items: readonly Item[],
  recipes: readonly (ColumnRecipe<Item> | false)[],
): ResultTable {
  const used = recipes.filter((recipe) => recipe !== false);
  return {
    title,
    columns: used.map(({ heading, digits }) => ({ heading, digits })),
    rows: items.map((item) => used.map(({ value }) => value(item) ?? "")),
  };
}

export function withHeadings({ columns, rows }: ResultTable): (number | string)[][] {
  return [columns.map(({ heading }) => heading), ...rows];
}

/** Two tables as one, with a blank column between. */
export function sideBySide(left: ResultTable, right: ResultTable): ResultTable {
  const rowOf = ({ rows, columns }: ResultTable, index: number): (number | string)[] =>
    rows[index] ?? columns.map(() => "");
  const length = Math.max(left.rows.length, right.rows.length);
  return {
    title: left.title,
    columns: [...left.columns, { heading: "" }, ...right.columns],
    rows: Array.from({ length }, (_, index) => [...rowOf(left, index), "", ...rowOf(right, index)]),
  };
}

/** A value as a reader sees it. Rounding never makes "-0.00". */
export function display(value: number | string, { digits }: ResultColumn): string {
  if (typeof value === "string" || digits === undefined) return String(value);
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

/** The Excel number format that shows a column as `display` does. */
export function numberFormat({ digits }: ResultColumn): string | undefined {
  if (digits === undefined) return undefined;
  return digits === 0 ? "0" : `0.${"0".repeat(digits)}`;
}
