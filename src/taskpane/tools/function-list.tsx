import { Fragment, type JSX } from "preact";
import { signature, type Declaration } from "../../functions/declaration.js";
import { exampleFormula, exampleResult } from "../../functions/example-formula.js";
import { FUNCTION_GROUPS } from "../../functions/index.js";
import { functionSheet } from "../../sheets/examples/function.js";
import { insertAndSay } from "../../workbook/sheets.js";
import type { WorkbookProps } from "../controls/tab.js";
import { Status, useTask } from "../controls/task.js";

function FunctionHelp({
  workbook,
  declaration,
}: WorkbookProps & { declaration: Declaration }): JSX.Element {
  const { name, help, parameters, example } = declaration;
  const task = useTask();
  const insert = (): Promise<string> => insertAndSay(workbook, functionSheet(declaration));
  return (
    <details class="function">
      <summary>
        <b>{name}</b> <span class="hint">{help}</span>
      </summary>
      <code>{signature(declaration)}</code>
      <dl>
        {parameters.map((parameter) => (
          <Fragment key={parameter.name}>
            <dt>{parameter.name}</dt>
            <dd>{parameter.help}</dd>
          </Fragment>
        ))}
      </dl>
      {!example.heading && (
        <code>
          {exampleFormula(declaration)} → {exampleResult(declaration)}
        </code>
      )}
      <div class="actions">
        <button type="button" onClick={() => task.run(insert)}>
          Try {name} on a new sheet
        </button>
      </div>
      <Status task={task} />
    </details>
  );
}

export function FunctionList({ workbook }: WorkbookProps): JSX.Element {
  return (
    <>
      {Object.entries(FUNCTION_GROUPS).map(([title, group]) => (
        <Fragment key={title}>
          <h2>{title}</h2>
          {group.map((declaration) => (
            <FunctionHelp key={declaration.name} workbook={workbook} declaration={declaration} />
          ))}
        </Fragment>
      ))}
    </>
  );
}
