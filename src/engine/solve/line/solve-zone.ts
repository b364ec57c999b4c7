import { conduitFlow } from "../../../hydraulics/conduit.js";
import { equipmentLoss } from "../../../hydraulics/equipment.js";
import type { PipeFlow } from "../../../hydraulics/head-loss.js";
import { throughFlows } from "../../../hydraulics/through-flows.js";
import { Refusal } from "../../model/refusal.js";
import { isBlock, outletLevel, type Section, type Zone } from "../../model/zone.js";
import { solveBlock, type Laterals } from "./block.js";
import { copyOf } from "./lateral-flow.js";
import { plainOutlets, shootSubmain, type Outlets } from "./outlets.js";

export interface SolvedSection extends PipeFlow {
  section: Section;
  flow: number;
  /** What its outlet really gives, with any laterals. */
  outflow: number;
  equipmentLoss: number;
  /** All that is lost from the inlet to its end. */
  cumulativeLoss: number;
  /** In the pipe, at its end. Undefined when only losses are known. */
  pressure: number | undefined;
}

export interface SolvedZone<Given extends Zone = Zone> {
  zone: Given;
  inletPressure: number | undefined;
  sections: SolvedSection[];
  needs: Outlets["needs"];
  /** Undefined unless the zone is a block. */
  laterals?: Laterals;
}

/** At the top of its riser. */
export const outletPressure = ({ section, pressure }: SolvedSection): number | undefined =>
  pressure === undefined ? undefined : pressure - (section.riser ?? 0);

/** What a solve may start from. */
type Start = Pick<SolvedZone, "needs" | "laterals">;

/** What is known of a zone before its losses are set out. */
interface Flows extends Start {
  /** Through each section. */
  flows: readonly number[];
}

/** The inlet pressure that just meets every need. */
function inletPressureFor({ needs }: Flows, zone: Zone, sections: SolvedSection[]): number {
  const headNeeded = sections.reduce(
    (most, { section, cumulativeLoss }, index) =>
      Math.max(most, outletLevel(section) + cumulativeLoss + needs[index]),
    -Infinity,
  );
  return headNeeded - zone.inletElevation;
}

function flowsOf(zone: Zone, start?: Start): Flows {
  if (isBlock(zone)) {
    const block = solveBlock(zone, start?.laterals && { ...start, laterals: start.laterals });
    return { ...block, flows: block.march.flows };
  }
  const outlets = { ...plainOutlets(zone), ...start };
  const flows = zone.outlets
    ? shootSubmain(zone, outlets)?.flows
    : throughFlows(zone.sections.map((section) => section.outflow));
  if (!flows) throw new Refusal({ kind: "unbalanced" });
  return { flows, needs: outlets.needs };
}

/** Losses and pressures. Pressure is head less elevation, with no velocity head. */
export function withFlows<Given extends Zone>(zone: Given, known: Flows): SolvedZone<Given> {
  const { flows, needs, laterals } = known;
  const isFixed = !zone.outlets && !laterals;
  let cumulativeLoss = 0;
  const sections = zone.sections.map((section, index): SolvedSection => {
    const flow = flows[index];
    const { velocity, reynolds, frictionFactor, frictionLoss, minorLoss } = conduitFlow(
      flow,
      section,
      zone.fluid.viscosity,
      zone.law,
    );
    const inEquipment = equipmentLoss(flow, section.equipment);
    cumulativeLoss += frictionLoss + minorLoss + inEquipment;
    if (!Number.isFinite(cumulativeLoss))
      throw new Refusal({ kind: "no friction factor", section: index });
    const outflow = isFixed ? section.outflow : flow - (flows[index + 1] ?? 0);
    return {
      section,
      flow,
      outflow,
      velocity,
      reynolds,
      frictionFactor,
      frictionLoss,
      minorLoss,
      equipmentLoss: inEquipment,
      cumulativeLoss,
      pressure: undefined,
    };
  });

  const inletPressure =
    zone.inletPressure !== undefined || zone.minimumPressure === undefined
      ? zone.inletPressure
      : inletPressureFor(known, zone, sections);
  if (inletPressure !== undefined) {
    const inletHead = zone.inletElevation + inletPressure;
    for (const solved of sections)
      solved.pressure = inletHead - solved.cumulativeLoss - solved.section.elevation;
  }
  return { zone, inletPressure, sections, needs, laterals };
}

/** Flows, losses and pressures along a submain and its laterals. */
export function solveZone<Given extends Zone>(zone: Given, start?: Start): SolvedZone<Given> {
  return withFlows(zone, flowsOf(zone, start));
}

/** A start from a design that has been solved, which is left as it is. It saves half the work. */
export const startFrom = ({ needs, laterals }: Start): Start => ({
  needs,
  laterals: laterals?.map((states) => states.map(copyOf)),
});

/** At the least inlet pressure that meets the start's needs, and leaves no pipe under vacuum. */
export function solveForNeeds<Given extends Zone>(zone: Given, start: Start): SolvedZone<Given> {
  const needs = start.needs.map((need, at) => Math.max(need, -(zone.sections[at].riser ?? 0)));
  const finding = { ...zone, inletPressure: undefined, minimumPressure: 0 };
  const found = solveZone(finding, { needs, laterals: start.laterals });
  const { inletPressure = 0, laterals } = found;
  return inletPressure < 0
    ? solveZone({ ...zone, inletPressure: 0 }, { needs, laterals })
    : { ...found, zone: { ...zone, inletPressure } };
}
