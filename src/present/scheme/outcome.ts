import { addTo } from "../../cells/groups.js";
import type { Fault } from "../../engine/checks/check.js";
import { isOfTime } from "../../engine/checks/hours.js";
import { worstFirst } from "../../engine/checks/judge.js";
import type { CheckedScheme } from "../../engine/judge/check-scheme.js";
import type { Grouping } from "../../engine/judge/grouping.js";
import { flushName } from "../../engine/judge/run-scheme.js";
import type { Shift } from "../../engine/judge/shift.js";
import type { Feed, Joint } from "../../engine/model/network.js";
import { Refusal, unlessRefused } from "../../engine/model/refusal.js";
import type { UnsizedSection } from "../../engine/model/zone.js";
import type { SchemeSizing } from "../../engine/size/scheme/size-scheme.js";
import type { TabledScheme } from "../../read/scheme/read-scheme.js";
import { doubtEchoedLimits } from "../../read/submain/echoed-limits.js";
import { doubtLapsedRatings } from "../../read/submain/lapsed-ratings.js";
import type { Submains } from "../../read/submain/read-submains.js";
import type { TabledZone } from "../../read/submain/read-zone.js";
import { verdictOf, type Accounted, type Verdict } from "../../tables/account/account.js";
import type { Reading } from "../../tables/reading/reading.js";
import { partsOfMain } from "../bill/main-parts.js";
import { billOf } from "../bill/parts.js";
import { partsOfZones } from "../bill/zone-parts.js";
import { isWithinLimits, mainOutcome, type SolvedMain } from "../network/outcome.js";
import {
  doubtZones,
  refuseZone,
  zoneOutcome,
  type SolvedSubmains,
  type ZoneOutcome,
} from "../submain/outcome.js";
import { doubtLumpedDemands } from "./lumped-demands.js";

/** One zone in one of its shifts. A zone that no node feeds has one line, with nothing but its table. */
export interface ZoneLine {
  given: TabledZone<UnsizedSection>;
  shift?: Shift;
  node?: number;
  feed?: Feed;
  /** Undefined if no water reaches it. */
  solved?: ZoneOutcome;
  /** What fails at its node, and in the main while it is flushed. */
  inMain: Fault[];
}

/** A scheme, solved and judged. As a `SolvedMain` it is its main alone. */
export interface SolvedScheme extends SolvedMain {
  submains: Submains<UnsizedSection>;
  /** Zone by zone, in the table's order. */
  lines: ZoneLine[];
  sizing?: SchemeSizing;
  grouping?: Grouping;
}

/** The functions, the pane and the command line all show this. */
export type SchemeOutcome = Accounted<SolvedScheme>;

type Worked = CheckedScheme & { sizing?: SchemeSizing };

function linesOf(
  { shifts, flushes, runs, sizing }: Worked,
  { zones }: Submains<UnsizedSection>,
): ZoneLine[] {
  const lines = new Map<number, ZoneLine[]>();
  const checkedIn = new Map(
    runs.map(({ shift, index, checked }) => [`${index} ${shift}`, checked]),
  );
  const flushFailures = new Map(flushes.map(({ name, failures }) => [name, failures]));
  for (const shift of shifts) {
    for (const [node, { feed }] of shift.nodes.entries()) {
      if (!feed) continue;
      const [given, checked] = [zones[feed.zone], checkedIn.get(`${feed.zone} ${shift.name}`)];
      const solved = checked && {
        ...zoneOutcome({ ...checked, zone: { ...given, ...checked.zone } }),
        sizing: sizing?.zones[feed.zone],
        // At rest its valve is shut, so there is nothing to check then.
        unchecked: checked.unchecked.filter(({ check }) => check !== "at-rest"),
      };
      const atNode = shift.failures.filter(({ at }) => at.kind === "node" && at.index === node);
      const inMain = [...atNode, ...(flushFailures.get(flushName(given.name)) ?? [])];
      addTo(lines, feed.zone, { given, shift, node, feed, solved, inMain });
    }
  }
  return zones.flatMap((given, at) => lines.get(at) ?? { given, inMain: [] });
}

