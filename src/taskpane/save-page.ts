import type { Draw } from "../reports/chart.js";
import { PRINT_WIDTH, toHtml } from "../reports/html.js";
import type { Report } from "../reports/report.js";
import { saveFile } from "./save-file.js";

export function savePage(name: string, report: Report, draw?: Draw): void {
  const page = toHtml(report, draw?.({ document, width: PRINT_WIDTH }));
  saveFile(name, new Blob([page], { type: "text/html" }));
}
