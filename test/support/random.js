/** Seeded random numbers (the Park-Miller generator), so that a failure can be run again. */
export function seeded(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (low, high) => low + (high - low) * next();
  return {
    between,
    logBetween: (low, high) => Math.exp(between(Math.log(low), Math.log(high))),
    integer: (low, high) => Math.floor(between(low, high + 1)),
    pick: (items) => items[Math.floor(between(0, items.length))],
    chance: (probability) => next() < probability,
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
