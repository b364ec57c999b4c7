import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { laidOutOn, type LaidOut } from "../../sheets/layout/layout-record.js";
import type { TabProps } from "../controls/tab.js";
import { Status } from "../controls/task.js";
import { useLoaded } from "../controls/use-loaded.js";
import { Answer } from "../job/answer.js";
import { usePanel } from "../job/use-panel.js";
import { LayoutForm } from "../layout/layout-form.js";
import { DesignView } from "./design-view.js";
import { DESIGN_KINDS, type Template } from "./kinds.js";
import { NewMenu } from "./new-menu.js";

const KINDS = DESIGN_KINDS.map(({ jobs }) => jobs);
const FROM_DIMENSIONS: Template = {
  label: "Block from dimensions",
  help: "Rows, lengths and levels, and perhaps a pump",
};
const TEMPLATES = [FROM_DIMENSIONS, ...DESIGN_KINDS.flatMap(({ templates }) => templates)];

/** It follows whatever design is on the active sheet. */
export function DesignTab({ workbook, isShown }: TabProps): JSX.Element {
  const panel = usePanel<unknown>(workbook, KINDS, isShown);
  const { design, task } = panel;
  const { snapshot } = design;
  const isElsewhere =
    snapshot && ![...snapshot.sheets, ...snapshot.results].some(({ sheet }) => sheet.isActive);

  const [form, setForm] = useState<{ earlier?: LaidOut }>();
  // A record that cannot be read only hides the way back to the dimensions.
  const { module: earlier } = useLoaded(
    async () => snapshot && laidOutOn(workbook, snapshot.view.sheet).catch(() => undefined),
    [snapshot?.view.sheet.id, form],
  );
  if (form)
    return <LayoutForm {...{ workbook, design, ...form }} onClose={() => setForm(undefined)} />;

  async function start(
    insert: Required<Template>["insert"],
    file?: File,
  ): Promise<string | undefined> {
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
          onChoose={({ insert }, file) =>
            insert ? task.run(() => start(insert, file)) : setForm({})
          }
        />
      </div>
      {isElsewhere && <p class="hint elsewhere">This design is on another sheet.</p>}
      {earlier && (
        <button type="button" class="link inline" onClick={() => setForm({ earlier })}>
          Change dimensions
        </button>
      )}
      {snapshot ? (
        <DesignView key={snapshot.jobs[0].name} {...{ workbook, snapshot, panel }} />
      ) : (
        <>
          {panel.fault && <Answer panel={panel}>{null}</Answer>}
          <Status task={task} />
          <p>
            Choose <b>New</b> to start from a block's dimensions, or from an example.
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
