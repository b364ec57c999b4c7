import type { Json } from "../../reports/job.js";
import { DARCY_METHOD, type Findings } from "../../reports/report.js";
import { warningsAt } from "../solve/checks.js";
import { costOf, resultOf, type Outcome, type ZoneOutcome } from "../solve/outcome.js";
import { submainEdition } from "./edition.js";
import { billOfMaterials, sectionsTable, summaryTable } from "./result-tables.js";
import {
  basisOf,
  faultsOf,
  FIXED_OUTFLOWS,
  notesOnTable,
  provisoOn,
  verdictOn,
} from "./wording.js";

export function submainReport(outcome: Outcome): Findings {
  const isSized = outcome.costBasis !== undefined;
  return {
    title: isSized ? "Submain design" : "Submain check",
    verdict: verdictOn(outcome),
    isWithinLimits: outcome.zones.every((zone) => zone.summary.failures.length === 0),
    proviso: provisoOn(outcome.zones),
    tables: [
      sectionsTable(outcome, false),
      summaryTable(outcome, false),
      ...(isSized ? [billOfMaterials(outcome)] : []),
    ],
    standalone: () => sectionsTable(outcome, true),
    basis: [
      `Table: ${outcome.table.source.name}.`,
      ...basisOf(outcome),
      `${DARCY_METHOD} Pressure is head less elevation.`,
    ],
    edition: () => submainEdition(outcome),
  };
}

function zoneJson(zone: ZoneOutcome, outcome: Outcome): object {
  const result = resultOf(zone, outcome);
  const known = Object.fromEntries(
    Object.entries(zone.summary)
      .filter(([name]) => name !== "failures")
      .map(([name, value]) => [name, value ?? null]),
  );
  return {
    name: zone.zone.name,
    sections: zone.sections.map((solved, index) => ({
      name: solved.section.name,
      pipe: solved.section.product?.name,
      length: solved.section.length,
      diameter: solved.section.diameter,
      flow: solved.flow,
      outflow: solved.outflow,
      velocity: solved.velocity,
      reynolds: solved.reynolds,
      frictionFactor: solved.frictionFactor ?? null,
      loss: solved.frictionLoss + solved.minorLoss,
      pressure: solved.pressure ?? null,
      notes: warningsAt(zone, index),
    })),
    summary: { ...known, cost: costOf(zone), result, passes: result === "pass" },
    notes: [
      ...faultsOf(zone, outcome),
      ...zone.zone.assumptions,
      ...(zone.zone.outlets ? [] : [FIXED_OUTFLOWS]),
    ],
  };
}

/** In SI base units, with pressures as metres of head and ratios as fractions. */
export function submainJson(outcome: Outcome): Json {
  return {
    zones: outcome.zones.map((zone) => zoneJson(zone, outcome)),
    costBasis: outcome.costBasis,
    notes: notesOnTable(outcome),
  };
}
