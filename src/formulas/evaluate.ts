import { sizeOf, type Position } from "../tables/address.js";
import { isError, type Cell, type Cells } from "../cell.js";
import { RANGED, SCALAR, toNumber } from "./builtins.js";
import { isOneCell, NO_SHIFT, shiftedArea, type Expression } from "./expression.js";

/** Gives a cell's value, or undefined if that is not known. */
export type ReadCell = (sheet: string, row: number, column: number) => Cell | undefined;

export interface Context {
  read: ReadCell;
  shift?: Position;
  /** The value to try for the unknown. */
  unknown?: number;
}

/** Larger ranges are left to the workbook's saved values, which keeps running sums from taking n². */
const MAX_RANGE_CELLS = 2000;

/** Thrown as one object, because making a stack trace for each cell would be slow. */
const NOT_UNDERSTOOD = new Error("The formula cannot be calculated here.");

function known<T>(value: T | undefined): T {
  if (value === undefined) throw NOT_UNDERSTOOD;
  return value;
}

function rangeOf(expression: Expression, context: Context): Cells {
  if (expression.kind === "name") return rangeOf(expression.args[0], context);
  if (expression.kind !== "reference") return [[valueOf(expression, context)]];
  const sheet = known(expression.reference.sheet);
  const area = shiftedArea(expression.reference, context.shift ?? NO_SHIFT);
  const { height, width } = sizeOf(area);
  if (height < 1 || width < 1 || height * width > MAX_RANGE_CELLS) throw NOT_UNDERSTOOD;
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      known(context.read(sheet, area.top + row, area.left + column)),
    ),
  );
}

function apply(name: string, args: Expression[], context: Context): Cell {
  if (name === "IF") {
    const condition = toNumber(valueOf(args[0], context));
    if (isError(condition)) return condition;
    const branch = args.at(condition ? 1 : 2);
    return branch ? (valueOf(branch, context) ?? 0) : false;
  }
  if (name === "IFERROR") {
    const value = valueOf(args[0], context);
    return isError(value) ? valueOf(known(args.at(1)), context) : value;
  }
  const scalar = SCALAR[name];
  if (scalar) return scalar(args.map((part) => valueOf(part, context)));
  return known(RANGED[name])(args.map((part) => rangeOf(part, context)));
}

function valueOf(expression: Expression, context: Context): Cell {
  switch (expression.kind) {
    case "value":
      return expression.value;
    case "reference": {
      const area = shiftedArea(expression.reference, context.shift ?? NO_SHIFT);
      if (!isOneCell(area)) throw NOT_UNDERSTOOD;
      return known(context.read(known(expression.reference.sheet), area.top, area.left));
    }
    case "name":
      return valueOf(expression.args[0], context);
    case "operator":
    case "call":
      return apply(expression.name, expression.args, context);
    case "unknown":
      return known(context.unknown);
    case "opaque":
      throw NOT_UNDERSTOOD;
  }
}

/** What Excel would calculate, or undefined if the formula uses something that is not modelled. */
export function calculate(expression: Expression, context: Context): Cell | undefined {
  try {
    return valueOf(expression, context) ?? 0;
  } catch (error) {
    // A TypeError is a call with too few arguments, which only a damaged file can hold.
    if (error === NOT_UNDERSTOOD || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** NaN unless the answer is a number. */
export function calculateNumber(expression: Expression, context: Context): number {
  const value = calculate(expression, context);
  return typeof value === "number" ? value : NaN;
}
