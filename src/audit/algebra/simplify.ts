import {
  argumentsOf,
  call,
  hasUnknown,
  headOf,
  numberIn,
  numeral,
  operator,
  withArguments,
  type Expression,
} from "../../formulas/expression.js";
import { addends } from "./powers.js";
import {
  atom,
  constantIn,
  expressionOf,
  factorsOf,
  multiplicands,
  ONE,
  over,
  productOf,
  raise,
  sum,
  times,
  type Product,
} from "./product.js";

// Gathers the unknown into as few places as the laws of powers allow.

/** 0.2 × 3 is 0.6. */
export function tidied({ scale, factors }: Product): Product {
  const rounded = [...factors].map(
    ([key, { base, power }]) => [key, { base, power: Number(power.toFixed(12)) }] as const,
  );
  return { scale, factors: new Map(rounded.filter(([, { power }]) => power !== 0)) };
}

/** The root of an input's square is its size, whatever its sign. */
function raiseSafely(product: Product, exponent: number): Product {
  const parts = [...product.factors.values()].map(({ base, power }) => {
    const losesSign = power % 2 === 0 && (power * exponent) % 2 !== 0;
    const isInput = !hasUnknown(base) && constantIn(base) === undefined && headOf(base) !== "ABS";
    return raise(atom(losesSign && isInput ? call("ABS", base) : base), power * exponent);
  });
  // A root of the scale stays a power of 2, where a decimal would lose figures and not cancel.
  const twos = Math.log2(product.scale) * exponent;
  const isRoot = Number.isFinite(twos) && !Number.isInteger(twos);
  return times(
    isRoot ? raise(atom(numeral(2)), twos) : { ...ONE, scale: product.scale ** exponent },
    ...parts,
  );
}

export const varyingPart = (product: Product): Product =>
  factorsOf(product, ({ base }) => hasUnknown(base));

export const steadyPart = (product: Product): Product => over(product, varyingPart(product));

const signatureOf = ({ factors }: Product): string =>
  [...factors]
    .map(([key, { power }]) => `${key}^${power}`)
    .sort()
    .join();

/** Adds up the terms that are alike in the part that `partOf` picks. */
function gathered(
  terms: Product[],
  partOf: (term: Product) => Product,
  add: (weights: Product[]) => Product,
): Product[] {
  const groups = new Map<string, Product[]>();
  for (const term of terms) {
    const key = signatureOf(partOf(term));
    groups.set(key, [...(groups.get(key) ?? []), term]);
  }
  return [...groups.values()]
    .map((group) => times(add(group.map((term) => over(term, partOf(term)))), partOf(group[0])))
    .filter(({ scale }) => scale !== 0);
}

/** An expression as a sum of products, no two of which depend on the unknown in the same way. */
export function termsIn(expression: Expression): Product[] {
  const added = hasUnknown(expression) ? addends(expression) : undefined;
  if (added) {
    const terms = added.flatMap(([part, weight]) =>
      termsIn(part).map((term) => times(weight, term)),
    );
    const uncancelled = gathered(terms, (term) => ({ ...term, scale: 1 }), sum);
    return gathered(uncancelled, varyingPart, sum);
  }
  const product = productIn(expression);
  const [first, ...others] = varyingPart(product).factors.values();
  const isScaledSum = first?.power === 1 && others.length === 0 && addends(first.base);
  return isScaledSum
    ? termsIn(first.base).map((term) => times(steadyPart(product), term))
    : [product];
}

export function sumOf(terms: Product[]): Expression {
  if (terms.length === 0) return numeral(0);
  return terms.map(expressionOf).reduce((left, right) => operator("+", left, right));
}

/** y √(a/y² + k) is √(a + k y²). */
function absorbed(product: Product): Product {
  const varying = [...varyingPart(product).factors.values()];
  for (const [inner, outer] of varying.length === 2 ? [varying, varying.toReversed()] : []) {
    const entering = raise(atom(outer.base), outer.power / inner.power);
    const terms = addends(inner.base) ? termsIn(inner.base) : [];
    const merged = terms.map((term) => tidied(times(term, entering)));
    if (merged.some((term) => varyingPart(term).factors.size === 0))
      return times(steadyPart(product), raise(atom(sumOf(merged)), inner.power));
  }
  return product;
}

export function productIn(expression: Expression): Product {
  if (numberIn(expression) !== undefined) return productOf(expression);
  const parts = multiplicands(expression);
  if (parts)
    return absorbed(
      tidied(times(...parts.map(([part, power]) => raiseSafely(productIn(part), power)))),
    );
  if (!hasUnknown(expression)) return atom(expression);
  if (!addends(expression))
    return atom(withArguments(expression, argumentsOf(expression).map(simplified)));
  const terms = termsIn(expression);
  return terms.length === 1 ? terms[0] : atom(sumOf(terms));
}

export function simplified(expression: Expression): Expression {
  return hasUnknown(expression) ? expressionOf(productIn(expression)) : expression;
}
