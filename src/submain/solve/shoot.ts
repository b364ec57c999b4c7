import { findRoot } from "../../hydraulics/root.js";

/*
 * A line of pressure-dependent outlets, by shooting. A guess at the last pressure fixes every flow
 * and pressure upstream, and they all rise with the guess, so the answer can be bracketed.
 *
 * Where outlets run nearly dry, the march is so sensitive that two neighbouring floats fall either
 * side of the answer. The lower march is then right from the far end up to some outlet: the last at
 * which a nudge of the pressure still overshoots. The search starts again from there.
 */

/** Metres. */
export const TOLERANCE = 1e-10;
/** Past this pressure a march is plainly too high, and stops before it overflows. */
export const RUNAWAY = 1e9;
const MAX_RESTARTS = 30;

/** The pressure at the end of each length of pipe, and the flow through it. */
export interface March {
  pressures: number[];
  flows: number[];
  inletPressure: number;
}

/** Lengths of pipe from an inlet, each of which ends in an outlet. */
export interface Line {
  count: number;
  /** The pressure at the start of a length, less that at its end. */
  drop(index: number, flow: number): number;
  discharge(index: number, pressure: number): number;
  /** How far a march overshoots the pressure that was asked for. */
  excess(march: March): number;
  /** Pressures at the far end that are certainly too low and too high. */
  bracket: [low: number, high: number];
}

/**
 * Fills in `march` from the end of length `start`, whose pressure and flow it holds, up to the
 * inlet.
 */
function marchUpstream(line: Line, march: March, start: number): March {
  const { pressures, flows } = march;
  for (let index = start; index >= 0; index--) {
    const upstream = pressures[index] + line.drop(index, flows[index]);
    if (upstream > RUNAWAY) {
      pressures.fill(Infinity, 0, index);
      return { ...march, inletPressure: Infinity };
    }
    if (index === 0) {
      march.inletPressure = upstream;
    } else {
      pressures[index - 1] = upstream;
      flows[index - 1] = flows[index] + line.discharge(index - 1, upstream);
    }
  }
  return march;
}

/** The march that leaves `low` at one outlet, by a share of the least pressure that matters. */
function nudged(line: Line, low: March, index: number, share = 1): March {
  const [pressures, flows] = [low.pressures.slice(), low.flows.slice()];
  const nudgedFlow = (flows[index + 1] ?? 0) + line.discharge(index, pressures[index] + TOLERANCE);
  pressures[index] += share * TOLERANCE;
  flows[index] += share * Math.max(0, nudgedFlow - flows[index]);
  return marchUpstream(line, { pressures, flows, inletPressure: 0 }, index);
}

/** The most upstream outlet at which a nudge overshoots. One further down does so all the more. */
function lastLeverage(line: Line, low: March): number {
  let [short, over] = [-1, line.count - 1];
  while (over - short > 1) {
    const middle = (short + over) >> 1;
    if (line.excess(nudged(line, low, middle)) > 0) over = middle;
    else short = middle;
  }
  return over;
}

/** The march with no excess, or undefined if it cannot be found to tolerance. */
export function shoot(line: Line): March | undefined {
  const last = line.count - 1;
  const blank: number[] = new Array(line.count).fill(NaN);
  let marchAt = (endPressure: number): March => {
    const march = { pressures: blank.slice(), flows: blank.slice(), inletPressure: 0 };
    march.pressures[last] = endPressure;
    march.flows[last] = line.discharge(last, endPressure);
    return marchUpstream(line, march, last);
  };
  let latest: { guess: number; march: March } | undefined;
  const residualAt = (guess: number): number => {
    latest = { guess, march: marchAt(guess) };
    return line.excess(latest.march);
  };

  let found = findRoot(residualAt, ...line.bracket, TOLERANCE);
  // A very wide bracket is not narrowed as far as a nudge.
  if (Math.abs(found.residual) > TOLERANCE)
    found = findRoot(residualAt, found.low, found.high, TOLERANCE);
  for (let restarts = 0; !(Math.abs(found.residual) <= TOLERANCE); restarts++) {
    if (restarts === MAX_RESTARTS || Number.isNaN(found.residual)) return undefined;
    const low = marchAt(found.low);
    const start = lastLeverage(line, low);
    marchAt = (share) => nudged(line, low, start, share);
    found = findRoot(residualAt, 0, 1, TOLERANCE);
  }
  return latest?.guess === found.root ? latest.march : marchAt(found.root);
}
