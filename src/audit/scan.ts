import { isError } from "../cell.js";
import type { Snapshot } from "../workbook/workbook.js";
import {
  isFormulaCell,
  parseBook,
  type Address,
  type Book,
  type FormulaCell,
} from "./find/book.js";
import { componentsOf } from "./find/components.js";
import { groupVerdicts, type Change, type Finding, type Verdict } from "./findings.js";
import { calculate } from "../formulas/evaluate.js";
import { dependencyGraph, reachable, reversed } from "./find/graph.js";
import { loopJudge } from "./judge/judge-loops.js";
import { progressTo, type OnProgress } from "./progress.js";
import { residualJudge } from "./judge/stale.js";

export interface Scan {
  snapshot: Snapshot;
  findings: Finding[];
  /** Formulas such as INDIRECT, which could hide a loop. */
  untraceable: Address[];
  /** Why PIPE.COLEBROOK could fail in this workbook, if it could. */
  risksToAddIn: string[];
}

/** Saved values may be missing, stale or latched on an error, so they are used only as a last resort. */
function recalculate(book: Book, cell: FormulaCell): void {
  const value = cell.isArray
    ? undefined
    : calculate(cell.shape.expression, { read: book.read, shift: cell.shift });
  if (value !== undefined && (!isError(value) || cell.value === undefined)) cell.value = value;
}

function risksToAddIn({ snapshot, formulas }: Book, findings: Finding[]): string[] {
  return [
    findings.some(({ outcome }) => outcome === "left") && "other circular references",
    snapshot.names.some(({ name }) => /^solver_/i.test(name)) && "a Solver model",
    formulas.some(({ formula }) => /^\{?=TABLE\(/i.test(formula)) && "Data Tables",
  ].filter((risk) => risk !== false);
}

/** Finds every circular reference and stale f, and proves what replacements it can. It changes nothing. */
export async function scan(snapshot: Snapshot, onProgress?: OnProgress): Promise<Scan> {
  const progress = progressTo(onProgress);
  const book = await parseBook(snapshot, progress);
  const graph = dependencyGraph(book);
  const logs = book.formulas.filter(({ shape }) => shape.hasLog);
  const feedsLogs = reachable(
    graph,
    logs.map(({ id }) => id),
  );
  const verdicts: Verdict[] = [];
  const inLoops = new Set<FormulaCell>();

  const judgeLoop = loopJudge(book);
  const left: FormulaCell[][] = [];
  await progress.each("Proving replacements", componentsOf(graph), ({ nodes, isCycle }) => {
    const cells = nodes.sort((a, b) => a - b).flatMap((node) => book.formulas.at(node) ?? []);
    if (isCycle) {
      const verdict = judgeLoop(cells);
      if (verdict.outcome === "left") left.push(cells);
      else verdicts.push(verdict);
      cells.forEach((cell) => inLoops.add(cell));
    } else if (cells.length > 0 && feedsLogs.has(cells[0].id)) {
      recalculate(book, cells[0]);
    }
  });

  // A blank row can be replaced once a later row has shown what its formula is.
  await progress.each("Checking what is left", left, (loop) => verdicts.push(judgeLoop(loop)));

  const judgeResidual = residualJudge(book, inLoops);
  const looseLogs = logs.filter((cell) => !inLoops.has(cell)).map(({ id }) => id);
  const candidates = [...reachable(reversed(graph), looseLogs)].flatMap(
    (node) => book.formulas.at(node) ?? [],
  );
  await progress.each("Looking for stale values", candidates, (cell) => {
    const verdict = inLoops.has(cell) ? undefined : judgeResidual(cell);
    if (verdict) verdicts.push(verdict);
  });

  const findings = groupVerdicts(verdicts);
  return {
    snapshot,
    findings,
    untraceable: book.formulas.filter(({ shape }) => shape.isUntraceable),
    risksToAddIn: risksToAddIn(book, findings),
  };
}

/** Whether iteration would still be needed, or might be, once every proved loop is replaced. */
export function mayStillLoop({ findings, untraceable }: Scan): boolean {
  return untraceable.length > 0 || findings.some(({ outcome }) => outcome === "left");
}

/** The formulas whose saved values the changes put out of date. `snapshot` has the changes in it. */
export async function outdatedBy(
  changes: readonly Change[],
  snapshot: Snapshot,
): Promise<Address[]> {
  const book = await parseBook(snapshot, progressTo());
  const changed = changes
    .map(({ sheet, row, column }) => book.cellAt(sheet, row, column))
    .filter(isFormulaCell);
  const starts = [...changed, ...book.formulas.filter(({ shape }) => shape.isUntraceable)].map(
    ({ id }) => id,
  );
  return [...reachable(reversed(dependencyGraph(book)), starts)].flatMap(
    (node) => book.formulas.at(node) ?? [],
  );
}
