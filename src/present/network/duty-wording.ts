import { percent } from "../../cells/words.js";
import { isToBeChosen } from "../../engine/model/network.js";
import type { Duty } from "../../engine/solve/network/duty.js";
import { HIGHEST_LIFT } from "../../hydraulics/pump.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { shown } from "../../reports/quantities.js";
import { UNITS, type Unit } from "../../units/units.js";

export const powerUnitOf = ({ units }: TabledMain): Unit =>
  units.power === UNITS.w ? UNITS.kw : units.power;

export function powerInWords(
  { waterPower, shaftPower, efficiency }: Duty,
  main: TabledMain,
): string {
  const power = (watts: number): string => shown(watts, powerUnitOf(main), undefined, 3);
  return shaftPower === undefined || efficiency === undefined
    ? `${power(waterPower)} to the water`
    : `${power(shaftPower)} at the shaft (${percent(efficiency, 2)} efficient)`;
}

/** Within this share of its one point, a curve's shape hardly matters. */
const NEAR = 0.1;

const isOnAssumedCurve = ({ pump: { curve, law }, flow }: Duty): boolean =>
  curve?.points.length === 1 && Math.abs(flow / law.usualFlow - 1) > NEAR;

/** What is amiss with a pump, if anything. */
export function dutyNote(duty: Duty, { units }: TabledMain): string {
  const { pump, state, lift } = duty;
  if (isToBeChosen(pump) && state !== "dry") return "";
  const head = (metres: number): string => shown(metres, units.length);
  const [least, most] = pump.law.range.map((flow) => shown(flow, units.flow));
  const notes: Record<Duty["state"], string> = {
    running: isOnAssumedCurve(duty)
      ? "away from its curve's one point, where the shape is assumed"
      : "",
    "off its curve": `off its curve, which runs from ${least} to ${most}`,
    "cannot lift": `cannot lift: it needs ${head(lift)}, and gives ${head(pump.law.liftAt(0).head)} at most`,
    "at shut-off": `no flow at its shut-off head of ${head(lift)}: nothing draws, or it cannot lift`,
    stalled: `taken as stopped: its Power has too little flow, and would lift over ${head(HIGHEST_LIFT)}`,
    dry: "no water reaches it",
    closed: "closed",
  };
  return notes[state];
}

/** Such as "24 L/s at 52.1 m, 12.2 kW to the water". */
export function dutyInWords(duty: Duty, main: TabledMain): string {
  const { state, flow, lift } = duty;
  const { units } = main;
  const point = `${shown(flow, units.flow)} at ${shown(lift, units.length)}, ${powerInWords(duty, main)}`;
  const isRunning = state === "running" || state === "off its curve";
  return [isRunning && point, dutyNote(duty, main)].filter(Boolean).join(", ");
}
