import { UNITS, type Unit } from "./units.js";
import { listOf } from "../words.js";

/** What a number measures. A diameter is a length that defaults to the smaller unit. */
export type Dimension =
  | "flow"
  | "length"
  | "diameter"
  | "pressure"
  | "velocity"
  | "viscosity"
  | "temperature"
  | "ratio"
  | "price"
  | "number";

/** Each unit with the ways that people spell it, once case, spaces and stops are gone. */
type Spellings = readonly (readonly [Unit, RegExp])[];

const LENGTHS: Spellings = [
  [UNITS.m, /^(m|met(re|er)s?|masl|mamsl|mahd|maod|mrl)$/],
  [UNITS.mm, /^(mm|millimet(re|er)s?)$/],
  [UNITS.ft, /^(ft|feet|foot|'|′)$/],
  [UNITS.in, /^(in|inch(es)?|"|”|′′)$/],
  [UNITS.cm, /^cm$/],
  [UNITS.km, /^km$/],
  [UNITS.micron, /^([μu]m|microns?)$/],
];

const SPELLINGS: Record<Dimension, Spellings> = {
  length: LENGTHS,
  diameter: LENGTHS,
  flow: [
    [UNITS.ls, /^(l|(l|lit(re|er)s?)(\/|p|per))s(ec(ond)?)?$/],
    [UNITS.lmin, /^(l|lit(re|er)s?)([/p]?min|pm)$/],
    [UNITS.lh, /^(l|lit(re|er)s?)[/p]?h(r|our)?$/],
    [UNITS.m3h, /^(m3\/?h(r|our)?|cmh)$/],
    [UNITS.m3s, /^(m3\/?s(ec)?|cumecs?)$/],
    [UNITS.m3d, /^m3\/?d(ay)?$/],
    [UNITS.gpm, /^(us)?(gpm|gal\/min)$/],
    [UNITS.gph, /^(us)?(gph|gal\/hr?)$/],
    [UNITS.cfs, /^(cfs|ft3\/s|cusecs?)$/],
  ],
  pressure: [
    [UNITS.m, /^(m|met(re|er)s?)(head|h2o|wc)?$/],
    [UNITS.kpa, /^kpa$/],
    [UNITS.bar, /^bar[gs]?$/],
    [UNITS.psi, /^psig?$/],
    [UNITS.ft, /^(ft|feet)(head|h2o|wc)?$/],
    [UNITS.pa, /^pa$/],
  ],
  velocity: [
    [UNITS.ms, /^m\/s(ec)?$/],
    [UNITS.fts, /^(ft\/s(ec)?|fps)$/],
  ],
  viscosity: [
    [UNITS.m2s, /^m2\/?s$/],
    [UNITS.cst, /^(cst|mm2\/s)$/],
  ],
  temperature: [
    [UNITS.celsius, /^((°|deg|o)?c|celsius)$/],
    [UNITS.fahrenheit, /^((°|deg|o)?f|fahrenheit)$/],
  ],
  ratio: [[UNITS.percent, /^(%|percent)$/]],
  // The currency is the user's own business.
  price: [
    [UNITS.perMetre, /^(\p{Sc}|[a-z]{2,3}\p{Sc}?)?(\/|per)(m|met(re|er))$/u],
    [UNITS.perFoot, /^(\p{Sc}|[a-z]{2,3}\p{Sc}?)?(\/|per)(ft|foot)$/u],
  ],
  number: [],
};

export function findUnit(text: string, dimension: Dimension): Unit | undefined {
  const spelling = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s._^]/g, "");
  return SPELLINGS[dimension].find(([, pattern]) => pattern.test(spelling))?.[0];
}

/** The usual units of a dimension, for a message. */
export function unitChoices(dimension: Dimension): string {
  return (
    listOf(
      SPELLINGS[dimension].map(([unit]) => unit.label),
      "or",
      10,
    ) || "no unit"
  );
}
