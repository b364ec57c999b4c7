import { isSound } from "../../judge/check-zone.js";
import { countEmitters } from "../../model/lateral.js";
import type { Offer } from "../../model/pipe.js";
import { unlessRefused } from "../../model/refusal.js";
import type { UnsizedSection, Zone } from "../../model/zone.js";
import { tangentOutlets, type Laterals } from "../../solve/line/block.js";
import type { Extreme, LateralFlow } from "../../solve/line/lateral-flow.js";
import { shootSubmain } from "../../solve/line/outlets.js";
import { solveZone, withFlows, type SolvedZone } from "../../solve/line/solve-zone.js";
import { costOfSizes, fitPipes, type Sizes } from "./offers.js";

/** A design, as the check itself finds it. */
export interface Trial {
  sizes: Sizes;
  cost: number;
  solved: SolvedZone;
  passes: boolean;
}

/** Undefined for a design that cannot be solved. */
export function trialOf(
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
  sizes: Sizes,
): Trial | undefined {
  const solved = unlessRefused(() => solveZone(fitPipes(zone, offers, sizes)));
  if (!solved) return undefined;
  const cost = costOfSizes(zone.sections, offers, sizes);
  return { sizes, cost, solved, passes: isSound(solved) };
}

/** How wrong a tangent may be, over the square of the relative change in pressure. */
const CURVATURE = 0.1;
/** How wrong the flows that come from tangents may be. */
const FLOW_ERROR = 1e-3;

/** A lateral's extremes at another inlet pressure, with the benefit of the doubt. */
function moved(state: LateralFlow, inletPressure: number): LateralFlow {
  const change = inletPressure - state.inletPressure;
  const doubt = (CURVATURE * change ** 2) / Math.abs(state.inletPressure) + 1e-3 * Math.abs(change);
  const shifted = (extreme: Extreme, more: number): Extreme => ({
    ...extreme,
    pressure: extreme.pressure + extreme.gain * change + more,
  });
  return {
    ...state,
    inletPressure: inletPressure - doubt,
    lowest: shifted(state.lowest, doubt),
    highest: shifted(state.highest, -doubt),
  };
}

/** Whether a block's design could pass, going by its laterals' tangents in another design. */
function looksSound(zone: Zone, { needs }: SolvedZone, laterals: Laterals): boolean {
  const march = shootSubmain(zone, tangentOutlets(zone, { laterals, needs }));
  if (!march) return false;
  const limits = {
    ...zone.limits,
    velocity: (zone.limits.velocity ?? Infinity) * (1 + FLOW_ERROR),
  };
  const estimate = withFlows(
    { ...zone, limits, flush: undefined },
    {
      flows: march.flows,
      needs,
      laterals: laterals.map((states, at) =>
        states.map((state) => moved(state, march.pressures[at])),
      ),
    },
  );
  return isSound(estimate);
}

/** Emitters that may be solved in trying a list of designs, and the fewest designs to allow. */
const [MOST_EMITTERS, FEWEST_TRIALS] = [200_000, 5];

/** The first of the designs that passes. A block's are screened, since each takes long to solve. */
export function firstPassing(
  designs: readonly Sizes[],
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
  reference: SolvedZone,
): Trial | undefined {
  const { laterals } = reference;
  let left = laterals
    ? Math.max(FEWEST_TRIALS, MOST_EMITTERS / countEmitters(laterals.flat()))
    : Infinity;
  for (const sizes of designs) {
    if (laterals && !looksSound(fitPipes(zone, offers, sizes), reference, laterals)) continue;
    const trial = trialOf(zone, offers, sizes);
    if (trial?.passes) return trial;
    if (--left <= 0) break;
  }
  return undefined;
}
