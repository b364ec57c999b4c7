import type { Cell } from "../cells/cell.js";
import type { Field } from "./field.js";
import type { Term, WordKind } from "./languages/language.js";

/** What is taken for granted when a column is missing, and the signs that another may be it. */
export interface Assumption {
  /** Such as "the ground is taken as level". */
  taken: string;
  /** Words that hint at it. */
  hints?: WordKind[];
  /** Quantities that it is one of, or could be worked out from. */
  kin?: Term[];
  /** Headings that may or may not mean it. */
  alike?: Term[];
  /** Where its values lie, in SI units. */
  usual?: [min: number, max: number];
  /** Figures alone can suggest it, under a heading that says nothing. */
  isKnownByFigures?: boolean;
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

/** A column, as it is seen before its table is read. */
export interface SeenColumn {
  headed: { index: number; heading: string };
  /** It is the first of its table. */
  isFirst: boolean;
  name: string;
  unit: string;
  cells: Cell[];
}

/** How a column that the table needs is known, when no heading names it. */
export interface Guess {
  /** Where all its figures lie, in SI units. It must then have a unit. */
  usual?: [min: number, max: number];
  /** Headings that mean it where nothing else does. */
  alike?: Term[];
  /** Words that do. */
  hints?: WordKind[];
  fits?: (column: SeenColumn) => boolean;
}

/** What a column was found to be. Unless that is sure, it is read with a doubt. */
export interface Telling {
  column: SeenColumn;
  meaning: string;
  isSure: boolean;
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
  /** It can do without these, but seldom does, so they are guessed too. */
  wants?: Key[][];
  guesses?: Partial<Record<Key, Guess>>;
  /**
   * For columns that can only be told together.
   * @param read those that their headings name, by their keys
   * @param names those of the rows of the job's other tables
   */
  tell?: (
    read: ReadonlyMap<string, SeenColumn>,
    free: SeenColumn[],
    names: ReadonlySet<string>,
  ) => Telling[];
  /** A row with one of these filled in is data, unless it is plainly a total. */
  proof: Key[];
  /** Whether a row with no figures, such as a pump's, is data, going by its text in a column. */
  isRowOfWords?: (textIn: (key: string) => string) => boolean;
  /** The optional columns that could change the answer. */
  assumptions: Partial<Record<Key, Assumption>>;
  pitfalls?: readonly Pitfall[];
  /** Nothing in it is worked out, so it has no results of the designer's to compare. */
  hasNoResults?: boolean;
  /** A header that would do for that kind of table too is not this kind's. */
  yieldsTo?: Schema<string>;
  /** For a header that lacks a column, going by the headings that were not understood. */
  advice?: (unread: string[]) => string | false;
  maxRows: number;
}
