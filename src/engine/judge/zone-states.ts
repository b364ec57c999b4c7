// A submain and its laterals, as the checks see them.

import { velocity } from "../../hydraulics/head-loss.js";
import {
  housingOf,
  type Criteria,
  type PipeState,
  type Point,
  type PointState,
  type Ref,
  type State,
} from "../checks/state.js";
import type { Lateral, LateralKind } from "../model/lateral.js";
import { emitterFlow } from "../model/outlet.js";
import {
  conditionsAt,
  hasOutlet,
  hasPipe,
  knowsPressure,
  takeOffMinimum,
  type Conditions,
  type Supply,
  type UnsizedSection,
} from "../model/zone.js";
import { flushLateral, type Flushed } from "../solve/line/flush.js";
import type { LateralFlow } from "../solve/line/lateral-flow.js";
import type { SolvedZone } from "../solve/line/solve-zone.js";

export const criteriaOf = (
  { limits, fluid }: Conditions,
  condition: Criteria["condition"] = "running",
): Criteria => ({
  condition,
  comesToRest: limits.outletsNeverClose ? "never" : "perhaps",
  limits,
  fluid,
});

/** With no inlet pressure given, the minimum is met by the one that is found, and limits nothing. */
function minimumOf({ inletPressure, minimumPressure }: Supply): number | undefined {
  return minimumPressure !== undefined && inletPressure === undefined ? -Infinity : minimumPressure;
}

export const INLET: Point = { role: "inlet" };
export const JUNCTION: Point = { role: "junction" };

export function outletPoint(zone: Conditions, section: UnsizedSection): Point {
  const minimum = minimumOf(conditionsAt(zone, section));
  return { role: "outlet", minimum, law: zone.outlets, drop: section.riser };
}

/** A block is judged at its emitters, and its outflows are only take-offs. */
function takeOffPoint(zone: Conditions, section: UnsizedSection): Point {
  if (takeOffMinimum(section) === undefined) return JUNCTION;
  return { ...outletPoint(zone, section), role: "junction" };
}

export function emittersPoint(kind: LateralKind, conditions: Conditions): Point {
  const minimums = [kind.minPressure, minimumOf(conditions)].filter((each) => each !== undefined);
  const minimum = minimums.length > 0 ? Math.max(...minimums) : undefined;
  return { role: "emitters", minimum, law: kind.emitter };
}

function emittersState(at: Ref, state: LateralFlow, conditions: Conditions): PointState {
  const { kind } = state.lateral;
  const [least, most] = [state.lowest.pressure, state.highest.pressure];
  return {
    at,
    point: emittersPoint(kind, conditions),
    pressure: [least, most],
    flow: [emitterFlow(least, kind.emitter), emitterFlow(most, kind.emitter)],
    lateral: state,
  };
}

export function nodeState(at: Ref, point: Point, pressure = NaN, flow = 0): PointState {
  return { at, point, pressure: [pressure, pressure], flow: [flow, flow] };
}

type ZoneStates = [running: State, rest: State, ...flushing: State[]];

/** A pipe as it runs, with its highest pressure once nothing flows. */
type RunningPipe = PipeState & { atRest: number };

/** How far a lateral's lowest point lies under its inlet. */
export const fallOf = ({ slope, count, kind }: Lateral): number =>
  Math.max(0, -slope) * count * kind.spacing;

/** @param lost on the way to the lateral's inlet */
function tubeState(at: Ref, state: LateralFlow, lost = 0): RunningPipe {
  const { lateral, inletFlow, inletPressure, highest } = state;
  return {
    at,
    pipe: lateral.kind,
    pressure: Math.max(inletPressure, highest.pressure),
    velocity: velocity(inletFlow, lateral.kind.diameter),
    atRest: inletPressure + lost + fallOf(lateral),
  };
}

/** At rest the inlet keeps the pressure that it has as it runs, since no more is known of it. */
function statesOf(
  conditions: Conditions,
  [pipes, tubes, housings]: RunningPipe[][],
  points: PointState[],
): ZoneStates {
  const common = { knowsPressure: knowsPressure(conditions), pumps: [], devices: [] };
  const still = ({ at, pipe, velocity, atRest }: RunningPipe): PipeState => ({
    at,
    pipe,
    pressure: atRest,
    velocity,
  });
  return [
    { ...criteriaOf(conditions), ...common, pipes, tubes, housings, points },
    {
      ...criteriaOf(conditions, "rest"),
      ...common,
      pipes: pipes.map(still),
      tubes: tubes.map(still),
      housings: housings.map(still),
      points: [],
    },
  ];
}

/** Flushing is brief, so all that counts is that the supply gives it, and that the pipes bear it. */
function flushingState(conditions: Conditions, running: State, inlet: PointState): State {
  const { flush, inletPressure, limits } = conditions;
  const supply = flush?.supply ?? inletPressure ?? limits.inletPressure;
  return {
    ...running,
    condition: "flushing",
    limits: { ...limits, inletPressure: supply },
    points: [inlet],
  };
}

export function zoneStates(solved: SolvedZone, flushed?: Flushed): ZoneStates {
  const { zone, inletPressure, sections, laterals } = solved;
  if (flushed) {
    const [open] = zoneStates({ ...flushed, zone });
    return [...zoneStates(solved), flushingState(zone, open, open.points[0])];
  }
  const pointAt = laterals ? takeOffPoint : outletPoint;
  const [pipes, tubes, housings]: RunningPipe[][] = [[], [], []];
  const points = [nodeState({ kind: "node", index: -1, name: "Inlet" }, INLET, inletPressure)];
  const inletHead = zone.inletElevation + (inletPressure ?? NaN);
  for (const [index, solved] of sections.entries()) {
    const { section, velocity, pressure = NaN, outflow, cumulativeLoss } = solved;
    const { name, elevation, equipment, outletCount = 1 } = section;
    const before = sections[index - 1];
    const at: Ref = { kind: "link", index, name };
    const highest = Math.max(before?.pressure ?? inletPressure ?? NaN, pressure);
    const atRest =
      inletHead - Math.min(before?.section.elevation ?? zone.inletElevation, elevation);
    if (hasPipe(section)) pipes.push({ at, pipe: section, pressure: highest, velocity, atRest });
    else housings.push(...housingOf(at, highest, equipment).map((body) => ({ ...body, atRest })));

    const point = hasOutlet(section) ? pointAt(zone, section) : JUNCTION;
    const node: Ref = { kind: "node", index, name };
    points.push(nodeState(node, point, pressure - (point.drop ?? 0), outflow / outletCount));
    for (const state of laterals?.[index] ?? []) {
      const lateral: Ref = { kind: "lateral", index, name, isOpposite: state.lateral.isOpposite };
      points.push(emittersState(lateral, state, conditionsAt(zone, section)));
      tubes.push(tubeState(lateral, state, cumulativeLoss));
    }
  }
  return statesOf(zone, [pipes, tubes, housings], points);
}

/** One lateral by itself. */
export function lateralStates(state: LateralFlow, conditions: Conditions): ZoneStates {
  const at: Ref = { kind: "lateral", index: 0, name: state.lateral.kind.name };
  const statesAs = (flow: LateralFlow): ZoneStates =>
    statesOf(conditions, [[], [tubeState(at, flow)], []], [emittersState(at, flow, conditions)]);
  if (!conditions.flush) return statesAs(state);
  const open = flushLateral(state.lateral, conditions.flush, conditions);
  const inlet = nodeState(at, INLET, open.inletPressure);
  return [...statesAs(state), flushingState(conditions, statesAs(open)[0], inlet)];
}
