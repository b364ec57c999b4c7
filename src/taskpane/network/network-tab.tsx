import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { NETWORK_JOB, NETWORK_SIZE_JOB } from "../../network/jobs.js";
import { billOfPipes } from "../../network/report/bill.js";
import { shiftsTable } from "../../network/report/result-tables.js";
import type { Outcome, Solved } from "../../network/solve/outcome.js";
import { reportOf } from "../../reports/run-job.js";
import { DataTable } from "../controls/data-table.js";
import { SelectField } from "../controls/fields.js";
import { Figures } from "../controls/figures.js";
import type { Look } from "../design/look.js";
import { JobPanel } from "../job/job-panel.js";
import { JobResults } from "../job/job-results.js";
import type { Shown } from "../job/shown.js";
import type { TabProps } from "../tab.js";
import { fillSizes } from "./fill-sizes.js";
import { NetworkStarters } from "./network-starters.js";
import { insertResultsSheet } from "./results-sheet.js";

const JOBS = [NETWORK_JOB, NETWORK_SIZE_JOB];

/** The same result, with another of its shifts in the tables and the charts. */
function showing(outcome: Outcome, name: string | undefined): Outcome {
  const shown = outcome.shifts.find((shift) => shift.name === name);
  return shown ? { ...outcome, shown, main: { ...outcome.main, chosenShift: name } } : outcome;
}

function NetworkResults(props: Shown<Solved>): JSX.Element {
  const { workbook, job, act, change } = props;
  const [name, setName] = useState<string>();
  const result = useMemo(() => showing(props.result, name), [props.result, name]);
  const report = useMemo(() => reportOf(job, result), [result]);
  const { sizing, shifts, shown } = result;

  async function fill(look: Look, sized: Outcome): Promise<string> {
    const message = await fillSizes(workbook, look, sized);
    await change({ job: NETWORK_JOB.name });
    return message;
  }
  const addSheet = async (look: Look, outcome: Outcome): Promise<string> =>
    `Added the sheet "${await insertResultsSheet(workbook, look, outcome)}".`;

  const hasSizes = sizing?.gap !== undefined && sizing.chosen.some(Boolean);
  const open = [...(hasSizes ? [billOfPipes(result)] : []), shiftsTable(result, false)];
  const actions = (
    <>
      {hasSizes && (
        <button type="button" class="primary" onClick={() => act(fill)}>
          Use these sizes
        </button>
      )}
      <button type="button" onClick={() => act(addSheet)}>
        Add live results
      </button>
    </>
  );
  return (
    <JobResults
      {...props}
      {...{ result, actions }}
      report={{
        ...report,
        tables: report.tables.filter(({ title }) => !open.some((table) => table.title === title)),
      }}
    >
      {open.map((table) => (
        <DataTable
          key={table.title}
          table={table}
          rowClass={(row) => (table.failing?.has(row) ? "failing" : undefined)}
        />
      ))}
      {shifts.length > 1 && (
        <div class="fields">
          <SelectField
            label="Shift to show"
            value={shown.name}
            options={shifts.map((shift) => shift.name)}
            onChange={setName}
          />
        </div>
      )}
      <Figures load={async () => job.charts?.(result)} inputs={[result]} />
    </JobResults>
  );
}

export function NetworkTab(props: TabProps): JSX.Element {
  return <JobPanel {...props} jobs={JOBS} Starters={NetworkStarters} Results={NetworkResults} />;
}
