import { orderByMinimumDegree } from "./ordering.js";

/** The end of a pipe at a fixed head, which is no unknown. */
export const FIXED = -1;

/** Gives the head at each unknown, from the flow fed in at each. */
export type Response = (inflows: Float64Array) => Float64Array;

/** Takes each pipe's conductance. Its response holds until it is called again. */
export type HeadSolver = (conductances: Float64Array) => Response;

/** The factor's entries by row, as lists that are linked from left to right and end in −1. */
function linkRows(
  starts: Int32Array,
  rows: Int32Array,
): Record<"first" | "next" | "columns", Int32Array> {
  const first = new Int32Array(starts.length - 1).fill(-1);
  const [next, columns] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  for (let column = first.length - 1; column >= 0; column--) {
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      columns[at] = column;
      next[at] = first[rows[at]];
      first[rows[at]] = at;
    }
  }
  return { first, next, columns };
}

/**
 * A sparse LDLᵀ solver for one network's matrix. Each pivot is found as the sum of a node's
 * remaining conductances, never by subtraction, so a wide pipe beside a capillary loses no digits.
 *
 * @param ends the unknown at each end of each pipe, or FIXED
 */
export function headSolver(size: number, ends: readonly (readonly [number, number])[]): HeadSolver {
  const { rank, starts, rows } = orderByMinimumDegree(
    size,
    ends.filter(([a, b]) => a !== FIXED && b !== FIXED),
  );
  // `values` holds the conductances between unknowns, then those from each unknown to a fixed head.
  const grounds = rows.length;
  const values = new Float64Array(grounds + size + 1);
  const pivots = new Float64Array(size);
  const slots = ends.map(([a, b]) => {
    if (a === FIXED || b === FIXED) return grounds + (a === b ? size : rank[Math.max(a, b)]);
    return rows.indexOf(Math.max(rank[a], rank[b]), starts[Math.min(rank[a], rank[b])]);
  });

  const { first, next, columns } = linkRows(starts, rows);
  /** What the column in hand has gained from earlier ones, by row. */
  const gains = new Float64Array(size);

  /** The share that an entry passes on, once the column has had that of its path to a fixed head. */
  function shareOf(entry: number, column: number): number {
    const share = values[entry] / pivots[columns[entry]];
    values[grounds + column] += share * values[grounds + columns[entry]];
    return share;
  }

  function gather(column: number): void {
    for (let entry = first[column]; entry >= 0; entry = next[entry]) {
      const [from, end] = [entry + 1, starts[columns[entry] + 1]];
      const share = shareOf(entry, column);
      // Most of the work is in neighbouring columns with the very same rows. Those go two at a time.
      const offset = next[entry] - entry;
      const after = offset > 0 ? columns[next[entry]] : -1;
      const isTwin = rows[starts[columns[entry]]] === after && end + offset === starts[after + 1];
      if (isTwin) {
        entry = next[entry];
        const other = shareOf(entry, column);
        for (let at = from; at < end; at++)
          gains[rows[at]] += share * values[at] + other * values[at + offset];
      } else {
        for (let at = from; at < end; at++) gains[rows[at]] += share * values[at];
      }
    }
  }

  function factorise(): void {
    for (let column = 0; column < size; column++) {
      gather(column);
      let pivot = values[grounds + column];
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        values[at] += gains[rows[at]];
        gains[rows[at]] = 0;
        pivot += values[at];
      }
      pivots[column] = pivot;
    }
  }

  function substitute(heads: Float64Array): void {
    for (let column = 0; column < size; column++) {
      heads[column] /= pivots[column];
      for (let at = starts[column]; at < starts[column + 1]; at++)
        heads[rows[at]] += values[at] * heads[column];
    }
    for (let column = size - 1; column >= 0; column--) {
      let pull = 0;
      for (let at = starts[column]; at < starts[column + 1]; at++)
        pull += values[at] * heads[rows[at]];
      heads[column] += pull / pivots[column];
    }
  }

  function respond(inflows: Float64Array): Float64Array {
    const heads = new Float64Array(size);
    rank.forEach((place, unknown) => (heads[place] = inflows[unknown]));
    substitute(heads);
    return heads.map((_, unknown) => heads[rank[unknown]]);
  }

  return (conductances) => {
    values.fill(0);
    slots.forEach((slot, pipe) => (values[slot] += conductances[pipe]));
    factorise();
    return respond;
  };
}
