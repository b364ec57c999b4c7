import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { SERIES } from "../../catalogue/series.js";
import { solveScheme, type Outcome } from "../../submain/solve/outcome.js";
import { SUBMAIN_SETTINGS } from "../../submain/read/schema.js";
import { sizeScheme } from "../../submain/size/size-scheme.js";
import { attempt, InputError } from "../../input-error.js";
import { describeRegion, type Selected } from "../../workbook/selection.js";
import { insertSheet } from "../../workbook/sheets.js";
import { SelectField, Switch } from "../controls/fields.js";
import { settingsCells, SettingsFields, settingsOf, type Form } from "../controls/settings-form.js";
import { Fault, Status, useTask } from "../controls/task.js";
import { useTable } from "../controls/use-table.js";
import { submainTemplate } from "../sheets/submain.js";
import type { TabProps } from "../tab.js";
import { insertResults } from "./insert-results.js";
import { Reading } from "./reading.js";
import { SubmainResults } from "./submain-results.js";

const OWN = "own";

export function SubmainTab({ workbook }: TabProps): JSX.Element {
  const table = useTable(workbook);
  const catalogue = useTable(workbook);
  const task = useTask();
  const [form, setForm] = useState<Form>({
    maxVelocity: { text: "1.5" },
    maxVariation: { text: "20" },
  });
  const [job, setJob] = useState<"check" | "size">("check");
  const [series, setSeries] = useState("PVC-U PN10");
  const { selected } = table;
  const sizes = job === "size" ? (series === OWN ? catalogue.selected : series) : undefined;

  function solve({ source }: Selected): Outcome {
    const settings = settingsOf(form, SUBMAIN_SETTINGS);
    if (job === "check") return solveScheme(source, settings);
    if (!sizes)
      throw new InputError(
        'Select your catalogue, with its Name and Diameter headings, then choose "Use selected catalogue".',
      );
    return sizeScheme(
      source,
      typeof sizes === "string" ? { name: "Sizes", cells: [[sizes]] } : sizes.source,
      settings,
    );
  }
  const outcome = useMemo(
    () => selected && attempt(() => solve(selected)),
    [selected, form, job, sizes],
  );

  async function insertTemplate(): Promise<string> {
    return `Fill in the sheet "${await insertSheet(workbook, submainTemplate())}" from the inlet down, then use it here.`;
  }
  const refresh = (): void => [table, catalogue].forEach((choice) => choice.refresh());

  return (
    <div onPointerEnter={refresh} onFocusIn={refresh}>
      <div class="actions">
        <button
          type="button"
          class={selected ? undefined : "primary"}
          onClick={() => task.run(table.take)}
        >
          Use selected table
        </button>
        <button type="button" onClick={() => task.run(insertTemplate)}>
          Insert template
        </button>
      </div>
      <Status task={task} />
      {!selected && (
        <p class="hint">
          Select a table of sections, or one cell in it. It needs a Length and an Outflow or Flow
          column, with their units.
        </p>
      )}
      {selected && outcome && (
        <>
          {outcome instanceof InputError ? (
            <p class="hint">{describeRegion(selected)}</p>
          ) : (
            <Reading selected={selected} outcome={outcome} />
          )}
          <SettingsFields
            keys={[
              "inletPressure",
              "minimumPressure",
              "inletElevation",
              "ratedPressure",
              "maxVelocity",
              "maxVariation",
            ]}
            form={form}
            onChange={setForm}
          />
          <details>
            <summary>More settings</summary>
            <SettingsFields
              keys={["exponent", "roughness", "temperature", "maxSizes", "units"]}
              form={form}
              onChange={setForm}
            />
          </details>
          <Switch
            label="Job"
            value={job}
            onChange={setJob}
            options={{ check: "Check my pipes", size: "Size the pipes" }}
          />
          {job === "size" && (
            <div class="fields">
              <SelectField
                label="Sizes from"
                value={series}
                options={[...SERIES.map(({ name }) => name), [OWN, "My own catalogue"]]}
                onChange={setSeries}
              />
              {series === OWN && (
                <button type="button" onClick={() => task.run(catalogue.take)}>
                  Use selected catalogue
                </button>
              )}
            </div>
          )}
          {outcome instanceof InputError ? (
            <Fault error={outcome} />
          ) : (
            <SubmainResults
              outcome={outcome}
              insert={() =>
                insertResults(workbook, {
                  table: selected,
                  sizes,
                  settings: settingsCells(form),
                  outcome,
                })
              }
            />
          )}
        </>
      )}
    </div>
  );
}
