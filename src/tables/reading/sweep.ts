import { rowsBetween } from "../../cells/address.js";
import { listOf } from "../../cells/words.js";
import type { Ledger } from "../account/ledger.js";
import { isFigure, textOf } from "../cell-kinds.js";
import type { Grounds } from "../evidence/judge.js";
import { reasonToClear } from "../evidence/rules.js";
import { unreadOf } from "../evidence/unread.js";
import { isMeasured } from "../field.js";
import { describeMissing, type TableBlock } from "../headers/blocks.js";
import { columnsOf } from "../headers/columns.js";
import type { Table } from "../rows/table.js";
import type { Schema } from "../schema.js";
import type { IsIgnored } from "../settings/ignored.js";
import { LIST_HEADINGS } from "../settings/listed.js";
import { orIgnore } from "../settings/remedies.js";
import { isSetting, type SettingKey } from "../settings/setting-list.js";
import { placeOfCell, placeOfRow, rowNumber } from "../source.js";
import { recordComparisons } from "./compared.js";
import { endOfRun } from "./find-settings.js";
import { settleLabelledValues, unsetSettings } from "./labelled-values.js";
import { judgeUnreadColumns, missingInputs } from "./unread-columns.js";

interface SweepContext extends Omit<Grounds, "missing"> {
  /** The job's settings that nothing gave. */
  unset: readonly SettingKey[];
  isIgnored: IsIgnored;
}

/** Another table on the sheet is passed over if it is known or plainly harmless. */
function settleOtherTable<Key extends string>(
  ledger: Ledger,
  block: TableBlock<Key>,
  schema: Schema<Key>,
  { isIgnored, known }: SweepContext,
): void {
  const { source } = ledger;
  const { header, kind, firstRow } = block;
  const patch = { rows: rowsBetween(firstRow, endOfRun(source, block)) };
  const headings = [...header.columns, ...header.others];
  const isHarmless = headings.every(({ heading, index }) => {
    const cells = patch.rows
      .filter((row) => row > header.lastRow && ledger.isOpen(row, index))
      .map((row) => source.cells[row][index] ?? null);
    return reasonToClear(unreadOf(heading, cells), { known, isSuspect: false }) !== undefined;
  });
  if (kind === "known" || isHarmless) ledger.passOver(patch, "as it is another table");
  else if (
    headings.some(({ heading }) => isIgnored(heading)) ||
    isIgnored(`row ${rowNumber(source, firstRow)}`)
  )
    ledger.passOver(patch, "as Ignore says");
  else {
    const remedy = `If it is not a table of ${schema.noun}s, ${orIgnore(`row ${rowNumber(source, firstRow)}`)}.`;
    ledger.doubt(
      patch,
      placeOfRow(source, firstRow),
      `the table here was not read, because ${describeMissing(header, schema)} ${remedy}`,
    );
  }
}

/**
 * Settles whatever is left. Text is a title or a note; figures that could be a row of the table are
 * a doubt.
 */
function settleStrays(
  ledger: Ledger,
  tableColumns: ReadonlySet<number>,
  isIgnored: IsIgnored,
): void {
  const { source } = ledger;
  // The columns in which text has stood over an unbroken run of cells.
  let headed = new Set<number>();
  for (const [row, cells] of source.cells.entries()) {
    const open = ledger.openColumns(row);
    const figures = open.filter((column) => isFigure(cells[column]));
    const name = `row ${rowNumber(source, row)}`;
    const isUnderTable = figures.some((column) => tableColumns.has(column)) && open.length > 1;
    const isLoose = figures.length > 1 && !figures.every((column) => headed.has(column));
    if (!isUnderTable && !isLoose)
      ledger.passOver(
        { rows: [row] },
        figures.length > 0 ? "as they stand apart from the table" : "as they are titles or notes",
      );
    else if (isIgnored(name)) ledger.passOver({ rows: [row] }, "as Ignore says");
    else
      ledger.doubt(
        { rows: [row] },
        placeOfRow(source, row),
        `these figures are outside the table, and were not used. Move them into it, or ${orIgnore(name)}.`,
      );
    headed = new Set(open.filter((column) => textOf(cells[column]) || headed.has(column)));
  }
}

/**
 * What only a workbook's file shows: rows that are hidden, and formulas that may not have been
 * calculated.
 */
function noteUnseen({ source, rows }: Table<string>, ledger: Ledger): void {
  const hidden = rows
    .filter(({ index }) => source.hiddenRows?.has(index))
    .map(({ index }) => String(rowNumber(source, index)));
  if (hidden.length > 0)
    ledger.notebook.note(`Hidden rows are counted like any other: ${listOf(hidden)}.`);
  for (const { row, column } of source.unsureCells ?? []) {
    if (ledger.fateAt(row, column) !== "used") continue;
    const text =
      "its formula's saved value was read as 0, but the workbook may never have been calculated. Open it in Excel and save it, or type the 0.";
    ledger.notebook.doubt(placeOfCell(source, row, column), text);
  }
}

/**
 * Gives a fate to every cell that the job did not read. Without a table, the source is a sheet of
 * settings.
 */
export function sweep(
  ledger: Ledger,
  context: SweepContext,
  table?: Table<string>,
  blocks: TableBlock<string>[] = [],
): void {
  const parts = table?.parts ?? [];
  const read = parts.flatMap(({ layout }) => columnsOf(layout.columns));
  const unread = parts.flatMap((part) => part.unread);
  const headed = new Set(
    [...read, ...unread]
      .filter(({ heading }) => heading !== LIST_HEADINGS[0])
      .map(({ index }) => index),
  );
  const data = new Set(table?.rows.map(({ index }) => index));

  for (const block of blocks)
    if (table && block.kind !== "own") settleOtherTable(ledger, block, table.schema, context);
  const { isIgnored, unset } = context;
  const columns = table ? missingInputs(table, parts[0]) : [];
  const missing = [...unsetSettings(unset), ...columns.filter(({ field }) => !isSetting(field))];
  for (const row of ledger.source.cells.keys()) {
    const mayLabel = (column: number): boolean => !data.has(row) || !headed.has(column);
    settleLabelledValues(ledger, row, mayLabel, { ...context, missing }, isIgnored);
  }
  if (table) {
    const compared = parts.flatMap((part) =>
      judgeUnreadColumns(
        table,
        part,
        { ...context, missing: missingInputs(table, part) },
        isIgnored,
      ),
    );
    recordComparisons(compared, table.schema.noun, ledger.notebook);
    noteUnseen(table, ledger);
  }
  settleStrays(
    ledger,
    new Set(read.filter(({ field }) => isMeasured(field)).map(({ index }) => index)),
    context.isIgnored,
  );
}
