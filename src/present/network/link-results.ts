import type { Shift } from "../../engine/judge/shift.js";
import {
  isValve,
  type ControlValve,
  type Joint,
  type NetworkPipe,
  type PassiveDevice,
} from "../../engine/model/network.js";
import { dutyOf } from "../../engine/solve/network/duty.js";
import { resistance } from "../../engine/solve/network/resistance.js";
import { equipmentLoss } from "../../hydraulics/equipment.js";
import { reynolds, velocity } from "../../hydraulics/head-loss.js";
import { notesOnFlow } from "../faults.js";
import { dutyInWords } from "./duty-wording.js";
import { faultNotes } from "./fault-wording.js";
import type { SolvedMain } from "./outcome.js";

// Each link in one shift, in SI units, as JSON has it.

export interface LinkResult {
  id: string;
  from: string;
  to: string;
  type: "pipe" | "pump" | ControlValve["type"] | PassiveDevice["type"];
  /** Flow, velocity and loss are positive from `from` to `to`. A pump's loss is negative. */
  flow: number;
  velocity: number | null;
  loss: number;
  reynolds: number | null;
  frictionFactor: number | null;
  /** The part of a pipe's loss that is in its equipment. */
  equipmentLoss?: number;
  /** A pump's, with its powers in watts. `power` is at the shaft. */
  lift?: number;
  waterPower?: number;
  efficiency?: number | null;
  power?: number | null;
  /** The limits that it breaks, in any shift or at rest. */
  faults: string[];
  notes: string[];
}

type Figures = Omit<LinkResult, "id" | "from" | "to" | "flow" | "faults">;

export const isCutOff = ({ heads }: Shift, node: number): boolean => Number.isNaN(heads[node]);

/** Metres. Less is the solver's error. */
const NO_LOSS = 1e-7;

/** All that an open link loses. One that is closed or cut off loses nothing. */
export const lossAcross = ({ from, to }: Joint, index: number, { states, heads }: Shift): number =>
  states[index] === "closed" ? 0 : heads[from] - heads[to] || 0;

function notesOnPassage(link: Joint, index: number, shift: Shift): string[] {
  if (link.isClosed) return ["closed"];
  if (link.hasCheckValve && shift.states[index] === "closed") return ["check valve shut"];
  return isHeldBack(link, index, shift)
    ? ["no flow: the head across it is under its Fixed loss"]
    : [];
}

export const isHeldBack = (link: Joint, index: number, shift: Shift): boolean =>
  Boolean(link.equipment?.fixedLoss) &&
  shift.flows[index] === 0 &&
  Math.abs(lossAcross(link, index, shift)) > NO_LOSS;

function pipeFigures(pipe: NetworkPipe, index: number, shift: Shift, viscosity: number): Figures {
  const flow = shift.flows[index];
  const { friction, loss } = resistance(pipe, flow, viscosity);
  const re = reynolds(flow, pipe.diameter, viscosity);
  const inEquipment = isHeldBack(pipe, index, shift)
    ? lossAcross(pipe, index, shift)
    : equipmentLoss(flow, pipe.equipment);
  return {
    type: "pipe",
    velocity: velocity(flow, pipe.diameter),
    loss: loss + inEquipment,
    reynolds: re,
    frictionFactor: flow === 0 ? null : friction,
    ...(pipe.equipment && { equipmentLoss: inEquipment }),
    notes: [
      ...notesOnPassage(pipe, index, shift),
      ...(pipe.fixedFriction || pipe.isClosed ? [] : notesOnFlow(pipe, re)),
    ],
  };
}

const WIDE_OPEN = {
  PRV: "wide open: under its setting",
  PSV: "wide open: over its setting",
  FCV: "wide open: under its flow limit",
};

function notesOnDevice(
  device: ControlValve | PassiveDevice,
  index: number,
  shift: Shift,
): string[] {
  if (!isValve(device, "PRV", "PSV", "FCV")) return notesOnPassage(device, index, shift);
  if (shift.overdrawn.includes(index)) return ["shown wide open"];
  const state = isCutOff(shift, device.from) ? "closed" : shift.states[index];
  if (state === "open") return [WIDE_OPEN[device.type]];
  const isStarved = device.type === "PSV" && shift.points[device.from].pressure[0] < device.setting;
  if (state === "closed" && isStarved && !device.isClosed) return ["closed: under its setting"];
  return [
    state === "closed"
      ? "closed"
      : `holding its ${device.type === "FCV" ? "flow limit" : "setting"}`,
  ];
}

function deviceFigures(device: ControlValve | PassiveDevice, index: number, shift: Shift): Figures {
  const { type, diameter } = device;
  const loss = lossAcross(device, index, shift);
  return {
    type,
    velocity: diameter ? velocity(shift.flows[index], diameter) : null,
    loss: Math.abs(loss) < NO_LOSS ? 0 : loss,
    reynolds: null,
    frictionFactor: null,
    notes: notesOnDevice(device, index, shift),
  };
}

function pumpFigures({ main }: SolvedMain, index: number, shift: Shift): Figures {
  const duty = dutyOf(main, index, shift);
  const { waterPower, efficiency = null, shaftPower: power = null } = duty;
  const lift = duty.state === "cannot lift" ? 0 : duty.lift;
  return {
    type: "pump",
    velocity: null,
    loss: 0 - lift,
    reynolds: null,
    frictionFactor: null,
    ...{ lift, waterPower, efficiency, power },
    notes: [dutyInWords(duty, main)],
  };
}

export function linkResults(solved: SolvedMain, shift = solved.shown): LinkResult[] {
  const { links, nodes, viscosity } = solved.main;
  const faults = faultNotes(solved, "link");
  return links.map((link, index) => ({
    id: link.id,
    from: nodes[link.from].id,
    to: nodes[link.to].id,
    flow: shift.flows[index],
    ...(link.kind === "pipe"
      ? pipeFigures(link, index, shift, viscosity)
      : link.kind === "pump"
        ? pumpFigures(solved, index, shift)
        : deviceFigures(link, index, shift)),
    faults: faults.get(index) ?? [],
  }));
}
