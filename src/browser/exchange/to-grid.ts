import * as fx from "@borgar/fx/xlsx";
import {
  DateSystem,
  generateRandomId,
  type ICellData,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
} from "@univerjs/presets";
import type { IDefinedNamesServiceParam } from "@univerjs/preset-sheets-core";
import { areaAround, areaAt, type Area } from "../../cells/address.js";
import {
  STATES,
  type Book,
  type BookCell,
  type BookName,
  type BookSheet,
  type RowOrColumn,
  type Style,
} from "../../files/book/book.js";
import { dataOf, gridRangeOf, SPARE_COLUMNS, SPARE_ROWS } from "../grid/cells.js";
import { ANCHOR } from "../grid/names.js";
import {
  PIXELS_PER_DIGIT,
  PIXELS_PER_POINT,
  resourceIn,
  RESOURCES,
  WHOLE_WORKBOOK,
} from "./layout.js";
import { toGridRule, toGridValidation } from "./rules.js";
import { toGridStyle, toWholeGridStyle } from "./styles.js";

type GridData = Partial<IWorkbookData>;
type IdOfStyle = (style?: Style, isWhole?: boolean) => string | undefined;

const LEAST_ROWS = 1000;
const ROW_HEIGHT = 24;
const PLAIN: Style = {};

/** A formula keeps its saved value, which a loop starts from. Spilt cells stay clear. */
function cellData(cell: BookCell, styleId?: string): ICellData {
  const { value = null, formula, isSpilt } = cell;
  const isKept = value !== null && value !== "" && !isSpilt;
  const { v, t } = isKept ? dataOf(value) : ({} as ICellData);
  const fields = Object.entries({ v, t, f: formula, s: styleId });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

function linesData(
  lines: Map<number, RowOrColumn>,
  idOf: IdOfStyle,
  sized: (line: RowOrColumn) => object,
): Record<number, object> {
  const entries = [...lines].map(([index, line]) => [
    index,
    {
      ...(line.size !== undefined && sized(line)),
      hd: Number(line.isHidden ?? false),
      s: idOf(line.style),
      custom: line.level && { level: line.level },
    },
  ]);
  return Object.fromEntries(entries);
}

function rowHeight({ size = 0, isFitted }: RowOrColumn): object {
  const height = size * PIXELS_PER_POINT;
  return isFitted ? { ah: height } : { h: height, ia: 0 };
}

/** As far as the grid must reach. A format for whole rows or columns does not count. */
function reachOfSheet({ cells, merges }: BookSheet): Area {
  const { bottom, right } = areaAround([
    areaAt({ row: 0, column: 0 }),
    ...merges,
    ...cells.map((cell) => cell.spill ?? areaAt(cell)),
  ]);
  return {
    top: 0,
    left: 0,
    bottom: Math.max(LEAST_ROWS, bottom + SPARE_ROWS),
    right: right + SPARE_COLUMNS,
  };
}

function sheetData(sheet: BookSheet, idOf: IdOfStyle): Partial<IWorksheetData> {
  const cells: Record<number, Record<number, ICellData>> = {};
  for (const cell of sheet.cells) {
    const line = sheet.rows.get(cell.row)?.style ?? sheet.columns.get(cell.column)?.style;
    const styleId = line ? idOf(cell.style ?? PLAIN, true) : idOf(cell.style);
    (cells[cell.row] ??= {})[cell.column] = cellData(cell, styleId);
  }
  const { bottom, right } = reachOfSheet(sheet);
  const { rows, columns } = sheet.frozen;
  return {
    id: sheet.id,
    name: sheet.name,
    hidden: STATES.indexOf(sheet.state),
    tabColor: sheet.tabColour ?? "",
    rowCount: bottom + 1,
    columnCount: right + 1,
    defaultColumnWidth: sheet.usualWidth * PIXELS_PER_DIGIT,
    defaultRowHeight: ROW_HEIGHT,
    showGridlines: Number(sheet.showsGrid),
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
    mergeData: sheet.merges.map(gridRangeOf),
    custom: { isProtected: sheet.isProtected },
    cellData: cells,
    rowData: linesData(sheet.rows, idOf, rowHeight),
    columnData: linesData(sheet.columns, idOf, ({ size = 0 }) => ({ w: size * PIXELS_PER_DIGIT })),
  };
}

function namesData({ names, anchors }: Book): Record<string, IDefinedNamesServiceParam> {
  const followed = [...anchors].map(([comment, formula], index): BookName => ({
    name: `${ANCHOR}_${index}`,
    formula,
    comment,
    isHidden: true,
  }));
  const entries = [...names, ...followed].map(({ name, formula, scope, isHidden, comment }) => {
    const id = generateRandomId(10);
    const localSheetId = scope ?? WHOLE_WORKBOOK;
    // Only without its "=" does a reference become #REF! when its sheet is deleted.
    const formulaOrRefString = fx.parseA1Ref(formula.slice(1), { allowNamed: false })
      ? formula.slice(1)
      : formula;
    return [id, { id, name, formulaOrRefString, localSheetId, hidden: isHidden, comment }];
  });
  return Object.fromEntries(entries);
}

export function toGrid(book: Book): GridData {
  const styles: Record<string, IStyleData> = {};
  const known = { plain: new Map<Style, string>(), whole: new Map<Style, string>() };
  const idOf: IdOfStyle = (style, isWhole) => {
    const ids = isWhole ? known.whole : known.plain;
    if (style && !ids.has(style)) {
      const id = generateRandomId(8);
      ids.set(style, id);
      styles[id] = isWhole ? toWholeGridStyle(style, book.font) : toGridStyle(style);
    }
    return style && ids.get(style);
  };
  const bySheet = <Item>(data: (sheet: BookSheet) => Item): Record<string, Item> =>
    Object.fromEntries(book.sheets.map((sheet) => [sheet.id, data(sheet)]));
  const resources = {
    [RESOURCES.names]: namesData(book),
    [RESOURCES.rules]: bySheet(({ rules }) => rules.map(toGridRule)),
    [RESOURCES.validations]: bySheet(({ validations }) => validations.map(toGridValidation)),
  };
  const { isOn, passes, change } = book.iteration;
  return {
    sheetOrder: book.sheets.map(({ id }) => id),
    sheets: bySheet((sheet) => sheetData(sheet, idOf)),
    styles,
    defaultStyle: { ff: book.font.name, fs: book.font.size },
    dateSystem: book.countsFrom1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    calculationSettings: { iterativeCalculation: isOn, maxIterations: passes, maxChange: change },
    resources: Object.entries(resources).map(([name, data]) => ({
      name,
      data: JSON.stringify(data),
    })),
    custom: book.records,
  };
}

/** One workbook with the sheets and the names of another. */
export function withSheetsOf(host: IWorkbookData, added: GridData): GridData {
  const names = new Set(
    [...(host.resources ?? []), ...(added.resources ?? [])].map(({ name }) => name),
  );
  const resources = [...names].map((name) => ({
    name,
    data: JSON.stringify({ ...resourceIn(host, name), ...resourceIn(added, name) }),
  }));
  const iterating = [host, added].find((data) => data.calculationSettings?.iterativeCalculation);
  return {
    ...host,
    sheetOrder: [...host.sheetOrder, ...(added.sheetOrder ?? [])],
    sheets: { ...host.sheets, ...added.sheets },
    styles: { ...host.styles, ...added.styles },
    calculationSettings: (iterating ?? host).calculationSettings,
    resources,
  };
}