export const isFailing = ({ solved, inMain }: ZoneLine): boolean =>
  inMain.length > 0 || Boolean(solved?.failures.length);

export function linesByZone({ lines }: Pick<SolvedScheme, "lines">): ZoneLine[][] {
  const zones = new Map<unknown, ZoneLine[]>();
  for (const line of lines) addTo(zones, line.given, line);
  return [...zones.values()];
}

/** For each zone: its line in the shift that is asked for; or else one that fails, or has least pressure. */
export function chiefLines(solved: Pick<SolvedScheme, "lines" | "main">): ZoneLine[] {
  const isAsked = ({ shift }: ZoneLine): number => Number(shift?.name === solved.main.chosenShift);
  const pressure = (line: ZoneLine): number => line.solved?.inletPressure ?? -Infinity;
  return linesByZone(solved).map(
    (lines) =>
      lines.toSorted(
        (a, b) =>
          isAsked(b) - isAsked(a) ||
          Number(isFailing(b)) - Number(isFailing(a)) ||
          pressure(a) - pressure(b),
      )[0],
  );
}

/** Some lines' zones, as a table of submains has them. */
export function asSubmains<Solved extends SolvedScheme>(
  solved: Solved,
  lines = chiefLines(solved),
): Omit<Solved, keyof SolvedSubmains> & SolvedSubmains {
  return { ...solved, ...solved.submains, zones: lines.flatMap((line) => line.solved ?? []) };
}

/** Has the engine work a scheme, and tells the account of its doubts. */
export function schemeOutcome<Part extends Joint, Reach extends UnsizedSection>(
  { main, submains }: TabledScheme<Part, Reach>,
  reading: Reading,
  work: () => Worked,
): SolvedScheme {
  const solved = mainOutcome(main, () => {
    const worked = unlessRefused(work, (reason): never => {
      if (reason.kind === "in zone") return refuseZone(reason.reason, submains.zones[reason.zone]);
      throw new Refusal(reason);
    });
    return { ...worked, main: { ...main, links: worked.main.links } };
  });
  const lines = linesOf(solved, submains);

  // A doubt is told once for a zone, at its worst in any shift.
  const once = linesByZone({ lines }).flatMap((own) => {
    const runs = own.flatMap((line) => line.solved ?? []);
    return runs
      .slice(0, 1)
      .map((run) => ({ ...run, faults: worstFirst(runs.flatMap(({ faults }) => faults)) }));
  });
  doubtZones(once, submains);
  doubtEchoedLimits(once, reading);
  for (const line of lines) if (line.solved) doubtLapsedRatings(line.solved, reading);
  doubtLumpedDemands(solved);
  // A zone that no water reaches must still be bought.
  const built = solved.zones.map(({ sections }, at) => ({ ...submains.zones[at], sections }));
  const fed = built.filter((_, at) => main.nodes.some(({ feed }) => feed?.zone === at));
  const bill = billOf([...partsOfMain(solved.main), ...partsOfZones(fed, submains)], main);
  return { ...solved, submains, lines, bill };
}

export const resultOfLine = (line: ZoneLine, { account }: SchemeOutcome): Verdict =>
  verdictOf(!isFailing(line), account, line.given.name);

export const isSchemeWithinLimits = (solved: SolvedScheme, shifts = solved.shifts): boolean =>
  isWithinLimits(solved, shifts) &&
  !solved.lines.some((line) => line.shift && shifts.includes(line.shift) && isFailing(line));

/** The one verdict on the main and its zones, in all the shifts or in some. */
export const resultOfScheme = (outcome: SchemeOutcome, shifts = outcome.shifts): Verdict =>
  verdictOf(isSchemeWithinLimits(outcome, shifts), outcome.account);

/** Its pipes are not at fault if its shifts overrun the day. */
export const isMainSound = (solved: SolvedScheme): boolean =>
  isWithinLimits({ ...solved, day: { failures: [] } }, solved.shifts);

/** Whether it fails in nothing that other pipes could mend. */
export const hasSoundPipes = (solved: SolvedScheme): boolean =>
  isMainSound(solved) &&
  solved.lines.every((line) => line.solved?.failures.every(isOfTime) ?? true);
