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

  async function start({ insert }: Template, file?: File): Promise<void> {
    await design.keep(await workbook.asOneStep(() => insert(workbook, file)));
    workbook.focus?.();
  }

  return (
    <>
      <div class="line design-bar">
        <h2 class="sheet-line">
          {snapshot?.view.sheet.name ?? "No design yet"}
          {isElsewhere && <span class="hint"> (another sheet)</span>}
        </h2>
        <button type="button" class="link" onClick={() => task.run(() => design.take())}>
          Use selected table
        </button>
        <NewMenu
          templates={TEMPLATES}
          isPrimary={!snapshot}
          onChoose={(template, file) => task.run(() => start(template, file))}
        />
      </div>
      {snapshot ? (
        <DesignView {...{ workbook, snapshot, panel }} />
      ) : (
        <>
          {panel.fault && <Answer panel={panel}>{null}</Answer>}
          <Status task={task} />
          <p>
            Choose <b>New</b> to start from a drip block, a submain or a main.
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
