import { LAMINAR_LIMIT, MAX_RELATIVE_ROUGHNESS, relativeRoughnessFor } from "./friction.js";
import { headLoss, reynolds, velocityHead, type Pipe } from "./head-loss.js";
import { invertPowerLaw } from "./root.js";
import { WATER } from "./water.js";

// The inverses of `headLoss`, in SI units. Each throws a RangeError when there is no answer.

/** How far a loss may miss a limiting case by rounding alone. */
const ROUNDING = 1e-12;

function requireResistance({ length, minorK }: Pick<Pipe, "length" | "minorK">): void {
  if (length === 0 && !minorK) {
    throw new RangeError(
      "length is 0 and there are no fittings, so nothing resists the flow. Enter a length.",
    );
  }
}

/** The flow that loses `loss` along the pipe, with the sign of the loss. */
export function flowForLoss(loss: number, pipe: Pipe, viscosity: number = WATER.viscosity): number {
  requireResistance(pipe);
  if (loss === 0) return 0;
  const lossAt = (flow: number): number => headLoss(flow, pipe, viscosity);
  return Math.sign(loss) * invertPowerLaw(lossAt, Math.abs(loss), pipe.diameter ** 2);
}

/** The inside diameter at which `flow` loses `loss`. */
export function diameterForLoss(
  flow: number,
  loss: number,
  pipe: Omit<Pipe, "diameter">,
  viscosity: number = WATER.viscosity,
): number {
  requireResistance(pipe);
  if (Math.sign(flow) * Math.sign(loss) !== 1) {
    throw new RangeError(
      "flow and headLoss must both be above 0, or both below, to fix a diameter.",
    );
  }
  const narrowest = pipe.roughness / MAX_RELATIVE_ROUGHNESS;
  const lossAt = (diameter: number): number =>
    Math.abs(headLoss(flow, { ...pipe, diameter: Math.max(diameter, narrowest) }, viscosity));
  if (narrowest > 0 && lossAt(narrowest) * (1 + ROUNDING) < Math.abs(loss)) {
    throw new RangeError(
      "roughness would be over half the diameter. Check that its unit is the diameter's.",
    );
  }
  // Loss grows at least as fast as D⁻⁴.
  const start = Math.max(narrowest, Math.sqrt(Math.abs(flow)));
  return invertPowerLaw((x) => lossAt(x ** -0.25), Math.abs(loss), start ** -4) ** -0.25;
}

/** The roughness at which `flow` loses `loss`, as from a field test. */
export function roughnessForLoss(
  flow: number,
  loss: number,
  pipe: Omit<Pipe, "roughness">,
  viscosity: number = WATER.viscosity,
): number {
  const { diameter, length, minorK = 0 } = pipe;
  const re = reynolds(flow, diameter, viscosity);
  if (length === 0)
    throw new RangeError("length is 0, so roughness has no effect. Enter the tested length.");
  if (re <= LAMINAR_LIMIT) {
    throw new RangeError(
      `flow is laminar (Re ${Math.round(re)}), where roughness has no effect. Test at a higher flow.`,
    );
  }
  const shareOfSmooth = loss / headLoss(flow, { ...pipe, roughness: 0 }, viscosity);
  if (shareOfSmooth < 1 - ROUNDING) {
    const percent = (100 * shareOfSmooth).toPrecision(4);
    throw new RangeError(
      `headLoss is ${percent}% of what a perfectly smooth pipe loses. Check the readings, the bore and minorK.`,
    );
  }
  const friction = ((loss / velocityHead(flow, diameter) - minorK) * diameter) / length;
  const relativeRoughness = relativeRoughnessFor(re, friction);
  if (relativeRoughness > MAX_RELATIVE_ROUGHNESS * (1 + ROUNDING)) {
    throw new RangeError(
      "headLoss is more than any roughness explains. Check the units, or look for a blockage.",
    );
  }
  return Math.max(0, relativeRoughness) * diameter;
}
