import { nameKey } from "../../cells/words.js";
import { isWord } from "../../tables/languages/vocabulary.js";
import type { Row } from "../../tables/rows/row.js";
import type { LayoutKey } from "./lateral-columns.js";

/** What each column may say that is not solved. */
const LEFT_OUT: Record<LayoutKey, string> = {
  sides:
    "the laterals are taken to be on one side only, unless a section has an Opposite length. Give one for the other side",
  lateralCount:
    "a section has one lateral on each side at most. Give each further line a section of its own, with a Length of 0 m",
};

/** Doubts a cell that may tell of more laterals than are solved. */
export function doubtLayout<Key extends string>(row: Row<Key | LayoutKey>, key: LayoutKey): void {
  const text = row.text(key);
  if (!text || text === "1" || isWord(nameKey(text), "single", "no")) return;
  row.doubt(key, `this was not used, and ${LEFT_OUT[key]}, or ${row.orIgnore(key)}.`);
}
