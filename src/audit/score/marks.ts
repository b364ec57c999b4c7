import {
  argumentsOf,
  headOf,
  isLog,
  numberIn,
  type Expression,
} from "../../formulas/expression.js";
import { constantIn } from "../algebra/product.js";

// A friction formula is known by its constants, however its brackets have slipped.

/** What `method` is for steps of Colebrook's own equation. */
export const UNROLLED = "unrolled";
/** The f that most iterations start from. */
export const USUAL_START = 0.02;

/** A method's constants, in one of its published forms. */
export interface Family {
  /** Null for a formula that is not in the manual, but is too like one that is. */
  method: string | null;
  marks: number[];
  /** How many must be there. By default, all but one, and at least two. */
  needs?: number;
}

const BARR = [3.7, 4.518, 0.52, 0.7, 29];

/** Of two that fit as well, the earlier is taken. */
const FAMILIES: Family[] = [
  { method: UNROLLED, marks: [3.7, 2.51] },
  { method: UNROLLED, marks: [3.7, 1.78] },
  { method: UNROLLED, marks: [3.7, 1.255] },
  { method: UNROLLED, marks: [1.14, 9.35] },
  { method: UNROLLED, marks: [1.74, 18.7] },
  { method: "swamee-jain", marks: [3.7, 5.74, 0.9] },
  { method: "swamee-jain", marks: [1.14, 21.25, 0.9] },
  { method: "haaland", marks: [3.7, 1.11, 6.9] },
  { method: "blasius", marks: [0.3164, 0.25] },
  { method: "blasius", marks: [0.3164], needs: 1 },
  { method: "blasius", marks: [0.0791, 0.25] },
  { method: "moody", marks: [0.0055, 2e4] },
  { method: "moody", marks: [0.0055, 1e6] },
  { method: "moody", marks: [0.001375, 2e4] },
  { method: "barr6", marks: BARR },
  { method: "barr5-corrected", marks: [...BARR, 5.02] },
  { method: "churchill", marks: [2.457, 0.27, 37530, 0.9, 16] },
  { method: "chen", marks: [3.7, 5.0452, 1.1098, 2.8257, 0.8981] },
  { method: "zigrang-sylvester", marks: [3.7, 5.02, 13] },
  { method: "serghides", marks: [3.7, 2.51, 12], needs: 3 },
  { method: "fang", marks: [1.613, 0.234, 1.1007, 60.525, 1.1105, 56.291, 1.0712] },
  // Altshul's formula, and Swamee's of 1993 for every regime.
  { method: null, marks: [0.11, 68, 0.25], needs: 3 },
  { method: null, marks: [3.7, 5.74, 0.9, 9.5, 2500] },
];

/** Constants of friction formulas that are just as likely to be a size or a unit. */
const COMMON = [0.11, 0.25, 0.7, 0.9, 1.8, 2, 4, 7, 8, 10, 12, 13, 16, 29, 64, 68, 2500, 2e4, 1e6];
/** Constants that only some spellings of a method have. */
const OPTIONAL = [7.149, 5.8506, 1.325, Math.LN10];
const RARE = [...FAMILIES.flatMap(({ marks }) => marks), ...OPTIONAL].filter(
  (mark) => !COMMON.includes(mark),
);

/** 3.7 is also written 3.71 and 3.72. */
export const isAbout = (value: number, mark: number): boolean => Math.abs(value / mark - 1) < 0.006;

/** What is multiplied into a mark: thousands for units, and for 3.7 a radius or inches. */
function unitInMark(value: number, mark: number): number | undefined {
  const sizes = mark === 3.7 ? [2, 4, 12, 1000] : mark === 2.51 ? [1e-6] : [];
  return [1, ...sizes].find((unit) => isAbout(Math.abs(value), mark * unit));
}

/** If this is a constant that little but friction has, the unit that is multiplied into it. */
export function unitInRareMark(value: number): number | undefined {
  return RARE.map((mark) => unitInMark(value, mark)).find(Boolean);
}

export const isRareMark = (value: number): boolean => unitInRareMark(value) !== undefined;
export const isCommonMark = (value: number): boolean => COMMON.includes(Math.abs(value));

export function marksMissing({ marks }: Family, constants: readonly number[]): number[] {
  return marks.filter((mark) => !constants.some((value) => unitInMark(value, mark)));
}

export const countMarks = (family: Family, constants: readonly number[]): number =>
  family.marks.length - marksMissing(family, constants).length;

/** The family that has most of its constants among these, if any has enough. */
export function familyOf(constants: readonly number[]): Family | undefined {
  const fits = FAMILIES.flatMap((family) => {
    const { marks, needs = Math.max(2, marks.length - 1) } = family;
    const found = countMarks(family, constants);
    return found >= needs ? { family, fit: found + found / marks.length } : [];
  });
  return fits.sort((a, b) => b.fit - a.fit).at(0)?.family;
}

/** Whether a value is a mark only of methods that these constants do not make up, as a velocity of 1.11 is. */
export function isStrayMark(value: number, constants: readonly number[]): boolean {
  const likeliest = familyOf(constants);
  const marks = FAMILIES.filter(
    (family) => family === likeliest || marksMissing(family, constants).length === 0,
  ).flatMap((family) => family.marks);
  return marks.length > 0 && ![...marks, ...OPTIONAL].some((mark) => unitInMark(value, mark));
}

export function hasColebrookMarks(constants: readonly number[]): boolean {
  return FAMILIES.some(
    (family) => family.method === UNROLLED && marksMissing(family, constants).length === 0,
  );
}

/** Whether a formula has any of the constants that go with k/D. */
export function hasRoughnessMark(constants: readonly number[]): boolean {
  return [3.7, 9.35, 18.7, 21.25, 2e4, 0.27, 0.234].some((mark) =>
    constants.some((value) => unitInMark(value, mark)),
  );
}

function isOddPower(part: Expression): boolean {
  const [base, exponent] = argumentsOf(part);
  if (headOf(part) === "SQRT") return headOf(base) === "SQRT";
  return /^(\^|POWER)$/.test(headOf(part)) && !Number.isInteger(2 * (constantIn(exponent) ?? 0));
}

/** A logarithm, an odd power or a rare constant: what no friction formula is without. */
export function isTelltale(part: Expression): boolean {
  return isLog(part) || isOddPower(part) || isRareMark(numberIn(part) ?? 0);
}
