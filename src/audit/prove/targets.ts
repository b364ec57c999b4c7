import {
  constant,
  expressionOf,
  over,
  productOf,
  raise,
  times,
  type Product,
} from "../algebra/product.js";
import { call, numeral, operator, rewrite, type Expression } from "../../formulas/expression.js";
import { standardArguments, type Equation } from "../judge/recognise/equation.js";
import type { Solution } from "../judge/recognise/solve-loop.js";

/** A formula that needs nothing installed, or a short call to the add-in. */
export type Target = "native" | "addIn";

const TURBULENT: Expression = { kind: "value", value: "turbulent", text: '"turbulent"' };
const NEWTON_STEPS = 3;

/** The unknown, from y = 1/(2√f). */
function unknownFrom(y: Product, { m, power }: Equation): Expression {
  return expressionOf(raise(times(m, y), 1 / power));
}

/**
 * The logarithm's argument z obeys z = a − b ln z. Swamee and Jain's formula starts it within about
 * 10%, and Newton's method squares the error each time, so three steps reach rounding.
 */
function nativeFormula(equation: Equation): Expression {
  const b = expressionOf(over(equation.r, productOf(call("LN", numeral(10)))));
  const one = numeral(1);
  const plusA = (term: Expression): Expression =>
    equation.a.scale === 0 ? term : operator("+", expressionOf(equation.a), term);

  let z = plusA(operator("*", numeral(2.85), operator("^", b, numeral(0.9))));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const top = plusA(operator("*", b, operator("-", one, call("LN", z))));
    z = operator("/", top, operator("+", one, operator("/", b, z)));
  }
  return unknownFrom(times(constant(-1), productOf(call("LOG10", z))), equation);
}

function addInFormula(equation: Equation): Expression {
  const { reynolds, relativeRoughness } = standardArguments(equation);
  const friction = call(
    "PIPE.COLEBROOK",
    expressionOf(reynolds),
    expressionOf(relativeRoughness),
    TURBULENT,
  );
  return unknownFrom(times(constant(0.5), raise(productOf(friction), -0.5)), equation);
}

export function closedForms({ outline, equations }: Solution): Record<Target, Expression> {
  const filledBy = (write: (equation: Equation) => Expression): Expression =>
    rewrite(outline, (part) => {
      const equation = equations.get(part);
      return equation ? write(equation) : part;
    });
  return { native: filledBy(nativeFormula), addIn: filledBy(addInFormula) };
}
