// A scheme's day: how long its shifts take, and others that its supply would allow.

import { countOf, listOf } from "../../cells/words.js";
import type { Watering } from "../../engine/judge/watering.js";
import type { ShiftTime } from "../../engine/solve/network/running.js";
import type { KeyFigure } from "../../reports/report.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../../reports/result-table.js";
import { inHours, totalOf } from "../water.js";
import { chiefLines, type SolvedScheme } from "./outcome.js";

export const SHIFT_METHOD =
  "A shift runs as long as its slowest zone, and its daily volume is its flow for all that time. A zone that is in several shifts has an equal part of its water in each.";

/** Each zone once. */
export const wateringsOf = (solved: SolvedScheme): Watering[] =>
  chiefLines(solved).map((line) => line.solved?.summary ?? {});

/** A scheme's own shifts, or those on offer. */
interface Timed {
  shifts: readonly ShiftTime[];
}

/** Undefined if no shift has a run time. */
const dayOf = ({ shifts }: Timed): number | undefined =>
  shifts.reduce((sum, { runTime = 0 }) => sum + runTime, 0) || undefined;

const takes = (timed: Timed): string =>
  (timed.shifts.every(({ isFullyTimed }) => isFullyTimed) ? "" : "at least ") +
  inHours(dayOf(timed) ?? 0);

/** A day that is overrun is told among the failures. */
export function dayInWords(solved: SolvedScheme): string[] {
  const { main, shifts, day } = solved;
  if (!dayOf(solved) || day.failures.length > 0) return [];
  const subject = shifts.length > 1 ? "The shifts take" : "It runs for";
  return [
    `${subject} ${takes(solved)} a day, of the ${inHours(main.limits.hours ?? 0)} available.`,
  ];
}

export function dayFigures(solved: SolvedScheme): KeyFigure[] {
  const note = `In ${countOf(solved.shifts.length, "shift")}, of ${inHours(solved.main.limits.hours ?? 0)} available`;
  return dayOf(solved) ? [{ label: "Run time", value: `${takes(solved)} a day`, note }] : [];
}

/** What draws at a node: its zone, or else the node itself. */
function drawerAt({ main, submains }: SolvedScheme, node: number): string {
  const { feed, id } = main.nodes[node];
  return feed ? submains.zones[feed.zone].name : id;
}

export function groupingInWords(solved: SolvedScheme): string[] {
  const { shifts, tooLarge, failsOtherwise } = solved.grouping ?? {};
  if (tooLarge !== undefined)
    return [
      `No shifts keep within the Max supply: "${drawerAt(solved, tooLarge)}" is too much by itself. Split it.`,
    ];
  if (!shifts) return [];
  const time = dayOf({ shifts }) ? `, and would then take ${takes({ shifts })} a day` : "";
  const resize = failsOtherwise ? " The pipes or the pump would need to be sized again." : "";
  return [
    `The zones would keep within the Max supply in ${countOf(shifts.length, "shift")}${time}.${resize}`,
  ];
}

const offeredShifts = (solved: SolvedScheme): { name: string; zones: string[]; flow: number }[] =>
  (solved.grouping?.shifts ?? []).map(({ nodes, flow }, at) => ({
    name: String(at + 1),
    zones: nodes.map((node) => drawerAt(solved, node)),
    flow,
  }));

/** None unless other shifts are on offer. */
export function groupingTables(solved: SolvedScheme): ResultTable[] {
  const shifts = offeredShifts(solved);
  const table = tabulate("Suggested shifts", shifts, [
    textColumn("Shift", ({ name }) => name),
    textColumn("Zones", ({ zones }) => listOf(zones, "and", Infinity)),
    numberColumn("Flow", solved.main.units.flow, 2, ({ flow }) => flow),
  ]);
  return shifts.length > 0 ? [table] : [];
}

/** In SI base units. */
export function timetableJson(solved: SolvedScheme): object {
  const [zones, shifts] = [wateringsOf(solved), offeredShifts(solved)];
  return {
    area: totalOf(zones, "area") ?? null,
    dailyVolume: totalOf(zones, "dailyVolume") ?? null,
    runTime: dayOf(solved) ?? null,
    suggestedShifts: shifts.length > 0 ? shifts : null,
  };
}
