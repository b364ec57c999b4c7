import type { Field } from "./field.js";
import type { Term, WordKind } from "./languages/language.js";

/**
 * What is taken for granted when a column is missing, and how that column might be known under
 * another heading.
 */
export interface Assumption {
  /** Such as "the ground is taken as level". */
  taken: string;
  /** Words that hint at it. */
  hints?: WordKind[];
  /** Other quantities that it could be worked out from. */
  kin?: Term[];
  /** Headings that may or may not mean it. */
  alike?: Term[];
  /** Where its values lie, in SI units. */
  usual?: [min: number, max: number];
  /** Figures alone could be anything, so only a heading can suggest it. */
  isKnownByName?: boolean;
  /** It has one value for each zone. */
  isByZone?: boolean;
  /** For a column of text: whether these values, one for each row, could be its own. */
  fits?: (texts: string[]) => boolean;
}

/** A column that a designer could expect to count, though no field reads it. */
export interface Pitfall {
  isHeadedSo(name: string, unit: string): boolean;
  /** How to say what it was meant to, as a clause. */
  remedy: string;
}

/** A kind of table. */
export interface Schema<Key extends string> {
  /** What one row is, such as "section". */
  noun: string;
  fields: Record<Key, Field>;
  /** The table must have a column from each of these lists. */
  needs: Key[][];
  /** Less will do for a table that is stacked with one that has all it needs. */
  stackedNeeds?: Key[][];
  /** A row with one of these filled in is data, unless it is plainly a total. */
  proof: Key[];
  /** Whether a row with no figures, such as a pump's, is data, going by its text in a column. */
  isRowOfWords?: (textIn: (key: string) => string) => boolean;
  /** The optional columns that could change the answer. */
  assumptions: Partial<Record<Key, Assumption>>;
  pitfalls?: readonly Pitfall[];
  /** Nothing in it is worked out, so a cost or a pressure there is an input. */
  hasNoResults?: boolean;
  /** A word that marks a label elsewhere, but here names what is solved. */
  subject?: string;
  /** A header that would do for that kind of table too is not this kind's. */
  yieldsTo?: Schema<string>;
  /** For a header that lacks a column, going by the headings that were not understood. */
  advice?: (unread: string[]) => string | false;
  maxRows: number;
}
