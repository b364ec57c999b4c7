import { lacksBarbK } from "../checks/barb-loss.js";
import type { Fault, WhatIf } from "../checks/check.js";
import { fails, worstFirst } from "../checks/judge.js";
import { inShift } from "../model/network.js";
import { questionOf } from "../model/question.js";
import { unlessRefused } from "../model/refusal.js";
import type { Scheme } from "../model/scheme.js";
import { searchHere, type Search } from "../model/search.js";
import { withKinds, type Zone } from "../model/zone.js";
import type { ShiftFlow } from "../solve/network/running.js";
import { judgeMain, type CheckedMain } from "./check-main.js";
import { judgeZone, type CheckedZone } from "./check-zone.js";
import { isOverSupply, regroup, type Grouping } from "./grouping.js";
import { runFlushes, runSchemeShift, tryScheme, type RunningZone } from "./run-scheme.js";

/** One zone in one shift, solved and judged. */
export interface ZoneRun extends Omit<RunningZone, "solved"> {
  shift: string;
  checked: CheckedZone;
}

/** The main, as it is at the flows that its zones draw, and each zone that water reaches. */
export interface CheckedScheme extends CheckedMain {
  runs: ZoneRun[];
  /** As they are to be built. */
  zones: Zone[];
  grouping?: Grouping;
}

/** A shift depends on the main and on its own zones, so an edit to another zone leaves it alone. */
function checkShift(
  scheme: Scheme,
  at: number,
  search: Search,
): { flow: ShiftFlow; runs: ZoneRun[] } {
  const { main, zones } = scheme;
  const shift = main.shifts[at];
  const open = inShift(main, shift).nodes.flatMap(({ feed }) => (feed ? zones[feed.zone] : []));
  const { flow, plain } = search(
    (onProgress) => {
      onProgress(at / main.shifts.length);
      const solved = runSchemeShift(scheme, shift);
      const plain = solved.zones.map(({ solved: running, ...rest }) => {
        const { zone, ...checked } = judgeZone(running, rest.flushed);
        return { ...rest, checked, flush: zone.flush };
      });
      return { flow: solved.flow, plain };
    },
    () => questionOf([shift, main, open]),
  );
  const runs = plain.map(({ checked, flush, ...rest }) => {
    const zone = { ...zones[rest.index], inletPressure: checked.inletPressure, flush };
    return { ...rest, shift, checked: { ...checked, zone } };
  });
  return { flow, runs };
}

/** A missing input is tried in the whole scheme, where a pump or a regulator may make up for it. */
function whatIfIn(scheme: Scheme, search: Search): WhatIf {
  const answers = new Map<unknown, Fault[] | undefined>();
  return (change) => {
    function tryOut(): Fault[] {
      const zones = scheme.zones.map((zone) => withKinds(zone, change));
      const { failures } = tryScheme({ ...scheme, zones });
      return worstFirst([failures.main, ...failures.zones].flat());
    }
    if (!answers.has(change))
      answers.set(
        change,
        search(() => unlessRefused(tryOut)),
      );
    return answers.get(change);
  };
}

/** Solves a scheme in each of its shifts, and runs the rulebook on its main and on every open zone. */
export function checkScheme(scheme: Scheme, search = searchHere): CheckedScheme {
  const shifts = scheme.main.shifts.map((_, at) => checkShift(scheme, at, search));
  const runs = shifts.flatMap((shift) => shift.runs);
  const flows = shifts.map(({ flow }) => flow);
  const judged = judgeMain(scheme.main, flows, runFlushes(scheme, runs));
  const grouping = scheme.main.nodes.some(({ maxSupply }) => maxSupply)
    ? search(
        () => regroup(scheme, flows, judged.faults.some(isOverSupply)),
        () => questionOf(scheme),
      )
    : undefined;
  const main = { ...judged, zones: scheme.zones, grouping };
  const parts = [main, ...runs.map(({ checked }) => checked)];
  if (parts.some(({ faults }) => faults.some(fails))) return { ...main, runs };

  const whatIf = whatIfIn(scheme, search);
  const doubted = runs.map((run) => {
    const { checked } = run;
    if (!checked.points.some(({ lateral }) => lateral && lacksBarbK(lateral.lateral.kind)))
      return run;
    return { ...run, checked: judgeZone(checked, checked.flushed, whatIf) };
  });
  return { ...main, runs: doubted };
}
