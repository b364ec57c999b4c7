// Brings a restore record up to date with the rows, columns and sheets that have moved under it.

import { parseCellAddress, rowsBetween, type Address } from "../../cells/address.js";
import { addTo } from "../../cells/groups.js";
import { movedFormula, rangesIn, withoutRanges } from "../../formulas/moved.js";
import { filler, fingerprint, relativeForm } from "../../formulas/relative.js";
import { respelt } from "../../formulas/stored-form.js";
import {
  following,
  landmarksOf,
  movesBetween,
  type Landmarks,
  type Moves,
} from "../../workbook/landmarks.js";
import { findSheet, keyOfSheet } from "../../workbook/records.js";
import type { SheetSnapshot, SheetTab, Snapshot } from "../../workbook/workbook.js";
import { runsOf } from "../find/findings.js";
import type { ReplacedRun, RestoreRecord } from "./restore-record.js";
import { contentFinder } from "./rewrite-cells.js";

const CORNER = { row: 0, column: 0 };

const shapeOf = (formula: string): string => fingerprint(withoutRanges(formula), CORNER);

/** Those of each sheet that a run is on, or reads. */
export function landmarksFor(
  runs: readonly ReplacedRun[],
  { sheets }: Snapshot,
  tabs: readonly SheetTab[],
): Landmarks[] {
  const isNamed = (name: string): boolean =>
    runs.some(
      ({ sheet, before, after }) =>
        sheet === name || `${before}${after}`.includes(name.replaceAll("'", "''")),
    );
  return sheets.flatMap(({ name, cells }) => {
    const tab = tabs.find((each) => each.name === name);
    return tab && isNamed(name) ? landmarksOf(keyOfSheet(tab), cells) : [];
  });
}

/** The cells of a run's column that have a formula like its replacement. */
function likesOf({ column, after }: ReplacedRun, { cells }: SheetSnapshot): SheetSnapshot["cells"] {
  const shape = shapeOf(after);
  return cells.filter(
    (cell) => cell.column === column && cell.formula && shapeOf(cell.formula) === shape,
  );
}

/** With no landmarks, the replacements themselves show where their rows have gone. */
function movesOfFormulas(runs: readonly ReplacedRun[], sheet: SheetSnapshot): Moves {
  const pairs = new Map<number, number>();
  const alike = new Map<string, ReplacedRun[]>();
  for (const run of runs) addTo(alike, `${run.column} ${shapeOf(run.after)}`, run);
  for (const own of alike.values()) {
    const [first] = own.sort((a, b) => a.row - b.row);
    const rows = own.flatMap(({ row, count }) => rowsBetween(row, row + count));
    const [found, recorded] = [likesOf(first, sheet), new Set(rows)];
    if (found.every(({ row }) => recorded.has(row))) continue;
    const sure = found.length === rows.length ? rows : rows.slice(0, 1);
    const [before, now] = [first.after, found[0].formula ?? ""].map((formula) =>
      rangesIn(formula)
        .filter((text) => !/[!:]/.test(text))
        .map((text) => parseCellAddress(text).row),
    );
    before.forEach((row, at) => pairs.set(row, now[at]));
    sure.forEach((row, at) => pairs.set(row, found[at].row));
  }
  return {
    name: sheet.name,
    row: following(pairs, () => false),
    column: (index) => index,
    isStill: pairs.size === 0,
  };
}

/** By each sheet's name on the record. One that is gone has none. */
function movesSince(
  { runs, landmarks }: RestoreRecord,
  now: Snapshot,
  tabs: readonly SheetTab[],
): Map<string, Moves> {
  const names = new Set([
    ...landmarks.map(({ sheet }) => sheet.name),
    ...runs.map(({ sheet }) => sheet),
  ]);
  const moves = [...names].flatMap((name): [string, Moves][] => {
    const own = runs.filter(({ sheet }) => sheet === name);
    const marks = landmarks.find(({ sheet }) => sheet.name === name);
    const known = findSheet(tabs, marks?.sheet ?? { id: "", name });
    // Its name and its id may both be new.
    const likely = now.sheets.filter((sheet) =>
      known
        ? sheet.name === known.name
        : !names.has(sheet.name) && own.some((run) => likesOf(run, sheet).length > 0),
    );
    if (likely.length !== 1) return [];
    const [sheet] = likely;
    const key = { id: "", name: sheet.name };
    return [
      [
        name,
        marks ? movesBetween(marks, landmarksOf(key, sheet.cells)) : movesOfFormulas(own, sheet),
      ],
    ];
  });
  return new Map(moves);
}

function cellsOfRun(run: ReplacedRun): ReplacedRun[] {
  const [before, after] = [run.before, run.after].map((content) =>
    typeof content === "string" ? filler(content, run) : () => content,
  );
  return rowsBetween(run.row, run.row + run.count).map((row) => {
    const at = { row, column: run.column };
    return row === run.row
      ? { ...run, count: 1 }
      : { ...run, row, count: 1, before: before(at), after: String(after(at)) };
  });
}

function joined(cells: readonly ReplacedRun[]): ReplacedRun[] {
  const kinds = cells.map((cell) => {
    const forms = [cell.before, cell.after].map((content) => relativeForm(String(content), cell));
    return { ...cell, kind: forms.join("\n"), cell };
  });
  const runs = runsOf(kinds, ([first], next) => first.kind === next.kind);
  return runs.map((run) => ({ ...run[0].cell, count: run.length }));
}

/** The record's runs as they stand now, without the cells that have been deleted. */
export function followedRuns(
  record: RestoreRecord,
  now: Snapshot,
  tabs: readonly SheetTab[],
): ReplacedRun[] {
  const moves = movesSince(record, now, tabs);
  const contentOf = contentFinder(now);
  /** A range may end among empty rows, which have no marks. The replacement shows where it ends now. */
  const ends = new Map<string, string>();

  function learnEnds(at: Address, expected: string): void {
    const formula = contentOf(at);
    if (
      typeof formula !== "string" ||
      !expected.includes(":") ||
      shapeOf(formula) !== shapeOf(expected)
    )
      return;
    const found = rangesIn(formula);
    for (const [index, range] of rangesIn(expected).entries())
      if (range.includes(":") && range.split(":")[0] === found[index].split(":")[0])
        ends.set(`${at.sheet}\n${range}`, found[index]);
  }

  function followed(cell: ReplacedRun): ReplacedRun[] {
    const own = moves.get(cell.sheet);
    if (!own) return [cell];
    const [sheet, row, column] = [own.name, own.row(cell.row), own.column(cell.column)];
    if (row === undefined || column === undefined) return [];
    const moved = (formula: string): string =>
      movedFormula(formula, cell.sheet, (name) => moves.get(name));
    const ended = (formula: string): string =>
      ends.size > 0 ? respelt(formula, ({ value }) => ends.get(`${sheet}\n${value}`)) : formula;
    const after = moved(cell.after);
    learnEnds({ sheet, row, column }, after);
    const before = typeof cell.before === "string" ? ended(moved(cell.before)) : cell.before;
    return [{ ...cell, sheet, row, column, before, after: ended(after) }];
  }

  const isStill = [...moves].every(([name, own]) => own.isStill && own.name === name);
  const followedRun = (run: ReplacedRun): ReplacedRun[] =>
    isStill && !run.after.includes(":") ? [run] : joined(cellsOfRun(run).flatMap(followed));
  // The latest comes first, since it is the one that stands in its cells.
  return record.runs.toReversed().map(followedRun).toReversed().flat();
}
