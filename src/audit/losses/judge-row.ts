import { listOf, rounded } from "../../cells/words.js";
import { calculateNumber, type Context } from "../../formulas/evaluate.js";
import { argumentsOf, headOf, some } from "../../formulas/expression.js";
import { print } from "../../formulas/print.js";
import { LAMINAR_COEFFICIENT, TURBULENT_LIMIT } from "../../hydraulics/friction.js";
import { DARCY_WEISBACH, POWER_LAW } from "../../hydraulics/loss-laws.js";
import { isGravity } from "../score/forms.js";
import { isAbout } from "../score/marks.js";
import type { LossFormula, LossSetting } from "./loss-formula.js";
import { formulaAt } from "./pipe-inputs.js";
import { hasOwnCoefficient, isForSmoothPipe, isWithinLaw, type Reworked } from "./rework.js";
import { headSlips, nearestSlip, slipInArithmetic, slipInPowers, slipInReynolds } from "./slips.js";
import { FRICTIONS, isKind, type Operand } from "./terms.js";
import { isWrong } from "./working.js";

/** Why a row's loss is as it is. With neither a slip nor a doubt, it is as its law was published. */
export interface RowJudgement {
  slip?: string;
  /** Why it cannot be said to be right or wrong. */
  doubt?: string;
  /** The error is all in a cell that has a finding of its own. */
  isInherited?: boolean;
}

export interface LossJudging extends LossSetting {
  tolerance: number;
}

/** Another viscosity leaves Re within this factor. */
const REYNOLDS_SLACK = 1.35;
/** No formula for f that is meant for rough pipe is further out than this in ordinary use. */
const FRICTION_SLACK = 0.06;

const LOWERS = /^(MIN|ROUND|ROUNDDOWN|TRUNC)$/;
/** Metres that may be lost to rounding. */
const MOST_ROUNDED = 0.05;

const isOver = (ratio: number, slack: number): boolean =>
  Math.abs(Math.log(ratio)) > Math.log(slack);

/** The cells that a formula reads, and that are neither its inputs nor its law's constants. */
function unknownsIn({ spare, law }: LossFormula, context: Context): Operand[] {
  const constants = law.forms.flatMap((form) => form.constants);
  return spare.filter((one) => {
    const value = calculateNumber(one.base, context);
    const isConstant = isGravity(value) || constants.some((usual) => isAbout(value, usual));
    const isKnown = isKind(one, ...FRICTIONS, "reynolds", "viscosity", "roughness");
    return one.constant === undefined && !isConstant && !isKnown;
  });
}

/** A wrong velocity is a slip even where only the fittings read it. Re is judged by what it does to f. */
function wrongWorking({ working }: LossFormula, context: Context): string | undefined {
  const wrong = working.find(
    (cell) => cell.isRead && !isKind(cell, "reynolds") && isWrong(cell, context),
  );
  return wrong && `a wrong ${wrong.name}`;
}

/** Whether its f is 64/Re in turbulent flow, as when the test for the regime has a slip. */
function takesLaminarLaw(row: Reworked): boolean {
  const given = row.isFanning ? row.friction / 4 : row.friction;
  const isTurbulent = Math.min(row.reynolds, row.ownReynolds) > TURBULENT_LIMIT;
  // Fanning's f is rightly 64/Re near Re 8000.
  const isTooLow = row.loss < row.right / 2;
  return isTurbulent && isTooLow && isAbout(given, LAMINAR_COEFFICIENT / row.ownReynolds);
}

/** Whether the cell's own limit or rounding takes much of the loss away. */
function isCutDown({ whole, node }: LossFormula, { loss }: Reworked, context: Context): boolean {
  return some(whole, (part) => {
    if (!LOWERS.test(headOf(part)) || !argumentsOf(part).includes(node)) return false;
    const cut = 1 - Math.abs(calculateNumber(part, context) / calculateNumber(node, context));
    return cut > 0.1 && cut * loss > MOST_ROUNDED;
  });
}

