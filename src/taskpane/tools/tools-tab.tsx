import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { VERSION } from "../../version.js";
import { insertAndSay } from "../../workbook/sheets.js";
import { Status, useTask } from "../controls/task.js";
import { networkSheet } from "../sheets/network.js";
import type { TabProps } from "../tab.js";
import { checkInstallation, type Check } from "./check-installation.js";
import { copyAsValues } from "./copy-as-values.js";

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

export function ToolsTab({ workbook }: TabProps): JSX.Element {
  const [checks, setChecks] = useState<Check[]>([]);

  async function check(): Promise<string> {
    setChecks([]);
    const results = await checkInstallation(workbook);
    setChecks(results);
    return `${results.filter(({ passed }) => passed).length} of ${results.length} checks passed.`;
  }
  const insertNetwork = (): Promise<string> => insertAndSay(workbook, networkSheet());

  return (
    <>
      <Tool
        title="Hand a workbook on"
        action="Copy sheet as values"
        work={() => copyAsValues(workbook)}
      >
        A colleague without the add-in sees #NAME?. This copies the active sheet with its PIPE
        results as values, and leaves the original as it is.
      </Tool>
      <Tool title="Networks" action="Insert network example" work={insertNetwork}>
        A ring main solved by PIPE.NETWORK, with no loops to list and no guesses.
      </Tool>
      <Tool title="Installation" action="Check installation" work={check}>
        Enters known formulas on a scratch sheet, reads them back, and removes the sheet.
      </Tool>
      {checks.map(({ passed, text }) => (
        <p key={text} class={passed ? "note good" : "note bad"}>
          {text}
        </p>
      ))}
      <p class="hint">Pipeloss {VERSION}. Your data stays on this computer.</p>
    </>
  );
}
