import { powersOf } from "../../algebra/powers.js";
import { constant, expressionOf, ONE, over, sum, times } from "../../algebra/product.js";
import type { Context } from "../../../formulas/evaluate.js";
import {
  argumentsOf,
  call,
  findAll,
  hasLogOfUnknown,
  hasUnknown,
  headOf,
  operator,
  rewrite,
  UNKNOWN,
  type Expression,
} from "../../../formulas/expression.js";
import { print } from "../../../formulas/print.js";
import { findEquation, type Equation } from "./equation.js";
import { guarded, withoutGuards } from "./guards.js";

/** A loop's answer with no loop in it. */
export interface Solution {
  /** The workbook's own branches, with a stand-in at each place where the equation is solved. */
  outline: Expression;
  equations: Map<Expression, Equation>;
  /** The guards that were taken out. */
  guards: Expression[];
}

const MAX_BRANCHES = 6;
const FALSE: Expression = { kind: "value", value: false, text: "FALSE" };

/** OR(Re=0, f=0) is a branch and a guard at once. This keeps the branch. */
function withoutGuardConditions(expression: Expression): Expression {
  return rewrite(expression, (part) => {
    const kept = argumentsOf(part).filter((condition) => !hasUnknown(condition));
    return /^(AND|OR)$/.test(headOf(part)) && kept.length > 0 ? call(headOf(part), ...kept) : part;
  });
}

/** IFERROR, MAX or MIN round the whole equation, which the answer keeps. */
function asWrapper(expression: Expression): { name: string; args: Expression[] } | undefined {
  const [head, args] = [headOf(expression), argumentsOf(expression)];
  const isErrorTest =
    head === "IF" && headOf(args[0]) === "ISERROR" && hasLogOfUnknown(args[0]) && args.length === 3;
  const wrapper = isErrorTest
    ? { name: "IFERROR", args: [args[2], args[1]] }
    : { name: head, args };
  const [inner, ...others] = wrapper.args.filter(hasUnknown);
  return /^(IFERROR|MAX|MIN)$/.test(wrapper.name) && others.length === 0 && hasLogOfUnknown(inner)
    ? wrapper
    : undefined;
}

/** An IF that the unknown passes through but does not decide, such as the test for laminar flow. */
function isBranch(part: Expression): boolean {
  return headOf(part) === "IF" && hasUnknown(part) && !hasUnknown(argumentsOf(part)[0]);
}

/** The expression with every IF on this condition decided. */
function decided(expression: Expression, condition: Expression, arm: 1 | 2): Expression {
  const text = print(condition);
  return rewrite(expression, (part) =>
    isBranch(part) && print(argumentsOf(part)[0]) === text
      ? (argumentsOf(part).at(arm) ?? FALSE)
      : part,
  );
}

/** u = c + k u, which is what damping makes of a laminar branch. */
function solveLinear(expression: Expression): Expression | undefined {
  const powers = powersOf(expression);
  const [offset, gain] = [powers?.get(0), powers?.get(1)];
  if (powers?.size !== 2 || !offset || !gain) return undefined;
  const rest = sum([ONE, times(constant(-1), gain)]);
  return rest.scale === 0 ? undefined : expressionOf(over(offset, rest));
}

/** Solves u = `loop`(u), branch by branch. Undefined unless it is Colebrook's equation wherever it loops. */
export function solveLoop(loop: Expression, samples: readonly Context[]): Solution | undefined {
  const equations = new Map<Expression, Equation>();
  const guards: Expression[] = [];

  function solveCall(name: string, args: Expression[], depth: number): Expression | undefined {
    const solved = args.map((part) => solve(part, depth));
    return solved.every((part) => part !== undefined) ? call(name, ...solved) : undefined;
  }

  function solve(expression: Expression, depth: number): Expression | undefined {
    if (!hasUnknown(expression)) return expression;
    if (depth > MAX_BRANCHES) return undefined;
    const wrapper = asWrapper(expression);
    if (wrapper) return solveCall(wrapper.name, wrapper.args, depth);
    const inner = isBranch(expression) ? undefined : guarded(expression);
    if (inner) {
      guards.push(expression);
      return solve(inner, depth);
    }
    const [condition] = findAll(expression, isBranch).flatMap(argumentsOf);
    if (condition)
      return solveCall(
        "IF",
        [condition, decided(expression, condition, 1), decided(expression, condition, 2)],
        depth + 1,
      );

    const bare = withoutGuards(expression, guards);
    if (!hasLogOfUnknown(bare)) return solveLinear(bare);
    const equation = findEquation(operator("-", bare, UNKNOWN), samples);
    if (!equation) return undefined;
    const standIn: Expression = { kind: "unknown" };
    equations.set(standIn, equation);
    return standIn;
  }

  const outline = solve(withoutGuardConditions(loop), 0);
  return outline && equations.size > 0 ? { outline, equations, guards } : undefined;
}
