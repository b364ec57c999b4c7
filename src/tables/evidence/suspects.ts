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

/** How strongly a column suggests an input. */
const [BY_FIGURES, BY_HINT, BY_NAME] = [1, 2, 5];

function likenessOfText({ name, cells, figures, among }: Unread, input: Missing): number {
  const { field, fits, hints = [] } = input;
  if (isWord(wordsOf(name).at(-1), ...hints) && cells.some((cell) => cell !== null)) return BY_HINT;
  if (!fits?.(cells.map((cell) => (isEmpty(cell) ? "" : String(cell).trim())))) return 0;
  if (means(name, ...field.terms)) return BY_NAME;
  if (!among || hasWord(name, "harmless")) return 0;
  return figures.length > 0 && !hasWord(name, "valve") ? BY_FIGURES : BY_HINT;
}

function likeness(column: Unread, input: Missing): number {
  const { name, unit, figures } = column;
  const { field, alike = [], kin = [], hints = [] } = input;
  if (!isMeasured(field)) return unit === "" ? likenessOfText(column, input) : 0;
  const opposite = hasWord(field.label, "least") ? "most" : hasWord(field.label, "most") && "least";
  const isOpposite = opposite && hasWord(name, opposite);
  if (figures.length === 0 || isOpposite || (isIdleUnit(unit) && !unitIn(unit, field))) return 0;

  // A bare symbol may stand for something else, so its figures must be the usual ones.
  const isNamed =
    means(name, ...alike, ...field.terms) ||
    isMisspelt(name, field.terms) ||
    (mentions(name, field.terms) && !hasWord(name, "outside", "nominal", "harmless"));
  if (isNamed && figuresFit(column, name.length > 2 ? { ...input, usual: undefined } : input))
    return BY_NAME;
  const isCoefficient =
    field.dimension === "number" &&
    !input.isByZone &&
    !means(name, "f", "Aside") &&
    !hasWord(name, "harmless") &&
    (hasWord(name, "coefficient") || wordsOf(name).some((word) => NAMES[field.terms[0]].has(word)));
  if (isCoefficient && figuresFit(column, input)) return BY_NAME - 1;
  const isAkin = mentions(name, kin) && !hasWord(name, "harmless") && !unit.includes("/m");
  const signs = Number(isAkin) + Number(hasWord(name, ...hints));
  if (signs > 0 && !(input.isByZone && !figuresFit(column, input))) return BY_HINT + signs - 1;
  // With no unit, whole numbers could be a count of anything.
  const isBare =
    unit === "" &&
    !input.usual &&
    figures.every(({ value }) => value < 10 && Number.isInteger(value));
  return input.isKnownByFigures && !isBare && figuresFit(column, input) ? BY_FIGURES : 0;
}

/** A longer list would be no help. */
const MOST_SUSPECTS = 2;

/** The inputs that a column is most like, if it is like any. */
export function suspectsFor(column: Unread, missing: readonly Missing[]): Suspect[] {
  const ranks = missing.map((input) => likeness(column, input));
  const top = Math.max(BY_FIGURES, ...ranks);
  // A fall is no level, and a count of bends no K, though each tells of one.
  const isDerived = hasWord(column.name, "slope", "changing", "fitting", "cumulative");
  return missing
    .filter((_, at) => ranks[at] === top)
    .slice(0, MOST_SUSPECTS)
    .map((input) => ({
      ...input,
      isHinted: top > BY_FIGURES,
      isDirect: !isMeasured(input.field) || (!isDerived && figuresFit(column, input)),
    }));
}
