import { listOf, remembered } from "../cells/words.js";
import { UNIT_WORDS, type UnitWord } from "./unit-words.js";
import { UNITS, type Unit } from "./units.js";

/** What a number measures. A diameter is a length that defaults to the smaller unit. */
export type Dimension =
  | "flow"
  | "Kv"
  | "Cv"
  | "length"
  | "diameter"
  | "pressure"
  | "velocity"
  | "power"
  | "viscosity"
  | "temperature"
  | "ratio"
  | "area"
  | "daily depth"
  | "daily time"
  | "price"
  | "money"
  | "energy price"
  | "yearly time"
  | "years"
  | "number";

function spell(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/[\p{M}\s._^]/gu, "");
}

/** A pattern for a word, in any language. */
function any(word: UnitWord): string {
  const spellings = Object.values(UNIT_WORDS).flatMap((words) => words[word].split(","));
  return `(?:${[...new Set(spellings.map(spell))].join("|")})`;
}

const [METRE, FOOT, PER] = [any("metre"), any("foot"), any("per")];
const MONEY = "[a-z]{0,3}\\p{Sc}|usd|eur|aud|nzd|gbp|cad|zar|inr|brl|mxn|chf";
const CURRENCY = "(\\p{Sc}|[a-z]{1,3}\\p{Sc}?)?";

/** "L/s", "l s-1", "litres per second". */
const rate = (amount: UnitWord, time: UnitWord): string =>
  `${any(amount)}(${PER}?${any(time)}|${any(time)}[-−]1)`;

/** Each unit with a pattern for the ways that people spell it. */
type Spellings = readonly (readonly [Unit, RegExp])[];

function spellings(...entries: [Unit, string][]): Spellings {
  return entries.map(([unit, pattern]) => [unit, new RegExp(`^(${pattern})$`, "u")]);
}

const LENGTHS = spellings(
  [UNITS.m, `${METRE}${any("aboveDatum")}?`],
  [UNITS.mm, any("millimetre")],
  [UNITS.ft, `${FOOT}${any("aboveDatum")}?`],
  [UNITS.in, any("inch")],
  [UNITS.cm, any("centimetre")],
  [UNITS.km, any("kilometre")],
  [UNITS.micron, "[μu]m|microns?"],
);

// The currency is the user's own business.
const BY_LENGTH = spellings(
  [UNITS.perMetre, `${CURRENCY}${PER}${METRE}`],
  [UNITS.perFoot, `${CURRENCY}${PER}${FOOT}`],
);

const SPELLINGS: Record<Dimension, Spellings> = {
  // A node's head is a level, and is often written as "m of water".
  length: [
    ...LENGTHS,
    ...spellings([UNITS.m, METRE + any("ofWater")], [UNITS.ft, FOOT + any("ofWater")]),
  ],
  diameter: LENGTHS,
  flow: spellings(
    // "lts" and "litres" end in an s, but are volumes.
    [UNITS.ls, `(?!${any("litre")}$)${rate("litre", "second")}`],
    [UNITS.lmin, `${rate("litre", "minute")}|${any("litre")}pm`],
    [UNITS.lh, rate("litre", "hour")],
    [UNITS.m3h, `${rate("cubicMetre", "hour")}|cmh`],
    [UNITS.m3s, `(?!${any("cubicMetre")}$)${rate("cubicMetre", "second")}|cumecs?|cms`],
    [UNITS.m3d, `${rate("cubicMetre", "day")}|cmd`],
    [UNITS.gpm, `${rate("gallon", "minute")}|(us)?gpm`],
    [UNITS.gph, `${rate("gallon", "hour")}|(us)?gph`],
    [UNITS.cfs, "cfs|ft3/s|cusecs?"],
    [UNITS.mld, `(ml|mega${any("litre")})${PER}?${any("day")}`],
    [UNITS.ld, rate("litre", "day")],
    [UNITS.mgd, "mgd"],
  ),
  // Each is the flow that loses 1 bar, or 1 psi, and a heading may say so.
  Kv: spellings(
    [UNITS.m3h, `${rate("cubicMetre", "hour")}(.*bar.*)?`],
    [UNITS.lmin, `${rate("litre", "minute")}(.*bar.*)?`],
  ),
  Cv: spellings([UNITS.gpm, `(${rate("gallon", "minute")}|(us)?gpm)(.*psi.*)?`]),
  pressure: spellings(
    [UNITS.m, `${METRE}${any("ofWater")}?`],
    [UNITS.kpa, "kpag?"],
    [UNITS.bar, "bar(g|s|es)?"],
    [UNITS.psi, "psig?"],
    [UNITS.ft, `${FOOT}${any("ofWater")}?`],
    [UNITS.pa, "pa"],
    [UNITS.mpa, "mpa"],
    [UNITS.kgfcm2, "kgf?/cm2"],
    [UNITS.atm, "atm"],
  ),
  velocity: spellings(
    [UNITS.ms, `${METRE}(${PER}${any("second")}|s[-−]1)`],
    [UNITS.fts, `${FOOT}${PER}${any("second")}|fps`],
  ),
  power: spellings([UNITS.kw, "kw"], [UNITS.hp, "b?hp"], [UNITS.w, "w"]),
  viscosity: spellings([UNITS.m2s, "m2/?s"], [UNITS.cst, "cst|mm2/s"]),
  temperature: spellings(
    [UNITS.celsius, `${any("degrees")}?(c|celsius)`],
    [UNITS.fahrenheit, `${any("degrees")}?(f|fahrenheit)`],
  ),
  ratio: spellings([UNITS.percent, any("percent")], [UNITS.fraction, "fraction"]),
  area: spellings(
    [UNITS.m2, "m2|sqm"],
    [UNITS.ha, "ha|hectares?"],
    [UNITS.ft2, "ft2|sqft"],
    [UNITS.acre, "ac|acres?"],
  ),
  "daily depth": spellings(
    [UNITS.mmADay, `${any("millimetre")}((${PER}|a)${any("day")})?`],
    [UNITS.inADay, `${any("inch")}((${PER}|a)${any("day")})?`],
    [UNITS.mmAWeek, `${any("millimetre")}(${PER}|a)(wk|week)`],
    [UNITS.inAWeek, `${any("inch")}(${PER}|a)(wk|week)`],
  ),
  "daily time": spellings([UNITS.hours, `${any("hour")}s?((${PER}|a)${any("day")})?`]),
  price: BY_LENGTH,
  money: [...spellings([UNITS.each, `(${MONEY})(${PER}?(ea|each|unit))?`]), ...BY_LENGTH],
  "energy price": spellings(
    [UNITS.centsPerKwh, `(c|ct|cents?|p|¢)${PER}kwh`],
    [UNITS.perKwh, `${CURRENCY}${PER}?kwh`],
    [UNITS.perMwh, `${CURRENCY}${PER}mwh`],
  ),
  "yearly time": spellings([
    UNITS.hoursAYear,
    `(${any("hour")}|${any("hour")}?(${PER}|a)(a|y|yr|year|season))`,
  ]),
  years: spellings([UNITS.years, "yrs?|years?"]),
  number: [],
};

