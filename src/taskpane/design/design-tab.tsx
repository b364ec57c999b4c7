import type { JSX } from "preact";
import type { TabProps } from "../controls/tab.js";
import { Status } from "../controls/task.js";
import { Answer } from "../job/answer.js";
import { usePanel } from "../job/use-panel.js";
import { DesignView } from "./design-view.js";
import { DESIGN_KINDS, type Template } from "./kinds.js";
import { NewMenu } from "./new-menu.js";

const KINDS = DESIGN_KINDS.map(({ jobs }) => jobs);
const TEMPLATES = DESIGN_KINDS.flatMap(({ templates }) => templates);

/** It follows whatever design is on the active sheet. */
export function DesignTab({ workbook, isShown }: TabProps): JSX.Element {
  const panel = usePanel<unknown>(workbook, KINDS, isShown);
  const { design, task } = panel;
  const { snapshot } = design;
  const isElsewhere =
    snapshot && ![...snapshot.sheets, ...snapshot.results].some(({ sheet }) => sheet.isActive);

  async function start({ insert }: Template, file?: File): Promise<string | undefined> {
    const { remark, ...made } = await workbook.asOneStep(() => insert(workbook, file));
    await design.keep(made);
    workbook.focus?.();
    return remark;
  }

  return (
    <>
      <div class="line design-bar">
        <h2 title={snapshot?.view.sheet.name}>{snapshot?.view.sheet.name ?? "No design"}</h2>
        <button type="button" class="link" onClick={() => task.run(() => design.take())}>
          Use selected table
        </button>
        <NewMenu
          templates={TEMPLATES}
          isPrimary={!snapshot}
          onChoose={(template, file) => task.run(() => start(template, file))}
        />
      </div>
      {isElsewhere && <p class="hint elsewhere">This design is on another sheet.</p>}
      {snapshot ? (
        <DesignView key={snapshot.jobs[0].name} {...{ workbook, snapshot, panel }} />
      ) : (
        <>
          {panel.fault && <Answer panel={panel}>{null}</Answer>}
          <Status task={task} />
          <p>
            Choose <b>New</b> to start from a drip block, a submain, a main or a whole scheme.
          </p>
          <p class="hint">
            Or open a sheet with a table of your own, and it is checked as you type. A submain needs
            columns such as Length (m), Diameter (mm) and Outflow (L/s).
          </p>
        </>
      )}
    </>
  );
}
