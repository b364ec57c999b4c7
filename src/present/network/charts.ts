import { dutyOf } from "../../engine/solve/network/duty.js";
import type { Canvas, Chart } from "../../reports/chart.js";
import { drawingOf } from "./drawing.js";
import type { SolvedMain } from "./outcome.js";
import { profileCharts } from "./profile-chart.js";
import { pumpChart } from "./pump-chart.js";

/** The table of pumps has them all. */
const MOST_PUMPS = 12;

export function mainCharts(canvas: Canvas, solved: SolvedMain): Chart[] {
  const { main, shifts, flushes, shown } = solved;
  const shownFirst = [shown, ...shifts.filter((shift) => shift !== shown), ...flushes];
  const pumps = [...main.links.keys()]
    .filter((at) => main.links[at].kind === "pump" && !main.links[at].isClosed)
    .slice(0, MOST_PUMPS)
    .map((at) => shownFirst.map((shift) => dutyOf(main, at, shift)));
  return [
    drawingOf(canvas, solved),
    ...profileCharts(canvas, solved),
    ...pumps.map((duties) => pumpChart(canvas, main, duties)),
  ];
}
