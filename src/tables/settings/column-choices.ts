// The Columns setting: "Natural surface = Elevation; Run = Length (ft)".

import { nameKey } from "../../cells/words.js";
import { labelColumnOf, textOf } from "../cell-kinds.js";
import { isMeasured, unitIn, type Field } from "../field.js";
import { bracketedIn, matchHeading, splitHeading, type HeadingMatch } from "../heading.js";
import { means } from "../languages/vocabulary.js";
import type { ColumnChoice, Source } from "../source.js";

/** "nodes: Height = Head" is for the table of nodes alone. */
const TABLE = /^(sections|laterals|pipes|nodes|curves|sizes)\s*:\s*(?=\S)/i;

/** What an entry calls the table whose rows are these. */
export const tableNameOf = ({ noun }: { noun: string }): string => `${noun.split(" ")[0]}s`;

export function parseChoices(text: string, place = "Columns"): ColumnChoice[] {
  const entries = text.split(/[;\n]/).map((entry) => entry.trim());
  return entries.filter(Boolean).map((entry) => {
    const [prefix = "", table] = TABLE.exec(entry) ?? [];
    const [heading, ...meaning] = entry.slice(prefix.length).split("=");
    return {
      entry,
      place,
      table: table?.toLowerCase(),
      heading: heading.trim(),
      meaning: meaning.join("=").trim(),
    };
  });
}

/** The setting's text, wherever it stands along a row. */
function choicesAlong(cells: Source["cells"][number]): string[] {
  return cells.flatMap((cell, column) => {
    if (typeof cell !== "string" || !cell.includes("=")) return [];
    const [, name = "", value] = /^([^:=]+):(.*)$/s.exec(cell) ?? [];
    if (means(name, "Columns")) return value;
    return means(textOf(cells[labelColumnOf(cells, column)]), "Columns") ? cell : [];
  });
}

const found = new WeakMap<Source["cells"], ColumnChoice[]>();

/** Those on a source's own cells. They must be known before its tables can be. */
export function choicesOn({ cells, name }: Source): ColumnChoice[] {
  const choices =
    found.get(cells) ?? parseChoices(cells.flatMap(choicesAlong).join(";"), `${name}, Columns`);
  found.set(cells, choices);
  return choices;
}

export const choicesFor = (source: Source): readonly ColumnChoice[] =>
  source.choices ?? choicesOn(source);

/** Whether an entry names a heading, with or without its unit. */
export function namesHeading({ heading }: Pick<ColumnChoice, "heading">, typed: string): boolean {
  const key = nameKey(heading);
  return key !== "" && [typed, splitHeading(typed).name].some((name) => nameKey(name) === key);
}

export const isToIgnore = ({ meaning }: ColumnChoice): boolean => means(meaning, "Ignore");

/** The field that an entry makes of a heading. The heading's unit serves, if the entry has none. */
export function matchChoice<Key extends string>(
  { meaning }: ColumnChoice,
  heading: string,
  fields: Record<Key, Field>,
): HeadingMatch<Key> | undefined {
  const match = matchHeading(meaning, fields);
  if (!match || match.unit || match.strangeUnit) return match;
  const field = fields[match.key];
  if (!isMeasured(field) || field.dimension === "number") return match;
  const stated = splitHeading(heading).unit || bracketedIn(heading);
  const unit = unitIn(stated, field);
  return unit ? { ...match, unit } : { ...match, strangeUnit: stated };
}
