import type { PointState } from "../checks/state.js";
import { spreadOf } from "../checks/variation.js";
import { countEmitters } from "../model/lateral.js";
import { emitterFlow } from "../model/outlet.js";
import { hasOutlet } from "../model/zone.js";
import type { LateralFlow } from "../solve/line/lateral-flow.js";
import type { SolvedZone } from "../solve/line/solve-zone.js";
import { wateringOf, type Watering } from "./watering.js";

export interface EmitterSummary {
  count: number;
  minPressure: number;
  maxPressure: number;
  flowVariation: number | undefined;
  emissionUniformity: number | undefined;
}

/**
 * Pressures and uniformities are over a block's emitters, or else over the outlets that have a flow
 * entered.
 */
export interface ZoneSummary extends Watering {
  inletFlow: number;
  inletPressure: number | undefined;
  totalLoss: number;
  minPressure: number | undefined;
  maxPressure: number | undefined;
  pressureVariation: number | undefined;
  flowVariation: number | undefined;
  /** Christiansen's coefficient, CU. */
  uniformity: number | undefined;
  /** Low-quarter distribution uniformity, DU. */
  distributionUniformity: number | undefined;
  topVelocity: number;
  emitters?: EmitterSummary;
}

/** What each outlet or emitter gives, least first. */
function sortedFlows({ sections, laterals }: SolvedZone): Float64Array {
  if (!laterals) {
    const outlets = sections.filter(({ section }) => hasOutlet(section));
    const flows = outlets.flatMap(({ outflow, section: { outletCount = 1 } }) =>
      Array<number>(outletCount).fill(outflow / outletCount),
    );
    return Float64Array.from(flows).sort();
  }
  const flows = new Float64Array(countEmitters(laterals.flat()));
  let filled = 0;
  for (const state of laterals.flat()) {
    flows.set(state.flows, filled);
    filled += state.flows.length;
  }
  return flows.sort();
}

function uniformities(
  sorted: Float64Array,
): Pick<ZoneSummary, "uniformity" | "distributionUniformity"> {
  const sum = (flows: Float64Array): number => flows.reduce((total, flow) => total + flow, 0);
  const total = sum(sorted);
  if (total === 0) return { uniformity: undefined, distributionUniformity: undefined };
  const mean = total / sorted.length;
  const lowQuarter = sorted.subarray(0, Math.max(1, Math.round(sorted.length / 4)));
  return {
    uniformity: 1 - sorted.reduce((off, flow) => off + Math.abs(flow - mean), 0) / total,
    distributionUniformity: sum(lowQuarter) / lowQuarter.length / mean,
  };
}

/**
 * EU = (1 − 1.27 CV/√(emitters per plant)) q_min/q_mean. Of several kinds, the one that varies most
 * stands for all.
 */
export function emissionUniformity(states: readonly LateralFlow[]): number | undefined {
  const mean = states.reduce((sum, { inletFlow }) => sum + inletFlow, 0) / countEmitters(states);
  const least = states.reduce(
    (flow, { lateral, lowest }) =>
      Math.min(flow, emitterFlow(lowest.pressure, lateral.kind.emitter)),
    Infinity,
  );
  const scatter = states.reduce(
    (most, { lateral: { kind } }) =>
      Math.max(most, (kind.cv ?? 0) / Math.sqrt(kind.emittersPerPlant)),
    0,
  );
  return mean > 0 ? ((1 - 1.27 * scatter) * least) / mean : undefined;
}

export function summarise(solved: SolvedZone, points: readonly PointState[]): ZoneSummary {
  const { sections, inletPressure } = solved;
  const { least: minPressure, most: maxPressure, variation } = spreadOf(points, "pressure");
  const flowVariation = spreadOf(points, "flow").variation;
  const states = solved.laterals?.flat();
  return {
    inletFlow: sections[0].flow,
    inletPressure,
    totalLoss: sections[sections.length - 1].cumulativeLoss,
    minPressure: inletPressure === undefined ? undefined : minPressure,
    maxPressure: inletPressure === undefined ? undefined : maxPressure,
    pressureVariation: variation,
    flowVariation,
    ...uniformities(sortedFlows(solved)),
    topVelocity: sections.reduce((top, { velocity }) => Math.max(top, velocity), 0),
    ...wateringOf(solved),
    emitters: states && {
      count: countEmitters(states),
      minPressure,
      maxPressure,
      flowVariation,
      emissionUniformity: emissionUniformity(states),
    },
  };
}
