import type { Varying } from "../../engine/checks/variation.js";
import { conditionsAt } from "../../engine/model/zone.js";
import { halfOf, type Canvas, type Chart } from "../../reports/chart.js";
import { inReportOrder, MOST_DRAWN, titleOf } from "./edition.js";
import { lateralChart } from "./lateral-chart.js";
import type { SubmainOutcome, ZoneOutcome } from "./outcome.js";
import { planChart } from "./plan-chart.js";
import { pressureChart, zoneProfile } from "./profile-chart.js";
import { nameOfWorst, ofZone } from "./wording.js";

/**
 * A zone's charts. There are none without a pressure.
 * @param measures a block has a plan for each
 */
export function zoneCharts(
  canvas: Canvas,
  outcome: SubmainOutcome,
  solved: ZoneOutcome,
  measures: readonly Varying[],
): Chart[] {
  const { worst, zone, summary } = solved;
  if (summary.maxPressure === undefined) return [];
  const profile = zoneProfile(canvas, outcome, solved);
  if (!worst) return [profile, pressureChart(canvas, outcome, solved, summary.maxPressure)];
  return [
    ...measures.map((measure) => planChart(canvas, outcome, solved, measure)),
    lateralChart(canvas, outcome, {
      title: `Worst lateral${ofZone(solved, outcome)}`,
      caption: `This is ${nameOfWorst(solved)}.`,
      state: worst.state,
      conditions: conditionsAt(zone, zone.sections[worst.section]),
      peak: summary.maxPressure,
    }),
    profile,
  ];
}

/** Where emitters compensate, a plan of their flows is one colour. */
const measuresOf = ({ summary }: ZoneOutcome): Varying[] =>
  summary.flowVariation ? ["pressure", "flow"] : ["pressure"];

/** For a report, in which a zone has its charts two to a row. */
export function zonesCharts(page: Canvas, outcome: SubmainOutcome): Chart[] {
  const canvas = halfOf(page);
  return inReportOrder(outcome)
    .slice(0, MOST_DRAWN)
    .flatMap((zone) =>
      zoneCharts(canvas, outcome, zone, measuresOf(zone)).map((chart) => ({
        ...chart,
        chapter: titleOf(zone, outcome),
      })),
    );
}
