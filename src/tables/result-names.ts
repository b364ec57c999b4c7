import { splitHeading } from "./heading.js";
import type { Term, WordKind } from "./languages/language.js";
import { hasWord, means, without } from "./languages/vocabulary.js";

/** The results that a designer's own working is compared with, and the term that heads each. */
const TERMS = {
  Velocity: "Velocity",
  "Head loss": "Loss",
  Pressure: "Pressure",
  Head: "Head",
  Flow: "Flow",
  "Hydraulic gradient": "Gradient",
} as const satisfies Record<string, Term>;

export type ResultName = keyof typeof TERMS;

const RESULT_NAMES = Object.keys(TERMS) as ResultName[];

/**
 * Words that say where or how a result was worked out. "Max", "other" and "sprinkler" are not among
 * them: each could make it a limit or an input.
 */
const QUALIFIERS: WordKind[] = [
  "pipe",
  "total",
  "cumulative",
  "ground",
  "start",
  "inlet",
  "static",
  "worked",
];

/** The result that a whole heading names, if it names one. */
export function resultNamedBy(heading: string): ResultName | undefined {
  const { name } = splitHeading(heading);
  const rest = without(name, ...QUALIFIERS);
  // A symbol beside its name, as in "Head loss hf", changes nothing.
  const spellings = [name, rest, rest.replace(/^\S{1,2} | \S{1,2}$/, "")];
  const named = RESULT_NAMES.find((result) => spellings.some((each) => means(each, TERMS[result])));
  // A pipe loses along its length, so a loss at one place, such as "Inlet loss", is an extra one.
  return named === "Head loss" && hasWord(name, "inlet", "start", "ground") ? undefined : named;
}

/** Whether it is what the losses leave, and not something that grows with them. */
export const isLevel = (result?: ResultName): boolean => result === "Pressure" || result === "Head";
