import type { ComponentType, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { attempt, InputError, messageOf } from "../../input-error.js";
import type { Job } from "../../reports/job.js";
import { isOption, type SettingKey } from "../../tables/settings/setting-list.js";
import { Switch } from "../controls/fields.js";
import { Status, useTask } from "../controls/task.js";
import { driftOf } from "../design/drift.js";
import { othersOf, sourcesOf, type Look } from "../design/look.js";
import { addSettings, missingSettings } from "../design/settings-list.js";
import type { View } from "../design/view.js";
import type { TabProps } from "../tab.js";
import { Answer } from "./answer.js";
import { fieldIn, settingsOf, type Form } from "./form.js";
import { HowItWasRead } from "./how-it-was-read.js";
import { InputField } from "./input-field.js";
import { JobResults } from "./job-results.js";
import { LinkedText } from "./linked-text.js";
import { SettingsFields, type SettingStore } from "./settings-fields.js";
import { SheetLine } from "./sheet-line.js";
import { sheetSetting } from "./sheet-setting.js";
import { linksOf, type SheetActionsProps, type Shown } from "./shown.js";
import { useDesign } from "./use-design.js";
import { keyOf, useWorked, type Question } from "./use-worked.js";
import { VerdictBox } from "./verdict-box.js";

export interface JobPanelProps<Result> extends TabProps {
  /** Jobs on the same first table, with a switch between them. */
  jobs: Job<Result>[];
  /** Adds an empty table to start from, and gives its sheet's name. */
  template?: () => Promise<string>;
  /** The heading of the settings that fold away. */
  summary?: (form: Form) => string;
  SheetActions?: ComponentType<SheetActionsProps>;
  Verdict?: ComponentType<Shown<Result>>;
  Results?: ComponentType<Shown<Result>>;
}

const UPDATING = "Updating…";
const CALCULATING =
  "Waiting for the sheet's formulas. If calculation is manual, press F9 in the sheet.";

/** On a sheet, only a job's options come from the pane. */
function questionOf<Result>(
  jobs: Job<Result>[],
  form: Form,
  look?: Look,
): Question<Result> | InputError | undefined {
  const job = (look?.job ?? jobs[0]) as Job<Result>;
  const keys = look ? job.settings.filter(isOption) : job.inputs[0].standIn?.settings;
  return (
    keys &&
    attempt(() => ({ job, sources: look ? sourcesOf(look) : {}, settings: settingsOf(form, keys) }))
  );
}

function PlainVerdict<Result>({ workbook, look, report }: Shown<Result>): JSX.Element {
  return <VerdictBox report={report} links={linksOf(workbook, look)} />;
}

/** A tab made from jobs' declarations: their tables, their settings and their results. */
export function JobPanel<Result>(props: JobPanelProps<Result>): JSX.Element {
  const { workbook, isShown, jobs, template, summary } = props;
  const { SheetActions, Verdict = PlainVerdict, Results = JobResults } = props;
  const design = useDesign(workbook, jobs, isShown);
  const { look, failure, change } = design;
  const [choosing, acting] = [useTask(), useTask()];
  const [form, setForm] = useState<Form>({});
  const question = useMemo(
    () => (failure ? new InputError(messageOf(failure)) : questionOf(jobs, form, look)),
    [form, look, failure],
  );
  const { worked, key, isBehind } = useWorked(question);
  useEffect(() => [choosing, acting].forEach((task) => task.dismiss()), [key]);

  const job = look?.job ?? jobs[0];
  const [first, ...others] = job.inputs;
  const beside = others.flatMap(({ choices }) => choices?.beside ?? []);
  const keys = (look ? job.settings : first.standIn?.settings)?.filter(
    (it) => !beside.includes(it),
  );
  const waiting =
    design.isBehind || isBehind ? UPDATING : look?.isPending ? CALCULATING : undefined;

  const viewFor = (setting: SettingKey): View | undefined =>
    isOption(setting) ? undefined : look?.view;
  const store: SettingStore = {
    get(setting) {
      const view = viewFor(setting);
      return view
        ? (design.drafts[setting] ?? sheetSetting(view, setting))
        : fieldIn(form, setting);
    },
    set: (setting, value) =>
      viewFor(setting) ? design.setSetting(setting, value) : setForm({ ...form, [setting]: value }),
  };

  /** Nothing is written from a result that the sheet has since left behind. */
  const act: Shown<Result>["act"] = (work) =>
    acting.run(async () => {
      const now = await design.lookAgain();
      if (!worked || worked instanceof Error || keyOf(questionOf(jobs, form, now)) !== key)
        throw new InputError("The sheet has just changed. Look at its new result, and try again.");
      return work(now, worked.result);
    });
  const shown =
    worked && !(worked instanceof Error)
      ? { ...worked, workbook, look, act, acting, change }
      : undefined;
  const drift =
    look &&
    shown &&
    !waiting &&
    job.marks &&
    driftOf(look.view, shown.result.account.tables[0].extent, othersOf(look));
  const lacksSettings =
    look?.view.header && look.view.settings.length === 0 && missingSettings(look.view).length > 0;

  return (
    <div>
      <div class="actions">
        <button
          type="button"
          class={keys ? undefined : "primary"}
          onClick={() => choosing.run(design.take)}
        >
          Use selected table
        </button>
        {template && (
          <button
            type="button"
            onClick={() => choosing.run(async () => `Fill in the sheet "${await template()}".`)}
          >
            Insert template
          </button>
        )}
        {look && first.standIn && (
          <button type="button" onClick={() => choosing.run(design.forget)}>
            Use {first.standIn.label}
          </button>
        )}
      </div>
      <Status task={choosing} />
      {!keys && !failure && <p class="hint">Select a cell in a table. {first.help}</p>}
      {!look && keys && <p class="hint">The {first.standIn?.label}</p>}
      {look && (
        <SheetLine view={look.view}>
          {SheetActions && (
            <SheetActions {...{ workbook, look }} lookAgain={design.lookAgain} task={acting} />
          )}
        </SheetLine>
      )}
      {look && jobs.length > 1 && (
        <Switch
          label="Job"
          value={job.name}
          onChange={(name) => void change({ job: name })}
          options={Object.fromEntries(jobs.map(({ name, label }) => [name, label]))}
        />
      )}
      {look &&
        others.map((input, index) => (
          <InputField
            key={input.name}
            {...{ workbook, input, store, change }}
            design={look.design}
            further={look.further[index]}
            task={choosing}
          />
        ))}
      {lacksSettings && (
        <p class="note">
          This sheet has no settings.{" "}
          <button
            type="button"
            class="link inline"
            onClick={() =>
              choosing.run(() =>
                design.edit((view) => addSettings(view, {}, missingSettings(view))),
              )
            }
          >
            Add them beside the table
          </button>
        </p>
      )}
      {keys && (
        <SettingsFields keys={keys} summary={summary?.(form) ?? "More settings"} store={store} />
      )}
      {design.refusal && (
        <p class="note bad" role="alert">
          {design.refusal}
        </p>
      )}
      {question && (
        <Answer waiting={waiting}>
          {drift && <p class="note unsure">{drift}</p>}
          {shown && <Verdict {...shown} />}
          {worked instanceof Error && (
            <p class="note bad" role="alert">
              <LinkedText text={worked.message} links={linksOf(workbook, look)} />
            </p>
          )}
        </Answer>
      )}
      {shown && (
        <div class={waiting ? "stale" : undefined} inert={Boolean(waiting)}>
          <Results {...shown} />
          <HowItWasRead account={shown.result.account} />
        </div>
      )}
      {!shown && <Status task={acting} />}
    </div>
  );
}
