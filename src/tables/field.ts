import { isError, quote, type Cell } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { ANY, checkBounds, type Bounds } from "../units/bounds.js";
import { readNumber, splitNumber, type DecimalMark } from "../units/numbers.js";
import { findUnit, unitChoices, type Dimension } from "../units/unit-names.js";
import { toSI, type Quantity, type Unit } from "../units/units.js";
import type { Term } from "./languages/language.js";

/** Something that a user can give, as a column or as a setting. */
export interface Field {
  label: string;
  /** What a heading may mean, to name it. */
  terms: readonly Term[];
  dimension: Dimension | "text";
  bounds: Bounds;
  /** It only names its row, so a second such column does no harm. */
  isLabel?: boolean;
  /** It changes no flow or pressure, so it makes no row into data, and may go unused. */
  isAside?: boolean;
  /** A row of totals would sum it. */
  isAdditive?: boolean;
  /** Of two columns that both name it, the one with this term is meant. */
  prefers?: Term;
  /** The name that leaves no doubt of it, where its label might. */
  fullName?: string;
  /** Several columns of it, each with its own name, are added together. */
  columnsAdd?: boolean;
  /** A word may stand for its figure, so a column of nothing but words is read too. */
  takesWords?: boolean;
  /** Whether a column that has one of its names holds something else, and so is not read. */
  isNamesake?(column: Namesake): boolean;
}

export interface Namesake {
  /** Its heading, without the unit. */
  name: string;
  /** Undefined if the heading has none of the field's. */
  unit?: Unit;
  hasStrangeUnit: boolean;
  figures: number[];
  /** The keys of all the header's columns. */
  beside: string[];
}

/** A field that goes by its label's names, unless `more` gives other terms. */
export function field(
  label: Term,
  dimension: Field["dimension"],
  more: Partial<Field> = {},
): Field {
  return { label, terms: [label], dimension, bounds: ANY, ...more };
}

/** What the Columns setting calls it. */
export const nameToChoose = ({ fullName, prefers, label }: Field): string =>
  fullName ?? prefers ?? label;

export const isMeasured = ({ dimension }: Field): boolean => dimension !== "text";

/** An error in an input cell passes through, under its own code. */
export function rejectErrorCell(cell: Cell): void {
  if (!isError(cell)) return;
  throw new InputError(cell.message ?? `the cell shows ${cell.error}. Mend it first.`, cell.error);
}

export function unknownUnit({ label, dimension }: Field, text: string): InputError {
  const choices = unitChoices(dimension === "text" ? "number" : dimension);
  return new InputError(`${quote(text)} is not a unit of ${label}. Use ${choices}.`);
}

/** The unit of this field that the text is, with or without brackets. */
export function unitIn(text: Cell | undefined, { dimension }: Field): Unit | undefined {
  if (typeof text !== "string" || dimension === "text") return undefined;
  return findUnit(text.trim().replace(/^[([](.*)[)\]]$/, "$1"), dimension);
}

/** Whether a cell's number has its unit typed after it. */
export function statesUnit(cell: Cell): boolean {
  return typeof cell === "string" && Boolean(splitNumber(cell)?.suffix);
}

/** Reads a cell that is not blank. A unit typed after the number comes before the `given` one. */
export function readQuantity(
  cell: Cell,
  target: Field,
  given: Unit | undefined,
  mark?: DecimalMark,
): Quantity {
  rejectErrorCell(cell);
  const dimension = target.dimension === "text" ? "number" : target.dimension;
  const typed = typeof cell === "string" ? splitNumber(cell) : undefined;
  const value = typed ? readNumber(typed, mark) : cell;
  const unit = typed?.suffix ? findUnit(typed.suffix, dimension) : given;

  if (typeof value !== "number" || Number.isNaN(value) || (typed?.suffix && !unit)) {
    const units = dimension === "number" ? "" : `, in ${unitChoices(dimension)}`;
    throw new InputError(
      `${quote(cell)} is not a number. Enter the ${target.label} as one${units}.`,
    );
  }
  if (!unit) {
    throw new InputError(
      `${target.label} has no unit. Put one in its name's brackets or after the value (${unitChoices(dimension)}), or set Units.`,
    );
  }
  const quantity = { value, unit };
  checkBounds(toSI(quantity), target.bounds, () =>
    `${target.label} is ${value} ${unit.label}`.trim(),
  );
  return quantity;
}

/** A dash, some dots, or a short word such as "to", between two numbers. */
const RANGE = /^\s*([.,]?\d.*?)(?:\s*(?:[-–—~÷…]|\.{2,})\s*|\s+\p{L}{1,3}\s+)([.,]?\d.*)$/u;

export const isRange = (cell: Cell): boolean => typeof cell === "string" && RANGE.test(cell);

/** Reads both ends of a range. A unit after the second is the first's too. */
export function readRange(
  cell: Cell,
  target: Field,
  given: Unit | undefined,
  mark?: DecimalMark,
): [Quantity, Quantity] {
  rejectErrorCell(cell);
  const [, start, end] = RANGE.exec(String(cell)) ?? [];
  const high = end && readQuantity(end, target, given, mark);
  const low = high && readQuantity(start, target, high.unit, mark);
  if (low && high && toSI(low) < toSI(high)) return [low, high];
  throw new InputError(
    `${quote(cell)} is not a range. Give the least and then the most, as in "0.5 to 4", which Excel will not take for a date.`,
  );
}
