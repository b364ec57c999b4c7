import type { JSX } from "preact";
import type { Account } from "../../tables/account/account.js";
import { SETTING_KEYS, SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import { Checkboxes, NumberField, Select, SelectField } from "../controls/fields.js";
import { pickedUnit, textIn, type Form } from "./form.js";

interface FormProps {
  form: Form;
  /** What the sheet gives, which holds while a field is blank. */
  found: Account["found"];
  onChange: (form: Form) => void;
}

function SettingField({
  setting: key,
  form,
  found,
  onChange,
}: FormProps & { setting: SettingKey }): JSX.Element {
  const { label, control: { units = [], blank, isText, oneOf, anyOf } = {} } = SETTINGS[key];
  const text = textIn(form, key);
  const change = (part: Form[SettingKey]): void =>
    onChange({ ...form, [key]: { ...form[key], ...part } });
  const type = (value: string): void => change({ text: value });

  if (oneOf) return <SelectField label={label} value={text} options={oneOf} onChange={type} />;
  if (anyOf) {
    const tick = (values: string[]): void => type(values.join());
    return <Checkboxes label={label} value={text.split(",")} options={anyOf} onChange={tick} />;
  }
  return (
    <NumberField
      label={label}
      value={text}
      placeholder={found[key] ? `sheet: ${found[key]}` : blank}
      isText={isText}
      onChange={type}
    >
      {units.length > 1 && (
        <Select
          label={`Unit of ${label.toLowerCase()}`}
          value={pickedUnit(form, key) ?? ""}
          options={units}
          onChange={(unit) => change({ unit })}
        />
      )}
      {units.length === 1 && <span class="unit">{units[0]}</span>}
    </NumberField>
  );
}

/** A control for each setting that has one. All but the main ones fold away under `summary`. */
export function SettingsFields({
  keys,
  summary,
  ...props
}: FormProps & { keys: readonly SettingKey[]; summary: string }): JSX.Element {
  const offered = SETTING_KEYS.filter((key) => keys.includes(key) && SETTINGS[key].control);
  const main = offered.filter((key) => SETTINGS[key].control?.isMain);
  const fields = (shown: SettingKey[]): JSX.Element => (
    <div class="fields">
      {shown.map((key) => (
        <SettingField key={key} setting={key} {...props} />
      ))}
    </div>
  );
  return (
    <>
      {main.length > 0 && fields(main)}
      <details>
        <summary>{summary}</summary>
        {fields(offered.filter((key) => !main.includes(key)))}
      </details>
    </>
  );
}
