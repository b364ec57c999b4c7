import { colebrook } from "../hydraulics/colebrook.js";
import { MAX_RELATIVE_ROUGHNESS } from "../hydraulics/friction.js";
import { isError, type Cell, type Cells, type ErrorCell } from "../cell.js";
import { parsePlainNumber } from "../units/numbers.js";

// The part of Excel that friction workbooks use. Anything else is reported as not understood.

const NOT_A_NUMBER: ErrorCell = { error: "#VALUE!" };
const OUT_OF_RANGE: ErrorCell = { error: "#NUM!" };
const NOT_FOUND: ErrorCell = { error: "#N/A" };

export function toNumber(cell: Cell): number | ErrorCell {
  if (typeof cell === "string") return parsePlainNumber(cell) ?? NOT_A_NUMBER;
  return isError(cell) ? cell : Number(cell);
}

function checked(result: number): Cell {
  return Number.isFinite(result) ? result : OUT_OF_RANGE;
}

/** A function of numbers. Errors pass through it. */
function numeric(compute: (...numbers: number[]) => number): (cells: Cell[]) => Cell {
  return (cells) => {
    const [a, b] = cells;
    if (typeof a === "number" && typeof b === "number") return checked(compute(a, b));
    const numbers = cells.map(toNumber);
    return numbers.find(isError) ?? checked(compute(...(numbers as number[])));
  };
}

/** Excel's order: numbers, then text without regard to case, then logicals. A blank takes the other's type. */
function order(a: Cell, b: Cell): number {
  const blankLike = (other: Cell): Cell =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [left, right] = [a ?? blankLike(b), b ?? blankLike(a)];
  const rank = (cell: Cell): number => ["number", "string", "boolean"].indexOf(typeof cell);
  if (rank(left) !== rank(right)) return rank(left) - rank(right);
  return typeof left === "string"
    ? left.localeCompare(String(right), "en", { sensitivity: "accent" })
    : Number(left) - Number(right);
}

function comparison(holds: (order: number) => boolean): (cells: Cell[]) => Cell {
  return (cells) => cells.find(isError) ?? holds(order(cells[0], cells[1]));
}

function logical(combine: (truths: boolean[]) => boolean): (cells: Cell[]) => Cell {
  return (cells) => {
    const numbers = cells.map(toNumber);
    return numbers.find(isError) ?? combine(numbers.map(Boolean));
  };
}

/** Operators and functions of single values. */
export const SCALAR: Record<string, ((cells: Cell[]) => Cell) | undefined> = {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => a / b),
  "^": numeric(Math.pow),
  negate: numeric((a) => -a),
  "=": comparison((sign) => sign === 0),
  "<>": comparison((sign) => sign !== 0),
  "<": comparison((sign) => sign < 0),
  "<=": comparison((sign) => sign <= 0),
  ">": comparison((sign) => sign > 0),
  ">=": comparison((sign) => sign >= 0),
  POWER: numeric(Math.pow),
  SQRT: numeric(Math.sqrt),
  EXP: numeric(Math.exp),
  LN: numeric(Math.log),
  LOG10: numeric(Math.log10),
  LOG: numeric((value, base = 10) => Math.log10(value) / Math.log10(base)),
  ABS: numeric(Math.abs),
  SIGN: numeric(Math.sign),
  PI: numeric(() => Math.PI),
  ROUND: numeric(
    (value, digits) =>
      (Math.sign(value) * Math.round(Math.abs(value) * 10 ** digits)) / 10 ** digits,
  ),
  AND: logical((truths) => truths.every(Boolean)),
  OR: logical((truths) => truths.some(Boolean)),
  NOT: logical(([truth]) => !truth),
  TRUE: () => true,
  FALSE: () => false,
  NA: () => NOT_FOUND,
  N: ([cell]) => (typeof cell === "string" ? 0 : toNumber(cell)),
  ISERROR: ([cell]) => isError(cell),
  ISERR: ([cell]) => isError(cell) && cell.error !== NOT_FOUND.error,
  ISNA: ([cell]) => isError(cell) && cell.error === NOT_FOUND.error,
  ISNUMBER: ([cell]) => typeof cell === "number",
  ISTEXT: ([cell]) => typeof cell === "string",
  ISBLANK: ([cell]) => cell === null,
  // As the replacement calls it, with "turbulent". Unlike a native formula, it refuses a blank.
  "PIPE.COLEBROOK": ([reynolds, roughness]) => {
    const isValid =
      typeof reynolds === "number" &&
      reynolds > 0 &&
      reynolds < Infinity &&
      typeof roughness === "number" &&
      roughness >= 0;
    return isValid && roughness <= MAX_RELATIVE_ROUGHNESS
      ? checked(colebrook(reynolds, roughness))
      : NOT_A_NUMBER;
  },
};

function aggregate(compute: (numbers: number[]) => number): (ranges: Cells[]) => Cell {
  return (ranges) => {
    const cells = ranges.flat(2);
    return (
      cells.find(isError) ?? checked(compute(cells.filter((cell) => typeof cell === "number")))
    );
  };
}

function position(sought: Cell, cells: Cell[], isExact: boolean): number {
  const isLike = (cell: Cell): boolean =>
    typeof cell === typeof sought && cell !== null && !isError(cell);
  if (isExact) return cells.findIndex((cell) => isLike(cell) && order(cell, sought) === 0);
  return cells.findLastIndex((cell) => isLike(cell) && order(cell, sought) <= 0);
}

/** Functions that take ranges. Every argument arrives as rows of cells. */
export const RANGED: Record<string, ((ranges: Cells[]) => Cell) | undefined> = {
  SUM: aggregate((numbers) => numbers.reduce((sum, value) => sum + value, 0)),
  AVERAGE: aggregate((numbers) => numbers.reduce((sum, value) => sum + value, 0) / numbers.length),
  MAX: aggregate((numbers) => (numbers.length > 0 ? Math.max(...numbers) : 0)),
  MIN: aggregate((numbers) => (numbers.length > 0 ? Math.min(...numbers) : 0)),
  VLOOKUP: ([[[sought]], table, [[column]], [[isSorted]] = [[true]]]) => {
    const row =
      table[
        position(
          sought,
          table.map(([key]) => key),
          !isSorted,
        )
      ];
    return row ? (row[Number(column) - 1] ?? 0) : NOT_FOUND;
  },
  MATCH: ([[[sought]], list, [[kind]] = [[1]]]) =>
    kind === -1 ? NOT_FOUND : position(sought, list.flat(), !kind) + 1 || NOT_FOUND,
  INDEX: ([table, [[row]], column]) =>
    (column ? table[Number(row) - 1]?.[Number(column[0][0]) - 1] : table.flat()[Number(row) - 1]) ??
    NOT_FOUND,
};
