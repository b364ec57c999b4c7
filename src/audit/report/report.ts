import { percent } from "../../cells/words.js";
import type { Report } from "../../reports/report.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  withFailing,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { addressFrom, placeOf, type FindingOutcome } from "../find/findings.js";
import type { Scan } from "../scan.js";
import type { Grade } from "../score/score-formulas.js";
import { extentOf, pointsOf, verdictOnScan } from "./verdict.js";

export const OUTCOME_NAMES: Record<FindingOutcome | Grade, string> = {
  replaced: "Proved",
  stale: "Stale",
  left: "Left",
  sound: "Sound",
  inexact: "Inexact",
  mistaken: "Mistaken",
};

const MOST_LISTED = 25;

function worstPoints(scanned: Scan): ResultTable {
  const points = pointsOf(scanned).sort((a, b) => Math.abs(b.error) - Math.abs(a.error));
  const title =
    points.length > MOST_LISTED
      ? `The ${MOST_LISTED} friction factors that are furthest out`
      : "Each friction factor";
  return tabulate(title, points.slice(0, MOST_LISTED), [
    textColumn("Cell", (point) => addressFrom("", point)),
    numberColumn("Re", UNITS.none, 0, ({ reynolds }) => reynolds),
    numberColumn("k/D", UNITS.none, 6, ({ relativeRoughness }) => relativeRoughness),
    numberColumn("Darcy f", UNITS.none, 5, ({ friction }) => friction),
    numberColumn("Colebrook-White", UNITS.none, 5, ({ exact }) => exact),
    numberColumn("Error", UNITS.percent, 2, ({ error }) => error),
  ]);
}

/** The audit of a workbook as it was scanned. */
export function auditReport(scanned: Scan, name?: string): Report {
  const formulas = tabulate("Friction formulas", scanned.formulas, [
    textColumn("Cells", placeOf),
    textColumn("Outcome", ({ outcome }) => OUTCOME_NAMES[outcome]),
    numberColumn("Worst error", UNITS.percent, 2, ({ worstError }) => worstError ?? undefined),
    textColumn("What was found", ({ reason }) => reason),
  ]);
  const findings = tabulate("Loops and stale values", scanned.findings, [
    textColumn("Cells", placeOf),
    textColumn("Outcome", ({ outcome }) => OUTCOME_NAMES[outcome]),
    textColumn("What was found", ({ reason }) => reason),
  ]);
  const filled = (tables: ResultTable[]): ResultTable[] =>
    tables.filter(({ rows }) => rows.length > 0);
  const front = filled([
    withFailing(formulas, scanned.formulas, ({ outcome }) => outcome !== "sound"),
    withFailing(findings, scanned.findings, ({ outcome }) => outcome === "stale"),
  ]);
  const details = filled([worstPoints(scanned)]);
  const conclusion = verdictOnScan(scanned);
  const method = [
    `A formula is sound if it is within ${percent(scanned.tolerance)} of Colebrook-White at each cell's own inputs, and mistaken if it is not the published formula that it resembles.`,
    "Up to Re 2300 the exact f is 64/Re. The audit checks friction factors, and not the flows, losses or sizes around them.",
  ];
  return {
    title: `Friction audit${name ? ` of ${name}` : ""}`,
    ...conclusion,
    // A workbook in which nothing was found has not passed anything.
    result: front.length === 0 && conclusion.result === "pass" ? undefined : conclusion.result,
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
