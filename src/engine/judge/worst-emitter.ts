import { boundsUnder } from "../checks/bounds.js";
import type { PointState } from "../checks/state.js";
import { spreadOf, variesTooMuch } from "../checks/variation.js";
import type { LateralKind } from "../model/lateral.js";
import { SLACK } from "../model/limits.js";
import { emitterFlow } from "../model/outlet.js";
import { unlessRefused } from "../model/refusal.js";
import { conditionsAt, type Conditions } from "../model/zone.js";
import type { LateralFlow } from "../solve/line/lateral-flow.js";
import type { SolvedZone } from "../solve/line/solve-zone.js";
import { lateralFailures, longestRun } from "./longest-run.js";
import { criteriaOf, emittersPoint } from "./zone-states.js";

/** Whether an emitter of a lateral fails with this pressure. */
type EmitterTest = (state: LateralFlow, pressure: number) => boolean;

/** The pressures between which an emitter of a kind has no fault of its own. */
export function soundPressures(
  kind: LateralKind,
  conditions: Conditions,
): [low: number, high: number] {
  const bounds = boundsUnder(criteriaOf(conditions));
  const point = emittersPoint(kind, conditions);
  const highest = Math.min(bounds.highestAtPoint(point), bounds.highestInPipe(kind, 0));
  return [bounds.lowestAtPoint(point) - SLACK, highest + SLACK];
}

/** An emitter fails outside its own limits, or too far under the block's best. */
export function emitterTestOf(
  { zone, laterals = [] }: SolvedZone,
  points: readonly PointState[],
): EmitterTest {
  const [maxPressure, maxFlow] = [spreadOf(points, "pressure").most, spreadOf(points, "flow").most];
  // Most laterals have the same kind and conditions as the one before.
  let last: { kind: LateralKind; conditions: Conditions; range: [number, number] } | undefined;
  const sound = new Map(
    laterals.flatMap((states, at) => {
      const conditions = conditionsAt(zone, zone.sections[at]);
      return states.map((state) => {
        const { kind } = state.lateral;
        if (last?.kind !== kind || last.conditions !== conditions)
          last = { kind, conditions, range: soundPressures(kind, conditions) };
        return [state, last.range];
      });
    }),
  );
  return (state, pressure) => {
    const [low, high] = sound.get(state) as [number, number];
    const { kind } = state.lateral;
    return (
      pressure < low ||
      pressure > high ||
      variesTooMuch(1 - pressure / maxPressure, zone.limits.variation) ||
      variesTooMuch(1 - emitterFlow(pressure, kind.emitter) / maxFlow, zone.limits.flowVariation)
    );
  };
}

export interface WorstEmitter {
  /** The index of its section. */
  section: number;
  state: LateralFlow;
  pressure: number;
  /** From the submain. */
  distance: number;
  /** If its lateral fails even by itself, how long that could be at the pressure it has. */
  longestRun?: number;
}

/**
 * The lowest emitter that fails for want of pressure, or else the highest that has too much. Where
 * none fails, it is the lowest.
 */
export function worstEmitterOf(
  solved: SolvedZone,
  points: readonly PointState[],
): WorstEmitter | undefined {
  const { zone, laterals } = solved;
  if (!laterals) return undefined;
  const fails = emitterTestOf(solved, points);
  const [lows, highs] = (["lowest", "highest"] as const).map((end) =>
    laterals
      .flatMap((states, section) => states.map((state) => ({ section, state, ...state[end] })))
      .sort((a, b) => a.pressure - b.pressure),
  );
  const isOver = ({ state, pressure }: (typeof lows)[number]): boolean =>
    fails(state, pressure) && pressure > soundPressures(state.lateral.kind, zone)[1];
  const { section, state, index, pressure } =
    lows.find((at) => fails(at.state, at.pressure) && !isOver(at)) ??
    highs.findLast(isOver) ??
    lows[0];

  const { kind, slope } = state.lateral;
  const alone = {
    ...conditionsAt(zone, zone.sections[section]),
    inletPressure: state.inletPressure,
    flush: undefined,
  };
  const run =
    lateralFailures(state, alone).length > 0
      ? unlessRefused(() => longestRun({ ...kind, slope }, alone))
      : undefined;
  const distance = (index + 1) * kind.spacing;
  return { section, state, pressure, distance, longestRun: run?.length };
}
