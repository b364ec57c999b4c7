import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { VERSION } from "../../version.js";
import { insertAndSay } from "../../workbook/sheets.js";
import { Status, useTask } from "../controls/task.js";
import { networkSheet } from "../sheets/network.js";
import type { WorkbookProps } from "../tab.js";
import { bugReport, checkInstallation, type Check } from "./check-installation.js";
import { explainCell } from "./explain-cell.js";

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

export function ToolsTab({ workbook }: WorkbookProps): JSX.Element {
  const [checks, setChecks] = useState<Check[]>([]);

  async function check(): Promise<string> {
    setChecks([]);
    const results = await checkInstallation(workbook);
    setChecks(results);
    return `${results.filter(({ passed }) => passed).length} of ${results.length} checks passed.`;
  }
  const insertNetwork = (): Promise<string> => insertAndSay(workbook, networkSheet());

  /** The formula parser is large, so it is fetched only now. */
  async function copy(): Promise<string> {
    const { copyAsValues } = await import(/* webpackChunkName: "values" */ "./copy-as-values.js");
    return copyAsValues(workbook);
  }

  return (
    <>
      <Tool title="Errors" action="Explain this cell" work={() => explainCell(workbook)}>
        Select a cell in which a PIPE function shows an error, and get its whole message.
      </Tool>
      <Tool title="Hand a workbook on" action="Copy sheet as values" work={copy}>
        A colleague without the add-in sees #NAME?. This copies the active sheet with its PIPE
        results as values, and leaves the original as it is.
      </Tool>
      <Tool title="Networks" action="Insert network example" work={insertNetwork}>
        A ring main solved by PIPE.NETWORK, with no loops to list and no guesses.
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
