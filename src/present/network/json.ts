import type { Shift } from "../../engine/judge/shift.js";
import type { Json } from "../../reports/job.js";
import type { Verdict } from "../../tables/account/account.js";
import { faultJson } from "../faults.js";
import { notCheckedJson } from "../unchecked.js";
import { linkResults } from "./link-results.js";
import { nodeResults } from "./node-results.js";
import { resultOfShifts, type MainOutcome, type SolvedMain } from "./outcome.js";
import { pumpingJson, shiftPumpingJson } from "./pumping.js";
import { hasShifts } from "./shift-wording.js";
import { verdictInWords } from "./verdict.js";

function withFaultsAsNotes<Item extends { faults: string[]; notes: string[] }>({
  faults,
  ...item
}: Item): Omit<Item, "faults"> {
  return { ...item, notes: [...faults, ...item.notes] };
}

/** The pipes and the nodes, in the shift that the tables show. */
export function pipeworkJson(solved: SolvedMain): object {
  const { main, shown: shift, sizing } = solved;
  const sizeOf = (at: number): object => {
    const link = main.links[at];
    const { product, diameter = null } = link.kind === "pipe" ? link : {};
    return sizing ? { pipe: product?.name ?? null, diameter } : {};
  };
  return {
    shift: shift.name,
    pipes: linkResults(solved).map((link, at) => ({ ...withFaultsAsNotes(link), ...sizeOf(at) })),
    nodes: nodeResults(solved).map(withFaultsAsNotes),
  };
}

export const shiftJson = (solved: SolvedMain, shift: Shift, result: Verdict): object => ({
  name: shift.name,
  flow: shift.flow,
  ...shiftPumpingJson(solved, shift),
  sparePressure: shift.sparePressure ?? null,
  topVelocity: shift.topVelocity,
  result,
});

/** In SI base units, with pressures as metres of head. */
export function networkJson(outcome: MainOutcome): Json {
  const { main, shifts, sizing } = outcome;
  return {
    result: resultOfShifts(outcome),
    ...(sizing && { cost: sizing.cost, costBasis: outcome.costBasis, gap: sizing.gap ?? null }),
    faults: outcome.faults.map((fault) => faultJson(fault, hasShifts(main))),
    notChecked: notCheckedJson([outcome]),
    ...pumpingJson(outcome),
    shifts: shifts.map((each) => shiftJson(outcome, each, resultOfShifts(outcome, [each]))),
    ...pipeworkJson(outcome),
    notes: verdictInWords(outcome),
  };
}
