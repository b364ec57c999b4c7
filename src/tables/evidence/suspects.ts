// Which of the inputs that are missing an unread column could be.

import { isIdleUnit, isSmallUnit } from "../../units/unit-names.js";
import { toSI, UNITS } from "../../units/units.js";
import { isEmpty } from "../cell-kinds.js";
import { isMeasured, unitIn, type Field } from "../field.js";
import {
  hasWord,
  isMisspelt,
  isWord,
  means,
  mentions,
  NAMES,
  wordsOf,
} from "../languages/vocabulary.js";
import type { Assumption } from "../schema.js";
import type { Unread } from "./unread.js";

/** An input that nothing gives. */
export interface Missing extends Assumption {
  field: Field;
}

export interface Suspect extends Missing {
  /** Its heading or its text says so, and not just its figures. */
  isHinted: boolean;
  /** It could be read as that input just as it stands. */
  isDirect: boolean;
}

/** Whether the column's unit could be the field's. Nobody gives levels in millimetres. */
function unitFits({ unit }: Unread, field: Field): boolean {
  const isTooSmall = field.dimension === "length" && isSmallUnit(unit);
  return unit === "" || (unitIn(unit, field) !== undefined && !isTooSmall);
}

function figuresFit(column: Unread, { field, usual, isByZone }: Missing): boolean {
  const { figures, unit, among } = column;
  if (!unitFits(column, field) || (isByZone && among?.isByZone === false)) return false;
  const given = unitIn(unit, field) ?? (field.dimension === "number" ? UNITS.none : undefined);
  if (!given || !usual) return true;
  return figures
    .map(({ value }) => toSI({ value, unit: given }))
    .some((value) => value >= usual[0] && value <= usual[1]);
}

// How strongly a column suggests an input, from the least to the most.
const BY_FIGURES = 1;
const BY_USUAL_FIGURES = 2;
const BY_HINT = 3;
const BY_KIN = 4;
const BY_BOTH = 5;
const BY_SYMBOL = 6;
const BY_NAME = 7;

/** A fall is no level, and a count of bends no K, though each tells of one. */
const isDerived = ({ name }: Unread, { dimension }: Field): boolean =>
  hasWord(name, "slope", "changing", "cumulative") ||
  (dimension === "number" && hasWord(name, "fitting"));

function likenessOfText({ name, cells, figures, among }: Unread, input: Missing): number {
  const { field, fits, hints = [] } = input;
  if (isWord(wordsOf(name).at(-1), ...hints) && cells.some((cell) => cell !== null)) return BY_HINT;
  const isNamed = means(name, ...field.terms);
  const mayBe =
    among && !hasWord(name, "harmless") && (figures.length === 0 || hasWord(name, "valve"));
  if (!isNamed && !mayBe) return 0;
  if (!fits?.(cells.map((cell) => (isEmpty(cell) ? "" : String(cell).trim())))) return 0;
  return isNamed ? BY_NAME : BY_HINT;
}

function likenessOfName(column: Unread, input: Missing): number {
  const { name } = column;
  const { field, alike = [] } = input;
  const isNamed =
    means(name, ...alike, ...field.terms) ||
    isMisspelt(name, field.terms) ||
    (mentions(name, field.terms) && !hasWord(name, "outside", "nominal", "harmless"));
  // A bare symbol may stand for something else, so its figures must be the usual ones.
  const isSymbol = name.length <= 2;
  return isNamed && figuresFit(column, isSymbol ? input : { ...input, usual: undefined })
    ? BY_NAME
    : 0;
}

function likenessOfWords(column: Unread, input: Missing): number {
  const { name, unit } = column;
  const { field, kin = [], hints = [], isByZone } = input;
  if (hasWord(name, "harmless") || means(name, "f", "Aside", "Pump head")) return 0;
  const fits = figuresFit(column, input);
  const hasSymbol = wordsOf(name).some((word) => NAMES[field.terms[0]].has(word));
  const isCoefficient = field.dimension === "number" && (hasSymbol || hasWord(name, "coefficient"));
  if (isCoefficient && fits && input.usual) return BY_SYMBOL;

  // A head loss is no head.
  const isLoss = mentions(name, ["Loss"]) && !kin.includes("Loss");
  const isAkin =
    mentions(name, kin) && !isLoss && (fits || (field.dimension === "ratio" && !isByZone));
  const isOther = unit === "" || mentions(name, ["Length", "Flow", "Diameter"]);
  const isHinted = hasWord(name, ...hints) && (isDerived(column, field) || (fits && !isOther));
  if (isAkin) return isHinted ? BY_BOTH : BY_KIN;
  // A slope in per cent is likelier to be a slope than a level.
  return isHinted ? BY_HINT + Number(fits) / 2 : 0;
}

function likenessOfFigures(column: Unread, input: Missing): number {
  const { name, unit, figures } = column;
  if (!input.isKnownByFigures && !isIdleUnit(unit)) return 0;
  const fitAll = figures.every((figure) => figuresFit({ ...column, figures: [figure] }, input));
  if (fitAll && isIdleUnit(unit)) return BY_HINT;
  const isOther = mentions(name, ["Length", "Flow", "Diameter"]);
  if (!column.among || !fitAll || isOther) return 0;
  const values = figures.map(({ value }) => value);
  if (input.usual) return values.every((value) => value % 5 === 0) ? BY_USUAL_FIGURES : 0;
  // With no unit, one figure or a few small ones could be a count of anything.
  const isCount =
    new Set(values).size === 1 || values.every((value) => value < 10 && value % 1 === 0);
  return unit === "" && isCount ? 0 : BY_FIGURES;
}

function likeness(column: Unread, input: Missing): number {
  const { name, unit, figures } = column;
  const { field } = input;
  if (!isMeasured(field)) return unit === "" ? likenessOfText(column, input) : 0;
  if (figures.length === 0) return 0;
  const isOpposite = (["least", "most"] as const).some(
    (kind, at, kinds) => hasWord(field.label, kind) && hasWord(name, kinds[1 - at]),
  );
  if (isOpposite || (isIdleUnit(unit) && !unitIn(unit, field))) return 0;
  return (
    likenessOfName(column, input) ||
    likenessOfWords(column, input) ||
    likenessOfFigures(column, input)
  );
}

/** The one or two inputs that a column is most like, if it is like any. */
export function suspectsFor(column: Unread, missing: readonly Missing[]): Suspect[] {
  const ranks = missing.map((input) => likeness(column, input));
  const top = Math.max(BY_FIGURES, ...ranks);
  return missing
    .filter((_, at) => ranks[at] === top)
    .slice(0, top >= BY_KIN ? 2 : 1)
    .map((input) => ({
      ...input,
      isHinted: top >= BY_HINT,
      isDirect:
        !isMeasured(input.field) || (!isDerived(column, input.field) && figuresFit(column, input)),
    }));
}
