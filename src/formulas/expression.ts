import { SHEET_COLUMNS, SHEET_ROWS, type Area, type Position } from "../tables/address.js";
import type { Cell } from "../cell.js";

export interface Reference extends Area {
  /** Undefined for another workbook's cells. */
  sheet: string | undefined;
  /** Which edges have a $, and so stay put when the formula is filled down. */
  fixed: Record<keyof Area, boolean>;
}

export type Expression =
  | { kind: "value"; value: Cell; text: string }
  | { kind: "reference"; reference: Reference }
  /** A defined name or a table reference. Its one argument is what it stands for. */
  | { kind: "name"; text: string; args: Expression[] }
  | { kind: "operator"; name: string; args: Expression[] }
  | { kind: "call"; name: string; args: Expression[] }
  /** Something that is not understood. Its arguments are the references seen in it. */
  | { kind: "opaque"; args: Expression[] }
  /** The value that a loop is solving for. */
  | { kind: "unknown" };

export const UNKNOWN: Expression = { kind: "unknown" };
export const NO_SHIFT: Position = { row: 0, column: 0 };

export function numeral(value: number): Expression {
  return { kind: "value", value, text: String(value).toUpperCase() };
}

export function operator(name: string, ...args: Expression[]): Expression {
  return { kind: "operator", name, args };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { kind: "call", name, args };
}

export function argumentsOf(expression: Expression): Expression[] {
  return "args" in expression ? expression.args : [];
}

/** The operator or function at the top, or "". */
export function headOf(expression: Expression): string {
  return expression.kind === "operator" || expression.kind === "call" ? expression.name : "";
}

export function numberIn(expression: Expression): number | undefined {
  return expression.kind === "value" && typeof expression.value === "number"
    ? expression.value
    : undefined;
}

/** Every part that passes the test, outermost first. */
export function findAll(expression: Expression, test: (part: Expression) => boolean): Expression[] {
  const found: Expression[] = [];
  const visit = (part: Expression): void => {
    if (test(part)) found.push(part);
    argumentsOf(part).forEach(visit);
  };
  visit(expression);
  return found;
}

export function some(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || argumentsOf(expression).some((part) => some(part, test));
}

/** Rebuilds an expression from the leaves up. */
export function rewrite(
  expression: Expression,
  change: (part: Expression) => Expression,
): Expression {
  if (!("args" in expression)) return change(expression);
  return change({ ...expression, args: expression.args.map((part) => rewrite(part, change)) });
}

export const isLog = (part: Expression): boolean => /^(LOG|LOG10|LN)$/.test(headOf(part));
export const hasUnknown = (expression: Expression): boolean =>
  some(expression, (part) => part === UNKNOWN);
export const hasLogOfUnknown = (expression: Expression): boolean =>
  some(expression, (part) => isLog(part) && hasUnknown(part));

/** Where a reference points once its formula has moved by `shift`. It wraps at the sheet's edge, as in Excel. */
export function shiftedArea({ top, left, bottom, right, fixed }: Reference, shift: Position): Area {
  const row = (at: number, isFixed: boolean): number =>
    isFixed ? at : (at + shift.row + SHEET_ROWS) % SHEET_ROWS;
  const column = (at: number, isFixed: boolean): number =>
    isFixed ? at : (at + shift.column + SHEET_COLUMNS) % SHEET_COLUMNS;
  return {
    top: row(top, fixed.top),
    left: column(left, fixed.left),
    bottom: row(bottom, fixed.bottom),
    right: column(right, fixed.right),
  };
}

export function shifted(expression: Expression, shift: Position): Expression {
  return rewrite(expression, (part) =>
    part.kind === "reference"
      ? {
          kind: "reference",
          reference: { ...part.reference, ...shiftedArea(part.reference, shift) },
        }
      : part,
  );
}

export function isOneCell({ top, left, bottom, right }: Area): boolean {
  return top === bottom && left === right;
}

/** Functions that use a reference's place and not its value, so that it makes no loop. */
const ASKS_FOR_PLACE = /^(ROWS?|COLUMNS?)$/;

export function referencesIn(expression: Expression): Reference[] {
  if (expression.kind === "reference") return [expression.reference];
  return ASKS_FOR_PLACE.test(headOf(expression))
    ? []
    : argumentsOf(expression).flatMap(referencesIn);
}
