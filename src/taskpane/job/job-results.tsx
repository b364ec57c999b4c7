import type { ComponentChildren, JSX } from "preact";
import { FoldedTable } from "../controls/data-table.js";
import { Figures } from "../controls/figures.js";
import { ReportActions } from "../controls/report-actions.js";
import { savePage } from "../save-page.js";
import { insertResults } from "./insert-results.js";
import type { Shown } from "./shown.js";

/** The ways to keep a job's result, its charts and its tables. `children` replace the charts. */
export function JobResults<Result>({
  children,
  ...shown
}: Shown<Result> & { children?: ComponentChildren }): JSX.Element {
  const { job, result, report } = shown;
  return (
    <>
      <ReportActions
        insertLabel="Insert live results"
        insert={() => insertResults(shown)}
        save={async () => savePage(`${job.name}-report.html`, report, await job.charts?.(result))}
      />
      {children ?? <Figures load={async () => job.charts?.(result)} inputs={[result]} />}
      {report.tables.map((table) => (
        <FoldedTable key={table.title} table={table} />
      ))}
    </>
  );
}
