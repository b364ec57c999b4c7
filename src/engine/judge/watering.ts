// How fast a zone waters its ground, and so how long it and its shift must run.

import { DAY } from "../../hydraulics/water.js";
import type { Main } from "../model/network.js";
import type { UnsizedSection, Zone } from "../model/zone.js";
import type { SolvedZone } from "../solve/line/solve-zone.js";
import type { ShiftTime } from "../solve/network/running.js";

/** A zone with no area has none of these, and one with no water need has only the first two. */
export interface Watering {
  area?: number;
  /** A depth in a second. */
  applicationRate?: number;
  /** Seconds in a day. */
  runTime?: number;
  dailyVolume?: number;
}

const areaOf = ({ sections }: Zone<UnsizedSection>): number =>
  sections.reduce((sum, { area = 0 }) => sum + area, 0);

export function wateringOf({ zone, sections, laterals }: SolvedZone): Watering {
  const area = areaOf(zone);
  if (area === 0) return {};
  // A block's take-offs draw water that never reaches its crop.
  const flow =
    laterals?.flat().reduce((sum, { inletFlow }) => sum + inletFlow, 0) ?? sections[0].flow;
  const applicationRate = flow / area;
  if (!zone.waterNeed || flow <= 0) return { area, applicationRate };
  const dailyVolume = zone.waterNeed * DAY * area;
  return { area, applicationRate, runTime: dailyVolume / flow, dailyVolume };
}

/** A shift runs as long as its slowest zone. A zone that is in several has an equal part of its water in each. */
export function timeOfShift(
  { nodes, shifts }: Main<unknown>,
  open: readonly { node: number; solved: SolvedZone }[],
): ShiftTime {
  const times = open.flatMap(({ node, solved }) => {
    const { runTime } = wateringOf(solved);
    return runTime === undefined ? [] : runTime / (nodes[node].shifts?.size ?? shifts.length);
  });
  return times.length === 0
    ? {}
    : { runTime: Math.max(...times), isFullyTimed: times.length === open.length };
}

/** Each shift's share of the year's pumping: by their run times if all are known, or else equal. */
export function sharesOfTime(shifts: readonly ShiftTime[]): number[] {
  const isTimed = shifts.every(({ isFullyTimed }) => isFullyTimed);
  const times = shifts.map(({ runTime = 0 }) => (isTimed ? runTime : 1));
  const total = times.reduce((sum, time) => sum + time, 0);
  return times.map((time) => time / total);
}
