import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Draw } from "../../reports/chart.js";
import { display } from "../../reports/result-table.js";
import { CHECK_JOB, SIZE_JOB } from "../../submain/jobs.js";
import { billOfMaterials, summaryTable } from "../../submain/report/result-tables.js";
import { notesOnTable } from "../../submain/report/wording.js";
import type { Outcome, Solved } from "../../submain/solve/outcome.js";
import { DataTable } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Figures } from "../controls/figures.js";
import { JobPanel } from "../job/job-panel.js";
import { JobResults } from "../job/job-results.js";
import type { Shown } from "../job/shown.js";
import { submainTemplate } from "../sheets/submain.js";
import type { TabProps } from "../tab.js";

/** One zone's figures and profile. */
function ZoneDetails({ outcome }: { outcome: Outcome }): JSX.Element {
  const [zoneName, setZoneName] = useState("");
  const { columns, rows } = useMemo(() => summaryTable(outcome, false), [outcome]);
  const names = outcome.zones.map(({ zone }) => zone.name);
  const index = Math.max(0, names.indexOf(zoneName));
  const shown = outcome.zones[index];
  const figures = columns
    .map((column, at) => ({ column, value: rows[index][at] }))
    .filter(({ value }) => typeof value === "number");

  async function loadCharts(): Promise<Draw> {
    const { profileCharts } = await import(
      /* webpackChunkName: "charts" */ "../../submain/report/profile-chart.js"
    );
    return (canvas) => profileCharts(canvas, outcome, shown);
  }

  return (
    <>
      {names.length > 1 && (
        <SelectField label="Zone" value={names[index]} options={names} onChange={setZoneName} />
      )}
      <dl class="figures">
        {figures.map(({ column, value }) => (
          <div key={column.heading}>
            <dt>{column.heading}</dt>
            <dd>{display(value, column)}</dd>
          </div>
        ))}
      </dl>
      <p class="hint">{[...shown.zone.assumptions, ...notesOnTable(outcome)].join(" ")}</p>
      <Figures load={loadCharts} inputs={[shown]} />
    </>
  );
}

function SubmainResults(shown: Shown<Solved>): JSX.Element {
  const outcome = shown.result;
  return (
    <JobResults {...shown}>
      {outcome.costBasis && <DataTable table={billOfMaterials(outcome)} />}
      <ZoneDetails outcome={outcome} />
    </JobResults>
  );
}

export function SubmainTab({ workbook }: TabProps): JSX.Element {
  return (
    <JobPanel
      workbook={workbook}
      jobs={[CHECK_JOB, SIZE_JOB]}
      template={submainTemplate}
      Results={SubmainResults}
    />
  );
}
