import type { Canvas, Chart } from "../../reports/chart.js";
import { chapterCharts, mainCharts } from "../network/charts.js";
import type { ZoneOnPlan } from "../network/plan-chart.js";
import { zonesCharts } from "../submain/zone-charts.js";
import { asSubmains, isFailing, linesByZone, resultOfLine, type SchemeOutcome } from "./outcome.js";

/** Each by its worst result in any shift. */
const zonesOnPlan = (outcome: SchemeOutcome): ZoneOnPlan[] =>
  linesByZone(outcome).flatMap((lines) => {
    const line = lines.find(isFailing) ?? lines[0];
    const { node, given } = line;
    return node === undefined
      ? []
      : { node, name: given.name, result: resultOfLine(line, outcome) };
  });

/** The scheme's own pictures. */
export const overviewCharts = (canvas: Canvas, outcome: SchemeOutcome): Chart[] =>
  mainCharts(canvas, outcome, zonesOnPlan(outcome));

/** For a report: the main's, and each zone's. */
export const schemeCharts = (canvas: Canvas, outcome: SchemeOutcome): Chart[] => [
  ...chapterCharts(canvas, outcome, zonesOnPlan(outcome)),
  ...zonesCharts(canvas, asSubmains(outcome)),
];
