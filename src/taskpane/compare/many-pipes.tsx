import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { compareSet, readTolerance, type Comparison } from "../../compare/comparison.js";
import { BLENHEIM, COMPARE_SETTINGS, readPipeSet } from "../../compare/pipe-set.js";
import { APPROXIMATIONS } from "../../hydraulics/approximations.js";
import { attempt, InputError } from "../../input-error.js";
import { countOf } from "../../words.js";
import { describeRegion } from "../../workbook/selection.js";
import { Checkbox, NumberField } from "../controls/fields.js";
import { SettingsFields, settingsOf, type Form } from "../controls/settings-form.js";
import { Fault, Status, useTask } from "../controls/task.js";
import { useTable } from "../controls/use-table.js";
import type { TabProps } from "../tab.js";
import { ComparisonResults } from "./comparison-results.js";

export function ManyPipes({ workbook }: TabProps): JSX.Element {
  const table = useTable(workbook);
  const task = useTask();
  const [ticked, setTicked] = useState(["barr5", "barr6", "haaland", "swamee-jain"]);
  const [tolerance, setTolerance] = useState("1");
  const [form, setForm] = useState<Form>({});
  const { selected } = table;

  function compare(): Comparison {
    const methods = APPROXIMATIONS.filter(({ id }) => ticked.includes(id));
    if (methods.length === 0) throw new InputError("No method is ticked. Tick at least one.");
    const set = selected
      ? readPipeSet(selected.source, settingsOf(form, COMPARE_SETTINGS))
      : BLENHEIM;
    return compareSet(set, methods, readTolerance(tolerance));
  }
  const comparison = useMemo(() => attempt(compare), [selected, ticked, tolerance, form]);
  const tick = (id: string, isOn: boolean): void =>
    setTicked(isOn ? [...ticked, id] : ticked.filter((other) => other !== id));

  return (
    <div onPointerEnter={table.refresh} onFocusIn={table.refresh}>
      <div class="actions">
        <button type="button" onClick={() => task.run(table.take)}>
          Use selected table
        </button>
        {selected && (
          <button type="button" onClick={table.clear}>
            Use Blenheim set
          </button>
        )}
      </div>
      <Status task={task} />
      <p class="hint">Pipes: {selected ? describeRegion(selected) : BLENHEIM.name}.</p>
      <details>
        <summary>
          {countOf(ticked.length, "method")}, tolerance {tolerance}%
        </summary>
        <div class="fields ticks" role="group" aria-label="Methods">
          {APPROXIMATIONS.map(({ id, label }) => (
            <Checkbox
              key={id}
              label={label}
              value={ticked.includes(id)}
              onChange={(isOn) => tick(id, isOn)}
            />
          ))}
        </div>
        <div class="fields">
          <NumberField label="Tolerance" value={tolerance} onChange={setTolerance}>
            <span class="unit">%</span>
          </NumberField>
        </div>
        {selected && (
          <SettingsFields
            keys={["roughness", "temperature", "units"]}
            form={form}
            onChange={setForm}
          />
        )}
      </details>
      {comparison instanceof InputError ? (
        <Fault error={comparison} />
      ) : (
        <ComparisonResults workbook={workbook} comparison={comparison} />
      )}
    </div>
  );
}
