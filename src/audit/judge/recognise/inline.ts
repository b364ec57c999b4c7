import { isAt, type Address, type FormulaCell } from "../../find/book.js";
import {
  hasUnknown,
  isOneCell,
  rewrite,
  shifted,
  UNKNOWN,
  type Expression,
} from "../../../formulas/expression.js";

/** Substitution can double a formula's size at each cell, so it stops here. */
const MAX_SUBSTITUTIONS = 60;

/**
 * `start`'s formula as a function of one cell's value, with the formulas of the cells `through`
 * put in wherever they lead to that cell. Undefined if they loop among themselves.
 */
export function inline(
  start: FormulaCell,
  unknown: Address,
  through: readonly FormulaCell[],
): Expression | undefined {
  let substitutions = 0;

  function expand(cell: FormulaCell): Expression {
    return rewrite(shifted(cell.shape.expression, cell.shift), (part) => {
      if (part.kind === "name" && hasUnknown(part)) return part.args[0];
      if (part.kind !== "reference" || !isOneCell(part.reference)) return part;
      const { sheet = "", top, left } = part.reference;
      if (isAt(unknown, sheet, top, left)) return UNKNOWN;
      const next = through.find((other) => isAt(other, sheet, top, left));
      const expanded = next && ++substitutions <= MAX_SUBSTITUTIONS ? expand(next) : part;
      return hasUnknown(expanded) ? expanded : part;
    });
  }

  const expression = expand(start);
  return substitutions <= MAX_SUBSTITUTIONS && hasUnknown(expression) ? expression : undefined;
}
