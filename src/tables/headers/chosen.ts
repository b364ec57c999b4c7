import { columnLetters } from "../../cells/address.js";
import { nameKey } from "../../cells/words.js";
import { isUnit } from "../../units/unit-names.js";
import { textOf } from "../cell-kinds.js";
import { resultNamedBy } from "../result-names.js";
import type { Schema } from "../schema.js";
import {
  choicesFor,
  isToIgnore,
  matchChoice,
  namesHeading,
  tableNameOf,
} from "../settings/column-choices.js";
import type { ColumnChoice, Source } from "../source.js";
import type { Headed, Header } from "./header.js";

const byPlace = (index: number): string => `column ${index + 1}`;

/** What settings call a column: its heading, or its place if that does not tell it from the rest. */
export function callName(
  { heading, index }: Pick<Headed, "heading" | "index">,
  all: readonly Headed[],
): string {
  const key = nameKey(heading);
  const isShared = all.some((other) => other.index !== index && nameKey(other.heading) === key);
  return key === "" || isShared ? byPlace(index) : heading;
}

/** "column 6", and on a sheet "column F" too. */
export const placeNames = ({ origin }: Source, index: number): string[] => [
  byPlace(index),
  ...(origin ? [`column ${columnLetters(origin.column + index)}`] : []),
];

/** The header, with each column that the Columns setting or a guess names read as that says. */
export function withChoices<Key extends string>(
  header: Header<Key>,
  source: Source,
  schema: Schema<Key>,
): Header<Key> {
  const choices = choicesFor(source).filter(({ table }) => !table || table === tableNameOf(schema));
  if (choices.length === 0) return header;
  const chosen: Header<Key> = { ...header, columns: [], others: [] };
  const width = Math.max(
    ...source.cells.slice(header.lastRow, header.lastRow + 3).map(({ length }) => length),
  );

  for (let index = 0; index < width; index++) {
    const column = header.columns.find((each) => each.index === index);
    const other = header.others.find((each) => each.index === index);
    const { heading = "", firstRow = header.lastRow } = column ?? other ?? {};
    // A title may stand over a heading, and be taken for a part of it.
    const lastLine = textOf(source.cells[header.lastRow][index]);
    const names = [heading, isUnit(lastLine) ? "" : lastLine, ...placeNames(source, index)];
    const applies = (choice: ColumnChoice): boolean =>
      names.some((name) => namesHeading(choice, name)) &&
      Boolean(
        isToIgnore(choice) ||
        matchChoice(choice, heading, schema.fields) ||
        (!schema.hasNoResults && resultNamedBy(choice.meaning)),
      );
    const choice = choices.find(applies);
    const match = choice && matchChoice(choice, heading, schema.fields);
    const headed = { index, heading, firstRow, choice };
    if (match) chosen.columns.push({ ...match, ...headed });
    else if (choice) chosen.others.push(headed);
    else if (column) chosen.columns.push(column);
    else if (other) chosen.others.push(other);
  }
  return chosen;
}

/** Puts the table's name before a column's, where that could mean a column of another table too. */
export const scopeAmong =
  (schema: Schema<string>, others: readonly Headed[]) =>
  (name: string): string => {
    const isShared = others.some(({ heading, index }) =>
      [heading, byPlace(index)].some((other) => namesHeading({ heading: name }, other)),
    );
    return isShared ? `${tableNameOf(schema)}: ${name}` : name;
  };
