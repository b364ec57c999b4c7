import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ErrorAxis } from "../../compare/charts/errors.js";
import type { Comparison } from "../../compare/comparison.js";
import { comparisonReport } from "../../compare/report.js";
import { markedTables, MARKS_NOTE, pipesTable, scoresTable } from "../../compare/result-tables.js";
import { isWithin } from "../../compare/score.js";
import { insertAndSay } from "../../workbook/sheets.js";
import { DataTable, FoldedTable } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Figures, loadCharts } from "../controls/figures.js";
import { ReportActions } from "../controls/report-actions.js";
import { Verdict } from "../controls/task.js";
import { reportSheet } from "../sheets/report.js";
import type { TabProps } from "../tab.js";

const AXES = [
  ["diameter", "Diameter"],
  ["reynolds", "Reynolds number"],
] as const;

export function ComparisonResults({
  workbook,
  comparison,
}: TabProps & { comparison: Comparison }): JSX.Element {
  const { methods, scores, tolerance, verdict, set } = comparison;
  const [axis, setAxis] = useState<ErrorAxis>("diameter");
  const [featuredId, setFeaturedId] = useState("");
  const featured = methods.find(({ id }) => id === featuredId) ?? methods[0];
  const byPipe = [
    ...markedTables(comparison, "loss", methods.length),
    ...markedTables(comparison, "error", methods.length),
    pipesTable(comparison),
  ];

  const insert = (): Promise<string> =>
    insertAndSay(workbook, reportSheet(comparison, workbook.hasCharts));
  async function save(): Promise<void> {
    const { savePage, comparisonCharts } = await loadCharts();
    savePage("friction-comparison.html", comparisonReport(comparison), (canvas) =>
      comparisonCharts(canvas, comparison, featured, axis),
    );
  }

  return (
    <>
      <Verdict lines={verdict} isGood={scores.some((score) => isWithin(score, tolerance))} />
      {set.notes.map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
      <DataTable table={scoresTable(comparison, true)} />
      <ReportActions insertLabel="Insert report" insert={insert} save={save} />
      {byPipe.map((table) => (
        <FoldedTable key={table.title} table={table} />
      ))}
      <p class="hint">{MARKS_NOTE}</p>
      <div class="fields">
        <SelectField
          label="Error against"
          value={axis}
          options={AXES}
          onChange={(value) => setAxis(value as ErrorAxis)}
        />
        <SelectField
          label="Overlay and map"
          value={featured.id}
          options={methods.map(({ id, label }) => [id, label] as const)}
          onChange={setFeaturedId}
        />
      </div>
      <Figures
        draw={(charts, canvas) => charts.comparisonCharts(canvas, comparison, featured, axis)}
        inputs={[comparison, featured, axis]}
      />
    </>
  );
}
