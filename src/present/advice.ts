// What a designer can do about the worst fault.

import type { CheckId, Fault } from "../engine/checks/check.js";

interface Advice {
  text: string;
  /** Other pipes may cure it. */
  isForSizing?: boolean;
}

const MORE_PRESSURE = {
  text: "Give it more pressure, or lose less in larger pipes.",
  isForSizing: true,
};
const STRONGER = { text: "Choose a higher class of pipe there, or lower the pressure." };
const MORE_EVEN = {
  text: "Use larger pipes or shorter runs, or outlets that compensate for pressure.",
  isForSizing: true,
};

const ADVICE: Partial<Record<CheckId, Advice>> = {
  velocity: { text: "Use a larger pipe where the water runs too fast.", isForSizing: true },
  "negative-pressure": MORE_PRESSURE,
  "minimum-pressure": MORE_PRESSURE,
  "dry-outlet": MORE_PRESSURE,
  compensation: MORE_PRESSURE,
  "pressure-variation": MORE_EVEN,
  "flow-variation": MORE_EVEN,
  rating: STRONGER,
  surge: STRONGER,
  "maximum-pressure": { text: "Lower the pressure, or put a regulator before those outlets." },
  suction: { text: "Set the pump lower, or give it a shorter or larger suction pipe." },
  "cut-off": { text: "Join that node to a supply, or open the pipe that feeds it." },
  supply: { text: "Give it more pressure, or flush fewer laterals at once." },
  "max-supply": { text: "Move some of the demand to another shift." },
  hours: { text: "Water more ground at once, use outlets that give more, or allow more hours." },
  "pump-curve": { text: "Choose a larger pump, or move some of the demand to another shift." },
};

export function adviceOn(fault?: Fault): Advice | undefined {
  if (fault?.check === "supply" && fault.condition !== "flushing") return MORE_PRESSURE;
  return fault && ADVICE[fault.check];
}
