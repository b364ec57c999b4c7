import type { JSX } from "preact";
import type { Draw } from "../../reports/chart.js";
import { PRINT_WIDTH, toHtml } from "../../reports/html.js";
import type { Report } from "../../reports/report.js";
import { printableSheet } from "../../sheets/printable.js";
import { insertSheet } from "../../workbook/sheets.js";
import { saveFile } from "./save-file.js";
import type { WorkbookProps } from "./tab.js";
import type { Task } from "./task.js";

interface SaveReportProps extends WorkbookProps {
  report: Report;
  fileName: string;
  loadCharts: () => Promise<Draw | undefined>;
  task: Task;
  isPrimary?: boolean;
  /** It has the working too. */
  isFull?: boolean;
}

/** Saves a report as a page or, where the host lets no file be saved, as a sheet to print. */
export function SaveReport(props: SaveReportProps): JSX.Element {
  const { workbook, report, fileName, loadCharts, task, isPrimary, isFull } = props;

  async function savePage(): Promise<void> {
    const charts = (await loadCharts())?.({ document, width: PRINT_WIDTH });
    saveFile(fileName, new Blob([toHtml(report, charts, { isFull })], { type: "text/html" }));
  }

  async function addSheet(): Promise<string> {
    const name = await insertSheet(workbook, printableSheet(report, isFull));
    return `Added the sheet "${name}", without the charts. File → Print saves it as a PDF.`;
  }

  return (
    <button
      type="button"
      class={isPrimary ? "primary" : undefined}
      onClick={() => task.run(workbook.savesFiles ? savePage : addSheet)}
    >
      {workbook.savesFiles ? "Save HTML report" : "Add report sheet"}
    </button>
  );
}
