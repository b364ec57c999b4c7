import { cellAddress, sheetPrefix } from "../../tables/address.js";
import { expressionOf } from "../algebra/product.js";
import { cellsReadBy, isAt, type Book, type FormulaCell } from "../find/book.js";
import { findArguments, type Input, type State } from "./find-arguments.js";
import { calculateNumber, type ReadCell } from "../../formulas/evaluate.js";
import { findAll, numberIn, type Expression } from "../../formulas/expression.js";
import { standardArguments } from "./recognise/equation.js";
import { inline } from "./recognise/inline.js";
import { solveLoop } from "./recognise/solve-loop.js";
import { inputsOf, perturbed } from "../prove/samples.js";
import { overlay, settle } from "../prove/settle.js";

// A loop that solves for flow or diameter has Colebrook's own loop inside it.

/** Every simple cycle that goes on from `path` and returns to its first cell. */
function cyclesFrom(path: FormulaCell[], loop: readonly FormulaCell[]): FormulaCell[][] {
  const reads = cellsReadBy(path[path.length - 1]);
  const next = loop.filter((cell) =>
    reads.some(({ sheet, row, column }) => isAt(cell, sheet, row, column)),
  );
  return next.flatMap((cell) =>
    cell === path[0]
      ? [path]
      : path.includes(cell) || path.length > 3
        ? []
        : cyclesFrom([...path, cell], loop),
  );
}

/** Formulas for Re and k/D, from the inner loop with the rest held still. */
function innerArguments(loop: readonly FormulaCell[], read: ReadCell): Expression[] | undefined {
  for (const inner of loop
    .filter(({ shape }) => shape.hasLog)
    .flatMap((cell) => cyclesFrom([cell], loop))) {
    const expression = inner.length < loop.length ? inline(inner[0], inner[0], inner) : undefined;
    const [equation] =
      (expression && solveLoop(expression, perturbed(inputsOf(inner), read))?.equations.values()) ??
      [];
    if (equation) return Object.values(standardArguments(equation)).map(expressionOf);
  }
  return undefined;
}

/** Why a loop that solves for flow or diameter is left, and what to use. Undefined for any other loop. */
export function adviceOnWiderLoop(book: Book, loop: readonly FormulaCell[]): string | undefined {
  const settledIn = (read: ReadCell): ReadCell | undefined => {
    const values = settle(loop, read);
    return Array.isArray(values) ? overlay(read, loop, values) : undefined;
  };
  const present = settledIn(book.read) ?? book.read;
  const formulas = innerArguments(loop, present);
  if (!formulas) return undefined;
  const stateIn = (read: ReadCell = () => undefined): State =>
    formulas.map((formula) => calculateNumber(formula, { read })) as State;
  const state = stateIn(present);
  const [movesReynolds, seeksDiameter] = stateIn(overlay(present, loop, [])).map(Number.isNaN);
  if (!movesReynolds && !seeksDiameter) return undefined;

  const inputs = inputsOf(loop).map((address): Input => {
    const value = Number(book.read(address.sheet, address.row, address.column));
    const moved = stateIn(settledIn(overlay(book.read, [address], [value * 1.01])));
    const text =
      (address.sheet === loop[0].sheet ? "" : sheetPrefix(address.sheet)) + cellAddress(address);
    return {
      text,
      value,
      response: moved.map(
        (after, index) => Math.log(after / state[index]) / Math.log(1.01),
      ) as State,
    };
  });
  const numerals = loop.flatMap(({ shape }) =>
    findAll(shape.expression, (part) => (numberIn(part) ?? 0) > 0),
  );
  const literals = [...new Set(numerals.map(numberIn))].map((value = 0) => ({
    text: String(value),
    value,
  }));

  const [name, sought, names] = seeksDiameter
    ? ["D_DW", "diameter", "flow, headLoss"]
    : ["Q_DW", "flow", "headLoss, diameter"];
  const found = findArguments(seeksDiameter, state, inputs, literals);
  const call = found
    ? `${found.slice(0, 4).join(", ")}, "SI", ${found[4]}`
    : `${names}, length, roughness, units`;
  const unit = found ? `, in ${seeksDiameter ? "m" : "m³/s"}, for the first row` : "";
  return `This loop solves for ${sought} as well as f. =PIPE.${name}(${call}) gives the ${sought} with no loop${unit}.`;
}
