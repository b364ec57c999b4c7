import { notesOnReading } from "../../tables/read-table.js";
import { fromSI, type Unit } from "../../units/units.js";
import { listOf, percent, rounded } from "../../words.js";
import type { Outcome, ZoneOutcome } from "../solve/outcome.js";
import type { Obstacle } from "../size/best-design.js";

function shown(value: number, unit: Unit, density?: number): string {
  return `${rounded(fromSI(value, unit, density))} ${unit.label}`;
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

/** Why a zone fails, or nothing if it passes. */
export function faultsOf(zone: ZoneOutcome, outcome: Outcome): string[] {
  const { failures } = zone.summary;
  const obstacles =
    zone.sizing?.obstacles.map((obstacle) => describeObstacle(obstacle, zone, outcome)) ?? [];
  return failures.length > 0 ? [`Fails: ${failures.join("; ")}.`, ...obstacles] : [];
}

export function verdictOn(outcome: Outcome): string[] {
  const { zones } = outcome;
  const failing = zones.filter(({ summary }) => summary.failures.length > 0);
  const unchecked = zones.some(({ inletPressure }) => inletPressure === undefined)
    ? ["Where no pressure is given, pressures are not checked."]
    : [];
  if (zones.length === 1)
    return [
      ...(failing.length > 0
        ? faultsOf(zones[0], outcome)
        : ["Passes: the submain is within its limits."]),
      ...unchecked,
    ];
  return [
    `${zones.length - failing.length} of ${zones.length} zones pass.`,
    ...failing.map((zone) => `Zone "${zone.zone.name}". ${faultsOf(zone, outcome).join(" ")}`),
    ...unchecked,
  ];
}

function conditionsOf({ zone }: ZoneOutcome, { units, pressureUnit }: Outcome): string[] {
  const { fluid, limits, outlets, inletPressure, minimumPressure, settings } = zone;
  const pressure = (head: number): string => shown(head, pressureUnit, fluid.density);
  const sizes = limits.sizes < Infinity ? `, ${limits.sizes} sizes` : "";
  return [
    inletPressure !== undefined && `Inlet pressure: ${pressure(inletPressure)}.`,
    minimumPressure !== undefined &&
      `The inlet pressure is found for ${pressure(minimumPressure)} at the worst outlet.`,
    settings.inletElevation !== undefined &&
      `Inlet elevation: ${shown(zone.inletElevation, units.length)}.`,
    settings.roughness !== undefined &&
      `Roughness: ${settings.roughness.value} ${settings.roughness.unit.label} where a section gives none.`,
    outlets
      ? `Outlets are rated at ${pressure(outlets.ratedPressure)}, with exponent ${outlets.exponent}.`
      : "Outflows are fixed.",
    `Viscosity: ${fluid.viscosity.toExponential(4)} m²/s.`,
    `Limits: ${shown(limits.velocity, units.velocity)}, ${percent(limits.variation)} pressure variation${sizes}.`,
    ...zone.assumptions,
  ].filter((line) => line !== false);
}

/** Inputs and assumptions. One that holds for only some zones names them. */
export function basisOf(outcome: Outcome): string[] {
  const zonesOfLine = new Map<string, string[]>();
  for (const zone of outcome.zones) {
    for (const line of conditionsOf(zone, outcome)) {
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
export function notesOnTable({ table, costBasis }: Outcome): string[] {
  return [...(costBasis ? [`Cost is by ${costBasis}.`] : []), ...notesOnReading(table)];
}
