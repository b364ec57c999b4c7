import type { JSX } from "preact";
import type { Position } from "../../cells/address.js";
import type { SolvedSubmains, SubmainOutcome, ZoneOutcome } from "../../present/submain/outcome.js";
import { faultsOf, headlineOf } from "../../present/submain/wording.js";
import type { Links } from "../job/linked-text.js";
import type { Shown } from "../job/shown.js";
import { VerdictBox } from "../job/verdict-box.js";

const PROPOSED = "This is for the sizes proposed below, and not for any in your table.";

/** The first cell of a section's row. */
export function cellOfSection(
  { table }: Pick<SubmainOutcome, "table">,
  { zone }: { zone: Pick<ZoneOutcome["zone"], "rows"> },
  index: number,
): Position {
  const { row = 0, column = 0 } = table.source.origin ?? {};
  const first = Math.min(...Object.values(table.columns).map((headed) => headed.index));
  return { row: row + zone.rows[index].index, column: column + first };
}

/** Links from the names of a zone's failing sections. Of two with one name, the first is meant. */
function linksTo(zone: ZoneOutcome, { links, result }: Shown<SolvedSubmains>): Links | undefined {
  const failing = zone.sections.flatMap(({ section }, index) =>
    zone.failuresAt.has(index) ? [[section.name, cellOfSection(result, zone, index)] as const] : [],
  );
  return links && { ...links, named: new Map(failing.reverse()) };
}

/** Each zone of a scheme has its faults in the list below, so they are left out here. */
export function SubmainVerdict(shown: Shown<SolvedSubmains>): JSX.Element {
  const { report, result: outcome } = shown;
  const lines = outcome.zones.length > 1 ? headlineOf(outcome) : report.verdict;
  const verdict = outcome.costBasis ? [...lines, PROPOSED] : lines;
  return <VerdictBox report={{ ...report, verdict }} links={linksTo(outcome.zones[0], shown)} />;
}

export function ZoneFaults({
  zone,
  ...shown
}: Shown<SolvedSubmains> & { zone: ZoneOutcome }): JSX.Element | null {
  const faults = faultsOf(zone, shown.result);
  if (faults.length === 0) return null;
  const verdict = [`Zone "${zone.zone.name}"`, faults.join(" ")];
  return (
    <VerdictBox report={{ result: "fail", verdict, doubts: [] }} links={linksTo(zone, shown)} />
  );
}
