// How much a main's verdict covers.

import type { TabledMain } from "../../read/network/read-network.js";
import type { Overall } from "../../reports/overall.js";
import { notCheckedInBrief, notCheckedInWords, omissionsOf } from "../unchecked.js";
import { resultOfShifts, type MainOutcome, type SolvedMain } from "./outcome.js";

const hasMinimum = ({ nodes, limits }: TabledMain): boolean =>
  limits.minimumPressure !== undefined || nodes.some((node) => node.minimumPressure !== undefined);

export function hasLimits(main: TabledMain): boolean {
  const { velocity, maxPressure } = main.limits;
  const isRated = main.links.some((link) => (link.kind === "pipe" ? link : link.equipment)?.rating);
  const isSupplyLimited = main.nodes.some(({ maxSupply }) => maxSupply !== undefined);
  return hasMinimum(main) || isRated || isSupplyLimited || (velocity ?? maxPressure) !== undefined;
}

const lacksSomeMinimums = ({ main, unchecked }: SolvedMain): boolean =>
  hasMinimum(main) && unchecked.some(({ check }) => check === "minimum-pressure");

export const PUMP_TO_CHOOSE = "with a pump to be chosen";

/** What qualifies a pass. */
export function provisoOf(solved: SolvedMain): string | undefined {
  if (!hasMinimum(solved.main)) return "with no minimum pressure";
  if (lacksSomeMinimums(solved)) return "with no minimum at some nodes";
  return solved.worst.chosen && PUMP_TO_CHOOSE;
}

const ZONES_UNCHECKED =
  "Any zones beyond its nodes were not checked, and may draw more than these Demands: a scheme checks them with the main.";

/** The live results of 1.1.0 search for "no limit is given: minimum pressure at". */
export const notCheckedInMain = (solved: SolvedMain): string[] => [
  ...notCheckedInWords(
    omissionsOf(solved.unchecked),
    lacksSomeMinimums(solved) ? "Not checked, as no limit is given" : undefined,
  ),
  ...(solved.main.hasZonesBeyond ? [ZONES_UNCHECKED] : []),
];

export const overallOfMain = (outcome: MainOutcome): Overall => ({
  result: resultOfShifts(outcome),
  proviso: provisoOf(outcome),
  notChecked: [
    ...notCheckedInBrief(omissionsOf(outcome.unchecked)),
    ...(outcome.main.hasZonesBeyond ? ["zones"] : []),
  ],
});