/** For a loss that is not what its own law gives. */
function judgeArithmetic(formula: LossFormula, row: Reworked, context: Context): RowJudgement {
  const { label, home, law, head } = formula;
  // Blasius's f, written out, brings powers of its own.
  const isWhole = law !== DARCY_WEISBACH || Number.isInteger(formula.powers.flow);
  const slip =
    (isWhole ? slipInPowers(formula) : undefined) ?? slipInArithmetic(formula, row, context);
  const times = `It is ${rounded(row.gap, 3)} times what ${law === POWER_LAW ? "such a law" : law.label} gives`;

  // A count of pipes, say, may be meant.
  const unknowns = unknownsIn(formula, context);
  const explains = ({ base, power }: Operand): boolean =>
    !isOver(row.gap / calculateNumber(base, context) ** power, 1.15);
  const isSplit = (one: Operand): boolean =>
    [2, 3, 4].includes(one.constant ?? 0) && one.power === -formula.powers.flow && explains(one);
  if (!Number.isInteger(formula.powers.flow) && formula.spare.some(isSplit))
    return {
      doubt:
        "It uses only part of its row's flow. If that is meant, put that part in a column of its own, headed as the flow.",
    };
  if (unknowns.length > 0 && (!slip || unknowns.some(explains))) {
    const names = listOf(
      unknowns.map(({ base }) => print(base, home.sheet, context.shift)),
      "and",
      3,
    );
    return {
      doubt: `${times}, but the part that ${names} plays in it could not be told. Check it by hand.`,
    };
  }
  const other = label.head ? undefined : nearestSlip(headSlips(formula), row.gap)?.unit;
  if (!label.head && (other || !slip || label.kind !== "loss" || label.hasStrangeUnit)) {
    const hint = other ? `It would be right in ${other.label}` : `${times} in ${head.label}`;
    return { doubt: `${hint}, but its unit is not given. Head it as, say, "Head loss (m)".` };
  }
  return { slip: slip ?? wrongWorking(formula, context) ?? `a wrong constant or unit. ${times}` };
}

/** For a loss by Darcy-Weisbach whose arithmetic is right, and whose f is not. */
function judgeFriction(formula: LossFormula, row: Reworked, setting: LossJudging): RowJudgement {
  const { known, exact, reynolds, ownReynolds } = row;
  if (isOver(ownReynolds / reynolds, REYNOLDS_SLACK))
    return { slip: slipInReynolds(formula, ownReynolds / reynolds) };
  if (known?.isMistaken) return { slip: "a mistaken f", isInherited: known.isOffered };

  const cell = formula.coefficient && formulaAt(formula.coefficient, setting);
  const isMeantExact =
    cell?.shape.hasLog && formula.around.readsRoughness && reynolds > TURBULENT_LIMIT;
  const atOwnInputs = known?.point?.exact ?? (isMeantExact ? row.friction : NaN);
  return reynolds > TURBULENT_LIMIT && isOver(atOwnInputs / exact, 1 + FRICTION_SLACK)
    ? { slip: "an f that is not for this row's own Re and k/D" }
    : { isInherited: known?.isOffered };
}

export function judgeRow(
  formula: LossFormula,
  row: Reworked,
  context: Context,
  setting: LossJudging,
): RowJudgement {
  const { law, pipe, powers, coefficient } = formula;
  const value = (part: Operand["base"]): number => calculateNumber(part, context);
  const misread = pipe.misreadings.find(({ read, own }) => value(read) !== value(own));
  if (misread) return { slip: misread.slip };
  if (takesLaminarLaw(row)) return { slip: "64/Re for f, where the flow is turbulent" };

  const error = row.loss / row.right - 1;
  // With no f of its own to go by, a loss over a smooth pipe's may only be a rough pipe's.
  const isUnsure =
    row.isTakenAsSmooth &&
    !hasOwnCoefficient(formula) &&
    !(law === POWER_LAW && isForSmoothPipe(powers.flow));
  const isRough = isUnsure && !(row.friction > 0) && error > 0 && error < 0.9;
  const isFitted = law === POWER_LAW && Math.abs(error) < FRICTION_SLACK;
  const isByReynolds =
    !(row.friction > 0) && isOver(row.ownReynolds / row.reynolds, REYNOLDS_SLACK);
  if (!isWithinLaw(formula, row) && !isRough && !isFitted && !isByReynolds)
    return judgeArithmetic(formula, row, context);
  // A wrong power may happen to give the right loss in this row.
  const hasPlainPowers = law !== DARCY_WEISBACH || coefficient;
  const slip =
    (hasPlainPowers ? slipInPowers(formula) : undefined) ?? wrongWorking(formula, context);
  if (slip) return { slip };

  const judged =
    law === DARCY_WEISBACH && Math.abs(error) > setting.tolerance
      ? judgeFriction(formula, row, setting)
      : {};
  if (judged.slip) return judged;
  if (isCutDown(formula, row, context))
    return {
      doubt:
        "A MIN or a rounding in the formula cuts the loss by over 10%. Remove it, and scan again.",
    };
  if (pipe.diameter?.label.isOutside)
    return {
      doubt: `Its bore is headed "${pipe.diameter.label.text}", which is not an inside diameter. Point the formula at the inside diameter.`,
    };
  if (isUnsure && error > setting.tolerance && !judged.isInherited) {
    const what = coefficient ? "Its arithmetic is right, but its f" : "It";
    return {
      doubt: `${what} cannot be checked with no roughness. Add a column headed, say, "Roughness (mm)".`,
    };
  }
  return judged;
}
