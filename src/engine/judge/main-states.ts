// A main, as the checks see it.

import { velocity } from "../../hydraulics/head-loss.js";
import {
  housingOf,
  type Criteria,
  type DeviceState,
  type Period,
  type PipeState,
  type Point,
  type PointState,
  type Ref,
  type State,
} from "../checks/state.js";
import type { Limits } from "../model/limits.js";
import { draws, outletDrop, valveLoss, type Main, type NetworkNode } from "../model/network.js";
import { dutiesOf } from "../solve/network/duty.js";
import type { ShiftFlow } from "../solve/network/running.js";
import { nodeState } from "./zone-states.js";

export const criteriaOfMain = (
  main: Main<unknown>,
  condition: Criteria["condition"] = "running",
): Criteria => ({ condition, comesToRest: "surely", limits: main.limits, fluid: main });

/** @param node as it is in one shift */
export function pointOf(node: NetworkNode, limits: Limits, isOnSuctionSide: boolean): Point {
  const law = node.outlet;
  const { needs } = node.feed ?? {};
  if (node.head !== undefined) {
    // A zone may hang straight on a hydrant, which must then have what that needs.
    const fed = node.feed && { minimum: needs, drop: valveLoss(node) };
    return {
      role: isOnSuctionSide ? "intake" : "junction",
      law,
      maxSupply: node.maxSupply,
      ...fed,
    };
  }
  if (draws(node)) {
    const hasOwn = node.demand > 0 || law !== undefined;
    const own = node.minimumPressure ?? (hasOwn ? limits.minimumPressure : undefined);
    // A riser is the node's own outlet's, and its zone does not climb it.
    const minimum =
      needs === undefined ? own : Math.max(own ?? -Infinity, needs - (node.riser ?? 0));
    const role = hasOwn ? "outlet" : "feed";
    return { role, minimum, law, needsWater: true, drop: outletDrop(node) };
  }
  const minimum = node.minimumPressure;
  const needsWater = node.demand < 0 || minimum !== undefined;
  return { role: isOnSuctionSide ? "suction" : "junction", minimum, needsWater };
}

function pipeStates(
  { links, nodes }: Main,
  heads: Float64Array,
  flows: Float64Array,
): Pick<State, "pipes" | "tubes" | "housings"> {
  const pressureAt = (node: number): number => heads[node] - nodes[node].elevation;
  const [pipes, housings]: PipeState[][] = [[], []];
  for (const [index, link] of links.entries()) {
    const at: Ref = { kind: "link", index, name: link.id };
    // A closed link may have a head at one end only.
    const [from, to] = [pressureAt(link.from), pressureAt(link.to)];
    const pressure = Number.isNaN(from) || to > from ? to : from;
    if (link.kind !== "pipe") housings.push(...housingOf(at, pressure, link.equipment));
    else
      pipes.push({
        at,
        pipe: link,
        pressure,
        velocity: Math.abs(velocity(flows[index], link.diameter)),
      });
  }
  return { pipes, tubes: [], housings };
}

function deviceStates(
  { links, nodes }: Main,
  { flows, heads, overdrawn }: ShiftFlow,
): DeviceState[] {
  return links.flatMap((link, index): DeviceState | [] => {
    const valve = link.kind === "valve" ? link : undefined;
    if (!valve && !link.equipment) return [];
    return {
      at: { kind: "link", index, name: link.id },
      flow: flows[index],
      equipment: link.equipment,
      valve,
      inletPressure: heads[link.from] - nodes[link.from].elevation,
      isOverdrawn: overdrawn.includes(index),
    };
  });
}

/** @param suction the nodes on the pumps' suction side */
export function shiftState(
  main: Main,
  shift: ShiftFlow,
  suction: ReadonlySet<number>,
  condition: Criteria["condition"] = "running",
): State {
  const { name, nodes, heads, flows, outflows } = shift;
  const supplies = nodes.map(({ demand }, index) => demand + outflows[index]);
  for (const [index, { from, to }] of main.links.entries()) {
    supplies[from] += flows[index];
    supplies[to] -= flows[index];
  }
  const points = nodes.map((node, index): PointState => {
    const point = pointOf(node, main.limits, suction.has(index));
    const state = nodeState(
      { kind: "node", index, name: node.id },
      point,
      heads[index] - node.elevation - (point.drop ?? 0),
      Number.isNaN(heads[index]) ? 0 : Math.max(node.demand, 0) + outflows[index],
    );
    return node.head === undefined ? state : { ...state, supply: supplies[index] };
  });
  return {
    ...criteriaOfMain(main, condition),
    ...pipeStates(main, heads, flows),
    shift: name,
    knowsPressure: true,
    points,
    pumps: dutiesOf(main, [shift]),
    devices: deviceStates(main, shift),
  };
}

export function restState(main: Main, rest: ShiftFlow, shifts: readonly ShiftFlow[]): State {
  const topFlows = rest.flows.map((filling, at) =>
    shifts.reduce((top, { flows }) => Math.max(top, Math.abs(flows[at])), Math.abs(filling)),
  );
  return {
    ...criteriaOfMain(main, "rest"),
    ...pipeStates(main, rest.heads, topFlows),
    knowsPressure: true,
    points: [],
    pumps: dutiesOf(main, [rest]),
    devices: [],
  };
}

/** The shifts, one after another. It has nothing to judge but their time. */
export function dayState(main: Main, shifts: readonly ShiftFlow[]): State {
  const periods = shifts.map(({ name, runTime }, index): Period => {
    return { at: { kind: "shift", index, name }, time: runTime };
  });
  const nothing = { pipes: [], tubes: [], housings: [], points: [], pumps: [], devices: [] };
  return { ...criteriaOfMain(main), ...nothing, knowsPressure: true, periods };
}
