import { rowsBetween } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import { remembered } from "../../cells/words.js";
import { isUnit } from "../../units/unit-names.js";
import {
  isFigure,
  isFilled,
  LABEL_REACH,
  labelColumnOf,
  looksNumeric,
  textOf,
} from "../cell-kinds.js";
import type { TableBlock } from "../headers/blocks.js";
import { headingsOf, type Headed } from "../headers/header.js";
import { matchHeading, splitHeading } from "../heading.js";
import type { Term } from "../languages/language.js";
import { means } from "../languages/vocabulary.js";
import { isListed, listsBeside } from "../settings/listed.js";
import { settingAt, type SettingCells } from "../settings/setting-cells.js";
import { SETTINGS } from "../settings/setting-list.js";
import { placeOfRow, type Source } from "../source.js";

/** A setting that stands on the table's own sheet. */
export interface FoundSetting extends SettingCells {
  place: string;
  /**
   * Where it stands among the tables: 0 is above the first, 1 beside the first, 2 under it, and so
   * on.
   */
  slot: number;
  /** It is in the sheet's one list, which serves every table that it runs past. */
  isForAll: boolean;
}

/**
 * Whether a row's figures in the table's columns are all values of labels, as in "Inlet pressure,
 * 30".
 */
function isLabelled(cells: Cell[], read: ReadonlySet<number>): boolean {
  return [...read].every((index) => !isFigure(cells[index]) || labelColumnOf(cells, index) >= 0);
}

const namesSetting = remembered((label) => matchHeading(label, SETTINGS) !== undefined);

/**
 * Names and pipes may stand before each of a row's figures, so two figures are data unless they are
 * settings.
 */
function isRowOfData(cells: Cell[], read: ReadonlySet<number>): boolean {
  if (!isLabelled(cells, read)) return true;
  const labels = [...read]
    .filter((index) => isFigure(cells[index]))
    .map((index) => textOf(cells[labelColumnOf(cells, index)]));
  const hasMore = [...read].filter((index) => textOf(cells[index])).length > labels.length;
  const isSymbol = labels.some((label) => label.length <= 2);
  return (
    (labels.length > 1 && !labels.every(namesSetting)) ||
    (isSymbol && hasMore && !cells.some((cell) => isUnit(textOf(cell))))
  );
}

/** The settings along a row that start in one of the columns allowed. */
function settingsInRow(
  source: Source,
  row: number,
  mayStart: (column: number) => boolean = () => true,
  endAfter: (column: number) => number = () => Infinity,
): SettingCells[] {
  const found: SettingCells[] = [];
  const cells = source.cells[row];
  for (let column = 0; column < cells.length; column++) {
    const setting =
      mayStart(column) && textOf(cells[column])
        ? settingAt(source, { row, column }, endAfter(column))
        : undefined;
    if (!setting) continue;
    found.push(setting);
    column = Math.max(...setting.positions.map((position) => position.column));
  }
  return found;
}

const placed =
  (source: Source, slot: number) =>
  (setting: SettingCells): FoundSetting => ({
    ...setting,
    slot,
    isForAll: listsBeside(source).length === 1 && isListed(source, setting.positions[0]),
    place: placeOfRow(source, setting.positions[0].row),
  });

/** Where headings start again after a gap. A name that is left blank takes no value from there. */
function nextTableAfter(column: number, headed: ReadonlySet<number>): number {
  // As in "Setting, , Value".
  const isSpread = headed.has(column) && !headed.has(column + 1);
  const starts = [...headed].filter((index) => index > column + 1 && !headed.has(index - 1));
  return isSpread ? Infinity : Math.min(...starts);
}

