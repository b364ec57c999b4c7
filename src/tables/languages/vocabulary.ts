import { editDistance, plainWords, remembered } from "../../cells/words.js";
import { ENGLISH } from "./english.js";
import { FRENCH } from "./french.js";
import { GERMAN } from "./german.js";
import { ITALIAN } from "./italian.js";
import type { Language, Term, WordKind } from "./language.js";
import { PORTUGUESE } from "./portuguese.js";
import { SPANISH } from "./spanish.js";

const LANGUAGES = [ENGLISH, SPANISH, PORTUGUESE, FRENCH, GERMAN, ITALIAN];

/** A kind of word, the name that it stands beside, and what the two mean together. */
const COMPOUNDS: [WordKind, Term, Term][] = [
  ["cumulative", "Length", "Chainage"],
  ["cumulative", "Chainage", "Chainage"],
  ["cumulative", "Flow", "Through flow"],
  ["inside", "Diameter", "Inside diameter"],
  ["inside", "Inside diameter", "Inside diameter"],
  ["outside", "Diameter", "Outside diameter"],
  ["outlet", "Flow", "Outflow"],
  ["outlet", "Outflow", "Outflow"],
  ["outlet", "Elevation", "Elevation"],
  ["ground", "Elevation", "Elevation"],
  ["inlet", "Chainage", "Chainage"],
  ["inlet", "Elevation", "Inlet elevation"],
  ["start", "Elevation", "Inlet elevation"],
  ["inlet", "Pressure", "Inlet pressure"],
  ["least", "Pressure", "Minimum pressure"],
  ["least", "Working pressure", "Minimum pressure"],
  ["most", "Velocity", "Max velocity"],
  ["coefficient", "C", "C"],
  ["coefficient", "Roughness", "Roughness"],
  ["detail", "Fixed loss", "Fixed loss"],
  ...(["filter", "valve", "meter", "extra"] as const).flatMap((kind): [WordKind, Term, Term][] => [
    [kind, "Loss", "Fixed loss"],
    [kind, "Fixed loss", "Fixed loss"],
    [kind, "Kv", "Kv"],
    [kind, "Cv", "Cv"],
  ]),
  ...(
    [
      "Length",
      "Diameter",
      "Inside diameter",
      "Outside diameter",
      "Roughness",
      "Flow",
      "Material",
      "Class",
      "SDR",
      "Wall",
      "Rating",
      "Status",
    ] as const
  ).map((term): [WordKind, Term, Term] => ["pipe", term, term]),
];

/** A longer text is a sentence, and no name. */
const MAX_WORDS = 6;

/** "InnerDiameter", "O.D." and "cote d'entrée" are "inner diameter", "od" and "cote entree". */
export function wordsOf(text: string): readonly string[] {
  // Most cells are a name such as "S12".
  return /^[A-Z]*[a-z]*\d*$/.test(text) ? (text ? [text.toLowerCase()] : []) : splitWords(text);
}

