import type { JSX } from "preact";
import type { Input } from "../../reports/job.js";
import { SelectField } from "../controls/fields.js";

/** Stands among an input's choices for a table of the user's own. */
export const OWN = "own";

interface InputFieldProps {
  input: Input;
  choice: string;
  onChoose: (choice: string) => void;
  onTake: () => void;
}

/** The way to give one of a job's further tables: by name, or by selecting it. */
export function InputField({
  input: { name, choices },
  choice,
  onChoose,
  onTake,
}: InputFieldProps): JSX.Element {
  return (
    <div class="fields">
      {choices && (
        <SelectField
          label={choices.label}
          value={choice}
          options={[...choices.names, [OWN, `My own ${choices.own}`]]}
          onChange={onChoose}
        />
      )}
      {choice === OWN && (
        <button type="button" onClick={onTake}>
          Use selected {choices?.own ?? name}
        </button>
      )}
    </div>
  );
}
