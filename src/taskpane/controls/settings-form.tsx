import type { JSX } from "preact";
import type { Cells } from "../../cell.js";
import { parsePlainNumber } from "../../units/numbers.js";
import {
  collectSettings,
  SETTINGS,
  type QuantityKey,
  type SettingKey,
  type TypedSettings,
} from "../../tables/settings/settings.js";
import { UNIT_SYSTEMS } from "../../units/unit-systems.js";
import { NumberField, Select, SelectField } from "./fields.js";

/** What is typed in each field, and the unit picked beside it. */
export type Form = Partial<Record<SettingKey, { text?: string; unit?: string }>>;

const PRESSURES = ["m", "kPa", "bar", "psi", "ft"];

/** Each field's units, and what a blank means. */
const FIELDS: Partial<Record<QuantityKey, { units: string[]; blank?: string }>> = {
  inletPressure: { units: PRESSURES },
  minimumPressure: { units: PRESSURES },
  inletElevation: { units: ["m", "ft"], blank: "first outlet's" },
  ratedPressure: { units: PRESSURES, blank: "fixed flows" },
  exponent: { units: [], blank: "0.5" },
  roughness: { units: ["mm", "in"], blank: "0.007 mm" },
  temperature: { units: ["°C", "°F"], blank: "20 °C" },
  maxVelocity: { units: ["m/s", "ft/s"], blank: "1.5 m/s" },
  maxVariation: { units: ["%"], blank: "20" },
  maxSizes: { units: [], blank: "no limit" },
};

const unitIn = (form: Form, key: SettingKey): string | undefined =>
  form[key]?.unit ?? FIELDS[key as QuantityKey]?.units.at(0);

/** The form as a settings range. The pane reads these same cells, so its figures are the sheet's. */
export function settingsCells(form: Form): Cells {
  return (Object.keys(SETTINGS) as SettingKey[]).flatMap((key) => {
    const [text, unit] = [form[key]?.text?.trim(), unitIn(form, key)];
    return text
      ? [[SETTINGS[key].label + (unit ? ` (${unit})` : ""), parsePlainNumber(text) ?? text]]
      : [];
  });
}

export function settingsOf(form: Form, allowed: readonly SettingKey[]): TypedSettings {
  const settings = collectSettings({ name: "Settings", cells: settingsCells(form) }, allowed);
  for (const setting of Object.values(settings)) setting.place = "Settings";
  return settings;
}

export function SettingsFields({
  keys,
  form,
  onChange,
}: {
  keys: SettingKey[];
  form: Form;
  onChange: (form: Form) => void;
}): JSX.Element {
  const fieldFor = (key: SettingKey): JSX.Element => {
    const { label } = SETTINGS[key];
    const text = form[key]?.text ?? "";
    const change = (part: Form[SettingKey]): void =>
      onChange({ ...form, [key]: { ...form[key], ...part } });
    if (key === "units") {
      const options = [
        ["", "As the headings say"] as const,
        ...UNIT_SYSTEMS.map(({ name }) => name),
      ];
      return (
        <SelectField
          key={key}
          label={label}
          value={text}
          options={options}
          onChange={(value) => change({ text: value })}
        />
      );
    }
    const { units = [], blank } = FIELDS[key as QuantityKey] ?? {};
    return (
      <NumberField
        key={key}
        label={label}
        value={text}
        placeholder={blank}
        onChange={(value) => change({ text: value })}
      >
        {units.length > 1 && (
          <Select
            label={`Unit of ${label.toLowerCase()}`}
            value={unitIn(form, key) ?? ""}
            options={units}
            onChange={(unit) => change({ unit })}
          />
        )}
        {units.length === 1 && <span class="unit">{units[0]}</span>}
      </NumberField>
    );
  };
  return <div class="fields">{keys.map(fieldFor)}</div>;
}
