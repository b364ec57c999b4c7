import { listOf } from "../cells/words.js";
import { HAZEN_WILLIAMS } from "../hydraulics/loss-laws.js";
import type { Json } from "../reports/job.js";
import { DARCY_METHOD, type Findings } from "../reports/report.js";
import { withFailing } from "../reports/result-table.js";
import type { Comparison } from "./comparison.js";
import { markedTables, MARKS_NOTE, pipesTable, scoresTable, wideTable } from "./result-tables.js";
import { isWithin } from "./score.js";

const HAZEN_WILLIAMS_METHOD =
  "Hazen-Williams loses 10.67 L Q^1.852 / (C^1.852 D^4.87) in any regime. Right C is the C at which that is the baseline's loss, for that pipe at that flow.";

export function comparisonReport(comparison: Comparison): Findings {
  const { set, verdict, scores, tolerance } = comparison;
  const isTested = comparison.rows.some(({ regime }) => regime !== "laminar");
  const within = scores.map((score) => isWithin(score, tolerance));
  const viscosities = new Set(set.pipes.map(({ viscosity }) => viscosity.toExponential(4)));
  const front = [
    withFailing(
      scoresTable(comparison),
      scores,
      (score) => isTested && !isWithin(score, tolerance),
    ),
  ];
  const details = [
    pipesTable(comparison),
    ...markedTables(comparison, "loss"),
    ...markedTables(comparison, "error"),
  ];
  const basis = [`Pipes: ${set.name}. Viscosity: ${listOf([...viscosities])} m²/s.`, MARKS_NOTE];
  const method = [
    `${DARCY_METHOD} The baseline's turbulent law is Colebrook-White, and each method replaces only that.`,
    "Error is (method − baseline) / baseline. Worst and mean errors leave out laminar pipes. The logic check asks that f does not fall by over 0.1% when a pipe is made two or ten times as rough.",
    ...(comparison.methods.includes(HAZEN_WILLIAMS) ? [HAZEN_WILLIAMS_METHOD] : []),
  ];
  return {
    title: "Friction formulas against Colebrook-White",
    verdict,
    // With some methods within the tolerance and some not, no one word is true.
    isWithinLimits: isTested && new Set(within).size === 1 ? within[0] : undefined,
    tables: [...front, ...details],
    standalone: () => wideTable(comparison),
    basis,
    method,
    edition: () => ({ verdict, front, details }),
  };
}

/** In SI base units, with losses in metres per 100 m and errors as fractions. */
export function comparisonJson({ rows, methods, scores, tolerance, verdict }: Comparison): Json {
  return {
    rows: rows.map(({ pipe, reynolds, regime, loss, results, hazenC, rightC }) => ({
      name: pipe.name,
      flow: pipe.flow,
      diameter: pipe.diameter,
      roughness: pipe.roughness,
      viscosity: pipe.viscosity,
      reynolds,
      regime,
      exact: loss,
      methods: Object.fromEntries(
        results.map((result, index) => [
          methods[index].id,
          {
            loss: result.loss ?? null,
            error: result.error ?? null,
            outOfRange: result.isOutOfRange,
            ...(methods[index] === HAZEN_WILLIAMS && { c: hazenC, rightC }),
          },
        ]),
      ),
    })),
    summary: Object.fromEntries(
      scores.map((score) => [
        score.method.id,
        {
          worst: score.worst ?? null,
          mean: score.mean ?? null,
          withinTolerance: isWithin(score, tolerance),
          passesLogicCheck: score.isLogical,
        },
      ]),
    ),
    tolerance,
    verdict,
    notes: [],
  };
}
