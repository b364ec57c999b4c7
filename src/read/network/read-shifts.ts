import { rowsBetween } from "../../cells/address.js";
import { quote, type Cell } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import { editDistance, listOf } from "../../cells/words.js";
import { isWord, meaningsOf, means, wordsOf } from "../../tables/languages/vocabulary.js";
import type { NodeRow } from "./node-columns.js";

/** As "*", "both" and "all shifts" do. */
function meansAll(name: string): boolean {
  const [first, ...rest] = wordsOf(name);
  const isAll = name.startsWith("*") ? !first || means(name, "Shift") : isWord(first, "always");
  return isAll && rest.every((word) => means(word, "Shift"));
}

/** The one shift of a network that names none. */
export const ALL = "All";
const MAX_SHIFTS = 200;
const REMEDY = 'Type the shifts as text, such as "1; 3".';

/** "Shift 2" is "2", and so are "02" and "2.0". */
function withoutTitle(name: string): string {
  const [, title = "", rest = ""] = /^(\p{L}+)\s*(.+)$/u.exec(name) ?? [];
  const bare = meaningsOf(title).includes("Shift") ? rest : name;
  return /^\d+(\.0+)?$/.test(bare) ? String(Number(bare)) : bare;
}

/** "1, 3", "1 and 3", "1 3", "A B" and "1-3" are lists. */
function shiftsIn(text: string): string[] {
  return text
    .split(/[,;+&/|\n]|\b(?:and|or)\b/i)
    .map((part) => withoutTitle(part.trim()))
    .flatMap((part) => {
      const [, first, last] = (/^(\d+)\s*(?:-|–|to)\s*(\d+)$/.exec(part) ?? []).map(Number);
      if (first < last && last <= MAX_SHIFTS) return rowsBetween(first, last + 1).map(String);
      return /^([\d\s]*|\p{L}( +\p{L})+)$/u.test(part) ? (part.match(/\S+/g) ?? []) : part;
    });
}

const lettersOf = (name: string): string => [...name].sort().join("");

/** Whether a name may be another's, mistyped or with more beside it: "S1" or "12" for "1". */
function resembles(name: string, other: string, all: readonly string[]): boolean {
  if (/^\d+$/.test(name))
    return (
      name.includes(other) &&
      name === lettersOf(name) &&
      Number(name) > Math.max(11, 2 * all.length)
    );
  const parts: string[] = name.match(/\d+|\p{L}+/gu) ?? [];
  const isRunTogether = /^\p{L}{2,3}$/u.test(name) && other.length === 1 && name.includes(other);
  const isSlip =
    /^\p{L}{5,}$/u.test(name) &&
    (editDistance(name, other) === 1 || lettersOf(name) === lettersOf(other));
  return parts.includes(other) || isRunTogether || isSlip;
}

/** A list that is read as one name parts nodes that should draw together, and so hides a loss. */
function doubtOnShift(name: string, all: readonly string[]): string | undefined {
  const read = `${quote(name)} was read as the name of one shift`;
  // Excel makes a number of "1,3" where the comma is the decimal mark, and a date of "1-3".
  if (/^\d+[.\-–]\d+/.test(name) || Number(name) > MAX_SHIFTS)
    return `${read}, but may be a list that became a number or a date. ${REMEDY}`;
  if (name === "0" || isWord(name, "none", "never"))
    return `${read}. Leave it blank for every shift, or clear the node's flow.`;
  const alike = all.find((other) => other !== name && resembles(name, other, all));
  return alike && `${read}, apart from ${quote(alike)}. ${REMEDY} If they do differ, rename one.`;
}

interface Shifts {
  /** In their natural order. */
  names: string[];
  /** Those of each row. Undefined for all. */
  ofRows: (Set<string> | undefined)[];
}

/** Case does not matter in a shift's name. */
export function readShifts(rows: readonly NodeRow[]): Shifts {
  const spellings = new Map<string, string>();
  const firstRows: NodeRow[] = [];
  const ofRows = rows.map((row) => {
    const names = row.has("shift") ? shiftsIn(row.requiredText("shift")) : [];
    if (names.length === 0 || names.some((name) => meansAll(name))) return undefined;
    for (const name of names) {
      if (spellings.has(name.toLowerCase())) continue;
      spellings.set(name.toLowerCase(), name);
      firstRows.push(row);
    }
    if (spellings.size > MAX_SHIFTS)
      row.fail("shift", `the limit is ${MAX_SHIFTS} shifts. Keep only the most demanding ones.`);
    return new Set(names.map((name) => spellings.get(name.toLowerCase()) ?? name));
  });
  const keys = [...spellings.keys()];
  for (const [index, key] of keys.entries()) {
    const doubt = doubtOnShift(key, keys);
    if (doubt) firstRows[index].doubt("shift", doubt);
  }
  const names = [...spellings.values()].sort(new Intl.Collator("en", { numeric: true }).compare);
  return { names: names.length > 0 ? names : [ALL], ofRows };
}

/** The shift that a setting names. */
export function findShift(cell: Cell, names: readonly string[]): string {
  const wanted = withoutTitle(String(cell).trim()).toLowerCase();
  const found = names.find((name) => name.toLowerCase() === wanted);
  if (found !== undefined) return found;
  const choices = listOf(names.map(quote), "or");
  throw new InputError(`no node has the Shift ${quote(cell)}. Choose ${choices}, or clear it.`);
}
