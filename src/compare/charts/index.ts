import type { Approximation } from "../../hydraulics/approximations.js";
import type { Canvas, Chart } from "../../reports/chart.js";
import type { Comparison } from "../comparison.js";
import { errorMap } from "./error-map.js";
import { errorChart, type ErrorAxis } from "./errors.js";
import { moodyChart } from "./moody.js";

/** More dots than this hide one another, and only slow the page. */
const MAX_PIPES = 1000;

/** @param featured the method on the Moody diagram and the error map */
export function comparisonCharts(
  canvas: Canvas,
  comparison: Comparison,
  featured: Approximation,
  axis: ErrorAxis,
): Chart[] {
  const stride = Math.ceil(comparison.rows.length / MAX_PIPES);
  const rows = comparison.rows.filter((_, index) => index % stride === 0);
  const charts = [
    errorChart(canvas, { ...comparison, rows }, axis),
    moodyChart(canvas, rows, featured),
    errorMap(canvas, rows, featured),
  ];
  return stride > 1
    ? charts.map((chart) => ({ ...chart, title: `${chart.title} (one pipe in ${stride})` }))
    : charts;
}
