import { countOf, listOf, percent } from "../../words.js";
import { hasOutlet, type Limits } from "../zone.js";
import { failsDesign, SLACK, warningsAt, type Warning } from "./checks.js";
import type { SolvedZone } from "./solve.js";

/** Pressures and uniformities are over the outlets that have a flow entered. */
export interface ZoneSummary {
  inletFlow: number;
  inletPressure: number | undefined;
  totalLoss: number;
  minPressure: number | undefined;
  maxPressure: number | undefined;
  pressureVariation: number | undefined;
  flowVariation: number | undefined;
  /** Christiansen's coefficient, CU. */
  uniformity: number | undefined;
  /** Low-quarter distribution uniformity, DU. */
  distributionUniformity: number | undefined;
  topVelocity: number;
  /** The limits that it breaks. */
  failures: string[];
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const ascending = (values: number[]): number[] => values.sort((a, b) => a - b);

/** (max − min) / max of sorted values. */
function variation(sorted: number[]): number | undefined {
  const max = sorted.at(-1) ?? 0;
  return max > 0 ? (max - sorted[0]) / max : undefined;
}

function uniformities(
  sorted: number[],
): Pick<ZoneSummary, "uniformity" | "distributionUniformity"> {
  const total = sum(sorted);
  if (total === 0) return { uniformity: undefined, distributionUniformity: undefined };
  const mean = total / sorted.length;
  const lowQuarter = sorted.slice(0, Math.max(1, Math.round(sorted.length / 4)));
  return {
    uniformity: 1 - sum(sorted.map((flow) => Math.abs(flow - mean))) / total,
    distributionUniformity: sum(lowQuarter) / lowQuarter.length / mean,
  };
}

export const variesTooMuch = (limits: Limits, pressureVariation: number): boolean =>
  pressureVariation > limits.variation + SLACK;

function failuresOf(solved: SolvedZone, pressureVariation = 0): string[] {
  const { limits, sections } = solved.zone;
  const places = new Map<Warning, string[]>();
  for (const [index, { name }] of sections.entries()) {
    for (const warning of warningsAt(solved, index).filter(failsDesign)) {
      const names = places.get(warning) ?? [];
      names.push(name);
      places.set(warning, names);
    }
  }
  const failures = [...places].map(
    ([warning, names]) =>
      `${warning} in ${countOf(names.length, "section")} (${listOf(names, "and", 3)})`,
  );
  if (variesTooMuch(limits, pressureVariation)) {
    failures.push(
      `pressure variation ${percent(pressureVariation)} is over ${percent(limits.variation)}`,
    );
  }
  if ((solved.inletPressure ?? 0) > (limits.inletPressure ?? Infinity) + SLACK)
    failures.push("its Minimum pressure needs more than the Inlet pressure");
  const sizes = new Set(sections.map((section) => section.diameter)).size;
  if (sizes > limits.sizes) failures.push(`${sizes} sizes, against a limit of ${limits.sizes}`);
  return failures;
}

export function summarise(solved: SolvedZone): ZoneSummary {
  const { sections, inletPressure } = solved;
  const outlets = sections.filter(({ section }) => hasOutlet(section));
  const pressures = ascending(outlets.flatMap(({ pressure }) => pressure ?? []));
  const outflows = ascending(outlets.map(({ outflow }) => outflow));
  const pressureVariation = variation(pressures);
  return {
    inletFlow: sections[0].flow,
    inletPressure,
    totalLoss: sections[sections.length - 1].cumulativeLoss,
    minPressure: pressures.at(0),
    maxPressure: pressures.at(-1),
    pressureVariation,
    flowVariation: variation(outflows),
    ...uniformities(outflows),
    topVelocity: sections.reduce((top, { velocity }) => Math.max(top, velocity), 0),
    failures: failuresOf(solved, pressureVariation),
  };
}
