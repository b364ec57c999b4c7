import type { JSX } from "preact";
import type { Extension } from "../../reports/job.js";
import type { SettingText } from "../../sheets/design/setting-text.js";
import type { SettingState } from "../../sheets/design/sheet-setting.js";
import {
  SETTING_KEYS,
  SETTINGS,
  shownLabel,
  type SettingKey,
} from "../../tables/settings/setting-list.js";
import { Checkboxes, NumberField, Select, SelectField } from "../controls/fields.js";

/** Where the fields' values are kept. */
export interface SettingStore {
  get: (key: SettingKey) => SettingState;
  set: (key: SettingKey, value: SettingText) => void;
}

export function SettingField({
  setting: key,
  store,
}: {
  setting: SettingKey;
  store: SettingStore;
}): JSX.Element {
  const { units = [], blank: usual, isText, oneOf, anyOf } = SETTINGS[key].control ?? {};
  const label = shownLabel(key);
  const { text, unit, lock, blank = usual } = store.get(key);
  const type = (value: string): void => store.set(key, { text: value, unit });

  if (oneOf && !lock) {
    const isOffered = oneOf.some(([value]) => value === text);
    const options = isOffered ? oneOf : [...oneOf, text];
    return <SelectField label={label} value={text} options={options} onChange={type} />;
  }
  if (anyOf) {
    const tick = (values: string[]): void => type(values.join());
    return <Checkboxes label={label} value={text.split(",")} options={anyOf} onChange={tick} />;
  }
  // The sheet may have a unit that the pane does not offer, or none.
  const options = units.includes(unit) ? units : [[unit, unit || "no unit"] as const, ...units];
  const isChoice = units.length > 0 && options.length > 1 && !lock;
  return (
    <NumberField
      label={label}
      value={text}
      placeholder={blank}
      isText={isText}
      lock={lock}
      onChange={type}
    >
      {isChoice ? (
        <Select
          label={`Unit of ${label.toLowerCase()}`}
          value={unit}
          options={options}
          onChange={(chosen) => store.set(key, { text, unit: chosen })}
        />
      ) : (
        unit && <span class="unit">{unit}</span>
      )}
    </NumberField>
  );
}

/** A control for each setting that has one. All but the main ones fold away under `summary`. */
export function SettingsFields({
  keys,
  summary,
  store,
  extension,
  unused = [],
}: {
  keys: readonly SettingKey[];
  summary: string;
  store: SettingStore;
  extension?: Extension;
  unused?: readonly SettingKey[];
}): JSX.Element {
  // One that is unused stays while it has a value, so that it can be cleared.
  const isUsed = (key: SettingKey): boolean =>
    ![...unused, ...(extension?.unused ?? [])].includes(key) || store.get(key).text !== "";
  const offered = SETTING_KEYS.filter(
    (key) => keys.includes(key) && SETTINGS[key].control && isUsed(key),
  );
  const main = offered.filter((key) => SETTINGS[key].control?.isMain ?? extension?.blanks[key]);
  const fields = (shown: SettingKey[]): JSX.Element => (
    <div class="fields">
      {shown.map((key) => (
        <SettingField key={key} setting={key} store={store} />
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
