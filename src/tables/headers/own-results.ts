import { LIST_HEADINGS } from "../settings/setting-cells.js";
import type { Headed, Header } from "./header.js";

/** Headings that stand together in each table that Pipeloss itself gives. */
const SIGNATURES = [
  "Regime|f|Friction loss|Minor loss|Cumulative loss",
  "Total loss|Pressure variation",
  "Bill of materials|Length",
  "Velocity|Re|f|Loss|Notes",
  "Pressure|Demand|Supply|Notes",
  "Correction|Corrected flow",
];

type Heading = Pick<Headed, "index" | "heading">;

const byIndex = (a: Heading, b: Heading): number => a.index - b.index;

export function areOwnResults(columns: readonly Heading[]): boolean {
  const names = [...columns].sort(byIndex).map(({ heading }) => heading.replace(/ \(.*/, ""));
  return SIGNATURES.some((signature) => names.join("|").includes(signature));
}

/**
 * The header without any results that stand apart from the table. They repeat its headings, and are
 * not its columns.
 */
export function withoutOwnResults<Key>(header: Header<Key>): Header<Key> {
  const runs: Headed[][] = [];
  for (const column of [...header.columns, ...header.others].sort(byIndex)) {
    const before = runs.at(-1)?.at(-1);
    // The pane's results follow its list of settings with no gap.
    const isNext = before?.index === column.index - 1 && before.heading !== LIST_HEADINGS[1];
    if (isNext) runs[runs.length - 1].push(column);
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
