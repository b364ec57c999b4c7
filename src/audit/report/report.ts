import type { Address } from "../../cells/address.js";
import { percent } from "../../cells/words.js";
import type { Report } from "../../reports/report.js";
import {
  ifAny,
  numberColumn,
  tabulate,
  textColumn,
  withFailing,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { addressFrom, placeOf, type FindingOutcome } from "../find/findings.js";
import { lengthInWords } from "../losses/reasons.js";
import type { ScoredLoss } from "../losses/score-losses.js";
import type { Scan } from "../scan.js";
import type { Scored } from "../score/score-formulas.js";
import { extentOf, fails, lossPointsOf, pointsOf, verdictOnScan } from "./verdict.js";

export const OUTCOME_NAMES: Record<FindingOutcome | ScoredLoss["outcome"], string> = {
  replaced: "Proved",
  stale: "Stale",
  left: "Left",
  sound: "Sound",
  inexact: "Inexact",
  mistaken: "Mistaken",
  "not checked": "Not checked",
};

const MOST_LISTED = 25;

/** The points that are furthest out, each with its cell first and its error last. */
function furthestOut<Point extends Address & { error: number }>(
  [one, several]: [string, string],
  points: Point[],
  columns: (ColumnRecipe<Point> | false)[],
): ResultTable {
  const title =
    points.length > MOST_LISTED
      ? `The ${MOST_LISTED} ${several} that are furthest out`
      : `Each ${one}`;
  const worst = points.sort((a, b) => Math.abs(b.error) - Math.abs(a.error)).slice(0, MOST_LISTED);
  return tabulate(title, worst, [
    textColumn("Cell", (point) => addressFrom("", point)),
    ...columns,
    numberColumn("Error", UNITS.percent, 2, ({ error }) => error),
  ]);
}

function detailsOf(scanned: Scan): ResultTable[] {
  const losses = lossPointsOf(scanned);
  return [
    furthestOut(["head loss", "head losses"], losses, [
      ifAny(
        losses,
        textColumn("Per", ({ per }) => (per ? lengthInWords(per) : undefined)),
      ),
      numberColumn("Loss", UNITS.m, 3, ({ loss }) => loss),
      numberColumn("Should be", UNITS.m, 3, ({ right }) => right),
      numberColumn("Difference", UNITS.m, 3, ({ loss, right }) => loss - right),
    ]),
    furthestOut(["friction factor", "friction factors"], pointsOf(scanned), [
      numberColumn("Re", UNITS.none, 0, ({ reynolds }) => reynolds),
      numberColumn("k/D", UNITS.none, 6, ({ relativeRoughness }) => relativeRoughness),
      numberColumn("Darcy f", UNITS.none, 5, ({ friction }) => friction),
      numberColumn("Colebrook-White", UNITS.none, 5, ({ exact }) => exact),
    ]),
  ];
}

function scoresTable(title: string, scores: readonly (Scored | ScoredLoss)[]): ResultTable {
  const table = tabulate(title, scores, [
    textColumn("Cells", placeOf),
    textColumn("Outcome", ({ outcome }) => OUTCOME_NAMES[outcome]),
    numberColumn("Worst error", UNITS.percent, 2, ({ worstError }) => worstError),
    textColumn("What was found", ({ reason }) => reason),
  ]);
  return withFailing(table, scores, fails);
}

/** The audit of a workbook as it was scanned. */
export function auditReport(scanned: Scan, name?: string): Report {
  const formulas = scoresTable("Friction formulas", scanned.formulas);
  const findings = tabulate("Loops and stale values", scanned.findings, [
    textColumn("Cells", placeOf),
    textColumn("Outcome", ({ outcome }) => OUTCOME_NAMES[outcome]),
    textColumn("What was found", ({ reason }) => reason),
  ]);
  const filled = (tables: ResultTable[]): ResultTable[] =>
    tables.filter(({ rows }) => rows.length > 0);
  const front = filled([
    scoresTable("Head losses", scanned.losses),
    formulas,
    withFailing(findings, scanned.findings, ({ outcome }) => outcome === "stale"),
  ]);
  const details = filled(detailsOf(scanned));
  const conclusion = verdictOnScan(scanned);
  const method = [
    "Each head loss is worked again from its row's own flow, bore and length, in the units of their headings: by Hazen-Williams or Manning at the row's own coefficient if it uses one of those, and otherwise by Colebrook-White. Each friction factor is compared with Colebrook-White at its own Re and k/D, or with 64/Re up to Re 2300.",
    `Either is sound if it is within ${percent(scanned.tolerance)}, inexact if it is as published but further out, and mistaken if it is not the formula that it resembles.`,
    "The audit does not check the flows, sizes, roughnesses or allowances that were chosen, the losses of fittings, or the totals.",
  ];
  return {
    title: `Friction audit${name ? ` of ${name}` : ""}`,
    ...conclusion,
    // A workbook in which nothing was found has not passed anything.
    result: front.length === 0 && conclusion.result === "pass" ? undefined : conclusion.result,
    proviso: scanned.losses.length === 0 ? "on friction factors alone" : undefined,
    credits: {},
    sources: [name ?? "The open workbook"],
    tables: [...front, ...details],
    standalone: () => formulas,
    basis: [`${extentOf(scanned)} were read.`],
    method,
    reading: [],
    compared: [],
    edition: () => ({ verdict: conclusion.verdict, front, details }),
  };
}
