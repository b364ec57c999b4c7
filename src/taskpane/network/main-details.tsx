import type { JSX } from "preact";
import type { MainOutcome, SolvedMain } from "../../present/network/outcome.js";
import { shiftsTable } from "../../present/network/result-tables.js";
import type { Draw } from "../../reports/chart.js";
import { withColumns, type ResultTable } from "../../reports/result-table.js";
import { DataTable, FoldedTables } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Picture } from "../controls/picture.js";
import type { DetailsProps } from "../job/shown.js";

/** Of the table of shifts, as many as fit the pane. The whole of it is among the other figures. */
const CHIEF_COLUMNS = /^(Shift|Result|Flow|Pump head|Spare pressure)/;

/** The same result, with another of its shifts in the tables and the charts. */
export function showingShift<Outcome extends MainOutcome>(outcome: Outcome, name: string): Outcome {
  const shown = outcome.shifts.find((shift) => shift.name === name);
  return shown ? { ...outcome, shown, main: { ...outcome.main, chosenShift: name } } : outcome;
}

export function chiefFigures(table: ResultTable): ResultTable {
  const isTimed = table.columns.some(({ heading }) => heading.startsWith("Run time"));
  const last = isTimed ? "Run time" : "Top velocity";
  const isChief = (heading: string): boolean =>
    CHIEF_COLUMNS.test(heading) || heading.startsWith(last);
  return { ...withColumns(table, isChief), title: "Each shift" };
}

export function ShiftChoice({
  result,
  showPart,
}: Pick<DetailsProps<SolvedMain>, "result" | "showPart">): JSX.Element | null {
  const names = result.shifts.map(({ name }) => name);
  if (names.length < 2) return null;
  return (
    <div class="fields">
      <SelectField
        label="Shift to show"
        value={result.shown.name}
        options={names}
        onChange={showPart}
      />
    </div>
  );
}

export function MainDetails({
  result,
  report,
  showPart,
  picture,
}: DetailsProps<SolvedMain>): JSX.Element {
  async function loadCharts(): Promise<Draw> {
    const { mainCharts } = await import(
      /* webpackChunkName: "charts" */ "../../present/network/charts.js"
    );
    return (canvas) => mainCharts(canvas, result);
  }

  return (
    <>
      <Picture load={loadCharts} inputs={[result]} choice={picture} />
      <DataTable table={chiefFigures(shiftsTable(result, false))} />
      <ShiftChoice result={result} showPart={showPart} />
      <FoldedTables tables={report.tables} />
    </>
  );
}
