// What clears a column that is no input. Its figures can, or its unit, or its whole heading; one word
// of a heading never does. Words only raise doubts (suspects.ts).

import { findUnit, isIdleUnit, isSmallUnit } from "../../units/unit-names.js";
import { UNITS } from "../../units/units.js";
import type { Term } from "../languages/language.js";
import { hasWord, isWord, means, without, wordsOf } from "../languages/vocabulary.js";
import { resultNamedBy } from "../result-names.js";
import { agrees } from "./agreement.js";
import type { KnownSeries } from "./series.js";
import type { Unread } from "./unread.js";

interface Evidence {
  known: readonly KnownSeries[];
  /** Its heading or its text hints at an input. */
  isSuspect: boolean;
}

interface ClearingRule {
  /** It follows "Not used," in a note. */
  reason: string;
  clears(column: Unread, evidence: Evidence): boolean;
}

/** For the rules that go by less than agreement. */
const unlessSuspect =
  (clears: ClearingRule["clears"]): ClearingRule["clears"] =>
  (column, evidence) =>
    !evidence.isSuspect && clears(column, evidence);

const LABELS: Term[] = ["Label", "Section", "Pipe ID", "Node", "From", "To", "Zone"];

/** Levels could go 1, 2, 3 for a few rows, but hardly for this many. */
const SURE_COUNT = 5;

/** Whole numbers with no unit, under a heading such as "Valve no", or going 1, 2, 3. */
function namesRows({ name, unit, figures, among }: Unread): boolean {
  const values = figures.map(({ value }) => value);
  if (unit !== "" || !values.every(Number.isInteger)) return false;
  const words = wordsOf(name);
  const isHeadedSo =
    name.endsWith("#") ||
    means(words.at(-1) ?? "", "Label") ||
    means(name, ...LABELS) ||
    (words.length === 1 && isWord(words[0], "item"));
  // The count may start again in each zone.
  const counts = values.every((value, at) => value === 1 || value === values[at - 1] + 1);
  const isOutlet = words.length === 1 && hasWord(name, "outlet", "pipe", "valve");
  const isPlain = among?.isLeading || isOutlet || values.length >= SURE_COUNT;
  return isHeadedSo || (counts && isPlain && new Set(values).size > 1);
}

/** Metres. No pipe is laid deeper. */
const DEEPEST = 4;

function isCover({ name, unit, figures }: Unread): boolean {
  const { scale } = findUnit(unit, "length") ?? UNITS.m;
  return (
    means(name, "Cover") && figures.every(({ value }) => value > 0 && value * scale <= DEEPEST)
  );
}

/** Metres. No ground is higher. */
const HIGHEST = 9000;

/** A heading of "E" or "N" alone is a coordinate only beside the other. */
const axisOf = (name: string): number =>
  (["Easting", "Northing"] as const).findIndex(
    (term) => means(name, term) || name.toUpperCase() === term[0],
  );

function isCoordinate({ name, figures, among }: Unread): boolean {
  const axis = axisOf(name);
  const hasOther = among?.headings.some((other) => axisOf(other) === 1 - axis) ?? false;
  return axis >= 0 && (hasOther || figures.every(({ value }) => Math.abs(value) > HIGHEST));
}

/** An outside or nominal size, which is never a bore. */
function isPipeSize({ name, unit }: Unread): boolean {
  const rest = without(name, "nominal", "outside", "pipe");
  const isSize = rest === "" || means(rest, "Diameter", "Inside diameter");
  const isSmall = unit === "" || isSmallUnit(unit);
  return isSmall && ((isSize && hasWord(name, "nominal", "outside")) || means(name, "Wall"));
}

/** Such as "Total cost", "Drawing no", "Crop factor" or "Re". */
function isClerical({ name, unit }: Unread): boolean {
  const rest = without(name, "harmless", "pipe", "total", "cumulative", "coefficient", "item");
  const isRatio = findUnit(unit, "ratio") !== undefined;
  // "Pressure variation" is harmless as a percentage, but in metres could be a limit.
  const isWhole =
    rest === "" || means(rest, "Label") || (isRatio && means(rest, "Pressure", "Flow"));
  const isNamed = means(name, "f", "Efficiency") || (isWhole && hasWord(name, "harmless"));
  return isNamed && (isRatio || unit === "");
}

const isAside = ({ name }: Unread): boolean =>
  means(name, "Aside", "Spacing", "Row spacing", "Pump head");

const hasHarmlessHeading = (column: Unread): boolean =>
  [isClerical, isCover, isCoordinate, isPipeSize, isAside].some((test) => test(column));

/** With no pressure to judge, neither a level nor a pressure can change the answer. */
function playsNoPart({ name, unit }: Unread, { known }: Evidence): boolean {
  const isHead = findUnit(unit, "pressure") !== undefined || resultNamedBy(name) !== undefined;
  return isHead && !known.some(({ result }) => result === "Pressure");
}

const RULES: readonly ClearingRule[] = [
  {
    reason: "as they hold no figures",
    clears: unlessSuspect(({ figures }) => figures.length === 0),
  },
  { reason: "as no input has their unit", clears: unlessSuspect(({ unit }) => isIdleUnit(unit)) },
  { reason: "as they name or number the rows", clears: unlessSuspect(namesRows) },
  { reason: "as they play no part in the hydraulics", clears: unlessSuspect(hasHarmlessHeading) },
  {
    reason: "as their figures repeat an input or a result",
    clears: (column, { known, isSuspect }) =>
      agrees(column, known, isSuspect || resultNamedBy(column.name) !== undefined),
  },
  { reason: "as no pressure is checked", clears: unlessSuspect(playsNoPart) },
];

/** Undefined if no rule clears the column, which is then a doubt. */
export const reasonToClear = (column: Unread, evidence: Evidence): string | undefined =>
  RULES.find(({ clears }) => clears(column, evidence))?.reason;
