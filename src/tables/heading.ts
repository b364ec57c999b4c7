import { narrowed, remembered } from "../cells/words.js";
import { isUnit } from "../units/unit-names.js";
import type { Unit } from "../units/units.js";
import { isMeasured, unitIn, type Field } from "./field.js";
import type { Term, WordKind } from "./languages/language.js";
import { hasWord, meaningsOf } from "./languages/vocabulary.js";

export interface HeadingMatch<Key> {
  key: Key;
  term: Term;
  unit?: Unit;
  /** What stood where the unit should be, if it is not a unit of this field. */
  strangeUnit?: string;
}

const BRACKETS = /[([]([^)\]]*)[)\]]/g;
const NO_UNIT = /^([-–—\s]*|text|1|\p{Sc})$/u;
const NUMBER_SIGN = /^(no\.?|#)$/i;
const MAX_LENGTH = 80;

/**
 * Whether the words make a column something else: an outside diameter is no bore, a total length no
 * length.
 */
export function changesMeaning(text: string, { dimension, isAdditive }: Field): boolean {
  if (dimension === "text") return false;
  const kinds: WordKind[] = ["changing", "total", "least", "most", "statistic"];
  if (dimension === "diameter") kinds.push("outside", "nominal");
  if (isAdditive || dimension === "flow") kinds.push("cumulative");
  return hasWord(text, ...kinds);
}

/** The ways to part a heading into a name and a unit, ending with no unit. */
function partings(heading: string): [name: string, unit: string][] {
  const brackets = [...heading.matchAll(BRACKETS)].map((match): [string, string] => [
    heading.replace(match[0], " "),
    match[1],
  ]);
  const endings = [...heading.matchAll(/\s+(?:in|en|em)\s+|[\s_,/:]+/g)].map(
    (match): [string, string] => [
      heading.slice(0, match.index),
      heading.slice(match.index + match[0].length),
    ],
  );
  return [...brackets.reverse(), ...endings.reverse(), [heading, ""]];
}

/** What stands in a heading's last brackets, if that could be meant as a unit. */
export function bracketedIn(heading: string): string | undefined {
  const text = [...heading.matchAll(BRACKETS)].at(-1)?.[1];
  return text === undefined || NO_UNIT.test(text) ? undefined : text;
}

/** Any heading's name and unit, whether or not it names a field. */
export const splitHeading = remembered((typed): Readonly<{ name: string; unit: string }> => {
  const heading = narrowed(typed).slice(0, MAX_LENGTH);
  // The C of "Coefficient C" is no unit, though the m of "Length m" is.
  const isSymbol = (unit: string): boolean => /^[A-Z]$/.test(unit) && heading.endsWith(unit);
  const withUnits = partings(heading).filter(
    ([name, unit]) => name.trim() && isUnit(unit) && !isSymbol(unit),
  );
  // The shortest name goes with the whole of a unit such as "L/s".
  const [name, unit] = withUnits.sort(([a], [b]) => a.trim().length - b.trim().length)[0] ?? [
    heading,
    "",
  ];
  return { name: name.trim(), unit };
});

/** Which field a heading such as "Flow (L/s)", "D [mm]" or "Length_m" names, and in what unit. */
export function matchHeading<Key extends string>(
  typed: string,
  fields: Record<Key, Field>,
): HeadingMatch<Key> | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  const heading = narrowed(typed);
  // Text comes first, so "ID" with no unit is a label and not a bore.
  const keys = (Object.keys(fields) as Key[]).sort(
    (a, b) => Number(isMeasured(fields[a])) - Number(isMeasured(fields[b])),
  );
  const named = (name: string): HeadingMatch<Key>[] => {
    const terms = meaningsOf(name);
    if (terms.length === 0) return [];
    return keys.flatMap((key) =>
      terms.filter((term) => fields[key].terms.includes(term)).map((term) => ({ key, term })),
    );
  };
  const ways = partings(heading).map(([name, unitText]) => ({ matches: named(name), unitText }));

  for (const { matches, unitText } of ways) {
    for (const match of matches) {
      const unit = unitIn(unitText, fields[match.key]);
      if (unit) return { ...match, unit };
    }
  }
  const bare = ways.find(
    ({ matches, unitText }) =>
      matches.length > 0 &&
      (NO_UNIT.test(unitText) ||
        (NUMBER_SIGN.test(unitText) && !isMeasured(fields[matches[0].key]))),
  );
  if (bare) {
    const [match] = bare.matches;
    // A name is spelt without its signs, but "Rise (%)" is no length.
    const takesPercent = ["text", "ratio", "number"].includes(fields[match.key].dimension);
    return heading.includes("%") && !takesPercent ? { ...match, strangeUnit: "%" } : match;
  }

  // "Length (furlongs)" is the length, and must be refused, not ignored.
  const inBrackets = [...heading.matchAll(BRACKETS)].map((match) => match[1]);
  const [match] = inBrackets.length > 0 ? named(heading.replace(BRACKETS, " ")) : [];
  if (!match || !isMeasured(fields[match.key])) return match;
  const [unit, ...others] = inBrackets.map((text) => unitIn(text, fields[match.key]));
  if (unit && others.every((other) => other === unit)) return { ...match, unit };
  const isSomethingElse = (text: string): boolean =>
    (changesMeaning(text, fields[match.key]) && !text.includes("/")) ||
    // "Minor loss (m)" is no coefficient.
    (fields[match.key].dimension === "number" && isUnit(text));
  return inBrackets.some(isSomethingElse)
    ? undefined
    : { ...match, strangeUnit: inBrackets.at(-1) };
}
