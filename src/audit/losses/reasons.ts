import { cellAddress, type Address } from "../../cells/address.js";
import { listOf, percent, rounded } from "../../cells/words.js";
import { calculateNumber, type Context } from "../../formulas/evaluate.js";
import { numberIn } from "../../formulas/expression.js";
import { print } from "../../formulas/print.js";
import { DARCY_WEISBACH } from "../../hydraulics/loss-laws.js";
import { fromSI, UNITS, type Unit } from "../../units/units.js";
import { howFarOut } from "../score/reasons.js";
import type { RowJudgement } from "./judge-row.js";
import type { LossFormula, LossSetting, WorkingCell } from "./loss-formula.js";
import { formulaAt } from "./pipe-inputs.js";
import { hasOwnCoefficient, type Reworked } from "./rework.js";
import { isWrong } from "./working.js";

// What is said of a scored loss.

/** A head loss in one cell, against what the row's own flow, bore and length give. */
export interface LossPoint extends Address {
  /** In metres. */
  loss: number;
  right: number;
  /** loss / right − 1 */
  error: number;
  /** The cell's own unit, and the density that makes a pressure of a head. */
  head: Unit;
  density: number;
  /** For a gradient, the metres of pipe that it is over. */
  per?: number;
}

/** Four figures, and never an exponent. */
const figures = (value: number): string =>
  value.toLocaleString("en-US", { maximumSignificantDigits: 4 });

export function lengthInWords(per: number): string {
  const feet = Number(rounded(per / UNITS.ft.scale, 9));
  return Number.isInteger(feet) ? `${feet} ft` : `${figures(per)} m`;
}

/** Such as "6.921 m where it should be 3.437 m". Any other unit is given in metres too. */
export function lossesInWords({ loss, right, head, density, per }: LossPoint): string {
  const over = per ? ` per ${lengthInWords(per)}` : "";
  const [own, should] = [loss, right].map(
    (metres) => `${figures(fromSI(metres, head, density))} ${head.label}`,
  );
  const inMetres = head === UNITS.m ? "" : ` (${figures(loss)} m for ${figures(right)} m)`;
  return `${own}${over} where it should be ${should}${inMetres}`;
}

/** Such as "velocity, in E5, is 0.37 and should be 1.48". */
export function workingInWords(
  { name, base, right }: WorkingCell,
  { home }: LossFormula,
  context: Context,
): string {
  const [own, should] = [base, right].map((part) =>
    figures(Math.abs(calculateNumber(part, context))),
  );
  return `${name}, in ${print(base, home.sheet, context.shift)}, is ${own} and should be ${should}`;
}

function onFriction(
  formula: LossFormula,
  row: Reworked,
  context: Context,
  setting: LossSetting,
): string | false {
  const { coefficient, home, law } = formula;
  if (law !== DARCY_WEISBACH || !coefficient || !(Math.abs(row.friction / row.exact - 1) > 0.01))
    return false;
  const typed = formulaAt(coefficient, setting) ? "" : "typed ";
  const place =
    coefficient.constant === undefined
      ? `, in ${print(coefficient.base, home.sheet, context.shift)},`
      : "";
  const [own, right] = [row.friction, row.exact].map((value) =>
    (row.isFanning ? value / 4 : value).toPrecision(3),
  );
  return `Its ${typed}f${place} is ${own} where the row's own Re and k/D give ${right}.`;
}

export function reasonForLoss(
  formula: LossFormula,
  { row, point, slip, isInherited }: RowJudgement & { row: Reworked; point: LossPoint },
  context: Context,
  setting: LossSetting,
): string {
  const { law, factors, label, inputs, pipe, head } = formula;
  const isOwn = hasOwnCoefficient(formula);
  const standard = isOwn
    ? `${law.label} at the row's own ${inputs.hazenC ? "C" : "n"}`
    : "Colebrook-White";
  const wrong = slip && formula.working.find((cell) => cell.isRead && isWrong(cell, context));
  const typedLength =
    !pipe.length && !label.per && inputs.length ? numberIn(inputs.length) : undefined;
  const offColebrook = row.loss / row.colebrook - 1;
  const pipeKind = row.isTakenAsSmooth ? "in a smooth pipe" : "at the row's roughness";
  return [
    `${law.label}${slip ? `, with a likely slip: ${slip}` : ""}.`,
    Math.abs(point.error) < 1e-6
      ? `It equals ${standard}.`
      : `Against ${standard} it is at worst ${howFarOut(point.error)}, at ${cellAddress(point)}: ${lossesInWords(point)}.`,
    wrong && `Its ${workingInWords(wrong, formula, context)}.`,
    onFriction(formula, row, context, setting),
    isInherited && "Replacing the formula that it depends on will put it right.",
    isOwn &&
      !slip &&
      Math.abs(point.error) > 0.005 &&
      "Published forms of this law differ by that much, in their constants and powers.",
    isOwn &&
      !slip &&
      `It is ${percent(Math.abs(offColebrook))} ${offColebrook < 0 ? "under" : "over"} Colebrook-White's loss ${pipeKind}.`,
    !isOwn &&
      row.isTakenAsSmooth &&
      "No roughness was found for it, so the pipe is taken to be smooth.",
    factors.length > 0 &&
      `Its factor of ${listOf(factors.map(({ base, power }) => figures(calculateNumber(base, context) ** power)))} is taken as a deliberate allowance.`,
    typedLength &&
      `It uses no length, so it is taken as the loss in ${lengthInWords(typedLength)} of pipe.`,
    !label.head && `Its heading has no unit, so it is taken to be in ${head.label}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
