import { conduitLoss } from "../../hydraulics/conduit.js";
import { findRoot } from "../../hydraulics/root.js";
import { hasOutlet, type OutletLaw, type Zone } from "../zone.js";

/*
 * Pressure-dependent outlets, by shooting. A guess at the last pressure fixes every flow and
 * pressure upstream, and they all rise with the guess, so the answer can be bracketed.
 *
 * Where outlets run nearly dry, the march is so sensitive that two neighbouring floats fall either
 * side of the answer. Both marches then agree from the far end up to some outlet, so the search
 * starts again from that outlet, between their two states.
 */

/** Metres. */
const TOLERANCE = 1e-10;
/** Past this pressure a march is plainly too high, and stops before it overflows. */
const RUNAWAY = 1e9;
/** Sections that may be marched in all. */
const MAX_WORK = 3e7;

/** The pressure at the end of each section, and the flow through it. */
interface March {
  pressures: number[];
  flows: number[];
  inletPressure: number;
}

export interface Shot {
  flows: number[];
  inletPressure: number;
}

function discharge(
  rated: number,
  pressure: number,
  { ratedPressure, exponent }: OutletLaw,
): number {
  if (pressure <= 0) return 0;
  const ratio = pressure / ratedPressure;
  return rated * (exponent === 0.5 ? Math.sqrt(ratio) : ratio ** exponent);
}

/**
 * Fills in `march` from the end of section `start`, whose pressure and flow it holds, up to the
 * inlet.
 */
function marchUpstream(zone: Zone, outlets: OutletLaw, march: March, start: number): March {
  const { sections, fluid, law } = zone;
  const { pressures, flows } = march;
  for (let index = start; index >= 0; index--) {
    const section = sections[index];
    const fall =
      (index > 0 ? sections[index - 1].elevation : zone.inletElevation) - section.elevation;
    const upstream =
      pressures[index] > RUNAWAY
        ? Infinity
        : pressures[index] + conduitLoss(flows[index], section, fluid.viscosity, law) - fall;
    if (index === 0) {
      march.inletPressure = upstream;
    } else {
      pressures[index - 1] = upstream;
      flows[index - 1] = flows[index] + discharge(sections[index - 1].outflow, upstream, outlets);
    }
  }
  return march;
}

/** How far a march overshoots the pressure that was asked for. */
function excess({ sections, inletPressure, minimumPressure = 0 }: Zone, march: March): number {
  if (inletPressure !== undefined) return march.inletPressure - inletPressure;
  const lowest = march.pressures.reduce(
    (least, pressure, index) => (hasOutlet(sections[index]) ? Math.min(least, pressure) : least),
    Infinity,
  );
  return lowest - minimumPressure;
}

/** Pressures at the far end that are certainly too low and too high. */
function endPressureBracket({
  sections,
  inletElevation,
  inletPressure,
  minimumPressure = 0,
}: Zone): [number, number] {
  const levels = sections.map((section) => section.elevation);
  const topHead =
    inletPressure === undefined
      ? levels.reduce((a, b) => Math.max(a, b)) + minimumPressure
      : inletElevation + inletPressure;
  const dryHead = levels.reduce((a, b) => Math.min(a, b), topHead);
  const endLevel = levels[levels.length - 1];
  return [dryHead - endLevel - 1e-6, topHead - endLevel + 1e-6];
}

/** The most upstream section from which two marches agree all the way to the far end. */
function lastAgreement(low: March, high: March): number {
  const parting = low.pressures.findLastIndex(
    (pressure, index) => !(Math.abs(high.pressures[index] - pressure) <= TOLERANCE),
  );
  return parting + 1;
}

/** The flows and the inlet pressure, or undefined if they cannot be found to tolerance. */
export function shoot(zone: Zone, outlets: OutletLaw): Shot | undefined {
  const count = zone.sections.length;
  const blank = zone.sections.map(() => NaN);
  let work = 0;
  let marchAt = (endPressure: number): March => {
    const march = { pressures: blank.slice(), flows: blank.slice(), inletPressure: 0 };
    march.pressures[count - 1] = endPressure;
    march.flows[count - 1] = discharge(zone.sections[count - 1].outflow, endPressure, outlets);
    return marchUpstream(zone, outlets, march, count - 1);
  };
  let latest: { guess: number; march: March } | undefined;
  const residualAt = (guess: number): number => {
    work += count;
    latest = { guess, march: marchAt(guess) };
    return excess(zone, latest.march);
  };

  let bracket = findRoot(residualAt, ...endPressureBracket(zone), TOLERANCE);
  while (!(Math.abs(bracket.residual) <= TOLERANCE)) {
    const [low, high] = [marchAt(bracket.low), marchAt(bracket.high)];
    const start = lastAgreement(low, high);
    if (start === count || work > MAX_WORK || Number.isNaN(bracket.residual)) return undefined;
    marchAt = (share) => {
      const blend = (from: number[], to: number[]): number[] =>
        from.map((value, index) => value + share * (to[index] - value));
      const march = {
        pressures: blend(low.pressures, high.pressures),
        flows: blend(low.flows, high.flows),
        inletPressure: 0,
      };
      return marchUpstream(zone, outlets, march, start);
    };
    bracket = findRoot(residualAt, 0, 1, TOLERANCE);
  }
  return latest?.guess === bracket.root ? latest.march : marchAt(bracket.root);
}
