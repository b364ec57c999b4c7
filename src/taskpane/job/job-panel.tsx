import type { ComponentType, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { attempt, InputError } from "../../input-error.js";
import type { Input, Job } from "../../reports/job.js";
import { reportOf, runJob } from "../../reports/run-job.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";
import { describeRegion } from "../../workbook/selection.js";
import { insertSheet, type SheetPlan } from "../../workbook/sheets.js";
import { Switch } from "../controls/fields.js";
import { Fault, Status, useTask } from "../controls/task.js";
import type { TabProps } from "../tab.js";
import { settingsCells, settingsOf, type Form } from "./form.js";
import { HowItWasRead } from "./how-it-was-read.js";
import { InputField, OWN } from "./input-field.js";
import { JobResults } from "./job-results.js";
import { SettingsFields } from "./settings-fields.js";
import { sourcesOf, type Shown } from "./shown.js";
import { useTables } from "./use-tables.js";
import { VerdictBox } from "./verdict-box.js";

export interface JobPanelProps<Result> extends TabProps {
  /** Jobs on the same first table, with a switch between them. */
  jobs: Job<Result>[];
  /** An empty table to start from. */
  template?: () => SheetPlan;
  /** The heading of the settings that fold away. */
  summary?: (form: Form) => string;
  Results?: ComponentType<Shown<Result>>;
}

/** A tab made from jobs' declarations: their tables, their settings and their results. */
export function JobPanel<Result>({
  workbook,
  jobs,
  template,
  summary,
  Results = JobResults,
}: JobPanelProps<Result>): JSX.Element {
  const tables = useTables(workbook);
  const task = useTask();
  const [form, setForm] = useState<Form>({});
  const [job, setJob] = useState(jobs[0]);
  const [choices, setChoices] = useState<Record<string, string>>({});

  const [first, ...others] = job.inputs;
  const table = tables.selected[first.name];
  const keys = table ? job.settings : first.standIn?.settings;
  const choiceOf = (input: Input): string => choices[input.name] ?? input.choices?.usual ?? OWN;
  const given = job.inputs.map((input) =>
    choiceOf(input) === OWN ? tables.selected[input.name] : choiceOf(input),
  );

  function show(settings: readonly SettingKey[]): Shown<Result> {
    const result = runJob(job, sourcesOf(job, given), settingsOf(form, settings));
    return {
      workbook,
      job,
      given,
      settings: settingsCells(form, settings),
      result,
      report: reportOf(job, result),
    };
  }
  const shown = useMemo(
    () => keys && attempt(() => show(keys)),
    [job, form, choices, tables.selected],
  );

  const take = (input: Input): void => task.run(() => tables.take(input.name));
  const insert = async (plan: SheetPlan): Promise<string> =>
    `Fill in the sheet "${await insertSheet(workbook, plan)}", then use it here.`;

  return (
    <div onPointerEnter={tables.refresh} onFocusIn={tables.refresh}>
      <div class="actions">
        <button type="button" class={keys ? undefined : "primary"} onClick={() => take(first)}>
          Use selected table
        </button>
        {template && (
          <button type="button" onClick={() => task.run(() => insert(template()))}>
            Insert template
          </button>
        )}
        {table && first.standIn && (
          <button type="button" onClick={() => tables.clear(first.name)}>
            Use {first.standIn.label}
          </button>
        )}
      </div>
      <Status task={task} />
      {!keys && <p class="hint">Select a table, or one cell in it. {first.help}</p>}
      {keys && shown && (
        <>
          <p class="hint">{table ? describeRegion(table) : `The ${first.standIn?.label}`}</p>
          <SettingsFields
            keys={keys}
            summary={summary?.(form) ?? "More settings"}
            form={form}
            found={shown instanceof InputError ? {} : shown.result.account.found}
            onChange={setForm}
          />
          {jobs.length > 1 && (
            <Switch
              label="Job"
              value={job.name}
              onChange={(chosen) => setJob(jobs.find(({ name }) => name === chosen) ?? job)}
              options={Object.fromEntries(jobs.map(({ name, label }) => [name, label]))}
            />
          )}
          {others.map((input) => (
            <InputField
              key={input.name}
              input={input}
              choice={choiceOf(input)}
              onChoose={(choice) => setChoices({ ...choices, [input.name]: choice })}
              onTake={() => take(input)}
            />
          ))}
          {shown instanceof InputError ? (
            <Fault error={shown} />
          ) : (
            <>
              <VerdictBox report={shown.report} />
              <HowItWasRead account={shown.result.account} />
              <Results {...shown} />
            </>
          )}
        </>
      )}
    </div>
  );
}
