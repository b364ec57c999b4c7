import { cellAddress } from "../../cells/address.js";
import { percent, rounded } from "../../cells/words.js";
import { numberIn } from "../../formulas/expression.js";
import { isBeyondColebrookRange } from "../../hydraulics/friction.js";
import { findLaw } from "../../hydraulics/laws.js";
import { FANNING } from "./forms.js";
import { UNROLLED } from "./marks.js";
import type { Measurement, ScoredPoint } from "./measure.js";

// What is said of a scored formula.

export function nameOfMethod(method: string | null): string {
  if (method === UNROLLED) return "Colebrook's equation, unrolled";
  return findLaw(method)?.label ?? "A formula not in the manual";
}

/** Such as "182% high". */
export function howFarOut(error: number): string {
  return `${percent(Math.abs(error))} ${error < 0 ? "low" : "high"}`;
}

function subjectOfReason({ formula: { match, slip: ownSlip }, slip }: Measurement): string {
  if (match.method === "barr5")
    return "This is Barr (5) as printed, where a misplaced bracket closes too early.";
  const name =
    match.kind === "combined"
      ? "The combined Darcy-Colebrook equation"
      : nameOfMethod(match.method);
  if (!slip) return `${name}.`;
  return `${ownSlip ? `Like ${name}, but` : `${name},`} with a likely slip: ${slip}.`;
}

function sizeOfError({ form }: Measurement, point: ScoredPoint): string {
  const { error, reynolds, relativeRoughness, friction, exact } = point;
  const where = `Re ${Math.round(reynolds).toLocaleString("en-US")}, k/D ${rounded(relativeRoughness, 3)}`;
  const law = exact === 64 / reynolds ? "64/Re" : "Colebrook-White";
  if (Math.abs(error) < 1e-9) return `It equals ${law}, as at ${cellAddress(point)} (${where}).`;
  const [own, right] = [friction, exact].map((value) =>
    rounded(form === FANNING ? value / 4 : value),
  );
  return `At worst it is ${howFarOut(error)}, at ${cellAddress(point)} (${where}): f is ${own} where ${law} gives ${right}.`;
}

export function reasonFor(worst: Measurement): string {
  const { formula, form, point, roughness } = worst;
  const isSmooth = numberIn(roughness) === 0;
  return [
    subjectOfReason(worst),
    point ? sizeOfError(worst, point) : "It gives no friction factor at the present inputs.",
    worst.isAltered &&
      Math.abs(point?.error ?? 0) > 1e-9 &&
      "That includes the effect of the cell's own rounding, limit or IF, which a replacement keeps.",
    form === FANNING && "It is taken to be Fanning's f, a quarter of Darcy's.",
    form.allowance !== undefined &&
      `Its factor of ${form.allowance} is taken as a deliberate allowance.`,
    isSmooth && "No roughness was found for it, so the pipe is taken to be smooth.",
    point &&
      isBeyondColebrookRange(point.reynolds, point.relativeRoughness) &&
      "That is outside Colebrook-White's range: check the units.",
    !formula.hasSureInputs &&
      "Its Re and k/D are not certain. For a replacement, have it read cells headed Re and k/D.",
  ]
    .filter(Boolean)
    .join(" ");
}