const SIZES = "ha|hectares?|ac|acres?|sq(m|ft)|(m|mm|cm|ft|in)[23]|l|gal|kg|t|kwh|cv|mesh|mil";
const TIMES = "h|hrs?|hours?|s|min|days?|yr|years?|months?";

/** Money, areas, volumes, masses and times, alone or for each of something, and rates by area. */
const IDLE_UNIT = new RegExp(
  `^((${MONEY}|${SIZES}|${TIMES})(/.+)?|(mm|in)/(${TIMES}|d)|gp[hm]/.+|\\p{L}+/(ha|ac))$`,
  "u",
);

const ANGLE = /^(°|deg)$/;

const unitsSpeltAs = remembered((text): Partial<Record<Dimension, Unit>> => {
  // A heading's "m" over a row's "m" is not "mm".
  const spelling = spell(text.replace(/^\s*(\S+)\s+\1\s*$/, "$1"));
  const found = Object.entries(SPELLINGS).flatMap(([dimension, units]) => {
    const [unit] = units.find(([, pattern]) => pattern.test(spelling)) ?? [];
    return unit ? [[dimension, unit]] : [];
  });
  return Object.fromEntries(found);
});

export const findUnit = (text: string, dimension: Dimension): Unit | undefined =>
  unitsSpeltAs(text)[dimension];

/** A head or a pressure over a length, such as "m/100 m" or "psi/100 ft". */
export function findGradientUnit(text: string): Unit | undefined {
  const [, over = "", count, under = ""] = /^([^/]+)\/(\d*)([^/]+)$/.exec(spell(text)) ?? [];
  const [head, length] = [findUnit(over, "pressure"), findUnit(under, "length")];
  const scale = head && length && head.scale / (Number(count || 1) * length.scale);
  return scale ? { ...head, label: text, scale } : undefined;
}

/** What a unit can measure. */
const dimensionsOf = (text: string): string[] => Object.keys(unitsSpeltAs(text));

const IDLE_DIMENSIONS = [
  ...["price", "money", "energy price", "power"],
  ...["area", "daily depth", "daily time", "yearly time", "years"],
];

/** Whether the text is the unit of something that is no head, flow or size. */
export const isIdleUnit = (text: string): boolean =>
  (IDLE_UNIT.test(spell(text)) || findUnit(text, "power") !== undefined) &&
  dimensionsOf(text).every((dimension) => IDLE_DIMENSIONS.includes(dimension));

/** Whether the text is a unit of anything at all. */
export function isUnit(text: string): boolean {
  const isOther = [IDLE_UNIT, ANGLE].some((pattern) => pattern.test(spell(text)));
  return isOther || dimensionsOf(text).length > 0 || findGradientUnit(text) !== undefined;
}

/** Every unit of a dimension, the usual ones first. */
export const unitsOf = (dimension: Dimension): Unit[] => [
  ...new Set(SPELLINGS[dimension].map(([unit]) => unit)),
];

/** The usual units of a dimension, for a message. */
export function unitChoices(dimension: Dimension): string {
  const labels = unitsOf(dimension).map(({ label }) => label);
  return listOf(labels, "or", Infinity) || "no unit";
}

/** Whether the text is a unit for bores, such as mm, and not one for lengths and levels. */
export const isSmallUnit = (text: string): boolean =>
  (findUnit(text, "length")?.scale ?? Infinity) < UNITS.ft.scale;
