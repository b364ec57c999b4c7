import { conduitFlow } from "../../hydraulics/conduit.js";
import type { PipeFlow } from "../../hydraulics/head-loss.js";
import { throughFlows } from "../../hydraulics/through-flows.js";
import { InputError } from "../../input-error.js";
import { hasOutlet, type Section, type Zone } from "../zone.js";
import { shoot } from "./shoot.js";

export interface SolvedSection extends PipeFlow {
  section: Section;
  flow: number;
  /** What its outlet really gives. */
  outflow: number;
  /** Friction and minor loss from the inlet to its end. */
  cumulativeLoss: number;
  /** At its end. Undefined when only losses are known. */
  pressure: number | undefined;
}

export interface SolvedZone<Given extends Zone = Zone> {
  zone: Given;
  inletPressure: number | undefined;
  sections: SolvedSection[];
}

/** The inlet pressure that leaves the worst outlet with `minimum`. */
function inletPressureFor(minimum: number, zone: Zone, sections: SolvedSection[]): number {
  const headNeeded = sections
    .filter(({ section }) => hasOutlet(section))
    .reduce(
      (most, { section, cumulativeLoss }) => Math.max(most, section.elevation + cumulativeLoss),
      -Infinity,
    );
  return headNeeded + minimum - zone.inletElevation;
}

/**
 * Flows, losses and pressures along a submain. Pressure is head less elevation, with no velocity
 * head.
 */
export function solveZone<Given extends Zone>(zone: Given): SolvedZone<Given> {
  const shot = zone.outlets && shoot(zone, zone.outlets);
  if (zone.outlets && !shot) {
    throw new InputError(
      `Zone "${zone.name}" does not converge. Check the outflows, the Rated pressure and the Method, or shorten a line whose far end runs dry.`,
    );
  }
  const flows = shot?.flows ?? throughFlows(zone.sections.map((section) => section.outflow));

  let cumulativeLoss = 0;
  const sections = zone.sections.map((section, index): SolvedSection => {
    const flow = flows[index];
    const { velocity, reynolds, frictionFactor, frictionLoss, minorLoss } = conduitFlow(
      flow,
      section,
      zone.fluid.viscosity,
      zone.law,
    );
    cumulativeLoss += frictionLoss + minorLoss;
    if (!Number.isFinite(cumulativeLoss)) {
      throw new InputError(
        `Zone "${zone.name}", section "${section.name}": the Method gives no value for this pipe. Use colebrook.`,
      );
    }
    const outflow = shot ? flow - (flows[index + 1] ?? 0) : section.outflow;
    return {
      section,
      flow,
      outflow,
      velocity,
      reynolds,
      frictionFactor,
      frictionLoss,
      minorLoss,
      cumulativeLoss,
      pressure: undefined,
    };
  });

  const inletPressure =
    zone.inletPressure !== undefined || zone.minimumPressure === undefined
      ? zone.inletPressure
      : inletPressureFor(zone.minimumPressure, zone, sections);
  if (inletPressure !== undefined) {
    const inletHead = zone.inletElevation + inletPressure;
    for (const solved of sections)
      solved.pressure = inletHead - solved.cumulativeLoss - solved.section.elevation;
  }
  return { zone, inletPressure, sections };
}
