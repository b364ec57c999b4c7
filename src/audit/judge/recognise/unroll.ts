import {
  call,
  findAll,
  hasUnknown,
  headOf,
  isLog,
  numeral,
  operator,
  rewrite,
  substitute,
  UNKNOWN,
  type Expression,
} from "../../../formulas/expression.js";
import { keyOf } from "../../../formulas/print.js";
import {
  atom,
  constant,
  constantIn,
  expressionOf,
  ONE,
  raise,
  sum,
  times,
  type Product,
} from "../../algebra/product.js";
import {
  productIn,
  simplified,
  steadyPart,
  sumOf,
  termsIn,
  tidied,
  varyingPart,
} from "../../algebra/simplify.js";

/*
 * A loop that is not Colebrook's equation alone has no Newton formula to hand. But its logarithm y
 * changes by at most 1/(y ln 10), about a fifth, of any change in y that goes into it. Once algebra
 * has brought y into one place, the loop can be written out pass by pass, and grows only in step.
 */

/** 0.2¹⁶ is under 1e-11. */
const LOG_PASSES = 16;
/** −log₁₀ of Colebrook's argument, in the middle of the Moody diagram. */
const USUAL_LOG = 3.5;
/** For a loop with no logarithm, whose square root halves its error at each pass. */
const ROOT_PASSES = 34;

export interface Unrolled {
  answer: Expression;
  /** The logarithm at the answer, which says whether the flow is turbulent. */
  log?: Expression;
}

const countUnknowns = (expression: Expression): number =>
  findAll(expression, (part) => part === UNKNOWN).length;

export const withUnknownAs = (expression: Expression, value: Expression): Expression =>
  substitute(expression, UNKNOWN, value);

function array(values: number[]): Expression {
  return { kind: "array", rows: [values], text: `{${values.join(",")}}` };
}

/** a y^p + b y^q with y written once, as SUMPRODUCT(y^{p,q}, {1,0}*a + {0,1}*b). */
function packed(expression: Expression): Expression {
  return rewrite(expression, (part) => {
    const terms = headOf(part) === "+" && countUnknowns(part) > 1 ? termsIn(part) : [];
    const powers = terms.map((term) => [...varyingPart(term).factors.values()]);
    const isInOneBase = powers.every(
      ([first, ...others]) =>
        first && others.length === 0 && keyOf(first.base) === keyOf(powers[0][0].base),
    );
    if (terms.length < 2 || !isInOneBase) return part;
    const weights = terms
      .map((term, lane) =>
        operator(
          "*",
          array(terms.map((_, other) => Number(other === lane))),
          expressionOf(steadyPart(term)),
        ),
      )
      .reduce((left, right) => operator("+", left, right));
    return call(
      "SUMPRODUCT",
      operator("^", powers[0][0].base, array(powers.map(([{ power }]) => power))),
      weights,
    );
  });
}

function repeated(pass: Expression, start: number, passes: number): Expression | undefined {
  if (countUnknowns(pass) > 1) return undefined;
  return Array.from({ length: passes }).reduce<Expression>(
    (inner) => withUnknownAs(pass, inner),
    numeral(start),
  );
}

/** u = k u + g(u) as u = g(u)/(1 − k). */
function undamped(loop: Expression): Expression {
  const terms = termsIn(loop);
  const isOwn = (term: Product): boolean => expressionOf(varyingPart(term)) === UNKNOWN;
  const own = terms.find(isOwn);
  if (!own) return simplified(loop);
  const rest = sum([ONE, times(constant(-1), steadyPart(own))]);
  return simplified(operator("/", sumOf(terms.filter((term) => term !== own)), expressionOf(rest)));
}

/** u = c uᵖ, or u = (c + k uⁿ)^(1/n): what laminar flow and a velocity head make of a loop. */
export function solvePowers(loop: Expression): Expression | undefined {
  const plain = undamped(loop);
  if (!hasUnknown(plain)) return plain;
  const product = productIn(plain);
  const [{ base, power }, ...others] = varyingPart(product).factors.values();
  if (others.length > 0 || (base === UNKNOWN && power === 1)) return undefined;
  if (base === UNKNOWN) return expressionOf(tidied(raise(steadyPart(product), 1 / (1 - power))));
  const raised = withUnknownAs(
    expressionOf(tidied(raise(product, 1 / power))),
    operator("^", UNKNOWN, numeral(power)),
  );
  const root = undamped(raised);
  return hasUnknown(root) ? undefined : expressionOf(raise(atom(root), power));
}

/** The ways of writing out a loop, of which the proof must choose. */
export function unrollings(loop: Expression): Unrolled[] {
  const plain = undamped(loop);
  const [log] = findAll(plain, (part) => isLog(part) && hasUnknown(part));
  if (!hasUnknown(plain))
    return [
      {
        answer: plain,
        log: findAll(plain, (part) => isLog(part) && constantIn(part) === undefined).at(0),
      },
    ];
  if (!log) {
    const answer = solvePowers(plain) ?? repeated(plain, 1, ROOT_PASSES);
    return answer ? [{ answer }] : [];
  }

  // The logarithm is below 0 in most forms of the equation, and above it in some.
  return [-1, 1].flatMap((sign) => {
    const signed = (part: Expression): Expression => (sign < 0 ? operator("negate", part) : part);
    const standIn: Expression = { kind: "unknown" };
    const outside = substitute(plain, log, standIn);
    if (hasUnknown(outside)) return [];
    const fromLog = simplified(substitute(outside, standIn, signed(UNKNOWN)));
    const pass = signed(packed(simplified(withUnknownAs(log, fromLog))));
    const start = headOf(log) === "LN" ? 8 : USUAL_LOG;
    const last = repeated(pass, start, hasUnknown(pass) ? LOG_PASSES : 1);
    return last ? { answer: withUnknownAs(fromLog, last), log: last } : [];
  });
}
