import { SECTIONS_SCHEMA, UNSIZED_SCHEMA } from "../../catalogue/section-columns.js";
import type { Cell, Cells } from "../../cell.js";
import { atPlace, attempt, InputError } from "../../input-error.js";
import { PIPES_SCHEMA } from "../../network/read/read-links.js";
import { NODES_SCHEMA } from "../../network/read/read-nodes.js";
import { rowsBetween, type Position } from "../../tables/address.js";
import { isFigure } from "../../tables/cell-kinds.js";
import { isMeasured } from "../../tables/field.js";
import { findBlocks } from "../../tables/headers/blocks.js";
import { decideDecimalMark } from "../../tables/rows/decimal-mark.js";
import type { Schema } from "../../tables/schema.js";
import { placeOfCell, type Source } from "../../tables/source.js";
import { provenMark, readNumber, splitNumber, type DecimalMark } from "../../units/numbers.js";

const SCHEMAS: Schema<string>[] = [PIPES_SCHEMA, SECTIONS_SCHEMA, UNSIZED_SCHEMA, NODES_SCHEMA];
/** Figures and separators alone. One that starts with a spare 0, or is very long, is a code. */
const BARE_NUMBER = /^\s*[+\-−]?(?!0\d|\d{16})[\d.,][\d.,\s'’]*(e[+-]?\d+)?\s*$/i;
const WHOLE_NUMBER = /^[1-9]\d{0,14}$/;

/** What the table reader takes a row's columns for. */
interface Roles {
  measured: number[];
  named: number[];
}

/** By row, for the rows of figures of any table that Pipeloss knows. */
function rolesIn(source: Source): Map<number, Roles> {
  const roles = new Map<number, Roles>();
  for (const schema of SCHEMAS) {
    for (const { kind, header, endRow } of findBlocks(source, schema)) {
      if (kind !== "own") continue;
      const own: Roles = { measured: [], named: [] };
      for (const { key, index } of header.columns)
        own[isMeasured(schema.fields[key]) ? "measured" : "named"].push(index);
      for (const row of rowsBetween(header.lastRow + 1, endRow)) {
        const hasFigures = own.measured.some((column) => isFigure(source.cells[row][column]));
        if (hasFigures && !roles.has(row)) roles.set(row, own);
      }
    }
  }
  return roles;
}

/** Undefined if nothing shows it, and an error if both marks are used. */
function markOf(source: Source, roles: Map<number, Roles>): DecimalMark | InputError | undefined {
  const width = source.cells.reduce((most, row) => Math.max(most, row.length), 0);
  const all = rowsBetween(0, width).map((index) => ({ index, heading: "" }));
  const [first] = roles.values();
  if (!first)
    return attempt(() => decideDecimalMark(source, rowsBetween(0, source.cells.length), all, []));
  const rows = [...roles.keys()].filter(
    (row) => String(roles.get(row)?.measured) === String(first.measured),
  );
  const read = all.filter(({ index }) => first.measured.includes(index));
  const others = all.filter(
    ({ index }) => !first.measured.includes(index) && !first.named.includes(index),
  );
  return attempt(() => decideDecimalMark(source, rows, read, others));
}

/**
 * A CSV file's cells, with its numbers read as the command reads them.
 * `unsure` are those that look like numbers, and stay text because their decimal mark is unclear.
 */
export function withNumbers(source: Source): { cells: Cells; unsure: Position[] } {
  const roles = rolesIn(source);
  const found = markOf(source, roles);
  const mark = found instanceof InputError ? undefined : found;
  const unsure: Position[] = [];

  function valueOf(text: string, row: number, column: number): Cell {
    const { named = [], measured = [] } = roles.get(row) ?? {};
    // Section 1.10 is not section 1.1.
    if (named.includes(column)) return WHOLE_NUMBER.test(text) ? Number(text) : text;
    const typed = splitNumber(text);
    if (!typed) return text;
    const proven = provenMark(typed);
    const place = (): string => placeOfCell(source, row, column);
    const value = attempt(() => atPlace(place, () => readNumber(typed, mark)));
    const isAmbiguous = value instanceof InputError;
    // On a sheet, nothing would be left to show that this point may not be a decimal mark.
    if (isAmbiguous && !found && measured.includes(column) && /^\d+\.\d+$/.test(typed.digits))
      throw value;

    if (!BARE_NUMBER.test(text) || typed.suffix) {
      const isGrouped = !isAmbiguous && !proven && mark && !typed.digits.includes(mark);
      return isGrouped && measured.includes(column)
        ? text.replace(/(?<=\d)[.,](?=\d{3})/, "")
        : text;
    }
    if (!isAmbiguous && (!proven || !found || proven === mark)) return value;
    unsure.push({ row, column });
    return text;
  }

  const cells = source.cells.map((texts, row) =>
    texts.map((text, column) => (text ? valueOf(String(text), row, column) : null)),
  );
  return { cells, unsure };
}
