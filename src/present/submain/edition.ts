import { listOf, rounded } from "../../cells/words.js";
import {
  asDoubt,
  DARCY_METHOD,
  labelOf,
  LOSS_EQUATIONS,
  type Chapter,
  type Edition,
} from "../../reports/report.js";
import { withFailing, type ResultTable } from "../../reports/result-table.js";
import { EQUIPMENT_METHOD } from "../equipment.js";
import { billOfMaterials } from "./bill.js";
import { blockTables, LATERAL_METHOD } from "./lateral-tables.js";
import { resultOfZone, type SubmainOutcome, type ZoneOutcome } from "./outcome.js";
import { summaryTable } from "./result-tables.js";
import {
  basisOf,
  describeConditions,
  faultsByZone,
  having,
  headlineOf,
  notesOnTable,
  ofZone,
  provisoOn,
  verdictOn,
  verdictOnZone,
} from "./wording.js";
import { runsTable, workingTable } from "./working-tables.js";

/** A report draws the charts of this many zones. */
export const MOST_DRAWN = 100;

/** Failing zones first, and then those in doubt. */
export const inReportOrder = (outcome: SubmainOutcome): ZoneOutcome[] =>
  (["fail", "check", "pass"] as const).flatMap((result) => having(outcome, result));

export const titleOf = ({ zone, laterals }: ZoneOutcome, { zones }: SubmainOutcome): string =>
  zones.length > 1 ? `Zone "${zone.name}"` : `The ${laterals ? "block" : "submain"}`;

function zonesTable(outcome: SubmainOutcome, zones: ZoneOutcome[]): ResultTable {
  const table = summaryTable({ ...outcome, zones }, false);
  const rows = table.rows.map((row, index) =>
    row.with(
      -1,
      labelOf({ result: resultOfZone(zones[index], outcome), proviso: provisoOn([zones[index]]) }),
    ),
  );
  return withFailing(
    { ...table, title: "Zones", rows },
    zones,
    (zone) => resultOfZone(zone, outcome) === "fail",
  );
}

export function chapterOf(zone: ZoneOutcome, outcome: SubmainOutcome): Chapter {
  const result = resultOfZone(zone, outcome);
  return {
    title: titleOf(zone, outcome),
    result,
    proviso: provisoOn([zone]),
    verdict: [
      ...verdictOnZone(zone, outcome),
      ...(result === "check" ? [asDoubt("see page 1.")] : []),
    ],
    basis: describeConditions(zone, outcome),
    beforeCharts: [runsTable(outcome, [zone])],
    afterCharts: [workingTable(outcome, [zone]), ...blockTables(outcome, [zone])].map((table) => ({
      ...table,
      title: table.title + ofZone(zone, outcome),
    })),
  };
}

function methodOf({ zones, pressureUnit }: SubmainOutcome): string[] {
  const densities = new Set(zones.map(({ zone }) => rounded(zone.fluid.density, 6)));
  return [
    `${DARCY_METHOD} ${LOSS_EQUATIONS}`,
    zones.some(({ zone }) => zone.outlets) &&
      "An outlet gives its rated outflow times (pressure / rated pressure) to the power of its exponent.",
    zones.some(({ laterals }) => laterals) && LATERAL_METHOD,
    zones.some(({ zone }) => zone.sections.some(({ equipment }) => equipment)) && EQUIPMENT_METHOD,
    `Each row is a section's downstream end. Pressure is head less elevation, with no velocity head, and its variation is (highest − lowest) / highest over the outlets${zones.some(({ laterals }) => laterals) ? ", or a block's emitters" : ""}. Ratings${pressureUnit.isPascals ? " and pressures" : ""} are converted at ${listOf([...densities])} kg/m³.`,
  ].filter((line) => line !== false);
}

export function submainEdition(outcome: SubmainOutcome): Edition {
  const zones = inReportOrder(outcome);
  const failing = having(outcome, "fail").map(({ zone }) => `"${zone.name}"`);
  const headline = headlineOf(outcome).toSpliced(
    1,
    0,
    ...(failing.length > 0 ? [`Failing: ${listOf(failing)}.`] : []),
  );
  const method = methodOf(outcome);
  const undrawn =
    zones.length > MOST_DRAWN ? [`Only the first ${MOST_DRAWN} zones are drawn.`] : [];
  return {
    verdict: zones.length > 1 ? headline : verdictOn(outcome),
    front: [zonesTable(outcome, zones), billOfMaterials(outcome)],
    details: [
      runsTable(outcome, zones),
      workingTable(outcome, zones),
      ...blockTables(outcome, zones),
    ],
    chapters: zones.map((zone) => chapterOf(zone, outcome)),
    basis: [...(zones.length > 1 ? faultsByZone(outcome) : []), ...basisOf(outcome), ...method],
    method: [...method, ...notesOnTable(outcome), ...undrawn],
  };
}
