/**
 * A choice of sizes from some section to the far end, and the heads at its start with which it
 * works.
 */
export interface Tail {
  cost: number;
  lowestHead: number;
  highestHead: number;
  /** No whole design that ends with it costs less. */
  bound: number;
  /** The offer of its first run of pipe, the section after that run, and the tail from there. */
  offer: number;
  until: number;
  rest: Tail | undefined;
}

export const EMPTY_TAIL: Tail = {
  cost: 0,
  lowestHead: -Infinity,
  highestHead: Infinity,
  bound: 0,
  offer: -1,
  until: 0,
  rest: undefined,
};

export function sizesOf(tail: Tail): number[] {
  const sizes: number[] = [];
  for (let run = tail; run.rest; run = run.rest)
    while (sizes.length < run.until) sizes.push(run.offer);
  return sizes;
}

/**
 * Adds [low, high] to a sorted list of separate intervals, held flat as low, high, low, high.
 * @returns false, having changed nothing, if it lies within one of them
 */
function cover(covered: number[], low: number, high: number): boolean {
  let first = 0;
  for (let last = covered.length; first < last;) {
    const middle = ((first + last) >> 2) << 1;
    if (covered[middle + 1] < low) first = middle + 2;
    else last = middle;
  }
  let end = first;
  while (end < covered.length && covered[end] <= high) end += 2;

  if (end === first + 2) {
    if (low >= covered[first] && high <= covered[first + 1]) return false;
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
 * at some head. Nothing that could be part of the optimum is lost.
 */
export function cheapestAtEachHead(a: readonly Tail[], b: readonly Tail[]): readonly Tail[] {
  if (b.length === 0) return a;
  const kept: Tail[] = [];
  const covered: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const takesA = j === b.length || (i < a.length && a[i].cost <= b[j].cost);
    const tail = takesA ? a[i++] : b[j++];
    if (cover(covered, tail.lowestHead, tail.highestHead)) kept.push(tail);
  }
  return kept;
}

/**
 * Cuts a list down to about `width`: those with the best bounds, and for variety a few from all
 * along it.
 * @returns too, the least bound of those that were dropped
 */
export function thinned(tails: readonly Tail[], width: number): { kept: Tail[]; dropped: number } {
  const bounds = new Float64Array(tails.map(({ bound }) => bound)).sort();
  const dropped = bounds[width >> 1];
  const stride = Math.ceil((4 * tails.length) / width);
  const kept = tails.filter(
    ({ bound }, at) => bound < dropped || at === 0 || (tails.length - 1 - at) % stride === 0,
  );
  return { kept, dropped };
}
