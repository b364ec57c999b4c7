import { isBlank, type Cell } from "../../cells/cell.js";
import { addTo } from "../../cells/groups.js";
import { atPlace, attempt, InputError } from "../../cells/input-error.js";
import { nameKey } from "../../cells/words.js";
import type { DecimalMark } from "../../units/numbers.js";
import { toSI, type Quantity } from "../../units/units.js";
import type { Ledger } from "../account/ledger.js";
import { isEmpty, isFilled, mayBeBlank, noteOnZero } from "../cell-kinds.js";
import { readQuantity, readRange, rejectErrorCell, statesUnit, unknownUnit } from "../field.js";
import type { Column, Columns } from "../headers/columns.js";
import { headingAsRead } from "../headers/header.js";
import { splitHeading } from "../heading.js";
import { orIgnore, orReadAs } from "../settings/remedies.js";
import type { TypedSettings } from "../settings/settings.js";
import { placeOfCell, placeOfRow, type Source } from "../source.js";

/** What the rows under one header share. */
export interface Layout<Key extends string> {
  ledger: Ledger;
  columns: Columns<Key>;
  /** What the Columns setting must call a column, so as to mean this table's and no other's. */
  scoped: (name: string) => string;
  decimalMark?: DecimalMark;
  /** Those that stand with this table alone, where several are stacked. */
  settings: TypedSettings;
}

/** Two units of one figure are each rounded in their own way. */
const TWIN_TOLERANCE = 0.01;

const areTwins = (a: Quantity, b: Quantity): boolean =>
  Math.abs(toSI(a) - toSI(b)) <= TWIN_TOLERANCE * Math.abs(toSI(a));

/**
 * One row of a table. A cell counts as used once it is read here, and whatever goes wrong names the
 * cell.
 */
export class Row<Key extends string> {
  constructor(
    readonly layout: Layout<string>,
    /** Its index in the source. */
    readonly index: number,
  ) {}

  get source(): Source {
    return this.layout.ledger.source;
  }

  column(key: Key): Column<string> | undefined {
    return this.layout.columns[key];
  }

  /**
   * What the cell holds, or null if it is empty or there is no such column. Looking is not using.
   */
  peek(key: Key): Cell {
    const column = this.filledColumn(key);
    return column ? this.cellIn(column) : null;
  }

  /** Whether a cell in which 0 would mean nothing is filled in. */
  has(key: Key): boolean {
    return isFilled(this.source, this.peek(key));
  }

  /** Whether the cell says "none", where a blank would say nothing. */
  hasDash(key: Key): boolean {
    const column = this.column(key);
    const cell = column ? this.cellIn(column) : null;
    return !isBlank(cell) && isEmpty(cell);
  }

  /** Whether the cell holds a 0 that could have been a blank. */
  mayBeBlank(key: Key): boolean {
    return mayBeBlank(this.source, this.peek(key));
  }

  /** Whether nothing but the Units setting says what the cell's number is in. */
  isBare(key: Key): boolean {
    return this.filledColumn(key)?.isBare === true && !statesUnit(this.peek(key));
  }

  text(key: Key): string | undefined {
    const textIn = (cell: Cell): string => {
      rejectErrorCell(cell);
      return String(cell).trim();
    };
    return this.read(key, textIn, (a, b) => nameKey(a) === nameKey(b));
  }

  quantity(key: Key): Quantity | undefined {
    const quantityIn = (cell: Cell, { field, unit, strangeUnit }: Column<string>): Quantity => {
      if (strangeUnit) throw unknownUnit(field, strangeUnit);
      return readQuantity(cell, field, unit, this.layout.decimalMark);
    };
    return this.read(key, quantityIn, areTwins);
  }

  /** In SI units. */
  number(key: Key, density?: number): number | undefined {
    const quantity = this.quantity(key);
    return quantity && toSI(quantity, density);
  }

  /** The ends of a range such as "0.5-4" or "50 to 400 kPa". */
  range(key: Key): [Quantity, Quantity] | undefined {
    const rangeIn = (
      cell: Cell,
      { field, unit, strangeUnit }: Column<string>,
    ): [Quantity, Quantity] => {
      if (strangeUnit) throw unknownUnit(field, strangeUnit);
      return readRange(cell, field, unit, this.layout.decimalMark);
    };
    return this.read(key, rangeIn, (a, b) => a.every((end, at) => areTwins(end, b[at])));
  }

