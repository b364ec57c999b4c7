import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Comparison } from "../../compare/comparison.js";
import type { ErrorAxis } from "../../compare/errors-chart.js";
import { markedTables, MARKS_NOTE, pipesTable, scoresTable } from "../../compare/result-tables.js";
import type { Draw } from "../../reports/chart.js";
import { reportSheet } from "../../sheets/examples/report.js";
import { insertAndSay } from "../../workbook/sheets.js";
import { DataTable, FoldedTable } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Figures } from "../controls/figures.js";
import { SaveReport } from "../controls/save-report.js";
import { Status } from "../controls/task.js";
import type { Shown } from "../job/shown.js";

const AXES = [
  ["diameter", "Diameter"],
  ["reynolds", "Reynolds number"],
] as const;

export function ComparisonResults({
  workbook,
  result: comparison,
  report,
  task,
}: Shown<Comparison>): JSX.Element {
  const { methods } = comparison;
  const [axis, setAxis] = useState<ErrorAxis>("diameter");
  const [featuredId, setFeaturedId] = useState("");
  const featured =
    methods.find(({ id }) => id === featuredId) ??
    comparison.featured.find((method) => methods.includes(method)) ??
    methods[0];
  const byPipe = [
    ...markedTables(comparison, "loss", methods.length),
    ...markedTables(comparison, "error", methods.length),
    pipesTable(comparison),
  ];

  const insert = (): Promise<string> =>
    insertAndSay(workbook, reportSheet(comparison, workbook.hasCharts));
  async function loadCharts(): Promise<Draw> {
    const { comparisonCharts } = await import(
      /* webpackChunkName: "charts" */ "../../compare/charts.js"
    );
    return (canvas) => comparisonCharts(canvas, comparison, [featured], axis);
  }

  return (
    <>
      <DataTable table={scoresTable(comparison, true)} />
      <div class="actions">
        <button type="button" class="primary" onClick={() => task.run(insert)}>
          Insert report
        </button>
        <SaveReport
          {...{ workbook, report, loadCharts, task }}
          fileName="friction-comparison.html"
        />
      </div>
      <Status task={task} />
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
      <Figures load={loadCharts} inputs={[comparison, featured, axis]} />
    </>
  );
}
