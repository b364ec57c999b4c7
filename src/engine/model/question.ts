const ids = new WeakMap<object, number>();
let count = 0;

/** A pump's law follows from its curve or its power. Any other function goes by its identity. */
function spell(key: string, value: unknown): unknown {
  if (value instanceof Set) return [...value];
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (typeof value !== "function" || key === "liftAt") return value;
  if (!ids.has(value)) ids.set(value, ++count);
  return ids.get(value);
}

/** Text that is the same for two parts of a model only if they are alike in every way. */
export const questionOf = (model: unknown): string => JSON.stringify(model, spell);
