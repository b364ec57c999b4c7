import { render, type JSX } from "preact";
import { useState } from "preact/hooks";
import { SUBMAIN_JOB } from "../../jobs/submain.js";
import type { SubmainOutcome } from "../../present/submain/outcome.js";
import { reportOf, runJob } from "../../reports/run-job.js";
import { EXAMPLE_SETTINGS, namedExample } from "../../sheets/examples/data/submain.js";
import { dressAsPane, Masthead } from "../../taskpane/frame.js";
import { VerdictBox } from "../../taskpane/job/verdict-box.js";
import { ZoneFigures } from "../../taskpane/submain/zone-figures.js";

function ExampleFigures({ outcome }: { outcome: SubmainOutcome }): JSX.Element {
  return <ZoneFigures outcome={outcome} zone={outcome.zones[0]} picture={useState(0)} />;
}

/** Checks the example submain with no grid, and shows it where the pane will be. */
export function firstLook(element: HTMLElement): void {
  const settings = Object.entries(EXAMPLE_SETTINGS).map(([key, { text, unit }]) => [
    key,
    { cell: `${text} ${unit}`, place: key },
  ]);
  const table = { name: "Submain", cells: namedExample() };
  const result = runJob(SUBMAIN_JOB, { table }, Object.fromEntries(settings));
  dressAsPane(element);
  render(
    <>
      <Masthead />
      <h2>The example: a 30-section submain</h2>
      <VerdictBox report={reportOf(SUBMAIN_JOB, result)} />
      <p class="hint">You can change it as soon as the workbook has loaded.</p>
      <ExampleFigures outcome={result} />
    </>,
    element,
  );
}