/** The settings beside one table and under it. */
function settingsOfTable(
  source: Source,
  { header, firstRow, endRow }: TableBlock<string>,
  slot: number,
  proof: readonly string[],
): FoundSetting[] {
  const indexes = (columns: Headed[]): Set<number> => new Set(columns.map(({ index }) => index));
  const [read, others, results] = [header.columns, header.others, header.results].map(indexes);
  const headed = indexes(headingsOf(header));
  const isFree = (column: number): boolean => !read.has(column) && !results.has(column);
  const isData = (row: number): boolean => isRowOfData(source.cells[row], read);
  const proven = indexes(header.columns.filter(({ key }) => proof.includes(key)));
  const rows = rowsBetween(firstRow, endRow);
  const lastData = rows.findLast(isData) ?? header.lastRow;
  const gap =
    rows.find(
      (row) => row > lastData && !source.cells[row].some((cell) => isFilled(source, cell)),
    ) ?? endRow;

  function settingsIn(row: number): SettingCells[] {
    if (row <= header.lastRow) {
      const headings = headingsOf(header);
      const taken = indexes(headings.filter((heading) => heading.firstRow <= row));
      return settingsInRow(source, row, (column) => !taken.has(column));
    }
    if (!isData(row)) {
      const found = settingsInRow(
        source,
        row,
        (column) => !results.has(column),
        (column) => (others.has(column) ? nextTableAfter(column, headed) : Infinity),
      );
      // In the table's own columns, "C" or "E" is the name of a row, unless it stands well clear.
      const isName = (column: number): boolean => (row > gap ? proven : read).has(column);
      return found.filter(({ name, positions }) => name.length > 2 || !isName(positions[0].column));
    }
    // A remark on one section is no setting for them all, so under a heading a name needs a value
    // beside it.
    const hasValue = (column: number): boolean =>
      source.cells[row]
        .slice(column + 1, column + 1 + LABEL_REACH)
        .some((cell) => isFilled(source, cell));
    const found = settingsInRow(
      source,
      row,
      (column) => isFree(column) && (!others.has(column) || hasValue(column)),
      (column) =>
        Math.min(nextTableAfter(column, headed), ...[...read].filter((index) => index > column)),
    );
    return found.filter(
      ({ positions }) => positions.length > 1 || !others.has(positions[0].column),
    );
  }

  // A setting that is left blank does not take the result beside it for its value.
  const isClear = ({ positions }: SettingCells): boolean =>
    !positions.some(({ column }) => results.has(column));
  return rows.flatMap((row) =>
    settingsIn(row)
      .filter(isClear)
      .map(placed(source, row > lastData ? slot + 1 : slot)),
  );
}

/**
 * Finds the settings above, below and beside a source's tables.
 * @param proof the columns that only a row of data fills in
 */
export function findSettings(
  source: Source,
  blocks: readonly TableBlock<string>[],
  proof: readonly string[] = [],
): FoundSetting[] {
  let slot = 0;
  const between = (first: number, end: number): FoundSetting[] =>
    rowsBetween(first, end)
      .flatMap((row) => settingsInRow(source, row))
      .map(placed(source, slot));

  const above = between(0, blocks.at(0)?.firstRow ?? source.cells.length);
  const rest = blocks.flatMap((block) => {
    if (block.kind !== "own")
      return between(
        block.kind === "known" ? endOfRun(source, block) : block.firstRow,
        block.endRow,
      );
    slot += 2;
    return settingsOfTable(source, block, slot - 1, proof);
  });
  return [...above, ...rest];
}

/** The first blank row under a block's header. */
export function endOfRun(source: Source, { header, endRow }: TableBlock<string>): number {
  let row = header.lastRow + 1;
  while (row < endRow && source.cells[row].some((cell) => isFilled(source, cell))) row++;
  return row;
}

/** In a table of pipes, a name may stand before each figure. */
function headsPipes(cells: Cell[]): boolean {
  const has = (...terms: Term[]): boolean =>
    cells.some((cell) => means(splitHeading(textOf(cell)).name, ...terms));
  return has("Length") && has("From", "Pipe", "Diameter", "Inside diameter");
}

/** Whether a sheet has a setting with a number, and no number without a label. */
export function holdsOnlySettings(source: Source): boolean {
  const isAllLabelled = source.cells.every((cells) => isLabelled(cells, new Set(cells.keys())));
  if (!isAllLabelled || source.cells.some((cells) => !cells.some(isFigure) && headsPipes(cells)))
    return false;
  return findSettings(source, []).some(({ value }) => looksNumeric(value));
}
