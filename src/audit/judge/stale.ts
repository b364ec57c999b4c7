import { cellAddress } from "../../tables/address.js";
import { percent, rounded } from "../../words.js";
import { multiplicands } from "../algebra/product.js";
import {
  cellsReadBy,
  isFormulaCell,
  patternOf,
  shiftBetween,
  type Address,
  type Book,
  type FormulaCell,
} from "../find/book.js";
import type { Verdict } from "../findings.js";
import { calculateNumber } from "../../formulas/evaluate.js";
import {
  hasLogOfUnknown,
  hasUnknown,
  isLog,
  numeral,
  rewrite,
  type Expression,
} from "../../formulas/expression.js";
import { formulaText } from "../../formulas/print.js";
import { findEquation } from "./recognise/equation.js";
import { withoutGuards } from "./recognise/guards.js";
import { inline } from "./recognise/inline.js";
import { doubtAbout } from "./recognise/plausibility.js";
import { inputsOf, perturbed } from "../prove/samples.js";
import { closedForms, type Target } from "../prove/targets.js";

// A typed f with a Colebrook residual beside it, as Goal Seek leaves.

/** Goal Seek stops at a residual of 0.001, which leaves f within about 0.03%. */
const STALE_BEYOND = 1e-3;
/** How many formulas may lie between the residual and the typed number. */
const DEPTH = 3;
const MAX_CELLS = 12;

interface Study {
  origin: FormulaCell;
  /** The typed cell's index among the inputs. */
  input: number;
  residual: Expression;
  forms: Record<Target, Expression>;
}

/** A formula, and the formulas close behind it. */
function coneOf(book: Book, cell: FormulaCell, inLoops: ReadonlySet<FormulaCell>): FormulaCell[] {
  const cone = new Set([cell]);
  for (let depth = 1; depth < DEPTH && cone.size < MAX_CELLS; depth++) {
    for (const { sheet, row, column } of [...cone].flatMap(cellsReadBy)) {
      const next = book.cellAt(sheet, row, column);
      if (isFormulaCell(next) && !inLoops.has(next)) cone.add(next);
    }
  }
  return [...cone];
}

/** A residual is often squared or scaled for Solver's sake. That hides its sign, and not its root. */
function signed(residual: Expression): Expression {
  const [inner, ...others] = multiplicands(residual)?.filter(([part]) => hasUnknown(part)) ?? [];
  return inner && inner[1] > 0 && others.length === 0 ? signed(inner[0]) : residual;
}

/** In the logarithm and out of it. A first guess for a chain of explicit steps is only ever inside. */
function isOnBothSides(residual: Expression): boolean {
  const outside = rewrite(withoutGuards(residual), (part) => (isLog(part) ? numeral(1) : part));
  return hasLogOfUnknown(residual) && hasUnknown(outside);
}

function studyResidual(book: Book, cone: FormulaCell[]): Study | undefined {
  for (const [input, typed] of inputsOf(cone).entries()) {
    const expression = isFormulaCell(book.cellAt(typed.sheet, typed.row, typed.column))
      ? undefined
      : inline(cone[0], typed, cone);
    if (!expression || !isOnBothSides(expression)) continue;
    const others = inputsOf(cone, [typed]);
    const equation = findEquation(signed(withoutGuards(expression)), perturbed(others, book.read));
    if (!equation || doubtAbout(equation, book)) continue;
    const outline: Expression = { kind: "unknown" };
    return {
      origin: cone[0],
      input,
      residual: expression,
      forms: closedForms({ outline, equations: new Map([[outline, equation]]), guards: [] }),
    };
  }
  return undefined;
}

function judgeTyped(
  book: Book,
  cone: FormulaCell[],
  typed: Address,
  { origin, residual, forms }: Study,
): Verdict | undefined {
  const context = { read: book.read, shift: shiftBetween(origin, cone[0]) };
  const cell = book.cellAt(typed.sheet, typed.row, typed.column);
  const before = cell?.value;
  const newValue = calculateNumber(forms.native, context);
  const residualAt = (unknown: number): number =>
    Math.abs(calculateNumber(residual, { ...context, unknown }));
  const isRoot = (value: number): boolean => residualAt(value) < 1e-7 * residualAt(1.01 * value);
  if (isFormulaCell(cell) || typeof before !== "number" || !isRoot(newValue)) return undefined;
  const error = before / newValue - 1;
  if (Math.abs(error) <= STALE_BEYOND) return undefined;

  const formulaFor = (target: Target): string =>
    formulaText(forms[target], typed.sheet, context.shift);
  const after = {
    native: formulaFor("native"),
    addIn: isRoot(calculateNumber(forms.addIn, context)) ? formulaFor("addIn") : undefined,
  };
  return {
    outcome: "stale",
    group: patternOf(cone),
    cells: [typed],
    weight: Math.abs(error),
    reason: `A typed value no longer satisfies the Colebrook residual beside it: ${cellAddress(typed)} is ${rounded(before, 6)} and should be ${rounded(newValue, 6)}, so it is ${percent(Math.abs(error))} too ${error < 0 ? "low" : "high"}.`,
    change: { ...typed, before, after, oldValue: before, newValue, relied: cone },
  };
}

/** Gives a function that checks whether a formula is the residual of a stale typed value. */
export function residualJudge(
  book: Book,
  inLoops: ReadonlySet<FormulaCell>,
): (cell: FormulaCell) => Verdict | undefined {
  const studies = new Map<string, Study | undefined>();
  const reported = new Set<string>();

  return (cell) => {
    const cone = coneOf(book, cell, inLoops);
    if (cone.length > 2 * MAX_CELLS || !cone.some(({ shape }) => shape.hasLog)) return undefined;
    const pattern = patternOf(cone);
    if (!studies.has(pattern)) studies.set(pattern, studyResidual(book, cone));
    const study = studies.get(pattern);
    const typed = study && inputsOf(cone).at(study.input);
    if (!typed || reported.has(JSON.stringify(typed))) return undefined;
    const verdict = judgeTyped(book, cone, typed, study);
    if (verdict) reported.add(JSON.stringify(typed));
    return verdict;
  };
}