const splitWords = remembered((text): readonly string[] => {
  const spaced = text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/\b(\p{L})[./](\p{L})\b/gu, "$1$2")
    .replace(/\b[dl]['’](?=\p{L})/giu, "")
    .replace(/[⌀∅Φφ]/g, "ø")
    .replaceAll("ß", "ss")
    .replace(/œ/gi, "oe");
  return plainWords(spaced).split(" ").filter(Boolean);
});

/** Every language's lists, merged, with each entry spelt by `spell`. */
function merged<Key extends string>(
  listsOf: (language: Language) => Record<Key, string>,
  spell: (entry: string) => string,
): Record<Key, ReadonlySet<string>> {
  const keys = Object.keys(listsOf(ENGLISH)) as Key[];
  const entriesOf = (key: Key): string[] =>
    LANGUAGES.flatMap((language) => listsOf(language)[key].split(","));
  const sets = keys.map((key) => [key, new Set(entriesOf(key).map(spell))]);
  return Object.fromEntries(sets);
}

const WORDS = merged(
  ({ words }) => words,
  (word) => wordsOf(word).join(""),
);

function withoutJoining(words: readonly string[]): string[] {
  return words.filter(
    (word, at) => at === 0 || at === words.length - 1 || !WORDS.joining.has(word),
  );
}

/** A name with its spacing and its joining words gone. */
const spellingOf = (text: string): string => withoutJoining(wordsOf(text)).join("");

/** Each term's names, as `spellingOf` spells them. */
export const NAMES = merged(({ names }) => names, spellingOf);

const TERMS_BY_NAME = new Map<string, Term[]>();
for (const term of Object.keys(NAMES) as Term[]) {
  for (const name of NAMES[term])
    TERMS_BY_NAME.set(name, [...(TERMS_BY_NAME.get(name) ?? []), term]);
}

const listed = (words: string[]): Term[] => TERMS_BY_NAME.get(words.join("")) ?? [];

function meaningsOfWords(words: string[]): Term[] {
  if (words.length < 2 || listed(words).length > 0) return listed(words);
  if (WORDS.joining.has(words[0]))
    return meaningsOfWords(words.slice(1)).filter((term) => term === "Outflow");
  return words.flatMap((word, at) => {
    const compounds = COMPOUNDS.filter(([kind]) => WORDS[kind].has(word));
    // A symbol beside its own name, as in "Length, L", changes nothing.
    const symbols = word.length <= 2 ? listed([word]) : [];
    if (compounds.length + symbols.length === 0) return [];
    return meaningsOfWords(words.filter((_, other) => other !== at)).flatMap((term) => [
      ...compounds.filter(([, base]) => base === term).map(([, , meaning]) => meaning),
      ...symbols.filter((symbol) => symbol === term),
    ]);
  });
}

/** All that a name can mean, in any of the languages. */
export const meaningsOf = remembered((name): readonly Term[] => {
  const words = withoutJoining(wordsOf(name));
  if (words.length > MAX_WORDS) return [];
  const isAboutC = (word: string): boolean =>
    /^(hazen|williams|c|value)$/.test(word) ||
    isWord(word, "coefficient") ||
    NAMES.Roughness.has(word);
  return words.includes("hazen") && words.every(isAboutC) ? ["C"] : meaningsOfWords(words);
});

/** The text without its words of these kinds, or its joining words. */
export const without = (text: string, ...kinds: WordKind[]): string =>
  withoutJoining(wordsOf(text))
    .filter((word) => !isWord(word, ...kinds))
    .join(" ");

/** Whether the whole of a name is one of the terms'. */
export const means = (name: string, ...terms: readonly Term[]): boolean =>
  meaningsOf(name).some((term) => terms.includes(term));

export function isWord(word: string | undefined, ...kinds: WordKind[]): boolean {
  return word !== undefined && kinds.some((kind) => WORDS[kind].has(word));
}

export function hasWord(text: string, ...kinds: WordKind[]): boolean {
  return wordsOf(text).some((word) => isWord(word, ...kinds));
}

/**
 * Whether one word of the text, or two together, name one of the terms. Single letters do not
 * count.
 */
export function mentions(text: string, terms: readonly Term[]): boolean {
  const words = withoutJoining(wordsOf(text));
  const parts = words.flatMap((word, at) => [word, word + (words[at + 1] ?? "")]);
  return parts.some((part) => part.length > 1 && terms.some((term) => NAMES[term].has(part)));
}

/** Whether the text is a slip or two of the keys from a name of one of the terms. */
export function isMisspelt(text: string, terms: readonly Term[]): boolean {
  const typed = spellingOf(text);
  const slips = typed.length >= 8 ? 2 : 1;
  const isNear = (name: string): boolean =>
    Math.abs(name.length - typed.length) <= slips && editDistance(name, typed) <= slips;
  return typed.length >= 4 && terms.some((term) => [...NAMES[term]].some(isNear));
}
