import { rounded } from "../cells/words.js";
import { fromSI, UNITS, type Unit } from "../units/units.js";

/** Results in the user's units, ready for cells, a terminal, a file or a page. */
export interface ResultTable {
  title: string;
  columns: ResultColumn[];
  rows: (number | string)[][];
  /** The rows that break a limit. Each says so in words too. */
  failing?: ReadonlySet<number>;
  /** The row that is the sum of those above it. */
  totalRow?: number;
}

export interface ResultColumn {
  heading: string;
  /** Decimal places to show. Undefined for text. */
  digits?: number;
  /** A small value is not worth more places, as a percentage is not. */
  isFixed?: boolean;
  /** It mixes counts with measures, so a whole number is shown as one. */
  dropsZeros?: boolean;
  /** It is shown rounded up, so that whoever supplies what is shown meets it. */
  isNeed?: boolean;
}

export interface ColumnRecipe<Item> extends ResultColumn {
  value: (item: Item) => number | string | undefined;
  /** It is an input, so it gets the places that it was given with. */
  isGiven?: boolean;
}

export const given = <Item>(recipe: ColumnRecipe<Item>): ColumnRecipe<Item> => ({
  ...recipe,
  isGiven: true,
});

/** Its small values get no more places than the rest. */
export const fixed = <Item>(recipe: ColumnRecipe<Item>): ColumnRecipe<Item> => ({
  ...recipe,
  isFixed: true,
});

export const asNeed = <Item>(recipe: ColumnRecipe<Item>): ColumnRecipe<Item> => ({
  ...fixed(recipe),
  isNeed: true,
});

export function textColumn<Item>(
  heading: string,
  value: (item: Item) => string | undefined,
): ColumnRecipe<Item> {
  return { heading, value };
}

/** Units so large that a pipe's figures need more decimal places in them. */
const EXTRA_DIGITS: Record<string, number> = {
  "m3/s": 3,
  cfs: 2,
  bar: 1,
  MPa: 2,
  "ML/d": 1,
  MGD: 2,
};

/** A column of SI values, shown in `unit`. */
export function numberColumn<Item>(
  name: string,
  unit: Unit,
  digits: number,
  value: (item: Item) => number | null | undefined,
  density?: (item: Item) => number,
): ColumnRecipe<Item> {
  return {
    heading: unit.label ? `${name} (${unit.label})` : name,
    digits: digits + (EXTRA_DIGITS[unit.label] ?? 0),
    isFixed: unit === UNITS.percent,
    value: (item) => {
      const si = value(item) ?? undefined;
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

export const boreName = (diameter: number, unit: Unit): string =>
  `${rounded(fromSI(diameter, unit), 6)} ${unit.label} bore`;

/** Anything smaller is what rounding leaves of 0. */
const NEGLIGIBLE = 1e-9;

/**
 * The decimal places that a value needs, if it is not to be left with one significant figure or
 * none.
 */
function placesFor(value: number, { digits = 0, isFixed, dropsZeros }: ResultColumn): number {
  const size = Math.abs(value);
  if (dropsZeros) return Number.isInteger(Number(value.toFixed(digits))) ? 0 : digits;
  if (isFixed || digits === 0 || size < NEGLIGIBLE || size >= 10 ** (1 - digits)) return digits;
  return 1 - Math.floor(Math.log10(size));
}

const MOST_EXTRA_PLACES = 3;

/** The column with as many more places as show its values exactly, within reason. */
function asGiven(column: ResultColumn, values: (number | string)[]): ResultColumn {
  const { digits: least = 0 } = column;
  for (let digits = least; digits <= least + MOST_EXTRA_PLACES; digits++) {
    const isExact = (value: number | string): boolean =>
      typeof value === "string" ||
      Math.abs(Number(value.toFixed(digits)) - value) <= NEGLIGIBLE * Math.abs(value);
    if (values.every(isExact)) return { ...column, digits, isFixed: true };
  }
  return { ...column, digits: least + MOST_EXTRA_PLACES };
}

/**
 * A recipe that is `false` is left out. A column of nothing but small values gets more decimal
 * places.
 */
export function tabulate<Item>(
  title: string,
  items: readonly Item[],
  recipes: readonly (ColumnRecipe<Item> | false)[],
): ResultTable {
  const used = recipes.filter((recipe) => recipe !== false);
  const rows = items.map((item) => used.map(({ value }) => value(item) ?? ""));
  const columns = used.map(({ heading, digits, isFixed, dropsZeros, isNeed, isGiven }, index) => {
    if (dropsZeros ?? isNeed) return { heading, digits, isFixed, dropsZeros, isNeed };
    if (isGiven)
      return asGiven(
        { heading, digits },
        rows.map((row) => row[index]),
      );
    const largest = rows.reduce(
      (most, row) => Math.max(most, Math.abs(Number(row[index])) || 0),
      0,
    );
    return { heading, digits: digits && placesFor(largest, { heading, digits, isFixed }), isFixed };
  });
  return { title, columns, rows };
}

/** A table of `items`, with those that fail marked. */
export function withFailing<Item>(
  table: ResultTable,
  items: readonly Item[],
  fails: (item: Item) => boolean,
): ResultTable {
  return { ...table, failing: new Set(items.flatMap((item, row) => (fails(item) ? row : []))) };
}

/** A row's notes, led by the limits that it breaks. */
export function notesWithFaults(faults: readonly string[], notes: readonly string[]): string {
  return [...(faults.length > 0 ? [`FAIL: ${faults.join(", ")}`] : []), ...notes].join("; ");
}

export function withHeadings({ columns, rows }: ResultTable): (number | string)[][] {
  return [columns.map(({ heading }) => heading), ...rows];
}

export function withColumns(table: ResultTable, isKept: (heading: string) => boolean): ResultTable {
  const keeps = (_: unknown, at: number): boolean => isKept(table.columns[at].heading);
  return {
    ...table,
    columns: table.columns.filter(keeps),
    rows: table.rows.map((row) => row.filter(keeps)),
  };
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

/** A value as a reader sees it. A small one keeps its figures, and rounding never makes "-0.00". */
export function display(value: number | string, column: ResultColumn): string {
  if (typeof value === "string" || column.digits === undefined) return String(value);
  const places = placesFor(value, column);
  const shown = column.isNeed ? Math.ceil(value * 10 ** places - 1e-4) / 10 ** places : value;
  return shown.toFixed(places).replace(/^-(?=[0.]+$)/, "");
}

/** The Excel number format that shows a column, or one value of it, as `display` does. */
export function numberFormat(column: ResultColumn, value?: number): string | undefined {
  if (column.digits === undefined) return undefined;
  const places = value === undefined ? column.digits : placesFor(value, column);
  return places === 0 ? "0" : `0.${"0".repeat(places)}`;
}

/** A column that is left out if it would be empty. */
export const ifAny = <Item>(
  items: readonly Item[],
  recipe: ColumnRecipe<Item>,
): ColumnRecipe<Item> | false => items.some((item) => recipe.value(item) !== undefined) && recipe;

/** Makes columns of pressures, each row at its own density. */
export const pressureColumns =
  <Item>(unit: Unit, digits: number, density: (item: Item) => number) =>
  (name: string, value: (item: Item) => number | undefined): ColumnRecipe<Item> =>
    numberColumn(name, unit, digits, value, density);
