import { isBlank } from "../../cells/cell.js";
import { listOf } from "../../cells/words.js";
import { isFilled } from "../cell-kinds.js";
import { rowNumber, type Source } from "../source.js";
import { FATES, type Fate, type TableAccount } from "./account.js";
import type { Notebook } from "./notebook.js";

/** Rows and columns of a source. */
interface CellPatch {
  rows: readonly number[];
  /** Undefined for whole rows. */
  columns?: readonly number[];
}

const OPEN = 0;

/**
 * The fate of each cell of one source. A cell is used only by being read, is passed over only with
 * a reason, and is in doubt only with a remedy. What is still open at the end is swept up.
 */
export class Ledger {
  /** A byte for each cell, row after row. */
  private readonly fates: Uint8Array;
  private readonly rowStarts = [0];
  private readonly passed = new Map<string, { rows: Set<number>; names: Set<string> }>();

  constructor(
    readonly source: Source,
    readonly notebook: Notebook,
  ) {
    for (const [row, { length }] of source.cells.entries())
      this.rowStarts.push(this.rowStarts[row] + length);
    this.fates = new Uint8Array(this.rowStarts[source.cells.length]);
  }

  fateAt(row: number, column: number): Fate | undefined {
    return column < this.source.cells[row].length
      ? FATES[this.fates[this.rowStarts[row] + column] - 1]
      : undefined;
  }

  /** Whether a cell holds something, and has no fate yet. */
  isOpen(row: number, column: number): boolean {
    const cells = this.source.cells[row];
    return (
      column < cells.length &&
      this.fates[this.rowStarts[row] + column] === OPEN &&
      !isBlank(cells[column])
    );
  }

  openColumns(row: number): number[] {
    const open: number[] = [];
    for (let column = 0; column < this.source.cells[row].length; column++)
      if (this.isOpen(row, column)) open.push(column);
    return open;
  }

  use(row: number, column: number): void {
    this.set(row, column, "used");
  }

  /** @param name what the note calls these cells, if not by their rows */
  passOver(patch: CellPatch, reason: string, name?: string): void {
    const rows = this.settle(patch, "passed over");
    if (rows.length === 0) return;
    const places = this.passed.get(reason) ?? { rows: new Set(), names: new Set() };
    this.passed.set(reason, places);
    if (name) places.names.add(name);
    else rows.forEach((row) => places.rows.add(row));
  }

  /** @param text how the cells were read, and how to settle it */
  doubt(patch: CellPatch, place: string, text: string): void {
    this.settle(patch, "doubt");
    this.notebook.doubt(place, text);
  }

  /** Puts what was passed over in the notes, and counts the fates. */
  close(prefix: string): Pick<TableAccount, "fates" | "extent"> {
    for (const [reason, { rows, names }] of this.passed) {
      const numbers = [...rows]
        .sort((a, b) => a - b)
        .map((row) => String(rowNumber(this.source, row)));
      const inRows =
        numbers.length > 0 ? [`row${numbers.length > 1 ? "s" : ""} ${listOf(numbers)}`] : [];
      this.notebook.note(
        `${prefix}Not used, ${reason}: ${listOf([...names, ...inRows], "and", 30)}.`,
      );
    }
    const fates = { used: 0, "passed over": 0, doubt: 0 };
    const origin = this.source.origin ?? { row: 0, column: 0 };
    const extent = { top: Infinity, left: Infinity, bottom: 0, right: 0 };
    for (const [row, cells] of this.source.cells.entries()) {
      for (const [column, cell] of cells.entries()) {
        const fate = isBlank(cell) ? undefined : this.fateAt(row, column);
        if (fate) fates[fate]++;
        if (!fate || fate === "passed over") continue;
        extent.top = Math.min(extent.top, origin.row + row);
        extent.left = Math.min(extent.left, origin.column + column);
        extent.bottom = origin.row + row;
        extent.right = Math.max(extent.right, origin.column + column);
      }
    }
    return { fates, extent };
  }

  private set(row: number, column: number, fate: Fate): void {
    if (column < this.source.cells[row].length)
      this.fates[this.rowStarts[row] + column] = FATES.indexOf(fate) + 1;
  }

  /**
   * Gives the open cells their fate. Returns the rows in which that was more than dashes and zeros
   * for blanks.
   */
  private settle({ rows, columns }: CellPatch, fate: Fate): number[] {
    return rows.filter((row) => {
      const open = columns?.filter((column) => this.isOpen(row, column)) ?? this.openColumns(row);
      open.forEach((column) => this.set(row, column, fate));
      return open.some((column) => isFilled(this.source, this.source.cells[row][column]));
    });
  }
}
