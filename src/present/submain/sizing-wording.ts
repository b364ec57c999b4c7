import { listOf, percent } from "../../cells/words.js";
import { isOfTime } from "../../engine/checks/hours.js";
import { fails } from "../../engine/checks/judge.js";
import { variesTooMuch } from "../../engine/checks/variation.js";
import { hasPipe, knowsPressure, type UnsizedSection } from "../../engine/model/zone.js";
import type { Remedy, ZoneObstacle } from "../../engine/size/line/best-design.js";
import { NEAR_ENOUGH } from "../../engine/size/line/effort.js";
import type { SizedZone } from "../../engine/size/line/size-zone.js";
import { DEFAULT_ROUGHNESS_NOTE, hasFriction } from "../../read/pipe-columns.js";
import type { TabledZone } from "../../read/submain/read-zone.js";
import { shown } from "../../reports/quantities.js";
import { HEEDED_DOUBTS } from "../limits.js";
import type { SubmainOutcome, ZoneOutcome } from "./outcome.js";

function describeRemedy(remedy: Remedy | undefined, target: string, isBlock: boolean): string {
  if (remedy === "velocity") return `Max velocity blocks it: faster flow would meet ${target}.`;
  if (remedy === "rating")
    return `The pipes' rating blocks it: a higher class would meet ${target}.`;
  if (remedy) return `Max sizes blocks it: ${remedy.sizes} sizes would meet ${target}.`;
  return `${isBlock ? "Shorten the laterals, raise" : "Raise"} the pressure, offer other sizes, or split the zone.`;
}

function describeVariation(remedy: Remedy | undefined, solved: ZoneOutcome): string {
  const { summary, zone, laterals } = solved;
  const limits = [
    { name: "Max variation", limit: zone.limits.variation, found: summary.pressureVariation },
    { name: "Max flow variation", limit: zone.limits.flowVariation, found: summary.flowVariation },
  ].filter(({ limit }) => limit !== undefined);
  const broken = limits.filter(({ limit, found }) => variesTooMuch(found, limit));
  const named = broken.length > 0 ? broken : limits;
  const [found, target] = (["found", "limit"] as const).map((key) =>
    listOf(named.map((item) => percent(item[key] ?? 1))),
  );
  const names = listOf(named.map(({ name }) => name));
  return `${names}: the best design varies by ${found}. ${describeRemedy(remedy, target, Boolean(laterals))}`;
}

/** At an outlet or an emitter, or at a lateral's inlet. */
const highestServed = ({ summary, laterals = [] }: ZoneOutcome): number =>
  laterals
    .flat()
    .reduce((most, each) => Math.max(most, each.inletPressure), summary.maxPressure ?? 0);

/** The limit, how it is missed, and what to do. */
function describeObstacle(
  obstacle: ZoneObstacle,
  solved: ZoneOutcome,
  outcome: SubmainOutcome,
): string {
  const { zone, summary, inletPressure = 0, sections } = solved;
  const pressure = (head = 0): string => shown(head, outcome.pressureUnit, zone.fluid.density);
  const pressures = [inletPressure, ...sections.map((section) => section.pressure ?? 0)];
  const least = Math.min(...pressures);
  switch (obstacle.limit) {
    case "velocity":
      return `Max velocity: the widest size runs at ${shown(summary.topVelocity, outcome.units.velocity)}. Offer a wider one.`;
    case "rating":
      return `the pipes' rating: the pressure reaches ${pressure(Math.max(...pressures))}. Offer a higher class.`;
    case "surge":
      return "the pipes' rating with surge. Offer a higher class or wider sizes, or lower the pressure.";
    case "max pressure":
      return `the Max pressure: the ${solved.laterals ? "laterals" : "outlets"} get up to ${pressure(highestServed(solved))}. Lower the pressure, or split the zone.`;
    case "supply":
      return `the Inlet pressure: this design needs ${pressure(inletPressure)}. Raise it, or offer wider sizes.`;
    case "high point":
      return `the high ground: the pressure there falls to ${pressure(least)}. Raise the Minimum pressure, or give an Inlet pressure that clears it.`;
    case "inlet pressure":
      return `the Inlet pressure: even in the widest size the pressure falls to ${pressure(Math.min(least, summary.minPressure ?? least))}. Raise it.`;
    case "variation":
      return describeVariation(obstacle.remedy, solved);
  }
}

/** Why sizing gave a design that fails. It says that nothing fits only where that is proven. */
export function obstaclesOf(solved: ZoneOutcome, outcome: SubmainOutcome): string[] {
  if (!solved.sizing || solved.failures.every(isOfTime)) return [];
  const { obstacles, gap } = solved.sizing;
  const lead = gap === 0 ? "Nothing fits" : "No design was found that fits";
  if (obstacles.length === 0) return [`${lead} every limit. Ease one, or offer other sizes.`];
  return obstacles.map((obstacle) => `${lead} ${describeObstacle(obstacle, solved, outcome)}`);
}

/** What may be said of the cost of a design that passes. */
function claimOn(gap: number | undefined): string {
  if (gap === 0) return "This is the cheapest design within the limits.";
  if (gap === undefined)
    return "The flows depend on the sizes, and not every design could be checked, so one that costs a little less may exist.";
  const proven = Math.ceil(gap / NEAR_ENOUGH - 1e-6) * NEAR_ENOUGH;
  return `The zone is too long for an exact search. Its cost is proven within ${percent(proven)} of the least possible.`;
}

/** A sized zone, with what its sizing took for granted and what is proven of its cost. */
export function withSizingNotes<Sized extends SizedZone<TabledZone<UnsizedSection>>>(
  sized: Sized,
  given: TabledZone<UnsizedSection>,
): Sized {
  const { zone, faults, sizing } = sized;
  const lacksRoughness = given.sections.some(
    (reach, at) => hasPipe(reach) && !hasFriction(reach, zone.sections[at].product),
  );
  const assumptions = [
    ...zone.assumptions,
    lacksRoughness && DEFAULT_ROUGHNESS_NOTE,
    !knowsPressure(zone) && "The sizes meet the velocity limit only.",
    zone.limits.heedsDoubts === true && HEEDED_DOUBTS,
    !faults.some(fails) && claimOn(sizing.gap),
  ].filter((line) => line !== false);
  return { ...sized, zone: { ...zone, assumptions: [...new Set(assumptions)] } };
}
