import * as fx from "@borgar/fx/xlsx";
import { call, numeral, operator, type Expression } from "./expression.js";
import { resolveReference, type Scope } from "./resolve.js";

const OMITTED: Expression = { kind: "value", value: null, text: "" };
const NO_MATCH = call("NA");

function opaque(formula: string, scope: Scope): Expression {
  const tokens = fx.tokenize(formula).filter(fx.isReference);
  return {
    kind: "opaque",
    args: tokens.map((token) => resolveReference(token.value, scope, parseFormula)),
  };
}

/** IFS as nested IFs, which Excel 2010 has. */
function nestedIfs([condition, value, ...rest]: Expression[]): Expression {
  if (condition.kind === "value" && condition.value === true) return value;
  return call("IF", condition, value, rest.length > 1 ? nestedIfs(rest) : NO_MATCH);
}

/** @param locals the names that LET has bound */
function convert(
  node: fx.AstExpression | null,
  scope: Scope,
  locals: ReadonlyMap<string, Expression>,
): Expression {
  const each = (nodes: (fx.AstExpression | null)[]): Expression[] =>
    nodes.map((part) => convert(part, scope, locals));
  if (node === null) return OMITTED;
  if (fx.isLiteralNode(node)) return { kind: "value", value: node.value, text: node.raw };
  if (fx.isErrorNode(node))
    return { kind: "value", value: { error: node.value }, text: node.value };
  if (fx.isReferenceNode(node))
    return (
      locals.get(node.value.toUpperCase()) ?? resolveReference(node.value, scope, parseFormula)
    );
  if (fx.isBinaryNode(node)) return operator(node.operator, ...each(node.arguments));
  if (fx.isUnaryNode(node)) {
    const [operand] = each(node.arguments);
    if (node.operator === "%") return operator("/", operand, numeral(100));
    return node.operator === "+"
      ? operand
      : operator(node.operator === "-" ? "negate" : node.operator, operand);
  }
  if (fx.isCallNode(node) && fx.isIdentifierNode(node.callee)) {
    const name = node.callee.name.toUpperCase();
    const args = each(node.arguments);
    return name === "IFS" && args.length > 1 ? nestedIfs(args) : call(name, ...args);
  }
  if (fx.isLetNode(node)) {
    const bound = new Map(locals);
    for (const { id, init } of node.declarations)
      bound.set(id.name.toUpperCase(), convert(init, scope, bound));
    return convert(node.body, scope, bound);
  }
  throw new SyntaxError(`${node.type} is not modelled.`);
}

/** Never throws: a formula that cannot be understood still yields its references. */
export function parseFormula(formula: string, scope: Scope): Expression {
  try {
    const plain = formula.replace(/_xlfn\.(?=(LET|IFS)\()/gi, "");
    return convert(fx.parse(fx.tokenize(plain)), scope, new Map());
  } catch {
    return opaque(formula, scope);
  }
}
