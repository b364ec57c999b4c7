import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Outcome } from "../../submain/solve/outcome.js";
import { submainReport } from "../../submain/report/report.js";
import { notesOnTable } from "../../submain/report/wording.js";
import { display } from "../../reports/result-table.js";
import { DataTable, FoldedTable } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Figures, loadCharts } from "../controls/figures.js";
import { ReportActions } from "../controls/report-actions.js";
import { Verdict } from "../controls/task.js";

export function SubmainResults({
  outcome,
  insert,
}: {
  outcome: Outcome;
  insert: () => Promise<string>;
}): JSX.Element {
  const [zoneName, setZoneName] = useState("");
  const report = useMemo(() => submainReport(outcome), [outcome]);
  const [sections, summary, bill] = report.tables;
  const index = Math.max(
    0,
    outcome.zones.findIndex(({ zone }) => zone.name === zoneName),
  );
  const shown = outcome.zones[index];
  const figures = summary.columns
    .map((column, at) => ({ column, value: summary.rows[index][at] }))
    .filter(({ value }) => typeof value === "number");

  async function save(): Promise<void> {
    const { savePage, schemeCharts } = await loadCharts();
    savePage("submain-report.html", report, (canvas) => schemeCharts(canvas, outcome));
  }

  return (
    <>
      <Verdict
        lines={report.verdict}
        isGood={outcome.zones.every((zone) => zone.summary.failures.length === 0)}
      />
      <ReportActions insertLabel="Insert live results" insert={insert} save={save} />
      {bill && <DataTable table={bill} />}
      {outcome.zones.length > 1 && (
        <SelectField
          label="Zone"
          value={shown.zone.name}
          options={outcome.zones.map(({ zone }) => zone.name)}
          onChange={setZoneName}
        />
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
      <Figures
        draw={(charts, canvas) => charts.profileCharts(canvas, outcome, shown)}
        inputs={[shown]}
      />
      <FoldedTable table={sections} />
      {outcome.zones.length > 1 && <FoldedTable table={summary} />}
    </>
  );
}
