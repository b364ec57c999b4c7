import type { Verdict } from "../../tables/account/account.js";
import { fromSI, type Unit } from "../../units/units.js";
import { listOf, percent, rounded } from "../../words.js";
import { PRESSURES_UNCHECKED } from "../read/read-zone.js";
import type { Obstacle } from "../size/best-design.js";
import { SLACK } from "../solve/checks.js";
import { resultOf, type Outcome, type ZoneOutcome } from "../solve/outcome.js";
import { knowsPressure } from "../zone.js";

/** Enough figures to repeat an input. */
const AS_GIVEN = 7;

function shown(value: number, unit: Unit, density?: number, digits?: number): string {
  return `${rounded(fromSI(value, unit, density), digits)} ${unit.label}`;
}

function describeObstacle(
  obstacle: Obstacle,
  { zone, summary, inletPressure = 0, sections }: ZoneOutcome,
  { units, pressureUnit }: Outcome,
): string {
  const pressure = (head: number): string => shown(head, pressureUnit, zone.fluid.density);
  const pressures = sections.map((section) => section.pressure ?? 0);
  switch (obstacle.limit) {
    case "velocity":
      return `Nothing fits Max velocity: the widest size runs at ${shown(summary.topVelocity, units.velocity)}. Offer a wider one.`;
    case "rating":
      return `Nothing fits the pipes' rating: the pressure reaches ${pressure(Math.max(inletPressure, ...pressures))}. Offer a higher class.`;
    case "inlet pressure":
      return `Nothing fits the Inlet pressure: even in the widest size the pressure falls to ${pressure(Math.min(...pressures))}. Raise it.`;
    case "variation":
      return `Nothing fits Max variation: the best design varies by ${percent(summary.pressureVariation ?? 1)}. ${obstacle.remedy}`;
  }
}

export const FAILS = "Fails:";

/** Why a zone fails, or nothing if it is within its limits. */
export function faultsOf(solved: ZoneOutcome, outcome: Outcome): string[] {
  const { zone, summary, sizing } = solved;
  const { failures, minPressure = 0 } = summary;
  if (failures.length === 0) return [];
  const pressure = (head: number): string => shown(head, outcome.pressureUnit, zone.fluid.density);
  const { minimumPressure = -Infinity } = zone;
  const shortfall =
    minPressure < minimumPressure - SLACK
      ? [`The worst outlet has ${pressure(minPressure)}, and needs ${pressure(minimumPressure)}.`]
      : [];
  const obstacles =
    sizing?.obstacles.map((obstacle) => describeObstacle(obstacle, solved, outcome)) ?? [];
  return [`${FAILS} ${failures.join("; ")}.`, ...shortfall, ...obstacles];
}

export const FIXED_OUTFLOWS =
  "Outflows are fixed, so Flow variation, CU and DU only repeat what was entered. Give the Outlet's rated pressure to have them follow the pressure.";

export const IN_DOUBT = "Check: it is within its limits as read, but a doubt could change that.";

export function having(outcome: Outcome, result: Verdict): ZoneOutcome[] {
  return outcome.zones.filter((zone) => resultOf(zone, outcome) === result);
}

export function provisoOn(zones: readonly ZoneOutcome[]): string | undefined {
  return zones.every(({ zone }) => knowsPressure(zone)) ? undefined : "on velocity alone";
}

function caveatsOn({ zones }: Outcome): string[] {
  const unchecked = zones.filter(({ zone }) => !knowsPressure(zone)).map(({ zone }) => zone.name);
  if (unchecked.length === 0) return [];
  const names = unchecked.length === zones.length ? "" : ` (${listOf(unchecked)})`;
  return [PRESSURES_UNCHECKED + names];
}

/** The verdict on a scheme of several zones, without each zone's faults. */
export function headlineOf(outcome: Outcome): string[] {
  const doubted = having(outcome, "check").map(({ zone }) => `"${zone.name}"`);
  const toCheck = `Check ${listOf(doubted)}: within the limits as read, but a doubt could change that.`;
  return [
    `${having(outcome, "pass").length} of ${outcome.zones.length} zones pass.`,
    ...(doubted.length > 0 ? [toCheck] : []),
    ...caveatsOn(outcome),
  ];
}

