// What a zone asks of the main that feeds it.

import { boundsUnder } from "../checks/bounds.js";
import { conditionsAt, isBlock, type UnsizedSection, type Zone } from "../model/zone.js";
import { firstGuess } from "../solve/line/block.js";
import { flushBlock, type Flushed } from "../solve/line/flush.js";
import { plainOutlets } from "../solve/line/outlets.js";
import { solveForNeeds, solveZone, withFlows, type SolvedZone } from "../solve/line/solve-zone.js";
import { criteriaOf, emittersPoint } from "./zone-states.js";

/** Metres. A lower bound than this only keeps an emitter wet. */
const LEAST_MINIMUM = 1e-3;
/** Metres, at which to start a zone that says nothing of its pressure. */
const USUAL_PRESSURE = 20;

/**
 * The zone with no inlet pressure, and as its Minimum pressure all that the rulebook asks, such as
 * where its emitters start to compensate. Undefined if nothing asks for any pressure.
 */
export function atItsMinimum<Part extends UnsizedSection>(
  zone: Zone<Part>,
): Zone<Part> | undefined {
  const found = { ...zone, inletPressure: undefined };
  if (!isBlock(zone)) return zone.minimumPressure === undefined ? undefined : found;
  const { lowestAtPoint } = boundsUnder(criteriaOf(zone));
  const floors = zone.sections.map((section) => {
    const conditions = { ...conditionsAt(zone, section), inletPressure: 0 };
    const points = (section.laterals ?? []).map(({ kind }) => emittersPoint(kind, conditions));
    return Math.max(...points.map(lowestAtPoint));
  });
  const least = Math.min(...floors.filter((floor) => floor > LEAST_MINIMUM));
  if (least === Infinity) return undefined;
  const sections = zone.sections.map((section, at) =>
    floors[at] > (section.minimumPressure ?? least)
      ? { ...section, minimumPressure: floors[at] }
      : section,
  );
  return { ...found, sections, minimumPressure: least };
}

interface ZoneNeeds {
  /** The least at its inlet that meets every minimum. Undefined if it has none. */
  pressure?: number;
  /** At that pressure, or else at a usual one. */
  solved: SolvedZone;
  flushed?: Flushed;
}

function workOut(zone: Zone): ZoneNeeds {
  const held = atItsMinimum(zone);
  if (!held) {
    const solved = solveZone({ ...zone, inletPressure: USUAL_PRESSURE });
    return { solved, flushed: flushBlock(solved) };
  }
  const found = solveForNeeds(held, isBlock(held) ? firstGuess(held) : plainOutlets(held));
  const flows = found.sections.map(({ flow }) => flow);
  const solved = withFlows({ ...zone, inletPressure: found.inletPressure }, { ...found, flows });
  return { pressure: found.inletPressure, solved, flushed: flushBlock(solved) };
}

/** A zone may run in many shifts, and sizing tries it with many mains. */
const known = new WeakMap<Zone, ZoneNeeds>();

export function needsOf(zone: Zone): ZoneNeeds {
  const needs = known.get(zone) ?? workOut(zone);
  known.set(zone, needs);
  return needs;
}
