import { shareAt, type Outlet } from "../../model/outlet.js";

/** Metres. Below this an outlet's flow is taken as linear in pressure, so that its slope is finite. */
const LEAST_PRESSURE = 1e-8;

/** Of a flow. */
const ROUNDING = 1e-12;

/** A point on an outlet's law. */
interface OutletPoint {
  flow: number;
  pressure: number;
  /** d flow / d pressure. */
  conductance: number;
}

function atPressure(outlet: Outlet, pressure: number): OutletPoint {
  if (pressure <= 0) return { flow: 0, pressure, conductance: 0 };
  const size = Math.max(pressure, LEAST_PRESSURE);
  const secant = (outlet.ratedFlow * shareAt(size, outlet)) / size;
  const conductance = pressure > LEAST_PRESSURE ? outlet.exponent * secant : secant;
  return { flow: secant * pressure, pressure, conductance };
}

/** The pressure at which an outlet gives a flow. */
function pressureFor(outlet: Outlet, flow: number): number {
  const { ratedFlow, ratedPressure, exponent } = outlet;
  const least = atPressure(outlet, LEAST_PRESSURE);
  if (flow <= least.flow) return flow / least.conductance;
  return ratedPressure * (flow / ratedFlow) ** (1 / exponent);
}

/**
 * The point of an outlet's law to work from, given a flow and a pressure that may not agree. It is
 * the one that asks for the less water, from which Newton's method does not overshoot.
 */
export function nearestPoint(outlet: Outlet, flow: number, pressure: number): OutletPoint {
  const top = outlet.compensates ? outlet.ratedPressure : Infinity;
  const isLevel = pressure >= top;
  const byPressure = isLevel
    ? { flow: outlet.ratedFlow, pressure, conductance: 0 }
    : atPressure(outlet, pressure);
  const reached = isLevel ? flow * (1 + ROUNDING) : flow;
  if (flow <= 0 || (pressure > 0 && byPressure.flow <= reached)) return byPressure;
  return atPressure(outlet, Math.min(top, pressureFor(outlet, flow)));
}
