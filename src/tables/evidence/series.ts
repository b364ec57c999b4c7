import { GRAVITY, WATER } from "../../hydraulics/water.js";
import { findGradientUnit, findUnit, unitsOf, type Dimension } from "../../units/unit-names.js";
import { toSI, UNITS, type Unit } from "../../units/units.js";
import type { WordKind } from "../languages/language.js";
import { isLevel, type ResultName } from "../result-names.js";
import type { Row } from "../rows/row.js";
import type { TypedFigure, Unread } from "./unread.js";

/** One of a job's inputs or results on one row, in SI units. */
export interface Known {
  value: number;
  /** The part of it that another friction formula would change. All of it, if this is not given. */
  worked?: number;
}

/** One of a job's inputs or results, which a designer's column or labelled value may repeat. */
export interface KnownSeries {
  dimension: Dimension | "gradient";
  /** Undefined for an input, and for working such as Re. */
  result?: ResultName;
  /** A heading must have a word of one of these kinds to name it, as "Static pressure" has. */
  saying?: WordKind[];
  /** Of its figures on a row, one for each shift. With no row, of those for each whole zone or shift. */
  nearest(value: number, row?: Row<string>): Known | undefined;
}

/** What a figure with no unit is likely to be in. */
const BARE: readonly Unit[] = [
  ...[UNITS.m, UNITS.ft, UNITS.mm, UNITS.in, UNITS.kpa, UNITS.bar, UNITS.psi, UNITS.percent],
  ...[UNITS.ls, UNITS.lmin, UNITS.lh, UNITS.m3h, UNITS.m3s, UNITS.gpm, UNITS.ms, UNITS.fts],
];

/** Many sheets take a metre of head as 10 kPa. */
const roundly = (unit: Unit): Unit => ({
  ...unit,
  scale: (unit.scale * WATER.density * GRAVITY) / 1e4,
});

/** The units in which a column's figures could be a series'. */
export function unitsFor({ unit }: Unread, { dimension }: KnownSeries): Unit[] {
  if (dimension === "number") return unit === "" ? [UNITS.none] : [];
  if (dimension === "gradient") {
    if (unit === "") return [UNITS.none, UNITS.percent, UNITS.mm];
    return [findGradientUnit(unit) ?? findUnit(unit, "ratio") ?? []].flat();
  }
  const units =
    unit === ""
      ? unitsOf(dimension).filter((each) => BARE.includes(each))
      : [findUnit(unit, dimension) ?? []].flat();
  return units.flatMap((each) => (each.isPascals ? [each, roundly(each)] : each));
}

/** A designer's figure beside the nearest of ours, in SI units. */
export interface Paired {
  row?: Row<string>;
  theirs: number;
  ours: Known;
}

/** Undefined where the series has nothing on the figure's row. */
export function pair(
  { row, value }: TypedFigure,
  unit: Unit,
  series: KnownSeries,
): Paired | undefined {
  // A flow or a loss has a sign only by the way that its pipe was drawn.
  const hasSign = !series.result || isLevel(series.result);
  const theirs = toSI({ value: hasSign ? value : Math.abs(value), unit });
  const ours = series.nearest(theirs, row);
  return ours && { row, theirs, ours };
}
