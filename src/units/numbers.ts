import { quote } from "../cell.js";
import { InputError } from "../input-error.js";
import { narrowed } from "../words.js";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const TYPED =
  /^\p{Sc}?\s*([+\-−–]?)\s*([.,]?\d(?:[\d.,]|[\s'’](?=\d{3}))*)(e[+-]?\d+)?\s*(\D.*)?$/iu;
/** "1,100" and "1.100" are eleven hundred or one and a tenth, by the writer's habit. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Text that is a number in the one form that formulas use, such as "2.5e-3". */
export function parsePlainNumber(text: string): number | undefined {
  return PLAIN.test(text.trim()) ? Number(text) : undefined;
}

/** A number as someone typed it, such as "1 100,5 mm", taken apart but not yet read. */
export interface TypedNumber {
  text: string;
  isNegative: boolean;
  digits: string;
  exponent: string;
  /** What follows the number: usually a unit. */
  suffix: string;
}

export function splitNumber(text: string): TypedNumber | undefined {
  const match = TYPED.exec(narrowed(text).trim());
  if (!match) return undefined;
  const [, sign, digits, exponent = "", suffix = ""] = match;
  return { text, isNegative: sign !== "" && sign !== "+", digits, exponent, suffix };
}

/** The decimal mark that this number proves its writer to use, if it proves one. */
export function provenMark({ digits, exponent }: TypedNumber): DecimalMark | undefined {
  if (EITHER_WAY.test(digits) && !exponent) return undefined;
  const marks = (digits.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  const isGrouping = marks.length > 1 && marks[0] === last;
  if (isGrouping) return last === "." ? "," : ".";
  return last;
}

/** @param mark the table's decimal mark, where it is known */
export function readNumber(typed: TypedNumber, mark?: DecimalMark): number {
  const decimal = provenMark(typed) ?? mark;
  if (!decimal && EITHER_WAY.test(typed.digits)) {
    const [whole, rest] = typed.digits.split(/[.,]/);
    throw new InputError(
      `${quote(typed.text)} could be ${whole}${rest} or ${Number(`${whole}.${rest}`)}, and no other number shows the decimal mark. Drop the thousands separator, or add a fourth decimal.`,
    );
  }
  const [whole, fraction = "", ...extra] = typed.digits.split(decimal ?? ".");
  const isWellGrouped = /^(\d*|[1-9]\d{0,2}(\D\d{3})+)$/.test(whole);
  if (!isWellGrouped || /\D/.test(fraction) || extra.length > 0) {
    throw new InputError(`${quote(typed.text)} is not a number. Check its separators.`);
  }
  const size = Number(`${whole.replace(/\D/g, "")}.${fraction}${typed.exponent}`);
  return typed.isNegative ? -size : size;
}
