import { addressKey } from "../../cells/address.js";
import {
  attemptToCalculate,
  calculateNumber,
  Obstacle,
  type Context,
} from "../../formulas/evaluate.js";
import { cellOf, NO_SHIFT, shifted } from "../../formulas/references.js";
import { expressionIn, shiftBetween, type FormulaCell } from "../find/book.js";
import { explain } from "../find/recalculate.js";
import { isSelected } from "../score/sites.js";
import { termsOfSums, type LossCells, type LossSite } from "./find-losses.js";
import { judgeRow, type LossJudging, type RowJudgement } from "./judge-row.js";
import type { LossFormula, Unreadable } from "./loss-formula.js";
import { readLoss } from "./read-loss.js";
import type { LossPoint } from "./reasons.js";
import { rework, type Reworked } from "./rework.js";
import { termOf, type LossTerm, type Operand } from "./terms.js";
import { lawByPowers } from "./which-law.js";

/** A row whose loss has been worked again. */
export interface CheckedRow extends RowJudgement {
  cell: FormulaCell;
  formula: LossFormula;
  context: Context;
  row: Reworked;
  point: LossPoint;
  /** The cell that it takes the loss from, if that has been checked too. */
  source?: Operand;
}

export interface UncheckedRow extends Unreadable {
  cell: FormulaCell;
  /** It has no flow, or no length, and so nothing to check. */
  isIdle?: boolean;
}

export type LossRow = CheckedRow | UncheckedRow;

export const isChecked = (row: LossRow): row is CheckedRow => "point" in row;

/** How a site was read in one row, which serves for every row that takes the same arms. */
interface SiteReading {
  home: FormulaCell;
  term: LossTerm;
  read: LossFormula | Unreadable;
}

/** A row whose inputs are odd may teach nothing, so a few others are tried. */
const MOST_READINGS = 4;

const NO_LAW =
  "It is headed as a loss, but is not Darcy-Weisbach, Hazen-Williams, Manning or a power law in any form that Pipeloss knows. Compare it with PIPE.HF_DW.";
const NO_VALUE = "It gives no loss at the present inputs. Fill in a row, and scan again.";
const NO_NUMBER =
  "Its row has a flow and a bore, but its formula gives no loss for them. Check it by hand.";

/** Of a cell's several losses, the one that speaks for it is the greatest by this. */
function urgencyOf(row: LossRow): number {
  if (!isChecked(row)) return row.isIdle ? -1 : 2;
  return row.slip ? 3 : Math.min(1, Math.abs(row.point.error));
}

/** Whether all its figures that have units are filled in, so that it should have a loss. */
function isFilledIn({ operands }: LossTerm, context: Context): boolean {
  const inputs = operands.filter(({ label }) => label.unit);
  return inputs.length > 0 && inputs.every(({ base }) => calculateNumber(base, context));
}

function pointOf(
  { sheet, row, column }: FormulaCell,
  { head, density, label }: LossFormula,
  { loss, right }: Reworked,
): LossPoint {
  return {
    sheet,
    row,
    column,
    loss,
    right,
    error: loss / right - 1,
    head,
    density,
    per: label.per,
  };
}

/** Gives a function that works again each row of some losses, after any losses that they read. */
export function lossMeasurer(
  setting: LossJudging,
): (loss: LossCells, cell: FormulaCell) => LossRow {
  const { book, tolerance } = setting;
  const readings = new Map<LossSite, SiteReading[]>();
  const checked = new Map<string, CheckedRow>();
  const contextFor = (home: FormulaCell, cell: FormulaCell): Context => ({
    read: book.read,
    shift: shiftBetween(home, cell),
  });

  function readingFor(site: LossSite, cell: FormulaCell): SiteReading {
    const earlier = readings.get(site) ?? [];
    const fitting = earlier.filter(({ home, term }) => isSelected(term, contextFor(home, cell)));
    const known = fitting.find(({ read }) => !("doubt" in read)) ?? fitting.at(MOST_READINGS - 1);
    if (known) return known;
    const whole = expressionIn(cell);
    const { node } = termsOfSums(whole)[site.index];
    const term = termOf(node, cell, setting);
    const reading = {
      home: cell,
      term,
      read: readLoss({ home: cell, whole, node, term }, setting),
    };
    readings.set(site, [...earlier, reading]);
    return reading;
  }

  function sourceOf(
    { term }: LossFormula,
    { shift = NO_SHIFT }: Context,
  ): [Operand, CheckedRow] | undefined {
    for (const one of term.working.filter(({ label }) => label.head ?? label.per ?? !label.unit)) {
      const at = cellOf(shifted(one.base, shift));
      const row = at && checked.get(addressKey(at));
      if (row) return [one, row];
    }
    return undefined;
  }

  function judged(
    cell: FormulaCell,
    formula: LossFormula,
    row: Reworked,
    context: Context,
  ): LossRow {
    const point = pointOf(cell, formula, row);
    const [source, from] = sourceOf(formula, context) ?? [];
    const own = judgeRow(formula, row, context, setting);
    // A loss that only restates another is put right with it.
    const isRestated = from && Math.abs((1 + point.error) / (1 + from.point.error) - 1) < tolerance;
    const addsSlip = own.slip && !from?.slip;
    const isInherited = isRestated && !addsSlip && Math.abs(from.point.error) > tolerance;
    const judgement = isInherited ? { slip: from.slip, isInherited } : own;
    return "doubt" in judgement && judgement.doubt
      ? { cell, law: formula.law, doubt: judgement.doubt }
      : { ...judgement, cell, formula, context, row, point, source };
  }

  /** @param inFirst how the site's own expressions stand in this cell */
  function measureSite(site: LossSite, cell: FormulaCell, inFirst: Context): LossRow {
    const unchecked = (doubt: string): UncheckedRow => ({
      cell,
      law: lawByPowers(site.term),
      doubt,
    });
    const valueless = (): LossRow =>
      isFilledIn(site.term, inFirst)
        ? unchecked(NO_NUMBER)
        : { ...unchecked(NO_VALUE), isIdle: true };
    if (cell.isDisputed) return unchecked(cell.obstacle ?? "");
    const value = attemptToCalculate(site.node, inFirst);
    if (value instanceof Obstacle) return unchecked(explain(book, cell, value));
    if (typeof value !== "number" || value === 0) return valueless();

    const { home, read } = readingFor(site, cell);
    if ("doubt" in read) return { cell, ...read };
    const context = contextFor(home, cell);
    const row = rework(read, context, setting);
    const hasValues = row.right > 0 && row.right < Infinity && row.loss >= 0;
    return hasValues ? judged(cell, read, row, context) : valueless();
  }

  return ({ cells: [first], sites }, cell) => {
    if (sites.length === 0) return { cell, doubt: NO_LAW };
    const context = contextFor(first, cell);
    const worst = sites
      .filter((site) => isSelected(site, context))
      .map((site) => measureSite(site, cell, context))
      .sort((a, b) => urgencyOf(b) - urgencyOf(a))
      .at(0);
    if (worst && isChecked(worst)) checked.set(addressKey(cell), worst);
    return worst ?? { cell, law: lawByPowers(sites[0].term), doubt: NO_VALUE, isIdle: true };
  };
}
