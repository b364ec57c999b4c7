import { addTo } from "../cells/groups.js";
import type { ComparedColumn } from "../tables/account/account.js";
import { tabulate, textColumn, type ColumnRecipe, type ResultTable } from "./result-table.js";

/** By the index of a row. */
function recipesOf({ heading, result, unit, rows }: ComparedColumn): ColumnRecipe<number>[] {
  const at = new Map(rows.map((row) => [row.index, row]));
  const ours = `Pipeloss: ${result}${unit ? ` (${unit})` : ""}`;
  return [
    { heading: `Yours: ${heading}`, digits: 2, value: (index) => at.get(index)?.theirs },
    { heading: ours, digits: 2, value: (index) => at.get(index)?.ours },
  ];
}

/** A designer's own results beside ours: a table for each of their tables that has any. */
export function comparedTables(compared: readonly ComparedColumn[]): ResultTable[] {
  const byNoun = new Map<string, ComparedColumn[]>();
  for (const column of compared) addTo(byNoun, column.noun, column);
  return [...byNoun].map(([noun, columns]) => {
    const names = new Map(
      columns.flatMap(({ rows }) => rows.map(({ index, name }) => [index, name])),
    );
    return tabulate(
      `Your ${noun}s' results, checked`,
      [...names.keys()].sort((a, b) => a - b),
      [
        textColumn(noun[0].toUpperCase() + noun.slice(1), (index) => names.get(index)),
        ...columns.flatMap(recipesOf),
      ],
    );
  });
}
