// Whether a column's figures are just one of the job's inputs or results again.

import { toSI, type Unit } from "../../units/units.js";
import { hasWord } from "../languages/vocabulary.js";
import { pair, unitsFor, type Paired, type KnownSeries } from "./series.js";
import type { TypedFigure, Unread } from "./unread.js";

/** Fewer different figures than this could agree by chance, and so must agree exactly. */
const MANY = 3;
/** Hazen-Williams and Colebrook-White are this far apart at an ordinary C. */
const BETWEEN_FORMULAS = 0.15;
/** Constants are rounded. */
const EXACT = 0.002;
/** Metres. A pressure that is further over ours could be one that is needed. */
const MOST_OVER = 0.5;

/** Half the last place of the most finely typed figure. */
function roundingOf(figures: readonly TypedFigure[]): number {
  const placesIn = (value: number): number => String(value).split(".")[1]?.length ?? 0;
  return 0.5 * 10 ** -figures.reduce((most, { value }) => Math.max(most, placesIn(value)), 0);
}

/** As 30, 2.5 and 350 are, and 28.2 is not. People choose such figures, and do not work them out. */
const isRound = ({ value }: TypedFigure): boolean => Number(value.toPrecision(2)) === value;

/** @param isSuspect its heading hints at an input, so that a few round figures prove nothing */
export function agrees(column: Unread, known: readonly KnownSeries[], isSuspect: boolean): boolean {
  const { figures, name } = column;
  const hasMany = new Set(figures.map(({ value }) => value)).size >= MANY;
  const isWeak = !hasMany && figures.every(isRound);
  if (figures.length === 0 || (isWeak && isSuspect)) return false;
  const rounding = hasMany ? roundingOf(figures) : Math.min(roundingOf(figures), 0.05);
  const isLoose = hasMany && !hasWord(name, "least", "most");

  function isNear({ theirs, ours }: Paired, unit: Unit, { result }: KnownSeries): boolean {
    const { value, worked = value } = ours;
    const step = toSI({ value: rounding, unit: { ...unit, offset: 0 } });
    const exactly = (isWeak ? Math.min(step, 0.05) : step) + EXACT * Math.abs(worked) + 1e-12;
    const play = isLoose ? BETWEEN_FORMULAS * Math.abs(worked) : 0;
    const over = result === "Pressure" || result === "Head" ? Math.min(play, MOST_OVER) : play;
    return theirs <= value + exactly + over && theirs >= value - exactly - play;
  }

  const isRepeated = (series: KnownSeries, unit: Unit): boolean =>
    figures.every((figure) => {
      const paired = pair(figure, unit, series);
      return paired !== undefined && isNear(paired, unit, series);
    });
  return known
    .filter(({ saying }) => !saying || !isWeak || hasWord(name, ...saying))
    .some((series) => unitsFor(column, series).some((unit) => isRepeated(series, unit)));
}
