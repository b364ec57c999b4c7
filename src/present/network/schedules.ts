// What a main is built from, with the most that each piece meets in any shift.

import { listOf } from "../../cells/words.js";
import type { Shift } from "../../engine/judge/shift.js";
import { settingOf } from "../../engine/judge/run-scheme.js";
import { draws, isValve, valveLoss, type NetworkPipe } from "../../engine/model/network.js";
import { velocity } from "../../hydraulics/head-loss.js";
import { headOfPressure } from "../../hydraulics/water.js";
import {
  asNeed,
  fixed,
  given,
  ifAny,
  notesWithFaults,
  numberColumn,
  tabulate,
  textColumn,
  withFailing,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import { pipeNameOf } from "../bill/parts.js";
import { faultNotes } from "./fault-wording.js";
import { lossAcross } from "./link-results.js";
import type { SolvedMain } from "./outcome.js";
import { hasShifts } from "./shift-wording.js";

/** What a schedule says of any piece. */
interface Scheduled {
  name: string;
  /** The greatest, and the shifts that have it. */
  flow: number;
  shift: string;
  /** The greatest while the main runs, and that with nothing drawing. */
  pressure?: number;
  atRest?: number;
  faults: string[];
}

/** Shifts whose flows are as close as this share the greatest. */
const NEARLY = 0.9999;

/** Undefined if none is known, as where a node is cut off. */
function extreme(pick: (...figures: number[]) => number, figures: number[]): number | undefined {
  const known = figures.filter(Number.isFinite);
  return known.length > 0 ? pick(...known) : undefined;
}

/** @param ends the nodes at which its pressure is taken */
function envelopeOf(
  { main, shifts, flushes, rest }: SolvedMain,
  ends: number[],
  flowIn: (shift: Shift) => number,
): Omit<Scheduled, "name" | "faults"> {
  const all = [...shifts, ...flushes];
  const pressuresIn = ({ heads }: Pick<Shift, "heads">): number[] =>
    ends.map((node) => heads[node] - main.nodes[node].elevation);
  const flows = all.map((shift) => Math.abs(flowIn(shift)));
  const flow = Math.max(...flows);
  return {
    flow,
    shift: listOf(
      all.flatMap(({ name }, at) => (flows[at] > NEARLY * flow ? name : [])),
      "and",
      3,
    ),
    pressure: extreme(Math.max, all.flatMap(pressuresIn)),
    atRest: extreme(Math.max, pressuresIn(rest)),
  };
}

function pressureColumn<Line>(
  { main: { pressureUnit, density } }: SolvedMain,
  name: string,
  of: (line: Line) => number | undefined,
): ColumnRecipe<Line> {
  return fixed(numberColumn(name, pressureUnit, 1, of, () => density));
}

function scheduleOf<Line extends Scheduled>(
  title: string,
  lines: Line[],
  recipes: (ColumnRecipe<Line> | false)[],
): ResultTable[] {
  const fails = ({ faults }: Line): boolean => faults.length > 0;
  const notes = textColumn<Line>("Notes", ({ faults }) => notesWithFaults(faults, []));
  const table = tabulate(title, lines, [...recipes, lines.some(fails) && notes]);
  return lines.length > 0 ? [withFailing(table, lines, fails)] : [];
}

/** None if the main has no pipe. */
export function pipeSchedule(solved: SolvedMain): ResultTable[] {
  const { main, flushes } = solved;
  const { links, nodes, units, density } = main;
  const faults = faultNotes(solved, "link");
  type Line = Scheduled & { pipe: NetworkPipe };
  const lines = links.flatMap((pipe, at): Line | [] => {
    if (pipe.kind !== "pipe") return [];
    const envelope = envelopeOf(solved, [pipe.from, pipe.to], ({ flows }) => flows[at]);
    return { name: pipe.id, pipe, ...envelope, faults: faults.get(at) ?? [] };
  });
  const ratingOf = ({ pipe }: Line): number | undefined =>
    pipe.rating && headOfPressure(pipe.rating, density);
  return scheduleOf("Pipe schedule", lines, [
    textColumn("Pipe ID", ({ name }) => name),
    textColumn("From", ({ pipe }) => nodes[pipe.from].id),
    textColumn("To", ({ pipe }) => nodes[pipe.to].id),
    textColumn("Pipe", ({ pipe }) => pipeNameOf(pipe, main) + (pipe.isClosed ? ", closed" : "")),
    given(numberColumn("Length", units.length, 0, ({ pipe }) => pipe.length)),
    numberColumn("Greatest flow", units.flow, 2, ({ flow }) => flow),
    (hasShifts(main) || flushes.length > 0) && textColumn("In shift", ({ shift }) => shift),
    numberColumn("Velocity", units.velocity, 2, ({ flow, pipe }) => velocity(flow, pipe.diameter)),
    pressureColumn(solved, "Greatest pressure", ({ pressure }) => pressure),
    pressureColumn(solved, "At rest", ({ atRest }) => atRest),
    ifAny(lines, pressureColumn(solved, "Rating", ratingOf)),
  ]);
}

interface Valve extends Scheduled {
  /** Its zone, or what it is. */
  role: string;
  /** Before it, while it is open. */
  least?: number;
  loss?: number;
  setting?: number;
  flowLimit?: number;
}

function valvesInLinks(solved: SolvedMain): Valve[] {
  const { main, shifts } = solved;
  const faults = faultNotes(solved, "link");
  return main.links.flatMap((link, at) => {
    if (link.kind === "pipe" || link.kind === "pump") return [];
    const open = shifts.filter(({ flows }) => flows[at] !== 0);
    const pressures = open.map(({ heads }) => heads[link.from] - main.nodes[link.from].elevation);
    return {
      name: link.id,
      role: link.type[0].toUpperCase() + link.type.slice(1),
      ...envelopeOf(solved, [link.from], ({ flows }) => flows[at]),
      shift: "",
      least: extreme(Math.min, pressures),
      loss: Math.max(0, ...open.map((shift) => Math.abs(lossAcross(link, at, shift)))),
      setting: isValve(link, "PRV", "PSV", "PBV") ? link.setting : undefined,
      flowLimit: isValve(link, "FCV") ? link.setting : undefined,
      faults: faults.get(at) ?? [],
    };
  });
}

function valvesAtNodes(solved: SolvedMain, zones: readonly { name: string }[]): Valve[] {
  const { main, shifts } = solved;
  const faults = faultNotes(solved, "node");
  return main.nodes.flatMap((node, at) => {
    if (!draws(node) && !faults.has(at)) return [];
    const open = shifts.filter(({ name }) => node.shifts?.has(name) ?? true);
    const { feed } = open.at(0)?.nodes[at] ?? {};
    return {
      name: node.id,
      role: feed ? zones[feed.zone].name : draws(node) ? "Offtake" : "Junction",
      ...envelopeOf(solved, [at], ({ points }) => points[at].flow[0]),
      shift: [...(node.shifts ?? ["All"])].join(", "),
      least: extreme(
        Math.min,
        open.map(({ heads }) => heads[at] - node.elevation),
      ),
      loss: valveLoss(node) || undefined,
      setting: feed && settingOf(feed),
      faults: faults.get(at) ?? [],
    };
  });
}

/** The valves and equipment in a main, and each node that draws or fails. None if there is no such thing. */
export function valveSchedule(
  solved: SolvedMain,
  zones: readonly { name: string }[] = [],
): ResultTable[] {
  const { main } = solved;
  const lines = [...valvesInLinks(solved), ...valvesAtNodes(solved, zones)];
  const optional = (recipe: ColumnRecipe<Valve>): ColumnRecipe<Valve> | false =>
    ifAny(lines, recipe);
  return scheduleOf("Valve schedule", lines, [
    textColumn("At", ({ name }) => name),
    textColumn(zones.length > 0 ? "Zone or type" : "Type", ({ role }) => role),
    hasShifts(main) && textColumn("Shift", ({ shift }) => shift),
    numberColumn("Greatest flow", main.units.flow, 2, ({ flow }) => flow),
    pressureColumn(solved, "Least pressure while open", ({ least }) => least),
    pressureColumn(solved, "Greatest pressure", ({ pressure }) => pressure),
    pressureColumn(solved, "At rest", ({ atRest }) => atRest),
    optional(pressureColumn(solved, "Loss", ({ loss }) => loss)),
    optional(asNeed(pressureColumn(solved, "Setting", ({ setting }) => setting))),
    optional(numberColumn("Flow limit", main.units.flow, 2, ({ flowLimit }) => flowLimit)),
  ]);
}
