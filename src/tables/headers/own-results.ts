import type { Headed, Header } from "./header.js";

/** Headings that stand together in each table that Pipeloss itself gives. */
const SIGNATURES = [
  "Regime|f|Friction loss|Minor loss",
  "Total loss|Pressure variation",
  "EU|Longest run",
  "Bill of materials|Length",
  "Velocity|Re|f|Loss|Notes",
  "Pressure|Demand|Supply|Notes",
  "Outlet pressure|Demand|Supply|Notes",
  "Spare pressure|At node|Top velocity",
  "Needed pressure|Inlet pressure|Regulator setting",
  "Part|Pipe ID|Pipe|Diameter|Cost",
  "Correction|Corrected flow",
];

const byIndex = (a: Headed, b: Headed): number => a.index - b.index;

/** Whether these headings, in their order, include those of one of Pipeloss's own tables. */
export function headsOwnResults(headings: readonly string[]): boolean {
  const names = headings.map((heading) => heading.replace(/ \(.*/, "")).join("|");
  return SIGNATURES.some((signature) => names.includes(signature));
}

export function areOwnResults(columns: readonly Headed[]): boolean {
  return headsOwnResults(columns.toSorted(byIndex).map(({ heading }) => heading));
}

/**
 * The header without any results that stand apart from the table. They repeat its headings, and are
 * not its columns.
 */
export function withoutOwnResults<Key>(header: Header<Key>): Header<Key> {
  const runs: Headed[][] = [];
  for (const column of [...header.columns, ...header.others].sort(byIndex)) {
    if (runs.at(-1)?.at(-1)?.index === column.index - 1) runs[runs.length - 1].push(column);
    else runs.push([column]);
  }
  const results = runs.slice(1).filter(areOwnResults).flat();
  const isKept = (column: Headed): boolean => !results.includes(column);
  return {
    ...header,
    columns: header.columns.filter(isKept),
    others: header.others.filter(isKept),
    results,
  };
}
