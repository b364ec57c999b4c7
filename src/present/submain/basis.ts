import { addTo } from "../../cells/groups.js";
import { listOf, percent } from "../../cells/words.js";
import type { Limits } from "../../engine/model/limits.js";
import { PRESSURES_UNCHECKED } from "../../read/submain/read-zone.js";
import { AS_GIVEN, shown } from "../../reports/quantities.js";
import { UNPRICED_AIMS } from "../bill/spilt-bill.js";
import { furtherLimits } from "../limits.js";
import { inHours } from "../water.js";
import type { SubmainOutcome, ZoneOutcome } from "./outcome.js";

export function describeConditions(
  { zone, laterals }: ZoneOutcome,
  { units, pressureUnit }: SubmainOutcome,
): string[] {
  const worst = laterals ? "worst emitter" : "worst outlet";
  const { fluid, limits, outlets, inletPressure, minimumPressure, settings } = zone;
  const pressure = (head: number): string => shown(head, pressureUnit, fluid.density, AS_GIVEN);
  const { velocity = Infinity } = limits;
  const sizes = limits.sizes ? `, ${limits.sizes} sizes` : "";
  return [
    inletPressure !== undefined && `Inlet pressure: ${pressure(inletPressure)}.`,
    minimumPressure !== undefined &&
      (inletPressure === undefined
        ? `The inlet pressure is found for ${pressure(minimumPressure)} at the ${worst}.`
        : `Minimum pressure: ${pressure(minimumPressure)} at the ${worst}.`),
    limits.inletPressure !== undefined &&
      `The inlet has at most ${pressure(limits.inletPressure)}.`,
    settings.hazenC !== undefined && `C: ${settings.hazenC.value} where a section gives none.`,
    settings.inletElevation !== undefined &&
      `Inlet elevation: ${shown(zone.inletElevation, units.length, undefined, AS_GIVEN)}.`,
    settings.riser !== undefined &&
      `Riser: ${settings.riser.value} ${settings.riser.unit.label} where a section gives none.`,
    settings.roughness !== undefined &&
      `Roughness: ${settings.roughness.value} ${settings.roughness.unit.label} where a section gives none.`,
    outlets
      ? `Outlets are rated at ${pressure(outlets.ratedPressure)}, with exponent ${outlets.exponent}.`
      : !laterals && "Outflows are fixed.",
    `Viscosity: ${fluid.viscosity.toExponential(4)} m²/s.`,
    `Limits: ${shown(velocity, units.velocity)}, ${variationLimits(limits).join(", ")}${sizes}.`,
    ...furtherLimits(limits, pressure),
    settings.waterNeed !== undefined &&
      `Water need: ${settings.waterNeed.value} ${settings.waterNeed.unit.label}, within ${inHours(limits.hours ?? 0)} a day.`,
    zone.flush !== undefined &&
      `Flush pressure: ${pressure(zone.flush.pressure)} at each open end.`,
    ...zone.assumptions.filter((line) => line !== PRESSURES_UNCHECKED),
  ].filter((line) => line !== false);
}

/** Each of the zones' conditions, with the names of those that have it. */
export function conditionsAcross(outcome: SubmainOutcome): Map<string, string[]> {
  const zonesOfLine = new Map<string, string[]>();
  for (const zone of outcome.zones) {
    for (const line of describeConditions(zone, outcome)) addTo(zonesOfLine, line, zone.zone.name);
  }
  return zonesOfLine;
}

/** Inputs and assumptions. One that holds for only some zones names them. */
export function basisOf(outcome: SubmainOutcome): string[] {
  const lines = [...conditionsAcross(outcome)].map(([line, names]) =>
    names.length === outcome.zones.length ? line : `${line} (${listOf(names)})`,
  );
  return [...lines, ...notesOnTable(outcome)];
}

/** What holds for the whole table. */
export function notesOnTable({ costBasis }: SubmainOutcome): string[] {
  if (!costBasis) return [];
  return costBasis === "price"
    ? ["Cost is by price."]
    : [`No prices were given, so the sizes are chosen ${UNPRICED_AIMS[costBasis]}.`];
}

export function variationLimits({ variation, flowVariation }: Limits): string[] {
  return [
    ...(variation === undefined ? [] : [`${percent(variation)} pressure variation`]),
    ...(flowVariation === undefined ? [] : [`${percent(flowVariation)} flow variation`]),
  ];
}
