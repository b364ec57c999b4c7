import type { Shift } from "../../engine/judge/shift.js";
import { ifItLoses } from "../../engine/model/equipment.js";
import { outletDrop } from "../../engine/model/network.js";
import type { TabledMain } from "../../read/network/read-network.js";
import type { Json } from "../../reports/job.js";
import { AS_GIVEN, shown } from "../../reports/quantities.js";
import { DARCY_METHOD, LOSS_EQUATIONS, type Findings } from "../../reports/report.js";
import type { Verdict } from "../../tables/account/account.js";
import { EQUIPMENT_METHOD } from "../equipment.js";
import { faultJson } from "../faults.js";
import { furtherLimits } from "../limits.js";
import { notCheckedJson } from "../unchecked.js";
import { hasLimits, provisoOf } from "./coverage.js";
import { pressureIn } from "./fault-wording.js";
import { hasShifts } from "./shift-wording.js";
import { linkResults } from "./link-results.js";
import { nodeResults } from "./node-results.js";
import { isWithinLimits, resultOfShifts, type MainOutcome, type SolvedMain } from "./outcome.js";
import { pumpingJson, shiftPumpingJson } from "./pumping.js";
import {
  billOfPipes,
  equipmentOfMain,
  linksTable,
  nodesTable,
  pumpsTables,
  shiftsTable,
  standingAlone,
} from "./result-tables.js";
import { shownInWords, verdictInWords } from "./verdict.js";
import { curvesTables, workedLinks, workedNodes } from "./working-tables.js";

const AT_REST =
  "Ratings are checked in each shift, and at rest: with nothing drawing and the pumps running.";
const CURVE_METHOD =
  "A curve of one point has 4/3 of its head at no flow, and none at twice its flow. Three points from no flow lie on h = A − B Qⁿ. Others are joined by straight lines.";

export function basisOfMain(main: TabledMain): string[] {
  const { limits, links, units, viscosity } = main;
  const { minimumPressure, velocity } = limits;
  return [
    minimumPressure !== undefined &&
      `Minimum pressure: ${pressureIn(main, minimumPressure, AS_GIVEN)} at each node that draws and has none of its own.`,
    velocity !== undefined && `Max velocity: ${shown(velocity, units.velocity)}.`,
    links.some((link) => link.kind === "pipe" && link.rating) && AT_REST,
    ...furtherLimits(limits, (head) => pressureIn(main, head, AS_GIVEN)),
    links.some((link) => link.kind === "pump" && link.curve) && CURVE_METHOD,
    links.some(({ equipment }) => ifItLoses(equipment)) && EQUIPMENT_METHOD,
    main.nodes.some(outletDrop) &&
      "A node's limits are for its outlet, which has the node's pressure less its Fixed loss and its Riser.",
    `Viscosity: ${viscosity.toExponential(4)} m²/s. Flow and loss are positive from From to To.`,
    `${DARCY_METHOD} The turbulent law is Colebrook-White.`,
  ].filter((line) => line !== false);
}

export function networkReport(outcome: MainOutcome): Findings {
  const { main, shifts, sizing } = outcome;
  const isWithin = isWithinLimits(outcome, shifts);
  const verdict = verdictInWords(outcome);
  const basis = [...shownInWords(outcome), ...basisOfMain(main)];
  const overview = [shiftsTable(outcome, false), ...pumpsTables(outcome)];
  const bill = sizing || equipmentOfMain(main).length > 0 ? [billOfPipes(outcome)] : [];
  return {
    title: sizing ? "Sizes for a main" : "Pipe network",
    verdict,
    isWithinLimits: isWithin && !hasLimits(main) ? undefined : isWithin,
    proviso: provisoOf(outcome),
    tables: [linksTable(outcome), nodesTable(outcome), ...bill, ...overview],
    standalone: () => standingAlone(linksTable(outcome), outcome),
    basis,
    edition: () => ({
      verdict,
      front: [...overview, billOfPipes(outcome)],
      details: [workedLinks(outcome), workedNodes(outcome), ...curvesTables(outcome)],
      basis: [...basis, LOSS_EQUATIONS],
    }),
  };
}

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
