import { dutyOf } from "../../engine/solve/network/duty.js";
import { halfOf, type Canvas, type Chart } from "../../reports/chart.js";
import { drawingOf } from "./drawing.js";
import type { SolvedMain } from "./outcome.js";
import { mainPlan, type ZoneOnPlan } from "./plan-chart.js";
import { profileCharts } from "./profile-chart.js";
import { pumpChart } from "./pump-chart.js";
import { THE_MAIN } from "./report.js";

/** The table of pumps has them all. */
const MOST_PUMPS = 12;

function pumpCharts(canvas: Canvas, { main, shifts, flushes, shown }: SolvedMain): Chart[] {
  const shownFirst = [shown, ...shifts.filter((shift) => shift !== shown), ...flushes];
  return [...main.links.keys()]
    .filter((at) => main.links[at].kind === "pump" && !main.links[at].isClosed)
    .slice(0, MOST_PUMPS)
    .map((at) => shownFirst.map((shift) => dutyOf(main, at, shift)))
    .map((duties) => pumpChart(canvas, main, duties));
}

/** For the pane, which shows one at a time. A scheme's plan has its results, and so comes first. */
export function mainCharts(
  canvas: Canvas,
  solved: SolvedMain,
  zones?: readonly ZoneOnPlan[],
): Chart[] {
  const plan = mainPlan(canvas, solved, zones);
  const others = [
    drawingOf(canvas, solved),
    ...profileCharts(canvas, solved),
    ...pumpCharts(canvas, solved),
  ];
  return zones ? [plan, ...others] : [...others, plan];
}

/** For a report. */
export function chapterCharts(
  canvas: Canvas,
  solved: SolvedMain,
  zones?: readonly ZoneOnPlan[],
): Chart[] {
  const wide = [mainPlan(canvas, solved, zones), ...profileCharts(canvas, solved)];
  return [
    ...wide.map((chart) => ({ ...chart, isWide: true })),
    // A pump that is to be chosen has no curve to draw, and the table of pumps has its duties.
    ...(solved.worst.chosen ? [] : pumpCharts(halfOf(canvas), solved)),
    ...(zones ? [] : [drawingOf(halfOf(canvas), solved)]),
  ].map((chart) => ({ ...chart, chapter: THE_MAIN }));
}
