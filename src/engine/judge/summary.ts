import quickselect from "quickselect";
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

/** What each outlet or emitter gives. */
function outletFlows({ sections, laterals }: SolvedZone): Float64Array {
  if (!laterals) {
    const outlets = sections.filter(({ section }) => hasOutlet(section));
    const flows = outlets.flatMap(({ outflow, section: { outletCount = 1 } }) =>
      Array<number>(outletCount).fill(outflow / outletCount),
    );
    return Float64Array.from(flows);
  }
  const flows = new Float64Array(countEmitters(laterals.flat()));
  let filled = 0;
  for (const state of laterals.flat()) {
    flows.set(state.flows, filled);
    filled += state.flows.length;
  }
  return flows;
}

/** The sum of how far each is from `centre`. */
function distanceOf(flows: Float64Array, centre: number): number {
  let total = 0;
  for (let at = 0; at < flows.length; at++) total += Math.abs(flows[at] - centre);
  return total;
}

/** @param flows they are put in another order */
function uniformities(
  flows: Float64Array,
): Pick<ZoneSummary, "uniformity" | "distributionUniformity"> {
  const total = distanceOf(flows, 0);
  if (total === 0) return { uniformity: undefined, distributionUniformity: undefined };
  const mean = total / flows.length;
  const quarter = Math.max(1, Math.round(flows.length / 4));
  quickselect(flows as unknown as number[], quarter - 1);
  return {
    uniformity: 1 - distanceOf(flows, mean) / total,
    distributionUniformity: distanceOf(flows.subarray(0, quarter), 0) / quarter / mean,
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
    ...uniformities(outletFlows(solved)),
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
