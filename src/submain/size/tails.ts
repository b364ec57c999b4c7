/**
 * A choice of sizes from some section to the far end, and the heads at its start with which it
 * works.
 */
export interface Tail {
  cost: number;
  lowestHead: number;
  highestHead: number;
  /** The index of its first section's offer. */
  offer: number;
  rest: Tail | undefined;
}

export const EMPTY_TAIL: Tail = {
  cost: 0,
  lowestHead: -Infinity,
  highestHead: Infinity,
  offer: -1,
  rest: undefined,
};

export function offersOf(tail: Tail): number[] {
  const offers: number[] = [];
  for (let link = tail; link.rest; link = link.rest) offers.push(link.offer);
  return offers;
}

/**
 * Adds [low, high] to a sorted list of separate intervals, held flat as low, high, low, high.
 * @returns false, having changed nothing, if it reaches no more than `grain` past one of them
 */
function cover(covered: number[], low: number, high: number, grain: number): boolean {
  let first = 0;
  while (first < covered.length && covered[first + 1] < low) first += 2;
  let end = first;
  while (end < covered.length && covered[end] <= high) end += 2;

  if (end === first + 2) {
    if (low >= covered[first] - grain && high <= covered[first + 1] + grain) return false;
    covered[first] = Math.min(low, covered[first]);
    covered[first + 1] = Math.max(high, covered[first + 1]);
  } else if (end === first) {
    covered.splice(first, 0, low, high);
  } else {
    covered.splice(
      first,
      end - first,
      Math.min(low, covered[first]),
      Math.max(high, covered[end - 1]),
    );
  }
  return true;
}

/**
 * Merges two lists that run from cheap to dear, and keeps only the tails that are the cheapest
 * at some head. With a `grain` of 0 nothing that could be part of the optimum is lost.
 */
export function cheapestAtEachHead(
  a: readonly Tail[],
  b: readonly Tail[],
  grain: number,
): readonly Tail[] {
  const kept: Tail[] = [];
  const covered: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const takesA = j === b.length || (i < a.length && a[i].cost <= b[j].cost);
    const tail = takesA ? a[i++] : b[j++];
    if (cover(covered, tail.lowestHead, tail.highestHead, grain)) kept.push(tail);
  }
  return kept;
}
