// Whether a column's figures are just one of the job's inputs or results again.

import { toSI, type Unit } from "../../units/units.js";
import { hasWord } from "../languages/vocabulary.js";
import { isLevel } from "../result-names.js";
import { pair, unitsFor, type KnownSeries, type Paired } from "./series.js";
import type { TypedFigure, Unread } from "./unread.js";

/** Fewer different figures than this could agree by chance, and so must agree exactly. */
const MANY = 3;
/** Hazen-Williams and Colebrook-White are this far apart at an ordinary C. */
const BETWEEN_FORMULAS = 0.15;
/** But by much the same share on every row: within this. */
const BETWEEN_ROWS = 0.08;
/** Constants are rounded, and a metre of water may be 9.79 or 9.81 kPa. */
const CONSTANTS = 0.003;
/** Metres. A pressure that is further over ours could be one that is needed. */
const MOST_OVER = 0.5;

/** Half the last place of the most finely typed figure. */
function roundingOf(figures: readonly TypedFigure[]): number {
  const placesIn = (value: number): number => String(value).split(".")[1]?.length ?? 0;
  return 0.5 * 10 ** -figures.reduce((most, { value }) => Math.max(most, placesIn(value)), 0);
}

/** As 30, 2.5 and 350 are, and 28.2 is not. People choose such figures, and do not work them out. */
const isRound = ({ value }: TypedFigure): boolean => Number(value.toPrecision(2)) === value;

/** The shares by which another formula's working could differ from ours, and give this figure. */
function sharesGiving({ theirs, ours }: Paired, step: number, play: number): [number, number] {
  const worked = Math.abs(ours.worked ?? ours.value);
  const slack = step + (CONSTANTS + play) * worked + 1e-12;
  const gap = theirs - ours.value;
  if (worked === 0) return Math.abs(gap) <= slack ? [-Infinity, Infinity] : [Infinity, -Infinity];
  return [(gap - slack) / worked, (gap + slack) / worked];
}

function rangeOf(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}

/** Any figures that hardly vary are near some steady result, in one unit or another. */
function varyAlike(pairs: readonly Paired[], step: number): boolean {
  const theirs = rangeOf(pairs.map((paired) => paired.theirs));
  const ours = rangeOf(pairs.map((paired) => paired.ours.value));
  return Math.max(theirs, ours) <= 2 * (Math.min(theirs, ours) + step);
}

/** @param isSuspect its heading hints at an input, so that a few round figures prove nothing */
export function agrees(column: Unread, known: readonly KnownSeries[], isSuspect: boolean): boolean {
  const { figures, name, among } = column;
  const typed = roundingOf(figures);
  const isFine = figures.some(({ value }) => Math.abs(value) >= 10 * typed);
  // Two that go to hundredths are as telling as three.
  const enough = typed < 0.01 ? MANY - 1 : MANY;
  const hasMany = isFine && new Set(figures.map(({ value }) => value)).size >= enough;
  const isWeak = !hasMany && figures.every(isRound);
  if (figures.length === 0 || (isWeak && isSuspect)) return false;
  const isLoose = hasMany && !hasWord(name, "least", "most");

  function isRepeated(series: KnownSeries, unit: Unit): boolean {
    const rounding = toSI({
      value: isWeak ? Math.min(typed, 0.05) : typed,
      unit: { ...unit, offset: 0 },
    });
    const step = isWeak ? Math.min(rounding, 0.05) : rounding;
    const mostOver = isLevel(series.result) ? step + MOST_OVER : Infinity;
    let [least, most] = isLoose ? [-BETWEEN_FORMULAS, BETWEEN_FORMULAS] : [0, 0];
    const pairs: Paired[] = [];
    const isNear = figures.every((figure) => {
      const paired = pair(figure, unit, series);
      if (!paired || paired.theirs > paired.ours.value + mostOver) return false;
      const constants = unit.isPascals && !isWeak ? CONSTANTS * Math.abs(paired.theirs) : 0;
      const [low, high] = sharesGiving(paired, step + constants, isLoose ? BETWEEN_ROWS : 0);
      [least, most] = [Math.max(least, low), Math.min(most, high)];
      pairs.push(paired);
      return least <= most;
    });
    return isNear && (!isLoose || varyAlike(pairs, step));
  }

  // A few figures must be the whole of a series, and round ones need a unit or a word to say which.
  const isWhole = (series: KnownSeries): boolean =>
    figures.length >= (among?.rows.filter((row) => series.nearest(0, row)?.value).length ?? 0);
  const isNamed = ({ saying }: KnownSeries): boolean =>
    saying ? hasWord(name, ...saying) : column.unit !== "";
  return known
    .filter((series) => hasMany || ((!isWeak || isNamed(series)) && isWhole(series)))
    .some((series) => unitsFor(column, series).some((unit) => isRepeated(series, unit)));
}
