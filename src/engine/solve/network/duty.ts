import { efficiencyAt } from "../../../hydraulics/pump.js";
import { pressureOfHead } from "../../../hydraulics/water.js";
import type { Main, Pump } from "../../model/network.js";
import type { ShiftFlow } from "./running.js";

export type PumpState =
  "running" | "off its curve" | "cannot lift" | "at shut-off" | "stalled" | "dry" | "closed";

/** What a pump does in one shift. */
export interface Duty {
  pump: Pump;
  /** The pump's, among the links. */
  index: number;
  shift: ShiftFlow;
  state: PumpState;
  flow: number;
  /** The head that it adds, or that it would have to if it cannot lift. */
  lift: number;
  /** Watts. */
  waterPower: number;
  efficiency?: number;
  /** At the shaft. Undefined if the efficiency is not known. */
  shaftPower?: number;
}

/** m³/s. The solver's own error. */
const NO_FLOW = 1e-9;

function stateOfPump(
  pump: Pump,
  index: number,
  { flows, heads, states, stalled }: ShiftFlow,
): PumpState {
  if (pump.isClosed) return "closed";
  if (stalled.includes(index)) return "stalled";
  if (Number.isNaN(heads[pump.from] + heads[pump.to])) return "dry";
  if (states[index] === "closed") return "cannot lift";
  if (flows[index] < NO_FLOW) return "at shut-off";
  const [least, most] = pump.law.range;
  return flows[index] < least - NO_FLOW || flows[index] > most + NO_FLOW
    ? "off its curve"
    : "running";
}

export function dutyOf({ links, density }: Main, index: number, shift: ShiftFlow): Duty {
  const pump = links[index] as Pump;
  const state = stateOfPump(pump, index, shift);
  const flow = shift.flows[index];
  const isIdle = state === "closed" || state === "stalled" || state === "dry";
  const lift = isIdle ? 0 : shift.heads[pump.to] - shift.heads[pump.from];
  const waterPower = flow * pressureOfHead(Math.max(lift, 0), density);
  const efficiency =
    flow >= NO_FLOW && pump.efficiencies.length > 0
      ? efficiencyAt(pump.efficiencies, flow)
      : undefined;
  const shaftPower = efficiency && waterPower / efficiency;
  return { pump, index, shift, state, flow, lift, waterPower, efficiency, shaftPower };
}

/** Pump by pump. */
export function dutiesOf(main: Main, shifts: readonly ShiftFlow[]): Duty[] {
  return main.links.flatMap(({ kind }, index) =>
    kind === "pump" ? shifts.map((shift) => dutyOf(main, index, shift)) : [],
  );
}
