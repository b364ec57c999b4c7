import { rowsBetween } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import { countOf } from "../../cells/words.js";
import { parsePlainNumber } from "../../units/numbers.js";
import type { Ledger } from "../account/ledger.js";
import { isFigure } from "../cell-kinds.js";
import { isMeasured } from "../field.js";
import type { TableBlock } from "../headers/blocks.js";
import { columnsOf, resolveColumns, type ColumnContext } from "../headers/columns.js";
import { headingsOf } from "../headers/header.js";
import type { Schema } from "../schema.js";
import { orReadAs } from "../settings/remedies.js";
import type { TypedSettings } from "../settings/settings.js";
import { placeOfCell, placeOfRow, type Source } from "../source.js";
import { decideDecimalMark } from "./decimal-mark.js";
import { kindOfRow, repeatsUnits, type RowKind } from "./row-kinds.js";
import { Row, type Layout } from "./row.js";
import type { Break, Part, Table } from "./table.js";
import { findTotals } from "./totals.js";

/** An unquoted "1,100" in a comma-separated file pushes the rest of its row one column along. */
export function rejectOverflow(source: Source, row: number, width: number): void {
  if (source.separator !== "," || parsePlainNumber(String(source.cells[row][width])) === undefined)
    return;
  throw new InputError(
    `${placeOfRow(source, row)}: there are more values than headings. Put quotes round any number that has a comma in it, or head the extra column.`,
  );
}

/**
 * Gives a header's own cells their fate. Lines above a heading that are no part of it are left
 * open.
 */
function useHeadings({ header }: TableBlock<string>, ledger: Ledger): void {
  for (const { index, firstRow } of headingsOf(header)) {
    for (let row = firstRow; row <= header.lastRow; row++) ledger.use(row, index);
  }
}

/** Says which columns were not read by their headings alone. */
function explainColumns({ columns, ledger, scoped }: Layout<string>): void {
  const { source, notebook } = ledger;
  for (const { rival, choice, index, firstRow, heading, name } of columnsOf(columns)) {
    const place = placeOfCell(source, firstRow, index, heading);
    if (rival)
      notebook.doubt(
        place,
        `it was read as the flow through each section, but "${rival}" may be meant to stand over it. If so, ${orReadAs(scoped(name), "Outflow")}; if not, ${orReadAs(scoped(name), "Through flow")}.`,
      );
    if (choice?.guess === "doubtful")
      notebook.doubt(
        place,
        `it was read as the ${choice.meaning}, which the table needs and no heading names. If that is right, ${orReadAs(scoped(name), choice.meaning)}; if not, say there what it is.`,
      );
    else if (choice) notebook.note(`"${heading || name}" was read as the ${choice.meaning}.`);
  }
}

interface TableContext<Key extends string> extends ColumnContext {
  isData: (row: Row<Key>) => boolean;
  scoped: Layout<Key>["scoped"];
}

/** Sorts the rows under one header. Totals are still among its `rows`. */
function readPart<Key extends string>(
  block: TableBlock<Key>,
  schema: Schema<Key>,
  context: TableContext<Key>,
  settings: TypedSettings,
): Part<Key> & { breaks: Break<Key>[] } {
  const { header, endRow } = block;
  const { ledger } = context;
  const { source } = ledger;
  const body = rowsBetween(header.lastRow + 1, endRow);
  useHeadings(block, ledger);
  const { columns, unread } = resolveColumns(header, body, schema, context);
  const layout: Layout<Key> = { ledger, columns, settings, scoped: context.scoped };
  const read = columnsOf(columns).filter(({ field }) => !field.isAside);
  const asides = columnsOf(columns).filter(({ field }) => field.isAside);
  explainColumns(layout);
  const proof = read.filter(({ key }) => schema.proof.includes(key));
  const width = Math.max(...headingsOf(header).map(({ index }) => index + 1));
  const right = Math.max(...read.map(({ index }) => index));

  const rows: Row<Key>[] = [];
  const breaks: Break<Key>[] = [{ kind: "header", row: new Row(layout, header.lastRow) }];
  let followsData = true;
  for (const index of body) {
    const row = new Row<Key>(layout, index);
    const cells = source.cells[index]
      .slice(0, right + 1)
      .map((cell, column) => (ledger.isOpen(index, column) ? cell : null));
    if (repeatsUnits(source, index, read)) {
      columnsOf(columns).forEach((column) => ledger.use(index, column.index));
      continue;
    }
    const kind: RowKind = context.isData(row)
      ? "figures"
      : kindOfRow(cells, read, proof, followsData);
    followsData = kind === "figures" && (followsData || cells.filter(isFigure).length > 1);
    if (kind === "figures" && ledger.isOpen(index, width)) rejectOverflow(source, index, width);
    if (kind === "figures") rows.push(row);
    else breaks.push({ kind, row });
  }
  const measured = read.filter(({ field }) => isMeasured(field));
  layout.decimalMark = decideDecimalMark(
    source,
    rows.map(({ index }) => index),
    measured,
    [...unread, ...asides],
  );
  return { layout, rows, unread, body, headerRow: header.lastRow, breaks };
}

function breaksAboveEach<Key extends string>(
  rows: Row<Key>[],
  breaks: Break<Key>[],
): Table<Key>["breaksAbove"] {
  const above: Table<Key>["breaksAbove"] = new Map();
  let next = 0;
  for (const item of breaks.sort((a, b) => a.row.index - b.row.index)) {
    while (next < rows.length && rows[next].index < item.row.index) next++;
    if (next === rows.length) break;
    if (!above.has(rows[next])) above.set(rows[next], []);
    above.get(rows[next])?.push(item);
  }
  return above;
}

/**
 * Reads a source's tables of one kind, from among titles, notes, totals and settings.
 * @param settings those of each table, where several are stacked
 */
export function readTable<Key extends string>(
  blocks: TableBlock<Key>[],
  schema: Schema<Key>,
  context: TableContext<Key>,
  settings: TypedSettings[],
): Table<Key> {
  const { ledger } = context;
  const { source } = ledger;
  const own = blocks.filter(({ kind }) => kind === "own");
  const parts = own.map((block, index) => readPart(block, schema, context, settings[index] ?? {}));
  const totals = findTotals(
    parts.flatMap(({ rows }) => rows),
    schema,
    context.isData,
  );
  for (const part of parts) part.rows = part.rows.filter((row) => !totals.has(row));
  for (const { index } of totals) ledger.passOver({ rows: [index] }, "as they are totals");

  const rows = parts.flatMap((part) => part.rows);
  if (rows.length === 0)
    throw new InputError(
      `${source.name}: there are no ${schema.noun}s under the header. Fill in a row for each.`,
    );
  if (rows.length > schema.maxRows)
    throw new InputError(
      `${source.name}: the limit is ${countOf(schema.maxRows, schema.noun)}. Split the table.`,
    );
  const breaks = [
    ...parts.flatMap((part) => part.breaks),
    ...[...totals].map((row) => ({ kind: "total" as const, row })),
  ];
  return {
    source,
    schema,
    columns: parts.reduce((all, { layout }) => ({ ...layout.columns, ...all }), {}),
    rows,
    breaksAbove: breaksAboveEach(rows, breaks),
    parts,
    waived: new Set(),
  };
}
