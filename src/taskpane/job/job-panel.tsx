import type { ComponentType, JSX } from "preact";
import { isOptional, type Job } from "../../reports/job.js";
import type { SettingsForm } from "../../sheets/design/form.js";
import { remediesForFractions } from "../../sheets/design/list-settings.js";
import { addSettings, lacksSettings, missingSettings } from "../../sheets/design/settings-list.js";
import { furtherOf, type DesignSnapshot } from "../../sheets/design/snapshot.js";
import { driftOf } from "../../sheets/live/drift.js";
import { Switch } from "../controls/fields.js";
import type { TabProps } from "../controls/tab.js";
import { Status } from "../controls/task.js";
import { Answer } from "./answer.js";
import { HowItWasRead } from "./how-it-was-read.js";
import { InputField, type InputFieldProps } from "./input-field.js";
import { JobResults } from "./job-results.js";
import { LinkedText } from "./linked-text.js";
import { OptionalTable } from "./optional-table.js";
import { RemedyButtons } from "./remedy-buttons.js";
import { SettingsFields } from "./settings-fields.js";
import { SheetLine } from "./sheet-line.js";
import type { SheetActionsProps, Shown, StartersProps } from "./shown.js";
import { TableButtons, type Templates } from "./table-buttons.js";
import { usePanel } from "./use-panel.js";
import { VerdictBox } from "./verdict-box.js";

interface JobPanelProps<Result> extends TabProps {
  /** Jobs on the same first table, with a switch between them. */
  jobs: Job<Result>[];
  templates?: Templates;
  Starters?: ComponentType<StartersProps>;
  /** The heading of the settings that fold away. */
  summary?: (form: SettingsForm) => string;
  SheetActions?: ComponentType<SheetActionsProps>;
  Verdict?: ComponentType<Shown<Result>>;
  Results?: ComponentType<Shown<Result>>;
}

function PlainVerdict<Result>({ report, links }: Shown<Result>): JSX.Element {
  return <VerdictBox report={report} links={links} />;
}

function Drift<Result>({ snapshot, job, result }: Shown<Result>): JSX.Element | null {
  if (!snapshot || !job.live) return null;
  const { tables } = result.account;
  const optional = tables
    .filter(({ input }) => job.inputs.some((each) => each.name === input && isOptional(each)))
    .map(({ input, source, extent }) => [input, { sheet: source.name, area: extent }]);
  const drift = driftOf(snapshot.view, tables[0].extent, {
    sizes: furtherOf(snapshot, "sizes")?.given,
    optional: Object.fromEntries(optional),
    hasFractions: remediesForFractions(result.account).length > 0,
  });
  return drift ? <p class="note unsure">{drift}</p> : null;
}

/** A tab made from jobs' declarations: their tables, their settings and their results. */
export function JobPanel<Result>(props: JobPanelProps<Result>): JSX.Element {
  const { workbook, isShown, jobs, templates, summary } = props;
  const { Starters, SheetActions, Verdict = PlainVerdict, Results = JobResults } = props;
  const panel = usePanel(workbook, jobs, isShown);
  const { design, store, choosing, acting, shown, fault, links, waiting } = panel;
  const { snapshot, change, readAgain, refusal } = design;

  const job = snapshot?.job ?? jobs[0];
  const [first, ...others] = job.inputs;
  const beside = others.flatMap(({ choices }) => choices?.beside ?? []);
  const keys = snapshot
    ? job.settings.filter((key) => !beside.includes(key))
    : first.standIn?.settings;
  const offerSettings = (): Promise<void> =>
    design.edit((view) => addSettings(view, {}, missingSettings(view)));
  const fieldProps = (
    { design: kept, further }: DesignSnapshot,
    index: number,
  ): InputFieldProps => ({
    workbook,
    input: others[index],
    design: kept,
    further: further[index],
    store,
    change,
    task: choosing,
  });
  const optionalTables = (read: DesignSnapshot, inFold: boolean): (JSX.Element | false)[] =>
    others.map(
      (input, index) =>
        isOptional(input) &&
        inFold === Boolean(input.isFolded && !read.design.choices[input.name]) && (
          <OptionalTable key={input.name} {...fieldProps(read, index)} />
        ),
    );

  return (
    <div>
      <TableButtons input={first} design={design} task={choosing} templates={templates}>
        {Starters && <Starters {...{ workbook, design }} task={choosing} />}
      </TableButtons>
      {snapshot && (
        <>
          <SheetLine view={snapshot.view}>
            {optionalTables(snapshot, false)}
            {SheetActions && <SheetActions {...{ workbook, snapshot, readAgain }} task={acting} />}
          </SheetLine>
          {jobs.length > 1 && (
            <Switch
              label="Job"
              value={job.name}
              onChange={(name) => void change({ job: name })}
              options={Object.fromEntries(jobs.map(({ name, label }) => [name, label]))}
            />
          )}
          {others.map(
            (input, index) =>
              !isOptional(input) && (
                <InputField key={input.name} {...fieldProps(snapshot, index)} />
              ),
          )}
          {lacksSettings(snapshot.view) && (
            <p class="note">
              This sheet has no settings.{" "}
              <button type="button" class="link inline" onClick={() => choosing.run(offerSettings)}>
                Add them beside the table
              </button>
            </p>
          )}
        </>
      )}
      {keys && (
        <SettingsFields
          keys={keys}
          summary={summary?.(panel.form) ?? "More settings"}
          store={store}
          extension={snapshot?.view.jobs[0].extended}
        >
          {snapshot && <p class="hint">{optionalTables(snapshot, true)}</p>}
        </SettingsFields>
      )}
      {refusal && (
        <p class="note bad" role="alert">
          {refusal}
        </p>
      )}
      {panel.isAsked && (
        <Answer waiting={waiting}>
          {shown && <Drift {...shown} />}
          {shown && <Verdict {...shown} />}
          {fault && (
            <div class="note bad" role="alert">
              <LinkedText text={fault.message} links={links} />
              <RemedyButtons text={fault.message} links={links} />
            </div>
          )}
        </Answer>
      )}
      {shown ? (
        <div class={waiting ? "stale" : undefined} inert={Boolean(waiting)}>
          <Results {...shown} />
        </div>
      ) : (
        <Status task={acting} />
      )}
      <HowItWasRead columns={panel.columns} account={shown?.result.account} apply={design.remedy} />
    </div>
  );
}
