import { velocity } from "../../../hydraulics/head-loss.js";
import type { Lateral } from "../../model/lateral.js";
import { Refusal } from "../../model/refusal.js";
import { outletLevel, type Flush, type Zone } from "../../model/zone.js";
import { copyOf, unsolved, type LateralFlow, type Water } from "./lateral-flow.js";
import { marchFrom } from "./march.js";
import { settleFlows } from "./settle.js";
import { solveForNeeds, type SolvedZone } from "./solve-zone.js";

/*
 * What flushing needs. Every open end stands at the Flush pressure. The worst gives just the Flush
 * velocity, and those that have more pressure at their inlets give more.
 */

/** Of the groups that are opened in turn, so many are solved. */
const MOST_GROUPS = 8;

/** A lateral at the least inlet pressure that flushes it. On falling ground that may be none. */
export function flushLateral(lateral: Lateral, flush: Flush, water: Water): LateralFlow {
  const least = flush.velocity / velocity(1, lateral.kind.diameter);
  const state = { ...unsolved(lateral), openEnd: { flow: least, least } };
  marchFrom(flush.pressure, state, water);
  if (!Number.isFinite(state.inletPressure)) throw new Refusal({ kind: "unbalanced" });
  return state.inletPressure < 0 ? settleFlows(state, 0, water) : state;
}

/** A lateral as it runs and as it is flushed, with the head at the zone's inlet that this suggests. */
interface Opening {
  closed: LateralFlow;
  open: LateralFlow;
  head: number;
}

/** Neighbours, counted from the far end: the furthest group, and those that look the hardest. */
function groupsOf(openings: readonly Opening[], size = openings.length): Opening[][] {
  const groups: Opening[][] = [];
  for (let end = openings.length; end > 0; end -= size)
    groups.push(openings.slice(Math.max(0, end - size), end));
  const hardness = (group: Opening[]): number =>
    group.reduce((most, { head }) => Math.max(most, head), -Infinity);
  const [furthest, ...others] = groups;
  return [furthest, ...others.sort((a, b) => hardness(b) - hardness(a))].slice(0, MOST_GROUPS);
}

/** Without its zone it is plain data, which another thread can be given. */
export type Flushed = Omit<SolvedZone, "zone">;

/** The block with that group open which needs the most pressure. Undefined if it is not flushed. */
export function flushBlock(running: SolvedZone<Zone>): Flushed | undefined {
  const { zone, laterals, sections } = running;
  const { flush } = zone;
  if (!flush || !laterals) return undefined;
  const openings = laterals.flatMap((states, at) =>
    states.map((closed): Opening => {
      const open = flushLateral(closed.lateral, flush, zone);
      const { section, cumulativeLoss } = sections[at];
      return { closed, open, head: open.inletPressure + outletLevel(section) + cumulativeLoss };
    }),
  );

  let worst: Flushed | undefined;
  for (const group of groupsOf(openings, flush.atOnce)) {
    const opened = new Map(group.map(({ closed, open }) => [closed, open]));
    const { inletPressure = 0, ...open } = solveForNeeds(zone, {
      needs: laterals.map((states) =>
        Math.max(...states.map((state) => opened.get(state)?.inletPressure ?? -Infinity)),
      ),
      laterals: laterals.map((states) => states.map((state) => opened.get(state) ?? copyOf(state))),
    });
    if (inletPressure > (worst?.inletPressure ?? -Infinity))
      worst = {
        inletPressure,
        sections: open.sections,
        needs: open.needs,
        laterals: open.laterals,
      };
  }
  return worst;
}
