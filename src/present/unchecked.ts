// A limit judges only where it is given, so a pass says what was not checked.

import { listOf } from "../cells/words.js";
import type { CheckId } from "../engine/checks/check.js";
import type { Judgement, NotChecked } from "../engine/checks/judge.js";
import { CHECKS } from "../engine/checks/list.js";
import { CHECK_WORDS } from "./check-words.js";

/** A check that judged nothing, or not everywhere. */
export interface Omission {
  check: CheckId;
  /** Such as 'in "P1" and "P2"'. Undefined if it judged nothing at all. */
  where?: string;
}

const PREPOSITIONS = { link: "in", node: "at", lateral: "in the laterals of", shift: "in shift" };

export function omissionsOf(unchecked: readonly NotChecked[]): Omission[] {
  return unchecked.map(({ check, places }) => {
    if (!places) return { check };
    const names = listOf([...new Set(places.map(({ name }) => `"${name}"`))]);
    return { check, where: `${PREPOSITIONS[places[0].kind]} ${names}` };
  });
}

/** What the parts of a design, such as its zones, leave unchecked between them. */
export function omissionsAcross(
  parts: readonly { name: string; unchecked: readonly NotChecked[] }[],
): Omission[] {
  if (parts.length === 1) return omissionsOf(parts[0].unchecked);
  return [...new Set(CHECKS.map(({ id }) => id))].flatMap((check): Omission | [] => {
    const lacking = parts.flatMap(({ name, unchecked }) =>
      unchecked.filter((each) => each.check === check).map(({ places }) => ({ name, places })),
    );
    if (lacking.length === 0) return [];
    if (lacking.length === parts.length && lacking.every(({ places }) => !places)) return { check };
    const names = listOf(lacking.map(({ name }) => `"${name}"`));
    return {
      check,
      where: `in ${lacking.some(({ places }) => places) ? "all or part of " : ""}${names}`,
    };
  });
}

/** The lack of a minimum matters most. */
const inOrder = (omissions: readonly Omission[]): Omission[] =>
  omissions.toSorted(
    (a, b) => Number(b.check === "minimum-pressure") - Number(a.check === "minimum-pressure"),
  );

const subjectOf = ({ check }: Omission): string => CHECK_WORDS[check].subject ?? check;

/** One sentence, or none if everything was checked. */
export function notCheckedInWords(omissions: readonly Omission[], lead = "Not checked"): string[] {
  const items = inOrder(omissions).map((each) =>
    [subjectOf(each), each.where ?? []].flat().join(" "),
  );
  return items.length > 0 ? [`${lead}: ${items.join("; ")}.`] : [];
}

/** A word or two for each, with no places. */
export const notCheckedInBrief = (omissions: readonly Omission[]): string[] =>
  inOrder(omissions).map((each) => subjectOf(each) + (each.where ? " (some)" : ""));

export const notCheckedJson = (parts: readonly Judgement[]): CheckId[] => [
  ...new Set(parts.flatMap(({ unchecked }) => unchecked.map(({ check }) => check))),
];
