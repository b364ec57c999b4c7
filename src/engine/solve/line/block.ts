import { Refusal } from "../../model/refusal.js";
import { outletLevel, takeOffMinimum, type UnsizedSection, type Zone } from "../../model/zone.js";
import { flowNear, unsolved, type LateralFlow } from "./lateral-flow.js";
import { shootSubmain, type Outlets } from "./outlets.js";
import { settleAtMinimum, settleFlows } from "./settle.js";
import { TOLERANCE, type March } from "./shoot.js";

/*
 * A submain with its laterals. The submain is solved with each lateral's tangent in its place, and
 * the laterals are brought to the pressures that it then has, until the two agree. That is Newton's
 * method, and takes about five marches of the emitters.
 *
 * If it fails, as it may where the submain itself runs dry, the submain is shot with every lateral
 * solved in full at every guess. That is slow, but bracketed.
 */

/** The laterals at the end of each section. */
export type Laterals = readonly (readonly LateralFlow[])[];

interface BlockFlow {
  march: March;
  laterals: Laterals;
  needs: Outlets["needs"];
}

/** Metres, between a lateral's inlet and the submain. */
const AGREEMENT = 2e-9;
/** m³/s, and a share of its flow. Where it is all but dry, so small a gap still moves some water. */
const [FLOW_AGREEMENT, FLOW_SHARE] = [1e-14, 1e-8];
const NEWTON_ROUNDS = 40;
/** Metres, for a submain whose laterals are each solved to `TOLERANCE`. */
const NESTED_TOLERANCE = 1e-8;
/** A block may have this many marches of its emitters, and so many emitters marched besides. */
const [MARCHES, SPARE_WORK] = [50, 3e8];

/** The laterals as outlets, near the pressures that they now have. */
export function tangentOutlets(
  { sections }: Zone<UnsizedSection>,
  { laterals, needs }: Omit<BlockFlow, "march">,
): Outlets {
  return {
    needs,
    discharge(index, pressure) {
      let flow = sections[index].outflow;
      for (const state of laterals[index]) flow += flowNear(state, pressure);
      return flow;
    },
  };
}

type Settle = (state: LateralFlow, inletPressure: number, tolerance?: number) => LateralFlow;

/** `settle`, until the block has had all the work that it may. */
function settlerOf(zone: Zone): Settle {
  const laterals = zone.sections.flatMap((section) => section.laterals ?? []);
  let left = laterals.reduce((work, { count }) => work + MARCHES * count, SPARE_WORK);
  return (state, inletPressure, tolerance) => {
    const before = state.work;
    settleFlows(state, inletPressure, zone, tolerance);
    left -= state.work - before;
    if (left < 0) throw new Refusal({ kind: "unbalanced" });
    return state;
  };
}

/** Each lateral at its Minimum pressure, or else roughly at the static one. */
export function firstGuess(zone: Zone, bring = settlerOf(zone)): Omit<BlockFlow, "march"> {
  const { sections, inletElevation, inletPressure, minimumPressure = 0 } = zone;
  const laterals = sections.map((section) =>
    (section.laterals ?? []).map(unsolved).map((state) => {
      if (inletPressure === undefined)
        return settleAtMinimum(state, section.minimumPressure ?? minimumPressure, zone);
      const roughly = Math.max(TOLERANCE, Math.abs(inletPressure) / 5);
      return bring(state, inletPressure + inletElevation - outletLevel(section), roughly);
    }),
  );
  const needs = laterals.map((states, at) =>
    Math.max(
      takeOffMinimum(sections[at]) ?? -Infinity,
      ...states.map((state) => state.inletPressure),
    ),
  );
  return { laterals, needs };
}

/**
 * Brings each lateral most of the way to the submain's pressure.
 * @returns whether they were all there already
 */
function approach(laterals: Laterals, { pressures }: March, bring: Settle): boolean {
  let isAgreed = true;
  for (const [index, states] of laterals.entries()) {
    for (const state of states) {
      const gap = Math.abs(state.inletPressure - pressures[index]);
      const surplus = Math.abs(flowNear(state, pressures[index]) - state.inletFlow);
      if (gap <= AGREEMENT && surplus <= FLOW_AGREEMENT + FLOW_SHARE * state.inletFlow) continue;
      isAgreed = false;
      bring(state, pressures[index], gap / 4);
    }
  }
  return isAgreed;
}

/** @param start its laterals are changed */
export function solveBlock(zone: Zone, start?: Omit<BlockFlow, "march">): BlockFlow {
  const bring = settlerOf(zone);
  const block = start ?? firstGuess(zone, bring);
  const tangents = tangentOutlets(zone, block);
  for (let round = 0; round < NEWTON_ROUNDS; round++) {
    const march = shootSubmain(zone, tangents);
    if (!march) break;
    if (approach(block.laterals, march, bring)) return { ...block, march };
  }

  const discharge = (index: number, pressure: number): number => {
    for (const state of block.laterals[index]) bring(state, pressure);
    return tangents.discharge(index, pressure);
  };
  const march = shootSubmain(zone, { ...tangents, discharge }, NESTED_TOLERANCE);
  if (!march) throw new Refusal({ kind: "unbalanced" });
  march.pressures.forEach((pressure, index) => discharge(index, pressure));
  return { ...block, march };
}
