import { isBeyondColebrookRange, regime } from "../../hydraulics/friction.js";
import { pressureOfHead } from "../../hydraulics/water.js";
import { hasOutlet } from "../zone.js";
import type { SolvedZone } from "./solve.js";

/** Rounding alone must not fail a design that sits on its limit. */
export const SLACK = 1e-9;

/** Each warning, and whether it fails the design. */
const WARNINGS = {
  "over velocity": true,
  "negative pressure": true,
  "negative pressure at the inlet": true,
  "under the minimum pressure": true,
  "outlet dry": true,
  "above the pipe's rating": true,
  "critical zone": false,
  "beyond Colebrook's tested range": false,
};

export type Warning = keyof typeof WARNINGS;

export function failsDesign(warning: Warning): boolean {
  return WARNINGS[warning];
}

export const FAILING_WARNINGS = (Object.keys(WARNINGS) as Warning[]).filter(failsDesign);

/** The higher of the pressures at a section's two ends, in Pa, less what rounding could add. */
export function highestPressureAt(
  { zone, inletPressure, sections }: SolvedZone,
  index: number,
): number {
  const upstream = index > 0 ? sections[index - 1].pressure : inletPressure;
  return pressureOfHead(
    Math.max(sections[index].pressure ?? 0, upstream ?? 0) - SLACK,
    zone.fluid.density,
  );
}

export function warningsAt(solved: SolvedZone, index: number): Warning[] {
  const { zone, inletPressure, sections } = solved;
  const { section, velocity, reynolds, pressure } = sections[index];
  // With no inlet pressure given, the minimum is met by the one that was found.
  const minimum =
    zone.inletPressure === undefined ? -Infinity : (zone.minimumPressure ?? -Infinity);
  const applies: Record<Warning, boolean> = {
    "over velocity": velocity > zone.limits.velocity + SLACK,
    "negative pressure": pressure !== undefined && pressure < -SLACK,
    "negative pressure at the inlet": index === 0 && (inletPressure ?? 0) < -SLACK,
    "under the minimum pressure": hasOutlet(section) && (pressure ?? 0) < minimum - SLACK,
    "outlet dry": zone.outlets !== undefined && hasOutlet(section) && (pressure ?? 0) <= SLACK,
    "above the pipe's rating": highestPressureAt(solved, index) > (section.rating ?? Infinity),
    "critical zone": regime(reynolds) === "critical",
    "beyond Colebrook's tested range":
      section.hazenC === undefined &&
      isBeyondColebrookRange(reynolds, section.roughness / section.diameter),
  };
  return (Object.keys(applies) as Warning[]).filter((warning) => applies[warning]);
}
