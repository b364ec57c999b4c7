import type { Field } from "../field.js";
import { findUnit } from "../../units/unit-names.js";
import type { Unit } from "../../units/units.js";
import { nameKey, narrowed } from "../../words.js";

export interface HeadingMatch<Key> {
  key: Key;
  unit?: Unit;
  /** What stood where the unit should be, if it is not a unit of this field. */
  strangeUnit?: string;
}

const BRACKETS = /[([]([^)\]]*)[)\]]/g;
const NO_UNIT = /^([-–—\s]*|no\.?|#|text|1|\p{Sc})$/u;

/** Words that make a column something else: an outside diameter is no bore, a total length no length. */
export const QUALIFIER =
  /\b(outside|outer|external|ext|nominal|nom|od|dn|nps|total|cumulative|cum|running|equivalent|equiv|relative|max|maximum|min|minimum|upstream|start)\b/i;

/** The ways to part a heading into a name and a unit, from no unit to the longest. */
function partings(heading: string): [name: string, unit: string][] {
  const brackets = [...heading.matchAll(BRACKETS)].map((match): [string, string] => [
    heading.replace(match[0], " "),
    match[1],
  ]);
  const endings = [...heading.matchAll(/\s+in\s+|[\s_,/:]+/g)].map((match): [string, string] => [
    heading.slice(0, match.index),
    heading.slice(match.index + match[0].length),
  ]);
  return [...brackets.reverse(), ...endings.reverse(), [heading, ""]];
}

/** A name with a symbol beside it, as in "Length, L" or "Flow (Q)", is still that name. */
function isNameOf({ names }: Field, text: string): boolean {
  if (names.has(nameKey(text))) return true;
  const [, name, symbol] = /^(.{3,}?)[\s,([]+(\S{1,2}?)[\s)\],]*$/.exec(text) ?? [];
  return name !== undefined && names.has(nameKey(name)) && names.has(nameKey(symbol));
}

/** Which field a heading such as "Flow (L/s)", "D [mm]" or "Length_m" names, and in what unit. */
export function matchHeading<Key extends string>(
  typed: string,
  fields: Record<Key, Field>,
): HeadingMatch<Key> | undefined {
  if (typed.length > 80) return undefined;
  const heading = narrowed(typed);
  const entries = Object.entries(fields) as [Key, Field][];
  const ways = partings(heading);

  for (const [name, unitText] of ways) {
    for (const [key, candidate] of entries) {
      const unit =
        candidate.dimension === "text" ? undefined : findUnit(unitText, candidate.dimension);
      if (unit && isNameOf(candidate, name)) return { key, unit };
    }
  }
  // Text comes first, so "ID" with no unit is a label and not a bore.
  entries.sort(([, a], [, b]) => Number(b.dimension === "text") - Number(a.dimension === "text"));
  for (const [name, unitText] of ways) {
    const found =
      NO_UNIT.test(unitText) && entries.find(([, candidate]) => isNameOf(candidate, name));
    if (found) return { key: found[0] };
  }
  return matchWithStrangeUnit(heading, entries);
}

/** "Length (furlongs)" is the length, and must be refused, not ignored. */
function matchWithStrangeUnit<Key>(
  heading: string,
  entries: [Key, Field][],
): HeadingMatch<Key> | undefined {
  const inBrackets = [...heading.matchAll(BRACKETS)].map((match) => match[1]);
  if (
    inBrackets.length === 0 ||
    inBrackets.some((text) => QUALIFIER.test(text) && !text.includes("/"))
  )
    return undefined;
  const name = heading.replace(BRACKETS, " ");
  const found = entries.find(([, candidate]) => isNameOf(candidate, name));
  if (!found) return undefined;
  const [key, { dimension }] = found;
  return dimension === "text" ? { key } : { key, strangeUnit: inBrackets.at(-1) };
}
