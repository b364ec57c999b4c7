import type { JSX } from "preact";
import { arePriced } from "../../present/bill.js";
import type { MainOutcome, SolvedMain } from "../../present/network/outcome.js";
import { billOfPipes, shiftsTable } from "../../present/network/result-tables.js";
import type { ResultTable } from "../../reports/result-table.js";
import { DataTable, FoldedTables } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Picture } from "../controls/picture.js";
import type { DetailsProps } from "../job/shown.js";

/** Of the table of shifts, as many as fit the pane. The whole of it is among the other figures. */
const CHIEF_COLUMNS = /^(Shift|Result|Flow|Pump head|Spare pressure|Top velocity)/;

/** The same result, with another of its shifts in the tables and the charts. */
export function showingShift<Outcome extends MainOutcome>(outcome: Outcome, name: string): Outcome {
  const shown = outcome.shifts.find((shift) => shift.name === name);
  return shown ? { ...outcome, shown, main: { ...outcome.main, chosenShift: name } } : outcome;
}

export function chiefFigures(table: ResultTable): ResultTable {
  const isChief = (_: unknown, at: number): boolean =>
    CHIEF_COLUMNS.test(table.columns[at].heading);
  return {
    ...table,
    title: "Each shift",
    columns: table.columns.filter(isChief),
    rows: table.rows.map((row) => row.filter(isChief)),
  };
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
  job,
  result,
  report,
  showPart,
  picture,
}: DetailsProps<SolvedMain>): JSX.Element {
  const { main, sizing } = result;
  const isPriced = arePriced(main.links.filter((link) => link.kind === "pipe"));
  return (
    <>
      <Picture load={async () => job.charts?.(result)} inputs={[result]} choice={picture} />
      <DataTable table={chiefFigures(shiftsTable(result, false))} />
      <ShiftChoice result={result} showPart={showPart} />
      {sizing?.chosen.some(Boolean) && <DataTable table={billOfPipes(result)} />}
      {!sizing && isPriced && <DataTable table={billOfPipes({ ...result, costBasis: "price" })} />}
      <FoldedTables tables={report.tables} />
    </>
  );
}
