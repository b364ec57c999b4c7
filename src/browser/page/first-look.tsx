import { render } from "preact";
import { SUBMAIN_JOB } from "../../jobs/submain.js";
import type { Draw } from "../../reports/chart.js";
import { reportOf, runJob } from "../../reports/run-job.js";
import { EXAMPLE_SETTINGS, namedExample } from "../../sheets/examples/data/submain.js";
import { Figures } from "../../taskpane/controls/figures.js";
import { dressAsPane, Masthead } from "../../taskpane/frame.js";
import { VerdictBox } from "../../taskpane/job/verdict-box.js";

/** Checks the example submain with no grid, and shows it where the pane will be. */
export function firstLook(element: HTMLElement): void {
  const settings = Object.entries(EXAMPLE_SETTINGS).map(([key, { text, unit }]) => [
    key,
    { cell: `${text} ${unit}`, place: key },
  ]);
  const table = { name: "Submain", cells: namedExample() };
  const result = runJob(SUBMAIN_JOB, { table }, Object.fromEntries(settings));

  async function loadCharts(): Promise<Draw> {
    const { zoneCharts } = await import(
      /* webpackChunkName: "charts" */ "../../present/submain/zone-charts.js"
    );
    return (canvas) => zoneCharts(canvas, result, result.zones[0], []);
  }

  dressAsPane(element);
  render(
    <>
      <Masthead />
      <h2>The example: a 30-section submain</h2>
      <VerdictBox report={reportOf(SUBMAIN_JOB, result)} />
      <p class="hint">You can change it as soon as the workbook has loaded.</p>
      <Figures load={loadCharts} inputs={[result]} />
    </>,
    element,
  );
}
