import type { Offer } from "../../model/pipe.js";
import type { UnsizedSection, Zone } from "../../model/zone.js";
import { solveZone, type SolvedZone } from "../../solve/line/solve-zone.js";
import { bestDesign, type BestDesign } from "./best-design.js";
import { demandsOf } from "./demands.js";
import { briefEffort, NEAR_ENOUGH } from "./effort.js";
import { neighbours } from "./neighbours.js";
import { fitPipes } from "./offers.js";
import { poseProblem, type Problem } from "./problem.js";
import { relax } from "./relaxed.js";
import { firstPassing, trialOf, type Trial } from "./trials.js";

/*
 * Sizing where the flows depend on the sizes. The zone is sized on the flows of one design, solved,
 * and sized again on the new flows. Then the designs round the best are tried, in wider and wider
 * circles, which on a short line take in every design there is. Only the check itself passes one.
 */

const MAX_ROUNDS = 5;
/** If the rounds end on a design that just fails, the limits are drawn in by each of these. */
const MARGINS = [0.001, 0.004, 0.016, 0.064];
/** If flushing still fails, the pipes are sized for so many times their flows. */
const FLUSHING_FLOWS = [1.25, 1.6, 2, 3, 5];
/**
 * Over the square of the count of sections, the designs that may be tried. A long line is slower to
 * solve, and has less to gain, since each step changes its cost less.
 */
const TRIALS = 3e6;
const FEWEST_WORTH_TRYING = 50;

interface Progress {
  /** The cheapest design that has passed. */
  best?: Trial;
  /** The last that was proposed at the limits themselves, and the flows that it has. */
  latest: BestDesign;
  reference: SolvedZone;
}

/**
 * The problem with the flows of a design that has been solved.
 * @param margin the share by which the limits are drawn in
 */
export function problemAt(
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
  reference: SolvedZone,
  margin = 0,
  flowFactor = 1 + margin,
): Problem {
  const flows = reference.sections.map(({ flow }) => flow * flowFactor);
  const demands = demandsOf(zone, reference);
  const evenness = demands.evenness.map((each) => ({ ...each, limit: each.limit * (1 - margin) }));
  return poseProblem(zone, offers, flows, { ...demands, evenness });
}

const designAt = (...terms: Parameters<typeof problemAt>): BestDesign =>
  bestDesign(problemAt(...terms), briefEffort);

function iterate(zone: Zone<UnsizedSection>, offers: readonly Offer[]): Progress {
  let best: Trial | undefined;
  const passed = new Map<string, boolean>();

  /** Undefined for a design that has been tried before. */
  function tryOut({ sizes }: BestDesign): Trial | undefined {
    const trial = passed.has(sizes.join()) ? undefined : trialOf(zone, offers, sizes);
    if (trial) passed.set(sizes.join(), trial.passes);
    if (trial?.passes && trial.cost < (best?.cost ?? Infinity)) best = trial;
    return trial;
  }

  /** Sizes on each design's flows in turn, until nothing new comes of it. */
  function follow(from: SolvedZone, margin = 0): Progress {
    let [reference, latest] = [from, designAt(zone, offers, from, margin)];
    for (let round = 1, before = Infinity, trial = tryOut(latest); trial; round++) {
      reference = trial.solved;
      const isSteady = trial.passes && Math.abs(trial.cost / before - 1) < NEAR_ENOUGH;
      if (isSteady || round === MAX_ROUNDS) break;
      before = trial.cost;
      latest = designAt(zone, offers, reference);
      trial = tryOut(latest);
    }
    return { latest, reference };
  }

  const widest = zone.sections.map(() => offers.length - 1);
  const { latest, reference } = follow(solveZone(fitPipes(zone, offers, widest)));
  let proposed = latest;
  for (const margin of MARGINS) {
    if (passed.get(proposed.sizes.join()) || proposed.obstacles.length > 0) break;
    proposed = designAt(zone, offers, reference, margin);
    tryOut(proposed);
  }
  for (const factor of zone.flush ? FLUSHING_FLOWS : [])
    if (!best) tryOut(designAt(zone, offers, reference, 0, factor));
  // A design may pass only because it lowers its own flows, so the limits are let out a little too.
  for (const margin of MARGINS.slice(1, best ? 2 : undefined)) follow(reference, -margin);
  return { best, latest, reference };
}

/** @returns too, whether every design that might be cheaper has been tried */
function polish(
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
  { best, latest, reference }: Progress,
): { best?: Trial; isExhaustive: boolean } {
  const count = zone.sections.length;
  const most = TRIALS / count ** 2;
  if (most < FEWEST_WORTH_TRYING) return { best, isExhaustive: false };
  const relaxed = relax(zone, offers, best?.solved ?? reference);
  const tried = new Set<string>();

  for (let radius = 1; tried.size < 2 * most;) {
    const around = {
      centre: (best ?? latest).sizes,
      costToBeat: (best?.cost ?? Infinity) * (1 - 1e-12),
      most,
    };
    // Once the near designs have lowered the cost to beat, there may be few enough to try them all.
    const all = radius > 1 ? neighbours(relaxed, { ...around, radius: count }) : undefined;
    const designs = all ?? neighbours(relaxed, { ...around, radius });
    if (!designs) break;
    const fresh = designs.filter((sizes) => !tried.has(sizes.join()));
    const better = firstPassing(fresh, zone, offers, best?.solved ?? reference);
    for (const sizes of fresh) tried.add(sizes.join());
    best = better ?? best;
    if (all) return { best, isExhaustive: true };
    if (!better) radius++;
  }
  return { best, isExhaustive: false };
}

export function designWithFollowingFlows(
  zone: Zone<UnsizedSection>,
  offers: readonly Offer[],
): BestDesign {
  const progress = iterate(zone, offers);
  const { best, isExhaustive } = polish(zone, offers, progress);
  // A block's designs are screened by estimates, which prove nothing.
  const gap = isExhaustive && !progress.reference.laterals ? 0 : undefined;
  return best ? { sizes: best.sizes, obstacles: [], gap } : { ...progress.latest, gap };
}
