import { addTo } from "../../cells/groups.js";
import { fromSI } from "../../units/units.js";
import type { ComparedColumn } from "../account/account.js";
import type { Notebook } from "../account/notebook.js";
import { gapOf, type ResultComparison } from "../evidence/comparison.js";
import { differenceInWords } from "../evidence/judge.js";
import type { Row } from "../rows/row.js";
import { rowNumber } from "../source.js";

/** A column of the designer's own results, under one header. */
export interface Compared extends ResultComparison {
  heading: string;
  /** Of the worst. */
  place: string;
}

function nameOf(row: Row<string>): string {
  const label = ["section", "id"].map((key) => row.peek(key)).find((cell) => cell !== null);
  return String(label ?? `row ${rowNumber(row.source, row.index)}`);
}

/**
 * Keeps a designer's results beside ours, for the pane and the report, and notes where they differ most.
 * @param noun what one row is
 */
export function recordComparisons(all: Compared[], noun: string, notebook: Notebook): void {
  const byHeading = new Map<string, Compared[]>();
  for (const compared of all) addTo(byHeading, compared.heading, compared);
  for (const [heading, parts] of byHeading) {
    const worst = parts.reduce((most, part) =>
      gapOf(part.worst) > gapOf(most.worst) ? part : most,
    );
    const { result, unit, place } = worst;
    // Otherwise a doubt says this.
    if (!parts.some(({ matters }) => matters))
      notebook.note(
        `"${heading}" was compared with Pipeloss's results. It is furthest from them in ${place}: ${differenceInWords(worst)}.`,
      );
    const rows = parts
      .flatMap(({ pairs }) => pairs)
      .flatMap(({ row, theirs, ours }): ComparedColumn["rows"][number] | [] =>
        row
          ? {
              index: row.index,
              name: nameOf(row),
              theirs: fromSI(theirs, unit),
              ours: fromSI(ours.value, unit),
            }
          : [],
      );
    notebook.compared.push({ noun, heading, result, unit: unit.label, rows });
  }
}
