import { isBeyondColebrookRange, regime } from "../../hydraulics/friction.js";
import { pressureOfHead } from "../../hydraulics/water.js";
import type { SolvedZone } from "./solve.js";
import { hasOutlet } from "../zone.js";

/** Rounding alone must not fail a design that sits on its limit. */
export const SLACK = 1e-9;

/** Each warning, and whether it fails the design. */
const WARNINGS = {
  "over velocity": true,
  "negative pressure": true,
  "outlet dry": true,
  "above the pipe's rating": true,
  "critical zone": false,
  "beyond Colebrook's tested range": false,
};

export type Warning = keyof typeof WARNINGS;

export function failsDesign(warning: Warning): boolean {
  return WARNINGS[warning];
}

export function warningsAt(
  { zone, inletPressure, sections }: SolvedZone,
  index: number,
): Warning[] {
  const { section, velocity, reynolds, pressure } = sections[index];
  const upstreamPressure = index > 0 ? sections[index - 1].pressure : inletPressure;
  const highestPressure = pressureOfHead(
    Math.max(pressure ?? 0, upstreamPressure ?? 0) - SLACK,
    zone.fluid.density,
  );
  const applies: Record<Warning, boolean> = {
    "over velocity": velocity > zone.limits.velocity + SLACK,
    "negative pressure": pressure !== undefined && pressure < -SLACK,
    "outlet dry": zone.outlets !== undefined && hasOutlet(section) && (pressure ?? 0) <= SLACK,
    "above the pipe's rating": highestPressure > (section.product?.rating ?? Infinity),
    "critical zone": regime(reynolds) === "critical",
    "beyond Colebrook's tested range": isBeyondColebrookRange(
      reynolds,
      section.roughness / section.diameter,
    ),
  };
  return (Object.keys(applies) as Warning[]).filter((warning) => applies[warning]);
}
