import { DARCY_METHOD, type Report } from "../../reports/report.js";
import { warningsAt } from "../solve/checks.js";
import { costOf, type Outcome, type ZoneOutcome } from "../solve/outcome.js";
import { billOfMaterials, sectionsTable, summaryTable } from "./result-tables.js";
import { basisOf, faultsOf, notesOnTable, verdictOn } from "./wording.js";

export function submainReport(outcome: Outcome): Report {
  const isSized = outcome.costBasis !== undefined;
  return {
    title: isSized ? "Submain design" : "Submain check",
    verdict: verdictOn(outcome),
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
  };
}

function zoneJson(zone: ZoneOutcome, outcome: Outcome): object {
  const { failures, ...figures } = zone.summary;
  const known = Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, value ?? null]),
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
    summary: { ...known, cost: costOf(zone), passes: failures.length === 0 },
    notes: [...faultsOf(zone, outcome), ...zone.zone.assumptions],
  };
}

/** In SI base units, with pressures as metres of head and ratios as fractions. */
export function submainJson(outcome: Outcome): object {
  return {
    zones: outcome.zones.map((zone) => zoneJson(zone, outcome)),
    costBasis: outcome.costBasis,
    notes: notesOnTable(outcome),
  };
}
