import { didYouMean } from "../../cells/words.js";
import type { Row } from "../../tables/rows/row.js";

/** Finds rows by the names in one column, which must all differ. */
export function indexByName<Key extends string>(
  rows: Row<Key>[],
  key: Key,
  noun: string,
  nameOf = (row: Row<Key>): string => row.requiredText(key),
): <Other extends string>(row: Row<Other>, at: Other, name?: string) => number {
  const indexes = new Map<string, number>();
  rows.forEach((row, index) => {
    const name = nameOf(row);
    if (indexes.has(name))
      row.fail(key, `${noun} "${name}" is listed twice. Give each ${noun} its own name.`);
    indexes.set(name, index);
  });
  return (row, at, name = row.requiredText(at)) => {
    return (
      indexes.get(name) ??
      row.fail(
        at,
        `there is no ${noun} "${name}" in the ${noun}s table. ${didYouMean(name, [...indexes.keys()]) ?? "Add it, or correct its name."}`,
      )
    );
  };
}
