import { isBlank, type Cell } from "../../cell.js";
import { readQuantity, rejectErrorCell, type Field } from "../field.js";
import type { HeaderColumn } from "../headers/header.js";
import { atPlace, InputError } from "../../input-error.js";
import type { DecimalMark } from "../../units/numbers.js";
import { placeOfCell, rowNumber, type Source } from "../source.js";
import { toSI, type Quantity } from "../../units/units.js";

export interface Column<Key> extends HeaderColumn<Key> {
  field: Field;
}

/** What all the rows of a table share. */
export interface Layout<Key extends string> {
  source: Source;
  columns: Partial<Record<Key, Column<Key>>>;
  decimalMark?: DecimalMark;
}

/** Blank, or the dash that people type for "none". */
export function isEmpty(cell: Cell | undefined): boolean {
  return isBlank(cell) || (typeof cell === "string" && /^\s*[-–—]\s*$/.test(cell));
}

/** One row of a table. Whatever goes wrong in reading it names the cell. */
export class Row<Key extends string> {
  constructor(
    private readonly layout: Layout<string>,
    /** Its index in the source. */
    readonly index: number,
  ) {}

  /** What the cell holds, or null if it is empty or there is no such column. */
  cell(key: Key): Cell {
    const column = this.layout.columns[key];
    const cell = column && this.layout.source.cells[this.index][column.index];
    return cell === undefined || isEmpty(cell) ? null : cell;
  }

  /** Whether a cell in which 0 would mean nothing is filled in. */
  has(key: Key): boolean {
    const cell = this.cell(key);
    return cell !== null && !(cell === 0 && this.layout.source.blanksMayBeZero);
  }

  text(key: Key): string | undefined {
    const cell = this.cell(key);
    if (cell === null) return undefined;
    this.at(key, () => rejectErrorCell(cell));
    return String(cell).trim();
  }

  quantity(key: Key): Quantity | undefined {
    const column = this.layout.columns[key];
    const cell = this.cell(key);
    if (!column || cell === null) return undefined;
    return this.at(key, () =>
      readQuantity(cell, column.field, column.unit, this.layout.decimalMark),
    );
  }

  /** In SI units. */
  number(key: Key, density?: number): number | undefined {
    const quantity = this.quantity(key);
    return quantity && toSI(quantity, density);
  }

  requiredNumber(key: Key): number {
    return this.number(key) ?? this.failAsBlank(key);
  }

  requiredText(key: Key): string {
    return this.text(key) ?? this.failAsBlank(key);
  }

  failAsBlank(key: Key): never {
    return this.fail(key, "the cell is blank. Fill it in, or delete the row.");
  }

  fail(key: Key, message: string): never {
    throw new InputError(`${this.place(key)}: ${message}`);
  }

  /** Runs `work`, and blames this cell for any InputError. */
  at<T>(key: Key, work: () => T): T {
    return atPlace(() => this.place(key), work);
  }

  place(key: Key): string {
    const { source, columns } = this.layout;
    const column = columns[key];
    if (!column) return `${source.name}, row ${rowNumber(source, this.index)}`;
    return placeOfCell(source, this.index, column.index, column.heading);
  }
}
