import type { ResultTable } from "./result-table.js";

/** What a job found, in the order that a reviewer reads it. */
export interface Report {
  title: string;
  /** The conclusion, in plain sentences. */
  verdict: string[];
  tables: ResultTable[];
  /** The one table for a CSV file, which must carry its own notes. */
  standalone: () => ResultTable;
  /** Inputs, assumptions and method. */
  basis: string[];
}

export const DARCY_METHOD =
  "Losses are by Darcy-Weisbach with g = 9.80665 m/s². f is 64/Re up to Re 2300, the turbulent law from Re 4000, and a straight line between.";
