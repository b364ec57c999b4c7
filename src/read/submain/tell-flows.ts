// Which of a table's columns gives its flows, where no heading plainly says.

import { isFigure, roughNumber } from "../../tables/cell-kinds.js";
import { hasWord, means, wordsOf } from "../../tables/languages/vocabulary.js";
import type { Guess, SeenColumn, Telling } from "../../tables/schema.js";
import { findUnit } from "../../units/unit-names.js";

const flowsIn = ({ cells }: SeenColumn): number[] => cells.filter(isFigure).map(roughNumber);

/** As the flow along a line does, where its outlets' own flows seldom do. */
function fallsAway(column: SeenColumn): boolean {
  const flows = flowsIn(column);
  return (
    flows.length > 2 &&
    flows.every((flow, at) => at === 0 || flow < 0.98 * flows[at - 1]) &&
    flows[flows.length - 1] < 0.6 * flows[0]
  );
}

/** Where each row is an outlet, a Flow that cannot be the line's is each outlet's. */
function tellByOutlet(read: ReadonlyMap<string, SeenColumn>, free: SeenColumn[]): Telling[] {
  const column = read.get("flow");
  const isByOutlet = free.some(({ name }) => wordsOf(name).length === 1 && hasWord(name, "outlet"));
  if (!column || !isByOutlet || read.has("outflow") || read.has("zone")) return [];
  const flows = flowsIn(column);
  const isSteady = flows.length > 1 && flows[flows.length - 1] >= 0.9 * flows[0];
  const isPlain = means(column.name, "Flow") && !hasWord(column.name, "pipe", "total");
  return isSteady && isPlain ? [{ column, meaning: "Outflow", isSure: false }] : [];
}

/** Beside a count of outlets, "Flow per head (gpm)" or "GPM per head". */
function tellPerOutlet(free: SeenColumn[]): Telling[] {
  return free.flatMap((column) => {
    const unit = findUnit(column.unit || column.name.split(" ")[0], "flow");
    const meaning = `Flow per outlet (${unit?.label})`;
    return unit && hasWord(column.name, "each") ? { column, meaning, isSure: true } : [];
  });
}

export function tellFlows(read: ReadonlyMap<string, SeenColumn>, free: SeenColumn[]): Telling[] {
  const isCounted = read.has("outletCount") && !read.has("outflow") && !read.has("flow");
  const told = isCounted ? tellPerOutlet(free) : tellByOutlet(read, free);
  return told.length === 1 ? told : [];
}

export const FLOW_GUESSES = {
  outflow: { usual: [0, 10], fits: (column) => !fallsAway(column) },
  flow: { usual: [0, 10], fits: fallsAway },
} satisfies Record<string, Guess>;
