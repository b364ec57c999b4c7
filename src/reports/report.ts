import type { Verdict } from "../tables/account/account.js";
import type { ResultTable } from "./result-table.js";

/** What a job found, in the order that a reviewer reads it. */
export interface Findings {
  title: string;
  /** The conclusion, in plain sentences. */
  verdict: string[];
  /** Undefined where there are no limits to be within. */
  isWithinLimits?: boolean;
  tables: ResultTable[];
  /** The one table for a CSV file, which must carry its own notes. */
  standalone: () => ResultTable;
  /** Inputs, assumptions and method. */
  basis: string[];
}

/** A job's findings, with the account of its reading. Only `reportOf` makes one. */
export interface Report extends Omit<Findings, "isWithinLimits"> {
  /** Undefined if nothing was judged, and nothing is in doubt. */
  result?: Verdict;
  doubts: string[];
}

/** The verdict and then each doubt, as sentences. */
export function conclusionOf({ verdict, doubts }: Report): string[] {
  return [...verdict, ...doubts.map(asDoubt)];
}

export const asDoubt = (text: string): string => `Doubt: ${text}`;

export const DARCY_METHOD =
  "Losses are by Darcy-Weisbach with g = 9.80665 m/s². f is 64/Re up to Re 2300, the turbulent law from Re 4000, and a straight line between.";
