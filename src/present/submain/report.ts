import { billTable } from "../../reports/bill.js";
import type { Findings } from "../../reports/report.js";
import { basisOf } from "./basis.js";
import { methodOfZones, submainEdition } from "./edition.js";
import type { SubmainOutcome } from "./outcome.js";
import { sectionsTable, zonesSummary } from "./result-tables.js";
import { provisoOn, verdictOn } from "./wording.js";

export function submainReport(outcome: SubmainOutcome): Findings {
  const isSized = outcome.costBasis !== undefined;
  const isBlock = outcome.zones.some(({ laterals }) => laterals);
  const summary = [zonesSummary(outcome), billTable(outcome.bill)];
  return {
    title: `${isBlock ? "Block" : "Submain"} ${isSized ? "design" : "check"}`,
    verdict: verdictOn(outcome),
    isWithinLimits: outcome.zones.every((zone) => zone.failures.length === 0),
    proviso: provisoOn(outcome.zones),
    tables: [sectionsTable(outcome, false), ...summary],
    summary,
    standalone: () => sectionsTable(outcome, true),
    basis: [`Table: ${outcome.table.source.name}.`, ...basisOf(outcome)],
    method: methodOfZones(outcome),
    edition: () => submainEdition(outcome),
  };
}
