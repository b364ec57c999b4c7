import { fromSI } from "../../units/units.js";
import type { ResultComparison } from "../evidence/comparison.js";
import { differenceInWords } from "../evidence/judge.js";
import type { Row } from "../rows/row.js";
import type { Table } from "../rows/table.js";
import { rowNumber } from "../source.js";

function nameOf(row: Row<string>): string {
  const label = ["section", "id"].map((key) => row.peek(key)).find((cell) => cell !== null);
  return String(label ?? `row ${rowNumber(row.source, row.index)}`);
}

/**
 * Keeps a designer's results beside ours, for the pane and the report.
 * @param place where they differ most, if that is not yet said in a doubt
 */
export function recordComparison(
  comparison: ResultComparison,
  heading: string,
  { schema, parts }: Table<string>,
  place?: string,
): void {
  const { notebook } = parts[0].layout.ledger;
  const { result, unit, pairs } = comparison;
  if (place)
    notebook.note(
      `"${heading}" was compared with the ${result.toLowerCase()} that Pipeloss finds. They differ most in ${place}: ${differenceInWords(comparison)}.`,
    );
  notebook.compared.push({
    noun: schema.noun,
    heading,
    result,
    unit: unit.label,
    rows: pairs.flatMap(({ row, theirs, ours }) =>
      row
        ? {
            index: row.index,
            name: nameOf(row),
            theirs: fromSI(theirs, unit),
            ours: fromSI(ours.value, unit),
          }
        : [],
    ),
  });
}
