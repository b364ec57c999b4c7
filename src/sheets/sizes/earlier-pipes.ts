import { cellAddress, WHOLE_SHEET, type Position } from "../../cells/address.js";
import { quote, type Cell } from "../../cells/cell.js";
import { addTo } from "../../cells/groups.js";
import { InputError } from "../../cells/input-error.js";
import { listOf } from "../../cells/words.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import { landmarksOf, movesBetween, type Landmarks, type Moves } from "../../workbook/landmarks.js";
import {
  findSheet,
  keyOfSheet,
  readRecord,
  writeRecord,
  type RecordKind,
  type SheetKey,
} from "../../workbook/records.js";
import { blocksOf, refuseIfProtected } from "../../workbook/sheets.js";
import { isFormula, type Entry, type Workbook } from "../../workbook/workbook.js";
import type { View } from "../design/view.js";
import type { PipeCell } from "./pipes-edit.js";

interface EarlierCell extends Position {
  entry: Entry;
  /** What took its place, or BY_FORMULA. Version 1 does not say. */
  written?: Cell;
}

/** What a table held before one use of "Use these sizes". */
interface Earlier {
  sheet: SheetKey;
  cells: EarlierCell[];
  marks?: Landmarks;
  /** Version 1 has these in place of marks: headings and rows' names, which must not have moved. */
  landmarks?: (Position & { value: Cell })[];
}

/** Kept in the workbook, because undo does not outlast closing it. */
interface PipesRecord {
  version: 2;
  /** Oldest first. */
  uses: Earlier[];
}

const KIND: RecordKind<PipesRecord> = {
  key: "pipeloss.pipes",
  name: "record of earlier pipes",
  empty: { version: 2, uses: [] },
  isWhole: ({ uses }) => Array.isArray(uses),
};

/** A bore that follows its pipe's name. */
const BY_FORMULA = "=PIPE.BORE(";

function marksIn({ sheet, inputs }: View): Landmarks {
  const cells = cellsWhere(inputs, WHOLE_SHEET).map((at) => ({ ...at, ...contentAt(inputs, at) }));
  return landmarksOf(keyOfSheet(sheet), cells);
}

/** Records what the cells hold before they are written. */
export async function recordEarlierPipes(
  workbook: Workbook,
  before: View,
  after: View,
  pipes: readonly PipeCell[],
): Promise<void> {
  const record = await readRecord(workbook, KIND);
  const cells = pipes.map(({ row, column, ...pipe }) => {
    const { formula, value } = contentAt(before.grid, { row, column });
    const written = pipe.formula ? BY_FORMULA : pipe.value;
    return { row, column, entry: formula ? { formula } : (value ?? ""), written };
  });
  const use = { sheet: keyOfSheet(before.sheet), cells, marks: marksIn(after) };
  await writeRecord(workbook, KIND, { ...record, uses: [...record.uses, use] });
}

/** A use as it stands now. A row is one pipe, and is restored whole or not at all. */
interface Standing {
  use: Earlier;
  moves: Moves;
  restorable: EarlierCell[];
  /** The rows that have been edited since. */
  edited: number[];
}

function standingOf(use: Earlier, view: View): Standing {
  const now = marksIn(view);
  const moves = movesBetween(use.marks ?? now, now);
  const rows = new Map<number, EarlierCell[]>();
  for (const cell of use.cells) {
    const [row, column] = [moves.row(cell.row), moves.column(cell.column)];
    if (row !== undefined && column !== undefined) addTo(rows, row, { ...cell, row, column });
  }

  const shownAt = (at: Position): Cell => {
    const { formula, value } = contentAt(view.grid, at);
    return formula?.startsWith(BY_FORMULA) ? BY_FORMULA : (formula ?? value ?? "");
  };
  // No use ever wrote a plain number.
  const isAsWritten = (cell: EarlierCell): boolean =>
    "written" in cell ? shownAt(cell) === cell.written : typeof shownAt(cell) === "string";
  const isAsBefore = ({ entry, ...at }: EarlierCell): boolean =>
    isFormula(entry) ? contentAt(view.grid, at).formula === entry.formula : shownAt(at) === entry;
  const changed = [...rows].filter(([, cells]) => !cells.every(isAsBefore));
  const edited = changed.filter(([, cells]) => !cells.every(isAsWritten)).map(([row]) => row);
  // A new column keeps its heading while a row has a pipe in it.
  const stays = (row: number): boolean =>
    edited.includes(row) || (edited.length > 0 && row === view.header?.area.top);
  return {
    use,
    moves,
    edited,
    restorable: changed.flatMap(([row, cells]) => (stays(row) ? [] : cells)),
  };
}

/** The latest use on a sheet that has left something to restore. */
async function latestUse(
  workbook: Workbook,
  view: View,
  { uses }: PipesRecord,
): Promise<Standing | undefined> {
  if (uses.length === 0) return undefined;
  const sheets = await workbook.sheets();
  return uses
    .filter(({ sheet }) => findSheet(sheets, sheet)?.id === view.sheet.id)
    .map((use) => standingOf(use, view))
    .findLast(({ restorable }) => restorable.length > 0);
}

export async function hasEarlierPipes(workbook: Workbook, view: View): Promise<boolean> {
  return (await latestUse(workbook, view, await readRecord(workbook, KIND))) !== undefined;
}

/** Puts back what the last use replaced, in each row that has not been edited since. */
export async function restoreEarlierPipes(workbook: Workbook, view: View): Promise<string> {
  const { sheet, grid } = view;
  refuseIfProtected(sheet);
  const record = await readRecord(workbook, KIND);
  const standing = await latestUse(workbook, view, record);
  if (!standing) throw new InputError("This sheet has no earlier pipes to restore.");
  const { use, moves, restorable, edited } = standing;
  const moved = use.landmarks?.find(
    ({ value, ...at }) => (contentAt(grid, at).value ?? null) !== value,
  );
  if (moved)
    throw new InputError(
      `Cell ${cellAddress(moved)} is no longer ${quote(moved.value)}, so the rows may have moved. Put it back as it was, and try again. Nothing was changed.`,
    );

  // The formula parser is large, so it is fetched only now.
  const { movedFormula } = await import(/* webpackChunkName: "moved" */ "../../formulas/moved.js");
  const home = use.sheet.name;
  const followed = (entry: Entry): Entry =>
    isFormula(entry)
      ? {
          formula: movedFormula(entry.formula, home, (name) => (name === home ? moves : undefined)),
        }
      : entry;
  const blocks = blocksOf(restorable.map((cell) => ({ ...cell, entry: followed(cell.entry) })));
  await workbook.edit(sheet.name, { blocks });
  await writeRecord(workbook, KIND, {
    ...record,
    uses: record.uses.filter((other) => other !== use),
  });
  if (edited.length === 0) return "The earlier pipes are back in the table.";
  const rows = listOf(
    edited.map((row) => String(row + 1)),
    "and",
    6,
  );
  return `The earlier pipes are back, except where you have changed one since: ${edited.length > 1 ? "rows" : "row"} ${rows}. Look at ${edited.length > 1 ? "those" : "that"} yourself.`;
}
