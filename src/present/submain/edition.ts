import { listOf, rounded } from "../../cells/words.js";
import { followsPressure } from "../../engine/model/zone.js";
import { billTable, costFigure } from "../../reports/bill.js";
import {
  asDoubt,
  DARCY_METHOD,
  labelOf,
  LOSS_EQUATIONS,
  type Chapter,
  type Edition,
} from "../../reports/report.js";
import { withColumns, type ResultTable } from "../../reports/result-table.js";
import { EQUIPMENT_METHOD } from "../equipment.js";
import { WATER_METHOD, waterFigures } from "../water.js";
import { conditionsAcross, describeConditions } from "./basis.js";
import { kindsTables, LATERAL_METHOD, lateralsTables } from "./lateral-tables.js";
import { resultOfZone, type SubmainOutcome, type ZoneOutcome } from "./outcome.js";
import { summaryTable, zonesSummary } from "./result-tables.js";
import {
  having,
  headlineOf,
  HYDRAULIC_ONLY,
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

/** Page one has no room for these. Each zone's own page has them. */
const FURTHER_FIGURES = /^(Total loss|Max pressure|Hydraulic|Emitters|Flush)/;

function zonesTable(outcome: SubmainOutcome, zones: ZoneOutcome[]): ResultTable {
  const table = zonesSummary({ ...outcome, zones });
  const rows = table.rows.map((row, index) =>
    row.with(
      -1,
      labelOf({ result: resultOfZone(zones[index], outcome), proviso: provisoOn([zones[index]]) }),
    ),
  );
  return { ...table, title: "Zones", rows };
}

/** A page for each of the zones. What they all share is left to the report's last. */
export function chaptersOf(outcome: SubmainOutcome, zones: readonly ZoneOutcome[]): Chapter[] {
  const conditions = conditionsAcross(outcome);
  const isOwn = (line: string): boolean => conditions.get(line)?.length !== outcome.zones.length;
  return zones.map((zone) => {
    const result = resultOfZone(zone, outcome);
    const figures = summaryTable({ ...outcome, zones: [zone] }, false);
    return {
      title: titleOf(zone, outcome),
      result,
      proviso: provisoOn([zone]),
      verdict: [
        ...verdictOnZone(zone, outcome),
        ...(result === "check" ? [asDoubt("see page 1.")] : []),
      ],
      basis: describeConditions(zone, outcome).filter(isOwn),
      beforeCharts: [
        withColumns(
          figures,
          (heading) => !/^(Zone|Result|Area|Application|Run time)/.test(heading),
        ),
        runsTable(outcome, [zone]),
      ],
      afterCharts: [],
    };
  });
}

export function methodOfZones({ zones, pressureUnit }: SubmainOutcome): string[] {
  const densities = new Set(zones.map(({ zone }) => rounded(zone.fluid.density, 6)));
  const isBlock = zones.some(({ laterals }) => laterals);
  return [
    `${DARCY_METHOD} ${LOSS_EQUATIONS}`,
    zones.some(({ zone }) => zone.outlets) &&
      "An outlet gives its rated outflow times (pressure / rated pressure) to the power of its exponent.",
    isBlock && LATERAL_METHOD,
    zones.some(({ zone }) => followsPressure(zone)) && HYDRAULIC_ONLY,
    zones.some(({ summary }) => summary.area) && WATER_METHOD,
    zones.some(({ zone }) => zone.sections.some(({ equipment }) => equipment)) && EQUIPMENT_METHOD,
    `A section's figures are for its downstream end. Pressure is head less elevation, with no velocity head, and its variation is (highest − lowest) / highest over the outlets${isBlock ? ", or a block's emitters" : ""}. Ratings${pressureUnit.isPascals ? " and pressures" : ""} are converted at ${listOf([...densities])} kg/m³.`,
    zones.length > MOST_DRAWN && `Only the first ${MOST_DRAWN} zones are drawn.`,
  ].filter((line) => line !== false);
}

/** The zones' tables, for a workbook. */
export function tablesOfZones(
  outcome: SubmainOutcome,
  zones: readonly ZoneOutcome[],
): Required<Pick<Edition, "details" | "working">> {
  return {
    details: [runsTable(outcome, zones)],
    working: () => [workingTable(outcome, zones), ...lateralsTables(outcome, zones)],
  };
}

export function submainEdition(outcome: SubmainOutcome): Edition {
  const { units, bill } = outcome;
  const zones = inReportOrder(outcome);
  const failing = having(outcome, "fail").map(({ zone }) => `"${zone.name}"`);
  const headline = headlineOf(outcome).toSpliced(
    1,
    0,
    ...(failing.length > 0 ? [`Failing: ${listOf(failing)}.`] : []),
  );
  const summaries = zones.map(({ summary }) => summary);
  const table = zonesTable(outcome, zones);
  const { details, working } = tablesOfZones(outcome, zones);
  return {
    verdict: zones.length > 1 ? headline : verdictOn(outcome),
    figures: [...waterFigures(summaries, units), costFigure(bill)],
    front: [withColumns(table, (heading) => !FURTHER_FIGURES.test(heading))],
    goods: [billTable(bill), ...kindsTables(outcome, zones)],
    details: [table, ...details],
    chapters: chaptersOf(outcome, zones),
    working,
  };
}
