import type { JSX } from "preact";
import type { ColumnAccount, ColumnList } from "../../tables/account/account.js";
import { entryOf, type SettingRemedy } from "../../tables/settings/remedies.js";
import { Select } from "../controls/fields.js";

interface ChooserProps {
  list: ColumnList;
  apply: (...remedies: SettingRemedy[]) => void;
}

function ColumnRow({ column, list, apply }: ChooserProps & { column: ColumnAccount }): JSX.Element {
  const { heading, name, meaning = "", unit = "", entry } = column;
  const title = heading || name;
  const unitsOf = (wanted: string): string[] =>
    list.meanings.find((each) => each.name === wanted)?.units ?? [];

  /** An entry names a unit only if the user chose it, so that the heading's may still be changed. */
  function say(wanted: string, chosenUnit?: string): void {
    const text = chosenUnit ? `${wanted} (${chosenUnit})` : wanted;
    const removal = entry ? [{ entry, isRemoval: true }] : [];
    const addition = wanted ? [{ entry: entryOf(name, text), isRemoval: false }] : [];
    apply(
      ...[...removal, ...addition].map((change) => ({ setting: "columns" as const, ...change })),
    );
  }

  const unsaid = entry ? [["", "As headed"] as const] : meaning ? [] : [["", "Not used"] as const];
  const names = list.meanings.map((each) => each.name).sort((a, b) => a.localeCompare(b));
  const meanings = [...unsaid, ...new Set([...names, meaning || "Ignore", "Ignore"])];
  const units = unitsOf(meaning);
  return (
    <tr>
      <th scope="row">{title}</th>
      <td>
        <Select
          label={`What ${title} is`}
          value={meaning}
          options={meanings}
          onChange={(wanted) => say(wanted)}
        />
      </td>
      <td>
        {units.length > 0 && (
          <Select
            label={`Unit of ${title}`}
            value={unit}
            options={units.includes(unit) ? units : [[unit, unit || "none"], ...units]}
            onChange={(chosen) => say(meaning, chosen)}
          />
        )}
      </td>
    </tr>
  );
}

/** A table's columns, each with a drop-down of what it is and one of its unit. */
export function ColumnChooser({ list, apply }: ChooserProps): JSX.Element {
  return (
    <table class="columns">
      <caption>Columns of the {list.table}</caption>
      <thead>
        <tr>
          <th scope="col">Heading</th>
          <th scope="col">Read as</th>
          <th scope="col">Unit</th>
        </tr>
      </thead>
      <tbody>
        {list.columns.map((column) => (
          <ColumnRow key={column.name} {...{ column, list, apply }} />
        ))}
      </tbody>
    </table>
  );
}
