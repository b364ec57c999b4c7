import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { VERSION } from "../../cells/version.js";
import {
  bugReport,
  checkInstallation,
  type ProbeResult,
} from "../../sheets/tools/check-installation.js";
import { explainCell } from "../../sheets/tools/explain-cell.js";
import { saveFile } from "../controls/save-file.js";
import type { TabProps } from "../controls/tab.js";
import { Status, useTask } from "../controls/task.js";
import { FunctionList } from "./function-list.js";
import { ShareTool } from "./share-tool.js";

function Tool({
  title,
  action,
  work,
  children,
}: {
  title: string;
  action: string;
  work: () => Promise<string>;
  children: ComponentChildren;
}): JSX.Element {
  const task = useTask();
  return (
    <>
      <h2>{title}</h2>
      <p class="hint">{children}</p>
      <div class="actions">
        <button type="button" onClick={() => task.run(work)}>
          {action}
        </button>
      </div>
      <Status task={task} />
    </>
  );
}

export function ToolsTab({ workbook, isShown }: TabProps): JSX.Element {
  const [checks, setChecks] = useState<ProbeResult[]>([]);

  async function check(): Promise<string> {
    setChecks([]);
    const results = await checkInstallation(workbook);
    setChecks(results);
    return `${results.filter(({ passed }) => passed).length} of ${results.length} checks passed.`;
  }

  /** The formula parser is large, so it is fetched only now. */
  async function copy(): Promise<string> {
    const { copyAsValues } = await import(
      /* webpackChunkName: "values" */ "../../sheets/tools/copy-as-values.js"
    );
    return copyAsValues(workbook);
  }

  async function getTemplate(): Promise<string> {
    const { TEMPLATE_FILE, templateBytes } = await import(
      /* webpackChunkName: "template" */ "../../sheets/template/template.js"
    );
    if (!workbook.savesFiles) {
      await workbook.openBeside?.(templateBytes());
      return "The template is open in a new window, which may be behind this one: look in the Window menu. Save it from there.";
    }
    saveFile(TEMPLATE_FILE, new Blob([templateBytes()]));
    return `Saved ${TEMPLATE_FILE} to your downloads.`;
  }

  return (
    <>
      <details>
        <summary>The functions, with examples</summary>
        <FunctionList workbook={workbook} />
      </details>
      <Tool title="Errors" action="Explain this cell" work={() => explainCell(workbook)}>
        Select a cell in which a PIPE function shows an error, and get its whole message.
      </Tool>
      <ShareTool {...{ workbook, isShown }} />
      <Tool title="A sheet of values" action="Copy sheet as values" work={copy}>
        Copies the active sheet with its PIPE results as values, and leaves the original as it is.
      </Tool>
      <Tool title="Nothing to install" action="Get the template" work={getTemplate}>
        A new workbook with the PL functions, their help and a live submain. It needs no add-in.
      </Tool>
      <Tool title="Installation" action="Check installation" work={check}>
        Tries on a scratch sheet each thing that Pipeloss relies on, and then removes the sheet.
      </Tool>
      {checks
        .filter(({ passed }) => !passed)
        .map(({ text }) => (
          <p key={text} class="note bad">
            {text}
          </p>
        ))}
      {checks.length > 0 && (
        <label class="field hint">
          To paste into a bug report
          <textarea
            readOnly
            rows={12}
            value={bugReport(workbook, checks)}
            onFocus={(event) => event.currentTarget.select()}
          />
        </label>
      )}
      <p class="hint">Pipeloss {VERSION}. Your data stays on this computer.</p>
    </>
  );
}
