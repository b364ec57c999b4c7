import { VERSION } from "../cells/version.js";
import type { Credits, Verdict } from "../tables/account/account.js";
import type { ResultTable } from "./result-table.js";

export interface Judged {
  /** Undefined if nothing was judged, and nothing is in doubt. */
  result?: Verdict;
  /** What qualifies a pass, such as "on velocity alone". */
  proviso?: string;
}

/** A part of a report that starts a page, such as a zone. */
export interface Chapter extends Judged {
  /** Its charts name it by this. */
  title: string;
  verdict: string[];
  /** Those of its conditions that the other chapters do not share. */
  basis: string[];
  beforeCharts: ResultTable[];
  afterCharts: ResultTable[];
}

/** One of the few figures that a client looks for. */
export interface KeyFigure {
  label: string;
  value: string;
  note?: string;
}

/** A report as it is issued. */
export interface Edition {
  verdict: string[];
  /** For page one. */
  figures?: KeyFigure[];
  front: ResultTable[];
  /** What is to be bought. It follows on a page, and has sheets of its own in a workbook. */
  goods?: ResultTable[];
  details: ResultTable[];
  /** The details in parts, for a page to print. */
  chapters?: Chapter[];
  /** Row by row, with all that a checker needs to work it again. A page has it only if that is asked for. */
  working?: () => ResultTable[];
}

/** What a job found, in the order that a reviewer reads it. */
export interface Findings {
  title: string;
  /** The conclusion, in plain sentences. */
  verdict: string[];
  /** Undefined where there are no limits to be within. */
  isWithinLimits?: boolean;
  proviso?: Judged["proviso"];
  tables: ResultTable[];
  /** What a terminal shows in their place, if they are long. */
  summary?: ResultTable[];
  /** The one table for a CSV file, which must carry its own notes. */
  standalone: () => ResultTable;
  /** Inputs and assumptions. */
  basis: string[];
  method: string[];
  edition: () => Edition;
}

/** A job's findings, with the account of its reading. Only `reportOf` makes one. */
export interface Report extends Omit<Findings, "isWithinLimits">, Judged {
  doubts: string[];
  credits: Credits;
  /** How the tables were read. */
  reading: string[];
  /** The designer's own results, beside ours. */
  compared: ResultTable[];
  /** What was read. */
  sources: string[];
}

/** The word for a verdict. A pass that was checked only in part says so. */
export function labelOf({ result, proviso }: Judged): string {
  return [result?.toUpperCase(), result === "pass" && proviso].filter(Boolean).join(" ");
}

/** What heads page one. A name that was not given is left to be written in. */
export function factsOf({ credits, sources }: Report, date: Date): [label: string, text: string][] {
  const files = new Set(sources.map((source) => source.replace(/^.*[\\/]/, "")));
  return [
    ["Project", credits.project ?? ""],
    ["Designer", credits.designer ?? ""],
    ["Date", date.toLocaleDateString("en-GB", { dateStyle: "long" })],
    ["Checked by", ""],
    ["Program", `Pipeloss ${VERSION}`],
    ...(files.size > 0 ? [["Data", [...files].join("; ")] as [string, string]] : []),
  ];
}

export const figureInWords = ({ value, note }: KeyFigure): string =>
  note ? `${value}. ${note}.` : value;

/** What ends a report, each with its heading. No note is said twice. */
export function notesOf({ basis, method, reading }: Report): [heading: string, notes: string[]][] {
  const said = new Set<string>();
  const isNew = (note: string): boolean => !said.has(note) && Boolean(said.add(note));
  return Object.entries({
    "Inputs and assumptions": basis.filter(isNew),
    "How the tables were read": reading.filter(isNew),
    Method: method.filter(isNew),
  }).filter(([, notes]) => notes.length > 0);
}

/** What stands at the foot of each page. */
export const footerOf = (report: Report): string =>
  [labelOf(report), report.title, report.credits.project].filter(Boolean).join(" · ");

/** The verdict and then each doubt, as sentences. */
export function conclusionOf({ verdict, doubts }: Pick<Report, "verdict" | "doubts">): string[] {
  return [...verdict, ...doubts.map(asDoubt)];
}

export const asDoubt = (text: string): string => `Doubt: ${text}`;

export const DARCY_METHOD =
  "Losses are by Darcy-Weisbach with g = 9.80665 m/s². f is 64/Re up to Re 2300, the turbulent law from Re 4000, and a straight line between.";

export const LOSS_EQUATIONS =
  "Friction loss is f (L/D) V²/2g, and minor loss K V²/2g. Colebrook-White is 1/√f = −2 log₁₀(k/3.7D + 2.51/(Re √f)), with Re = V D/ν.";
