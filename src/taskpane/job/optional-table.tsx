import type { JSX } from "preact";
import { selected } from "../design/designs.js";
import type { InputFieldProps } from "./input-field.js";

/** The way to add a table that a job can do without, and to take it away. */
export function OptionalTable(props: InputFieldProps): JSX.Element {
  const { workbook, input, design, further, task, change } = props;
  const { [input.name]: chosen, ...others } = design.choices;

  async function take(): Promise<void> {
    await change({ choices: { ...others, [input.name]: await selected(workbook) } });
  }

  return (
    <div class="actions">
      <button type="button" title={input.help} onClick={() => task.run(take)}>
        Use selected {input.name}
      </button>
      {chosen && (
        <button type="button" onClick={() => task.run(() => change({ choices: others }))}>
          No {input.name}
        </button>
      )}
      {typeof further?.given === "object" && <span class="hint">{further.given.sheet}</span>}
    </div>
  );
}