  /** For a field whose columns add: the row as if it had only one of them, for each in turn. */
  byName(key: Key): Row<Key>[] {
    const column = this.column(key);
    const named = new Map<string, Column<string>[]>();
    for (const each of column ? [column, ...column.twins] : [])
      addTo(named, nameKey(splitHeading(each.heading).name), each);
    return [...named.values()].map(
      ([first, ...twins]) =>
        new Row({ ...this.layout, columns: { [key]: { ...first, twins } } }, this.index),
    );
  }

  /** In SI units, or NaN, for telling what kind of row this is. Looking is not using. */
  peekNumber(key: Key): number {
    const column = this.filledColumn(key);
    const quantity =
      column &&
      attempt(() =>
        readQuantity(this.cellIn(column), column.field, column.unit, this.layout.decimalMark),
      );
    return !quantity || quantity instanceof InputError ? NaN : toSI(quantity);
  }

  requiredNumber(key: Key): number {
    const column = this.column(key);
    if (column && this.mayBeBlank(key)) this.note(noteOnZero(`Each ${column.field.label}`));
    return this.number(key) ?? this.failAsBlank(key);
  }

  requiredText(key: Key): string {
    return this.text(key) ?? this.failAsBlank(key);
  }

  /** The remedy that leaves a column out. */
  orIgnore(key: Key): string {
    return orIgnore(this.column(key)?.name ?? "");
  }

  /** The remedy that reads a column as something else. */
  orReadAs(key: Key, meaning: string): string {
    return orReadAs(this.layout.scoped(this.column(key)?.name ?? ""), meaning);
  }

  /** The words that say what a column is: its heading, unless the Columns setting says otherwise. */
  meaning(key: Key): string {
    const column = this.column(key);
    return column ? headingAsRead(column) : "";
  }

  passOver(key: Key, reason: string): void {
    const column = this.column(key);
    if (!column) return;
    const columns = [column, ...column.twins].map(({ index }) => index);
    this.layout.ledger.passOver({ rows: [this.index], columns }, reason, `"${column.heading}"`);
  }

  /** @param zone given if no other zone is touched */
  doubt(key: Key, text: string, zone?: string): void {
    this.layout.ledger.notebook.doubt(this.place(key), text, zone);
  }

  note(text: string): void {
    this.layout.ledger.notebook.note(text);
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
    const column = this.filledColumn(key) ?? this.column(key);
    return column ? this.placeIn(column) : placeOfRow(this.source, this.index);
  }

  private placeIn({ index, heading }: Column<string>): string {
    return placeOfCell(this.source, this.index, index, heading);
  }

  private cellIn({ index }: Column<string>): Cell {
    return this.source.cells[this.index][index] ?? null;
  }

  /** The column, or failing that one of its twins, in which this row has something. */
  private filledColumn(key: Key): Column<string> | undefined {
    const column = this.column(key);
    if (!column) return undefined;
    const twin = column.twins.find((other) => isFilled(this.source, this.cellIn(other)));
    if (twin && !isFilled(this.source, this.cellIn(column))) return twin;
    return !isEmpty(this.cellIn(column)) ? column : undefined;
  }

  private read<Value>(
    key: Key,
    valueIn: (cell: Cell, column: Column<string>) => Value,
    agree: (a: Value, b: Value) => boolean,
  ): Value | undefined {
    const column = this.filledColumn(key);
    if (!column) return undefined;
    const use = (from: Column<string>): Value => {
      this.layout.ledger.use(this.index, from.index);
      return atPlace(
        () => this.placeIn(from),
        () => valueIn(this.cellIn(from), from),
      );
    };
    const value = use(column);
    for (const twin of column.twins) {
      if (!isFilled(this.source, this.cellIn(twin)) || agree(value, use(twin))) continue;
      throw new InputError(
        `${this.placeIn(twin)}: "${column.heading}" is the ${column.field.label} too, and they differ. Correct one, or ${orIgnore(twin.name)}.`,
      );
    }
    return value;
  }
}
