// A designer's own results, set against ours.

import type { Unit } from "../../units/units.js";
import { hasWord } from "../languages/vocabulary.js";
import { isLevel, resultNamedBy, type ResultName } from "../result-names.js";
import { pair, unitsFor, type KnownSeries, type Paired } from "./series.js";
import type { Unread } from "./unread.js";

export interface ResultComparison {
  result: ResultName;
  unit: Unit;
  pairs: Paired[];
  /** Where the two differ most, among the places where that matters if there are any. */
  worst: Paired;
  /** Whether they are so far apart that one of them must be wrong. */
  matters: boolean;
}

/** A difference matters if it is over this share of ours, and over the least for its result too. */
const SHARE = 0.25;
/** In SI units. */
const LEAST: Record<Exclude<ResultName, "Flow">, number> = {
  Velocity: 0.2,
  "Head loss": 0.5,
  Pressure: 0.5,
  Head: 0.5,
  "Hydraulic gradient": 0.005,
};
/** Metres. Pressure that the designer counts on and we do not find, or loss that we lack in all. */
const MOST_LACKING = 2;

export const gapOf = ({ theirs, ours }: Paired): number => Math.abs(theirs - ours.value);

/** Of the largest flow. In a loop, any formula moves a small flow by a large share. */
const LEAST_FLOW = 0.1;

function differing(result: ResultName, pairs: readonly Paired[]): Paired[] {
  const largest = pairs.reduce((most, { ours }) => Math.max(most, ours.value), 0);
  const least = result === "Flow" ? LEAST_FLOW * largest : LEAST[result];
  return pairs.filter(
    (paired) =>
      gapOf(paired) > Math.max(least, SHARE * Math.abs(paired.ours.value)) ||
      (isLevel(result) && paired.theirs > paired.ours.value + MOST_LACKING),
  );
}

/** Many small extra losses are a large one. */
function addsUp(pairs: readonly Paired[]): boolean {
  const ours = pairs.reduce((sum, paired) => sum + paired.ours.value, 0);
  const theirs = pairs.reduce((sum, paired) => sum + paired.theirs, 0);
  return theirs - ours > Math.max(MOST_LACKING, SHARE * ours);
}

function against(column: Unread, series: KnownSeries, unit: Unit): ResultComparison | [] {
  const { result } = series;
  const pairs = column.figures.flatMap((figure) => pair(figure, unit, series) ?? []);
  if (!result || pairs.length === 0) return [];
  const apart = differing(result, pairs);
  const worst = (apart.length > 0 ? apart : pairs).reduce((most, paired) =>
    gapOf(paired) > gapOf(most) ? paired : most,
  );
  const isSummed = result === "Head loss" && !series.saying && addsUp(pairs);
  return { result, unit, pairs, worst, matters: apart.length > 0 || isSummed };
}

/** A loss may be given for each 100 m, and a pressure as a head. */
const ALSO: Partial<Record<ResultName, ResultName>> = {
  "Head loss": "Hydraulic gradient",
  Head: "Pressure",
};

/** For a column whose whole heading is a result's: the closest of the ways to read it. */
export function compare(
  column: Unread,
  known: readonly KnownSeries[],
): ResultComparison | undefined {
  const named = resultNamedBy(column.name);
  if (!named) return undefined;
  const isNamed = ({ result, saying }: KnownSeries): boolean =>
    (result === named || (result !== undefined && result === ALSO[named])) &&
    (!saying || hasWord(column.name, ...saying));
  const share = ({ worst }: ResultComparison): number => gapOf(worst) / Math.abs(worst.theirs);
  // With no unit, only the closest reading is likely, whether or not its difference matters.
  const isGuessed = column.unit === "";
  return known
    .filter(isNamed)
    .flatMap((series) => unitsFor(column, series).flatMap((unit) => against(column, series, unit)))
    .sort((a, b) => (isGuessed ? 0 : Number(a.matters) - Number(b.matters)) || share(a) - share(b))
    .at(0);
}
