import { PRINT_WIDTH, type Canvas, type Chart } from "../reports/chart.js";
import { toHtml } from "../reports/html.js";
import type { Report } from "../reports/report.js";
import { saveFile } from "./save-file.js";

// Everything that needs the chart library. It is large, so this module is loaded on demand.

export { comparisonCharts } from "../compare/charts/index.js";
export { profileCharts, schemeCharts } from "../submain/report/profile-chart.js";

export function savePage(name: string, report: Report, draw: (canvas: Canvas) => Chart[]): void {
  const page = toHtml(report, draw({ document, width: PRINT_WIDTH }));
  saveFile(name, new Blob([page], { type: "text/html" }));
}
