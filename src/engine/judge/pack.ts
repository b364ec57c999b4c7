// Sharing flows among the fewest shifts that keep within a supply, as evenly as can be.

/** Placings that are tried for each count of shifts. A few dozen zones need fewer. */
const EFFORT = 50_000;
/** Of the supply. Shifts that differ by less are as even as matters. */
const CLOSE = 1e-9;

/**
 * The shift of each flow, with the heaviest shift as light as was found. Undefined if none fits.
 * @param flows greatest first
 */
function fit(flows: readonly number[], count: number, supply: number): number[] | undefined {
  const loads = Array<number>(count).fill(0);
  const taken: number[] = [];
  let [best, limit, effort] = [undefined as number[] | undefined, supply, EFFORT];

  function place(at: number, left: number): void {
    if (loads.some((load) => load > limit)) return;
    if (at === flows.length) {
      [best, limit] = [[...taken], Math.max(...loads) - CLOSE * supply];
      return;
    }
    const least = flows[flows.length - 1];
    const room = loads.reduce((sum, load) => (limit - load >= least ? sum + limit - load : sum), 0);
    if (room < left - CLOSE * supply) return;
    for (const [shift, load] of loads.entries()) {
      // Two shifts with the same load so far are the same choice.
      if (load + flows[at] > limit || loads.indexOf(load) < shift || effort-- <= 0) continue;
      [loads[shift], taken[at]] = [load + flows[at], shift];
      place(at + 1, left - flows[at]);
      loads[shift] = load;
    }
  }
  place(
    0,
    flows.reduce((sum, flow) => sum + flow, 0),
  );
  return best;
}

/** Moves and exchanges flows for as long as that brings two shifts closer. */
function evenOut(flows: readonly number[], taken: number[], count: number, supply: number): void {
  const loads = Array<number>(count).fill(0);
  flows.forEach((flow, at) => (loads[taken[at]] += flow));
  function shifted(amount: number, from: number, to: number): boolean {
    if (amount <= CLOSE * supply || amount >= loads[from] - loads[to] - CLOSE * supply)
      return false;
    [loads[from], loads[to]] = [loads[from] - amount, loads[to] + amount];
    return true;
  }
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const [a, flow] of flows.entries()) {
      const lightest = loads.indexOf(Math.min(...loads));
      if (shifted(flow, taken[a], lightest)) [taken[a], isSettled] = [lightest, false];
      for (const [b, other] of flows.entries())
        if (shifted(flow - other, taken[a], taken[b]))
          [taken[a], taken[b], isSettled] = [taken[b], taken[a], false];
    }
  }
}

/** The indexes of the flows in each shift. Undefined if one is over the supply by itself. */
export function packIntoShifts(flows: readonly number[], supply: number): number[][] | undefined {
  if (flows.some((flow) => flow > supply)) return undefined;
  const order = [...flows.keys()].sort((a, b) => flows[b] - flows[a]);
  const sorted = order.map((at) => flows[at]);
  const total = flows.reduce((sum, flow) => sum + flow, 0);
  for (let count = Math.max(1, Math.ceil(total / supply - CLOSE)); ; count++) {
    const taken = fit(sorted, count, supply);
    if (!taken) continue;
    evenOut(sorted, taken, count, supply);
    const shifts = Array.from({ length: count }, (_, shift) =>
      order.filter((_, at) => taken[at] === shift).sort((a, b) => a - b),
    );
    return shifts.filter(({ length }) => length > 0).sort((a, b) => a[0] - b[0]);
  }
}
