import { worstFirst } from "../../engine/checks/judge.js";
import type { LateralFlow } from "../../engine/solve/line/lateral-flow.js";
import { outletPressure } from "../../engine/solve/line/solve-zone.js";
import type { Json } from "../../reports/job.js";
import { faultJson } from "../faults.js";
import { notCheckedJson } from "../unchecked.js";
import { notesOnTable } from "./basis.js";
import { flushingOf } from "./flushing.js";
import {
  costOf,
  ifPiped,
  notesAt,
  resultOfZone,
  type SubmainOutcome,
  type ZoneOutcome,
} from "./outcome.js";
import { faultsOf, notCheckedIn, notesOnEvenness } from "./wording.js";

/** A figure that is not known stays in the JSON. */
const withNulls = (figures: object): object =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, value ?? null]));

function lateralJson({ lateral, inletFlow, lowest, highest }: LateralFlow): object {
  const { kind, length, slope, count, isOpposite } = lateral;
  const [minPressure, maxPressure] = [lowest.pressure, highest.pressure];
  return { name: kind.name, isOpposite, length, slope, count, inletFlow, minPressure, maxPressure };
}

export function sectionsJson(zone: ZoneOutcome): object[] {
  const { laterals } = zone;
  return zone.sections.map((solved, index) => ({
    name: solved.section.name,
    pipe: solved.section.product?.name,
    length: solved.section.length,
    diameter: ifPiped(solved.section, solved.section.diameter) ?? null,
    flow: solved.flow,
    outflow: solved.outflow,
    velocity: ifPiped(solved.section, solved.velocity) ?? null,
    reynolds: ifPiped(solved.section, solved.reynolds) ?? null,
    frictionFactor: solved.frictionFactor ?? null,
    loss: solved.frictionLoss + solved.minorLoss + solved.equipmentLoss,
    ...(solved.section.equipment && { equipmentLoss: solved.equipmentLoss }),
    pressure: solved.pressure ?? null,
    ...(solved.section.riser && { outletPressure: outletPressure(solved) ?? null }),
    ...(solved.section.outletCount && { outlets: solved.section.outletCount }),
    ...(laterals && { laterals: laterals[index].map(lateralJson) }),
    notes: Object.values(notesAt(zone, index)).flat(),
  }));
}

function zoneJson(zone: ZoneOutcome, outcome: SubmainOutcome): object {
  const result = resultOfZone(zone, outcome);
  const { sizing, failures } = zone;
  const { emitters, ...figures } = zone.summary;
  return {
    name: zone.zone.name,
    sections: sectionsJson(zone),
    summary: {
      ...withNulls(figures),
      ...(emitters && { emitters: withNulls(emitters) }),
      cost: costOf(zone),
      ...(sizing && { gap: failures.length === 0 ? (sizing.gap ?? null) : null }),
      result,
      passes: result === "pass",
    },
    flushing: flushingOf(zone),
    notes: [
      ...faultsOf(zone, outcome),
      ...notCheckedIn([zone]),
      ...zone.zone.assumptions,
      ...notesOnEvenness(zone, true),
    ],
  };
}

/** In SI base units, with pressures as metres of head and ratios as fractions. */
export function submainJson(outcome: SubmainOutcome): Json {
  const faults = outcome.zones.flatMap(({ zone, faults }) =>
    faults.map((fault) => ({ ...fault, zone: zone.name })),
  );
  return {
    faults: worstFirst(faults).map((fault) => ({ ...faultJson(fault), zone: fault.zone })),
    notChecked: notCheckedJson(outcome.zones),
    zones: outcome.zones.map((zone) => zoneJson(zone, outcome)),
    costBasis: outcome.costBasis,
    notes: notesOnTable(outcome),
  };
}
