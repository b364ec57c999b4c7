// Which tables a design reads, and the ways to give it others.

import type { JSX } from "preact";
import { areaAddress } from "../../cells/address.js";
import { isOptional, type Choices, type Input } from "../../reports/job.js";
import { selected } from "../../sheets/design/designs.js";
import { choiceOf, NONE, OWN, type Chosen } from "../../sheets/design/record.js";
import { inputsOf, type DesignSnapshot } from "../../sheets/design/snapshot.js";
import { SelectField } from "../controls/fields.js";
import type { WorkbookProps } from "../controls/tab.js";
import { SettingField } from "../job/settings-fields.js";
import type { Panel } from "../job/use-panel.js";
import { DESIGN_KINDS } from "./kinds.js";

export interface DesignProps extends WorkbookProps {
  snapshot: DesignSnapshot;
  panel: Panel<unknown>;
}

type InputProps = DesignProps & { input: Input };

const choose = ({ panel, input }: InputProps, chosen: Chosen | string): void =>
  panel.design.choose({ choices: { [input.name]: chosen } });

function UseSelected(props: InputProps & { isLink?: boolean }): JSX.Element {
  const { workbook, panel, input, isLink } = props;
  const take = async (): Promise<void> => choose(props, await selected(workbook));
  return (
    <button
      type="button"
      class={isLink ? "link inline" : undefined}
      title={input.help}
      onClick={() => panel.task.run(take)}
    >
      Use selected {input.choices?.own ?? input.name}
    </button>
  );
}

/** For an input that may be given by name, such as a series of pipe, or as a table of the user's own. */
function NamedChoice(props: InputProps & { choices: Choices }): JSX.Element {
  const { snapshot, panel, input, choices } = props;
  const choice = choiceOf(snapshot.design, input);
  const named = typeof choice === "string" ? choice : OWN;

  return (
    <div class="fields choice">
      <SelectField
        label={choices.label}
        value={named}
        options={[...choices.names, [OWN, `My own ${choices.own}`]]}
        onChange={(chosen) => choose(props, chosen)}
      />
      {choices.beside.map((key) => (
        <SettingField key={key} setting={key} store={panel.store} />
      ))}
      {named === OWN && <UseSelected {...props} isLink />}
    </div>
  );
}

export function NamedChoices(props: DesignProps): JSX.Element {
  const fields = props.snapshot.job.inputs.map(
    (input) =>
      input.choices && (
        <NamedChoice key={input.name} {...props} input={input} choices={input.choices} />
      ),
  );
  return <>{fields}</>;
}

/** It is open while a table is missing. */
export function TableChoices(props: DesignProps): JSX.Element {
  const { snapshot, panel } = props;
  const { task, design, fault } = panel;
  const inputs = inputsOf(snapshot).filter(([{ choices }], at) => !choices || at === 0);
  const others = DESIGN_KINDS.filter(({ jobs }) => jobs !== snapshot.jobs);
  return (
    <details class="tables" open={fault?.message.includes("Use selected") || undefined}>
      <summary>Tables that it reads</summary>
      {inputs.map(([input, table], at) => (
        <p key={input.name} class="line">
          <span>
            <b>{input.name}</b>{" "}
            {typeof table === "object"
              ? `${areaAddress(table.filled)} of "${table.sheet.name}"`
              : "none"}
          </span>
          {at > 0 && <UseSelected {...props} input={input} isLink />}
          {isOptional(input) &&
            (table || typeof snapshot.design.choices[input.name] === "object") && (
              <button
                type="button"
                class="link inline"
                onClick={() => choose({ ...props, input }, NONE)}
              >
                No {input.name}
              </button>
            )}
        </p>
      ))}
      {others.map(({ noun, jobs }) => (
        <p key={noun}>
          <button
            type="button"
            class="link inline"
            onClick={() => task.run(() => design.take([jobs]))}
          >
            Read the selected table as {noun}
          </button>
        </p>
      ))}
    </details>
  );
}
