import { GRAVITY } from "./water.js";

// The head that a pump adds at a flow. The forms are those of EPANET 2.2's manual, section 3.1.

export interface CurvePoint {
  flow: number;
  head: number;
}

export interface Lift {
  head: number;
  /** −d head / d flow, always above 0. */
  fall: number;
}

export interface PumpLaw {
  /** Defined for every flow, so that a solver may pass through a backward one. */
  liftAt(flow: number): Lift;
  /** A flow at which it is likely to run. */
  usualFlow: number;
  /** The flows between which the law is known, and not extended. */
  range: [least: number, most: number];
}

/** Metres. Within this of its shut-off head a curve is straight, so that its slope is never 0. */
const FLAT_TOP = 1e-8;

/** h = h₀ − (h₀ − h₁) (Q/Q₁)^n, through the shut-off head h₀ and two more points. */
function throughThreePoints(shutOff: number, duty: CurvePoint, last: CurvePoint): PumpLaw {
  const dutyDrop = shutOff - duty.head;
  const exponent = Math.log((shutOff - last.head) / dutyDrop) / Math.log(last.flow / duty.flow);
  const least = duty.flow * Math.max((FLAT_TOP / dutyDrop) ** (1 / exponent), 1e-9);
  return {
    usualFlow: duty.flow,
    range: [0, last.flow],
    liftAt(flow) {
      const size = Math.max(flow, least);
      const secant = (dutyDrop * (size / duty.flow) ** exponent) / size;
      if (flow >= 0)
        return { head: shutOff - secant * flow, fall: flow > least ? exponent * secant : secant };
      const fall = dutyDrop / duty.flow;
      return { head: shutOff - fall * flow, fall };
    },
  };
}

/** The end of the piece that a flow lies on. The first and last pieces go on for ever. */
export function pieceAt(points: readonly { flow: number }[], flow: number): number {
  const end = points.findIndex((point) => point.flow >= flow);
  return end < 0 ? points.length - 1 : Math.max(end, 1);
}

function straightPieces(points: readonly CurvePoint[]): PumpLaw {
  const range: PumpLaw["range"] = [points[0].flow, points[points.length - 1].flow];
  return {
    usualFlow: (range[0] + range[1]) / 2,
    range,
    liftAt(flow) {
      const at = pieceAt(points, flow);
      const [start, end] = [points[at - 1], points[at]];
      const fall = (start.head - end.head) / (end.flow - start.flow);
      return { head: start.head - fall * (flow - start.flow), fall };
    },
  };
}

/** The head at no flow, over that at the duty, where nothing more is known of a curve. */
export const SHUT_OFF = 4 / 3;

/**
 * One point is a duty, with 4/3 of its head at no flow and no head at twice its flow. Three points
 * that start at no flow lie on a power law. Any others are joined by straight pieces.
 * @param points with flows rising and heads falling
 * @example curveLaw([{ flow: 0.02, head: 30 }]).liftAt(0.03).head // 17.5
 */
export function curveLaw(points: readonly CurvePoint[]): PumpLaw {
  const [first, second, third] = points;
  if (!second)
    return throughThreePoints(SHUT_OFF * first.head, first, { flow: 2 * first.flow, head: 0 });
  const isPowerLaw = points.length === 3 && first.flow === 0;
  return isPowerLaw ? throughThreePoints(first.head, second, third) : straightPieces(points);
}

/** Metres. A constant power would lift a trickle for ever, so its law is cut off here. */
export const HIGHEST_LIFT = 2000;

/** h = P / ρ g Q, where P is the power that reaches the water, in watts. */
export function constantPowerLaw(power: number, density: number): PumpLaw {
  const headTimesFlow = power / (density * GRAVITY);
  const least = headTimesFlow / HIGHEST_LIFT;
  return {
    usualFlow: headTimesFlow / 100,
    range: [least, Infinity],
    liftAt(flow) {
      const size = Math.max(flow, least);
      const fall = headTimesFlow / size ** 2;
      return { head: headTimesFlow / size - fall * (flow - size), fall };
    },
  };
}

/** The same head at any flow, with just enough fall for a solver to divide by. */
export function fixedLiftLaw(head: number): PumpLaw {
  const fall = 1e-8;
  return {
    usualFlow: 0.01,
    range: [0, Infinity],
    liftAt: (flow) => ({ head: head - fall * flow, fall }),
  };
}

/** By straight pieces, and level beyond the ends. */
export function efficiencyAt(
  points: readonly { flow: number; efficiency: number }[],
  flow: number,
): number {
  if (points.length === 1) return points[0].efficiency;
  const at = pieceAt(points, flow);
  const [start, end] = [points[at - 1], points[at]];
  const along = Math.min(1, Math.max(0, (flow - start.flow) / (end.flow - start.flow)));
  return start.efficiency + along * (end.efficiency - start.efficiency);
}
