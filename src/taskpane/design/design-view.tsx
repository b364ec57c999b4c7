import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { reportOf } from "../../reports/run-job.js";
import { FoldedTables } from "../controls/data-table.js";
import { Checkbox, Switch } from "../controls/fields.js";
import { Picture } from "../controls/picture.js";
import { SaveInp } from "../controls/save-inp.js";
import { Status } from "../controls/task.js";
import { Answer, WhenCurrent } from "../job/answer.js";
import { HowItWasRead } from "../job/how-it-was-read.js";
import { SettingsFields } from "../job/settings-fields.js";
import type { DetailsProps } from "../job/shown.js";
import { UnreadCells } from "../job/unread-cells.js";
import { VerdictBox } from "../job/verdict-box.js";
import { CostOfDesign, BillOfDesign } from "./bill.js";
import { DESIGN_KINDS } from "./kinds.js";
import { RestorePipes } from "./restore-pipes.js";
import { nextStepOf, StepButton, type NextStep, type DesignStep } from "./steps.js";
import { NamedChoices, TableChoices, type DesignProps } from "./table-choices.js";

const LATER_STEPS: DesignStep[] = ["live", "report"];

function PlainDetails({ job, result, report, picture }: DetailsProps<unknown>): JSX.Element {
  return (
    <>
      <Picture load={async () => job.charts?.(result)} inputs={[result]} choice={picture} />
      <FoldedTables tables={report.tables} />
    </>
  );
}

/** From the top: the verdict, what to do about it, the picture, the chief figures, and the settings. */
export function DesignView({ workbook, snapshot, panel: whole }: DesignProps): JSX.Element {
  const { design, task, store, waiting } = whole;
  const { job, jobs, view } = snapshot;
  const kind = DESIGN_KINDS.find((each) => each.jobs === jobs);
  const { Verdict = VerdictBox, Details = PlainDetails, showingPart } = kind ?? {};
  const [part, showPart] = useState("");
  const picture = useState(0);
  const [isFull, setIsFull] = useState(false);
  // While another kind of design is being worked out, the last one's result is not this one's to show.
  const own = whole.shown && jobs.includes(whole.shown.job) ? whole.shown : undefined;
  const turned = useMemo(() => {
    const result = own && part ? showingPart?.(own.result, part) : undefined;
    return own && result && { result, report: reportOf(own.job, result) };
  }, [own?.result, part]);
  const shown = own && { ...own, ...turned };
  const panel = { ...whole, shown };
  const props = { workbook, snapshot, panel };
  const settled = useRef<NextStep>({});
  const next = useMemo(
    () => (settled.current = waiting ? settled.current : nextStepOf(snapshot, panel)),
    [snapshot, shown?.result, panel.fault, waiting],
  );
  const beside = job.inputs.flatMap(({ choices }) => choices?.beside ?? []);
  const model = shown?.job.model;

  return (
    <>
      <Switch
        label="Job"
        value={job.name}
        onChange={(name) => design.choose({ job: name })}
        options={Object.fromEntries(jobs.map(({ name, label }) => [name, label]))}
      />
      <Answer panel={panel}>{shown && <Verdict {...shown} />}</Answer>
      <WhenCurrent waiting={waiting}>
        <div class={next.isWarning ? "next note unsure" : "next"}>
          {next.text && <p>{next.text}</p>}
          {next.step && (
            <StepButton key={next.step} {...props} isFull={isFull} step={next.step} isNext />
          )}
        </div>
      </WhenCurrent>
      <Status task={task} />
      <UnreadCells snapshot={snapshot} />
      <NamedChoices {...props} />
      <WhenCurrent waiting={waiting}>
        <CostOfDesign {...props} />
        {shown && <Details {...shown} showPart={showPart} picture={picture} act={whole.act} />}
        <BillOfDesign {...props} />
      </WhenCurrent>
      <h2>Settings</h2>
      <SettingsFields
        keys={job.settings.filter((key) => !beside.includes(key))}
        summary="More settings"
        store={store}
        extension={view.jobs[0].extended}
        unused={job.unused}
      />
      <TableChoices {...props} />
      <HowItWasRead columns={panel.columns} account={shown?.result.account} apply={design.remedy} />
      <WhenCurrent waiting={waiting}>
        <div class="actions">
          {shown &&
            LATER_STEPS.map(
              (step) =>
                step !== next.step && <StepButton key={step} {...props} {...{ step, isFull }} />,
            )}
          {model && (
            <SaveInp {...{ workbook, task }} name={job.name} model={() => model(shown.result)} />
          )}
          <RestorePipes {...props} />
        </div>
        {shown && (
          <Checkbox label="Put the working in the report" value={isFull} onChange={setIsFull} />
        )}
      </WhenCurrent>
    </>
  );
}
