// An entry of the Columns setting that does nothing must not go unnoticed.

import { InputError } from "../../cells/input-error.js";
import { didYouMean } from "../../cells/words.js";
import type { Notebook } from "../account/notebook.js";
import { nameToChoose } from "../field.js";
import { headingsOf } from "../headers/header.js";
import { matchHeading } from "../heading.js";
import { resultNamedBy } from "../result-names.js";
import { isToIgnore, namesHeading, tableNameOf } from "../settings/column-choices.js";
import { orRemove } from "../settings/remedies.js";
import { SETTINGS } from "../settings/setting-list.js";
import type { ColumnChoice } from "../source.js";
import type { Surveyed } from "./survey.js";

/** One range of settings may serve several jobs, so an entry may be for a table that is not here. */
const forTables = (choices: readonly ColumnChoice[], tables: Surveyed[]): ColumnChoice[] =>
  choices.filter(
    (choice) =>
      !isToIgnore(choice) &&
      (!choice.table || tables.some(({ schema }) => tableNameOf(schema) === choice.table)),
  );

export function refuseUnknownMeanings(choices: readonly ColumnChoice[], tables: Surveyed[]): void {
  const lists = [...tables.map(({ schema }) => schema.fields), SETTINGS];
  for (const { entry, place, heading, meaning } of forTables(choices, tables)) {
    if (heading && (resultNamedBy(meaning) || lists.some((list) => matchHeading(meaning, list))))
      continue;
    const names = lists.flatMap((list) => Object.values(list).map(nameToChoose));
    const cause =
      heading && meaning
        ? `"${meaning}" is nothing that a column can be here. ${didYouMean(meaning, names) ?? ""}`
        : 'give a heading, "=" and what it is, as in "Run = Length (ft)", with ";" between entries.';
    throw new InputError(`${place}: ${cause.trim()} Correct it, or ${orRemove(entry)}.`);
  }
}

/** @param labels those of the settings that were found on the sheets */
export function doubtIdleChoices(
  choices: readonly ColumnChoice[],
  tables: Surveyed[],
  labels: readonly string[],
  notebook: Notebook,
): void {
  const headings = tables.flatMap(({ headers }) => headers.flatMap(headingsOf));
  for (const choice of forTables(choices, tables)) {
    const isMet =
      headings.some(
        (each) => each.choice === choice || (each.choice && namesHeading(choice, each.heading)),
      ) || labels.some((label) => namesHeading(choice, label));
    if (isMet) continue;
    const text = `no column that could be the ${choice.meaning} is headed "${choice.heading}". Correct the entry, or ${orRemove(choice.entry)}.`;
    notebook.doubt(choice.place, text);
  }
}
