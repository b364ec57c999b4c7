import { reynolds as reynoldsOf } from "../hydraulics/head-loss.js";
import { diameterForLoss, flowForLoss } from "../hydraulics/inverses.js";
import { WATER } from "../hydraulics/water.js";
import { cellAddress, sheetPrefix } from "../tables/address.js";
import { UNITS } from "../tables/units.js";
import { expressionOf } from "./algebra/product.js";
import { cellsReadBy, isAt, type Book, type FormulaCell } from "./book.js";
import { calculateNumber, type ReadCell } from "./formula/evaluate.js";
import { findAll, numberIn, type Expression } from "./formula/expression.js";
import { standardArguments } from "./recognise/equation.js";
import { inline } from "./recognise/inline.js";
import { solveLoop } from "./recognise/solve-loop.js";
import { inputsOf, perturbed } from "./samples.js";
import { overlay, settle } from "./settle.js";

/*
 * A loop that solves for flow or diameter has Colebrook's own loop inside it. Each input's part is
 * told from how strongly Re and k/D answer to it, and the guess is checked against the loop's answer.
 */

/** Re, then k/D. */
type State = [number, number];

interface Argument {
  text: string;
  value: number;
}

interface Input extends Argument {
  /** d ln Re / d ln input, then the same for k/D. */
  response: State;
}

const BORE_SCALES = [UNITS.m, UNITS.mm, UNITS.in, UNITS.ft].map((unit) => unit.scale);
const FLOW_SCALES = [
  UNITS.m3s,
  UNITS.ls,
  UNITS.lmin,
  UNITS.lh,
  UNITS.m3h,
  UNITS.gpm,
  UNITS.cfs,
].map((unit) => unit.scale);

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

function inSI(candidates: Argument[], scales: number[]): Argument[] {
  return candidates.flatMap(({ text, value }) =>
    scales.map((scale) => ({
      text:
        scale === 1
          ? text
          : scale === 1e-3
            ? `${text}/1000`
            : `${text}*${Number(scale.toPrecision(10))}`,
      value: value * scale,
    })),
  );
}

function combinations([first, ...rest]: Argument[][]): Argument[][] {
  return first
    ? combinations(rest).flatMap((tail) => first.map((argument) => [argument, ...tail]))
    : [[]];
}

/** The state that Q_DW or D_DW would reach with these arguments. */
function stateFrom(
  seeksDiameter: boolean,
  [first, second, length, roughness, viscosity]: number[],
): State | undefined {
  try {
    const diameter = seeksDiameter
      ? diameterForLoss(first, second, { length, roughness }, viscosity)
      : second;
    const flow = seeksDiameter
      ? first
      : flowForLoss(first, { diameter, length, roughness }, viscosity);
    return [reynoldsOf(flow, diameter, viscosity), roughness / diameter];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function findArguments(
  seeksDiameter: boolean,
  state: State,
  inputs: Input[],
  literals: Argument[],
): string[] | undefined {
  const playing = (
    of: 0 | 1,
    low: number,
    high: number,
    otherwise: Argument[] = [],
  ): Argument[] => {
    const found = inputs.filter(({ response }) => response[of] > low && response[of] < high);
    return found.length > 0 ? found : otherwise;
  };
  const lengths = [1, UNITS.ft.scale];
  const head = inSI(seeksDiameter ? playing(1, 0.15, 0.25) : playing(0, 0.4, 0.7), lengths);
  const leading = seeksDiameter
    ? [inSI(playing(1, -0.45, -0.3), FLOW_SCALES), head]
    : [head, inSI(playing(0, 1.3, 2), BORE_SCALES)];
  const usualViscosities = [
    ...literals.filter(({ value }) => value < 1e-3),
    { text: String(WATER.viscosity), value: WATER.viscosity },
  ];
  const choices = [
    ...leading,
    inSI(
      seeksDiameter ? playing(1, -0.25, -0.15, literals) : playing(0, -0.7, -0.4, literals),
      lengths,
    ),
    inSI(playing(1, 0.8, 1.1, [{ text: "0", value: 0 }]), BORE_SCALES),
    inSI(playing(0, -1.3, -0.9, usualViscosities), [1, UNITS.ft.scale ** 2]),
  ];
  const fits = (choice: Argument[]): boolean =>
    stateFrom(
      seeksDiameter,
      choice.map(({ value }) => value),
    )?.every((value, index) => Math.abs(value - state[index]) <= 0.015 * value) ?? false;
  return combinations(choices)
    .find(fits)
    ?.map(({ text }) => text);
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
