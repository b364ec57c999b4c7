import type { JSX } from "preact";
import { countOf } from "../../cells/words.js";
import type { Comparison } from "../../compare/comparison.js";
import { COMPARE_JOB } from "../../compare/job.js";
import { fieldIn } from "../../sheets/design/form.js";
import type { SettingsForm } from "../../sheets/design/setting-text.js";
import type { TabProps } from "../controls/tab.js";
import { Status } from "../controls/task.js";
import { Answer, WhenCurrent } from "../job/answer.js";
import { HowItWasRead } from "../job/how-it-was-read.js";
import { SettingsFields } from "../job/settings-fields.js";
import { UnreadCells } from "../job/unread-cells.js";
import { usePanel } from "../job/use-panel.js";
import { VerdictBox } from "../job/verdict-box.js";
import { ComparisonResults } from "./comparison-results.js";

const KINDS = [[COMPARE_JOB]];
const [{ standIn }] = COMPARE_JOB.inputs;

function describeMethods(form: SettingsForm): string {
  const ticked = fieldIn(form, "methods").text.split(",").filter(Boolean);
  return `${countOf(ticked.length, "method")}, tolerance ${fieldIn(form, "tolerance").text}%`;
}

export function ManyPipes({ workbook, isShown }: TabProps): JSX.Element {
  const panel = usePanel<Comparison>(workbook, KINDS, isShown);
  const { design, task, shown, store, form, waiting } = panel;
  const { snapshot, failure } = design;
  return (
    <div>
      <div class="actions">
        <button type="button" onClick={() => task.run(() => design.take())}>
          Use selected table
        </button>
        {Boolean(snapshot ?? failure) && (
          <button type="button" onClick={() => task.run(design.forget)}>
            Use {standIn?.label}
          </button>
        )}
      </div>
      <p class="hint">
        {snapshot ? `Following ${snapshot.view.sheet.name}` : `The ${standIn?.label}`}
      </p>
      {snapshot && <UnreadCells snapshot={snapshot} />}
      <SettingsFields
        keys={(snapshot ? COMPARE_JOB : standIn)?.settings ?? []}
        summary={describeMethods(form)}
        store={store}
      />
      <Answer panel={panel}>
        {shown && <VerdictBox report={shown.report} links={shown.links} />}
      </Answer>
      <WhenCurrent waiting={waiting}>
        {shown ? <ComparisonResults {...shown} /> : <Status task={task} />}
      </WhenCurrent>
      <HowItWasRead columns={panel.columns} account={shown?.result.account} apply={design.remedy} />
    </div>
  );
}