/** The verdict on one zone. */
export function verdictOnZone(zone: ZoneOutcome, outcome: Outcome): string[] {
  const isChecked = knowsPressure(zone.zone);
  const sentences: Record<Verdict, string[]> = {
    fail: faultsOf(zone, outcome),
    check: [IN_DOUBT],
    pass: [isChecked ? "Passes: the submain is within its limits." : "Passes on velocity alone."],
  };
  return [...sentences[resultOf(zone, outcome)], ...(isChecked ? [] : [PRESSURES_UNCHECKED])];
}

export function faultsByZone(outcome: Outcome): string[] {
  return having(outcome, "fail").map(
    (zone) => `Zone "${zone.zone.name}". ${faultsOf(zone, outcome).join(" ")}`,
  );
}

export function verdictOn(outcome: Outcome): string[] {
  if (outcome.zones.length === 1) return verdictOnZone(outcome.zones[0], outcome);
  return headlineOf(outcome).toSpliced(1, 0, ...faultsByZone(outcome));
}

export function describeConditions(
  { zone }: ZoneOutcome,
  { units, pressureUnit }: Outcome,
): string[] {
  const { fluid, limits, outlets, inletPressure, minimumPressure, settings } = zone;
  const pressure = (head: number): string => shown(head, pressureUnit, fluid.density, AS_GIVEN);
  const sizes = limits.sizes < Infinity ? `, ${limits.sizes} sizes` : "";
  return [
    inletPressure !== undefined && `Inlet pressure: ${pressure(inletPressure)}.`,
    minimumPressure !== undefined &&
      (inletPressure === undefined
        ? `The inlet pressure is found for ${pressure(minimumPressure)} at the worst outlet.`
        : `Minimum pressure: ${pressure(minimumPressure)} at the worst outlet.`),
    limits.inletPressure !== undefined &&
      `The inlet has at most ${pressure(limits.inletPressure)}.`,
    settings.hazenC !== undefined && `C: ${settings.hazenC.value} where a section gives none.`,
    settings.inletElevation !== undefined &&
      `Inlet elevation: ${shown(zone.inletElevation, units.length, undefined, AS_GIVEN)}.`,
    settings.roughness !== undefined &&
      `Roughness: ${settings.roughness.value} ${settings.roughness.unit.label} where a section gives none.`,
    outlets
      ? `Outlets are rated at ${pressure(outlets.ratedPressure)}, with exponent ${outlets.exponent}.`
      : "Outflows are fixed.",
    `Viscosity: ${fluid.viscosity.toExponential(4)} m²/s.`,
    `Limits: ${shown(limits.velocity, units.velocity)}, ${percent(limits.variation)} pressure variation${sizes}.`,
    ...zone.assumptions.filter((line) => line !== PRESSURES_UNCHECKED),
  ].filter((line) => line !== false);
}

/** Inputs and assumptions. One that holds for only some zones names them. */
export function basisOf(outcome: Outcome): string[] {
  const zonesOfLine = new Map<string, string[]>();
  for (const zone of outcome.zones) {
    for (const line of describeConditions(zone, outcome)) {
      const names = zonesOfLine.get(line) ?? [];
      names.push(zone.zone.name);
      zonesOfLine.set(line, names);
    }
  }
  const lines = [...zonesOfLine].map(([line, names]) =>
    names.length === outcome.zones.length ? line : `${line} (${listOf(names)})`,
  );
  return [...lines, ...notesOnTable(outcome)];
}

/** What holds for the whole table. */
export function notesOnTable({ costBasis }: Outcome): string[] {
  if (!costBasis) return [];
  return costBasis === "price"
    ? ["Cost is by price."]
    : [`There are no prices, so the sizes are chosen for the least ${costBasis}.`];
}
