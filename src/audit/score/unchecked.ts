import type { Cell } from "../../cells/cell.js";
import {
  attemptToCalculate,
  calculateNumber,
  isModelled,
  Obstacle,
} from "../../formulas/evaluate.js";
import { argumentsOf, findAll, headOf, some, type Expression } from "../../formulas/expression.js";
import { print } from "../../formulas/print.js";
import { TURBULENT_LIMIT } from "../../hydraulics/friction.js";
import { constantIn } from "../algebra/product.js";
import { cellsReadBy, perShape, type FormulaCell, type ParsedBook } from "../find/book.js";
import type { Place } from "../find/findings.js";
import { explain } from "../find/recalculate.js";
import { familyOf, hasRoughnessMark, isTelltale, UNROLLED } from "./marks.js";
import type { Surroundings } from "./meaning.js";
import { nameOfMethod } from "./reasons.js";
import type { Scoring } from "./score-formulas.js";
import type { Sighting } from "./survey.js";

/** Cells that look like friction factors, but whose values could not be checked. */
export interface Unchecked extends Place {
  reason: string;
}

const FRICTION_NAME =
  /fri[ck]|atrito|attrito|frott|reib|colebr|moody|darcy|fanning|haaland|swamee|churchill|serghides|blasius|^f+(act|_|$)/i;

/** Pipeloss's own functions are exact or say that they are not. A user's LAMBDA brings its body. */
export function isOwnCall(part: Expression): boolean {
  const last = argumentsOf(part).at(-1);
  const hasBody = last?.kind === "name" && last.text.toUpperCase() === headOf(part);
  return /^(PIPE|PL)\./.test(headOf(part)) && !hasBody;
}

const isForeignCall = (part: Expression): boolean =>
  part.kind === "call" && !isModelled(part.name) && !isOwnCall(part);

export const callsIn = perShape(({ expression }) => findAll(expression, isForeignCall));

const hasVaryingPower = (part: Expression): boolean =>
  /^(\^|POWER)$/.test(headOf(part)) && constantIn(argumentsOf(part)[1]) === undefined;

const isAllTyped = perShape(({ expression }) => constantIn(expression) !== undefined);

/** It has a logarithm, a rare constant or any power but a whole or half one. */
const isCurve = perShape(({ expression }) =>
  some(expression, (part) => isTelltale(part) || hasVaryingPower(part)),
);

const isSizeOfFriction = (value: Cell | undefined): boolean =>
  typeof value === "number" && value > 0.001 && value < 0.1;

/** A function that is named for friction, or that makes a friction factor of a Reynolds number. */
function frictionCallIn(
  cell: FormulaCell,
  calls: Expression[],
  book: ParsedBook,
): Expression | undefined {
  const isReynolds = (part: Expression): boolean =>
    calculateNumber(part, { read: book.read, shift: cell.shift }) > TURBULENT_LIMIT;
  return calls.find(
    (part) =>
      FRICTION_NAME.test(headOf(part)) ||
      (isSizeOfFriction(cell.saved) && argumentsOf(part).some(isReynolds)),
  );
}

function whyUnscored({ cell, study }: Sighting, book: ParsedBook): string {
  const method = study.unread?.method ?? study.formulas.at(0)?.match.method ?? null;
  const like = `It looks like ${method ? nameOfMethod(method) : "a friction formula"}`;
  const value = attemptToCalculate(cell.shape.expression, { read: book.read, shift: cell.shift });
  if (value instanceof Obstacle) return `${like}, but ${explain(book, cell, value)}`;
  if (cell.obstacle) return `${like}, but ${cell.obstacle}`;
  if (method === UNROLLED && !study.unread && !study.isComplete)
    return "It is one side of Colebrook's equation, on a typed f. Put the other side, or the difference of the two, in a cell beside it, and scan again.";
  if (!study.unread) return `${like}, but it gives no friction factor at the present inputs.`;
  return `${like}, but no Reynolds number and k/D could be found that account for it. Check it by hand.`;
}

const numeralsIn = (expression: Expression): number[] =>
  (print(expression).match(/(?<![\w$.])\d+\.?\d*/g) ?? []).map(Number);

const hasMarks = perShape(({ expression }) => familyOf(numeralsIn(expression)) !== undefined);

/** What is left of a friction formula when its other constants are mistyped. */
const hasLogAndRoughness = perShape(
  ({ expression, hasLog }) => hasLog && hasRoughnessMark(numeralsIn(expression)),
);

/** Why a cell in which no friction formula was read could hold one all the same. */
function suspicionOf(
  cell: FormulaCell,
  { book, labelOf }: Surroundings,
  isRead: boolean,
): string | undefined {
  const { shape, shift, isArray } = cell;
  const found = frictionCallIn(cell, callsIn(shape), book);
  if (found?.kind === "call")
    return `It calls ${found.text}, which looks like a friction factor. A function in VBA or in a name is not run here: compare it with PIPE.COLEBROOK.`;
  if ((isArray || shape.expression.kind === "opaque") && hasMarks(shape))
    return "It looks like a friction formula, but array formulas and LAMBDA are not calculated here.";
  if (isAllTyped(shape) && hasMarks(shape))
    return "It looks like a friction formula, with its inputs typed in. Give Re a cell of its own.";
  const readsReynolds = (): boolean =>
    cellsReadBy(cell).some((input) => labelOf(input).kind === "reynolds");
  const value = (): Cell =>
    cell.value ?? calculateNumber(shape.expression, { read: book.read, shift });
  const isLikeLaw = (): boolean => hasLogAndRoughness(shape) || (isCurve(shape) && readsReynolds());
  return !isRead && isLikeLaw() && isSizeOfFriction(value())
    ? "It seems to work out a friction factor from Re, but by no formula that Pipeloss knows. Compare it with PIPE.COLEBROOK."
    : undefined;
}

/** The formulas that were not scored, and the other cells that look like friction factors. */
export function uncheckedIn(
  sightings: readonly Sighting[],
  unscored: readonly Sighting[],
  scoring: Scoring,
): Unchecked[] {
  const { book, isJudged } = scoring;
  const groups = new Map<string, Unchecked>();
  function add(cell: FormulaCell, reason: () => string): void {
    const key = `${cell.column} ${cell.shape.id}`;
    const group = groups.get(key) ?? { sheet: cell.sheet, cells: [], reason: reason() };
    if (group.cells.at(-1) !== cell) group.cells.push(cell);
    groups.set(key, group);
  }

  for (const sighting of unscored) add(sighting.cell, () => whyUnscored(sighting, book));
  const read = new Set(sightings.flatMap(({ cone }) => cone));
  for (const cell of book.formulas) {
    const suspicion = suspicionOf(cell, scoring, read.has(cell) || isJudged(cell));
    if (suspicion) add(cell, () => suspicion);
  }
  return [...groups.values()];
}
