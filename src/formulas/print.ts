import { columnLetters, sheetPrefix, type Position } from "../tables/address.js";
import {
  isOneCell,
  NO_SHIFT,
  numberIn,
  shiftedArea,
  type Expression,
  type Reference,
} from "./expression.js";

const PRECEDENCE: Record<string, number> = { "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5 };
const COMPARISON = 1;
/** Lower than Excel's own, so that a sign inside a product or a power always gets brackets. */
const SIGN = 3;
const ATOM = 9;

function precedenceOf(expression: Expression): number {
  if (expression.kind !== "operator") return (numberIn(expression) ?? 0) < 0 ? SIGN : ATOM;
  return expression.name === "negate" ? SIGN : (PRECEDENCE[expression.name] ?? COMPARISON);
}

function printReference(reference: Reference, home: string, shift: Position): string {
  const { fixed, sheet = "?" } = reference;
  const area = shiftedArea(reference, shift);
  const corner = (column: "left" | "right", row: "top" | "bottom"): string =>
    `${fixed[column] ? "$" : ""}${columnLetters(area[column])}${fixed[row] ? "$" : ""}${area[row] + 1}`;
  const end =
    isOneCell(reference) && fixed.top === fixed.bottom && fixed.left === fixed.right
      ? ""
      : `:${corner("right", "bottom")}`;
  return `${sheet === home ? "" : sheetPrefix(sheet)}${corner("left", "top")}${end}`;
}

/** A whole formula. `join` makes one flat string, where + would keep every piece of it in memory. */
export function formulaText(expression: Expression, home: string, shift?: Position): string {
  return ["=", print(expression, home, shift)].join("");
}

/** An expression as it is typed on the sheet `home`, after moving by `shift`. It has no "=". */
export function print(expression: Expression, home = "", shift: Position = NO_SHIFT): string {
  const text = (part: Expression): string => print(part, home, shift);
  const operand = (part: Expression, least: number): string =>
    precedenceOf(part) < least ? `(${text(part)})` : text(part);
  switch (expression.kind) {
    case "value":
    case "name":
      return expression.text;
    case "reference":
      return printReference(expression.reference, home, shift);
    case "call":
      return `${expression.name}(${expression.args.map(text).join(",")})`;
    case "operator": {
      const [left, right] = expression.args;
      if (expression.name === "negate") return `-${operand(left, ATOM)}`;
      const precedence = precedenceOf(expression);
      return right
        ? `${operand(left, precedence)}${expression.name}${operand(right, precedence + 1)}`
        : "?";
    }
    case "unknown":
      return "f";
    case "opaque":
      return "?";
  }
}
