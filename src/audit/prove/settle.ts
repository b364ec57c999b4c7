import { isError, type Cell } from "../../cell.js";
import { isAt, type Address, type FormulaCell } from "../find/book.js";
import { calculate, type ReadCell } from "../../formulas/evaluate.js";

/** Starts that suit a loop on f, one on 1/√f, and one that expects Excel's own start. */
const STARTS = [0.02, 7, 0];
const MAX_SWEEPS = 5000;

export type Settled = Cell[] | "unsettled" | "not understood";

/** Reads `values` for the given cells, and `read` for the rest. */
export function overlay(
  read: ReadCell,
  cells: readonly Address[],
  values: readonly (Cell | undefined)[],
): ReadCell {
  return (sheet, row, column) => {
    const index = cells.findIndex((cell) => isAt(cell, sheet, row, column));
    return index < 0 ? read(sheet, row, column) : values[index];
  };
}

/** Equal within a relative tolerance. Any two errors count as the same. */
export function agrees(a: Cell | undefined, b: Cell | undefined, tolerance: number): boolean {
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= tolerance * Math.abs(a);
  return a === b || (isError(a) && isError(b));
}

function iterate(loop: readonly FormulaCell[], read: ReadCell, start: number): Settled {
  const values: Cell[] = loop.map(() => start);
  const current = overlay(read, loop, values);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let isStill = true;
    for (const [index, { shape, shift }] of loop.entries()) {
      const value = calculate(shape.expression, { read: current, shift });
      if (value === undefined) return "not understood";
      isStill &&= agrees(value, values[index], 1e-14);
      values[index] = value;
    }
    // A loop that only holds its start, as with no damping left, has not settled on anything.
    if (isStill) return sweep > 0 ? values : "unsettled";
  }
  return "unsettled";
}

/** Where the loop's own formulas converge, from a start that does not latch on an error if any does not. */
export function settle(loop: readonly FormulaCell[], read: ReadCell): Settled {
  let outcome: Settled = "unsettled";
  for (const start of STARTS) {
    const result = iterate(loop, read, start);
    if (result === "not understood" || (result !== "unsettled" && !result.some(isError)))
      return result;
    if (outcome === "unsettled") outcome = result;
  }
  return outcome;
}
