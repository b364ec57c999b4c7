import * as fx from "@borgar/fx/xlsx";
import {
  DateSystem,
  type IColumnData,
  type IDataValidationRule,
  type IRowData,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
} from "@univerjs/presets";
import type { IConditionFormattingRule } from "@univerjs/preset-sheets-conditional-formatting";
import type { FWorksheet, IDefinedNamesServiceParam } from "@univerjs/preset-sheets-core";
import { cellAddress, cornerOf, isOneCell, positionsIn } from "../../cells/address.js";
import {
  bookOf,
  STATES,
  type Book,
  type BookCell,
  type BookSheet,
  type RowOrColumn,
  type Style,
} from "../../files/book/book.js";
import { splitReference } from "../../files/book/links.js";
import { respelt } from "../../formulas/stored-form.js";
import { areaOfGridRange, valueOf } from "../grid/cells.js";
import { contentsOf, type Contents } from "../grid/contents.js";
import { ANCHOR } from "../grid/names.js";
import type { UniverGrid } from "../grid/start-grid.js";
import {
  PIXELS_PER_DIGIT,
  PIXELS_PER_POINT,
  resourceIn,
  RESOURCES,
  WHOLE_WORKBOOK,
} from "./layout.js";
import { fromGridRule, fromGridValidation } from "./rules.js";
import { colourOf, fromGridStyle } from "./styles.js";

type StyleOf = (...layers: IRowData["s"][]) => Style | undefined;

/** A cell takes what its own style leaves unsaid from its row's and its column's. */
function styleReader({ styles }: IWorkbookData, font: Book["font"]): StyleOf {
  const known = new Map<string, Style>();
  return (...layers) => {
    const given = layers.filter(Boolean);
    if (given.length === 0) return undefined;
    const key = JSON.stringify(given);
    const merged = (): IStyleData =>
      Object.assign(
        {},
        ...given.map((layer) => (typeof layer === "string" ? styles[layer] : layer)),
      );
    if (!known.has(key)) known.set(key, fromGridStyle(merged(), font));
    return known.get(key);
  };
}

function cellsOf(data: IWorksheetData, contents: Contents, styleOf: StyleOf): BookCell[] {
  const spills = contents.spills().filter((area) => !isOneCell(area));
  const anchored = new Map(spills.map((area) => [cellAddress(cornerOf(area)), area]));
  const spilt = new Set(spills.flatMap(positionsIn).map(cellAddress));
  const positions = new Map(contents.positions().map((at) => [cellAddress(at), at]));
  const cells = [...positions].map(([address, { row, column }]): BookCell => {
    const formula = contents.formulaAt({ row, column });
    const own = data.cellData[row]?.[column];
    const isSpilt = !formula && spilt.has(address);
    return {
      row,
      column,
      formula,
      value: valueOf(formula || isSpilt ? contents.dataAt(row, column) : own),
      spill: anchored.get(address),
      isSpilt,
      style: styleOf(data.columnData[column]?.s, data.rowData[row]?.s, own?.s),
    };
  });
  return cells
    .filter(({ formula, value, style }) => formula || style || value !== null)
    .sort((a, b) => a.row - b.row || a.column - b.column);
}

function linesFromGrid<Data extends Partial<IRowData | IColumnData>>(
  lines: Record<number, Data>,
  styleOf: StyleOf,
  sizeOf: (line: Data) => RowOrColumn,
): Map<number, RowOrColumn> {
  const entries = Object.entries(lines).flatMap(([index, given]): [number, RowOrColumn][] => {
    if (!given) return [];
    const { hd, s, custom } = given;
    const line = {
      ...sizeOf(given),
      isHidden: Boolean(hd),
      style: styleOf(s),
      level: custom?.level,
    };
    return Object.values(line).some(Boolean) ? [[Number(index), line]] : [];
  });
  return new Map(entries);
}

function heightOf({ h, ah, ia }: Partial<IRowData>): RowOrColumn {
  const isFitted = ia !== 0 && ah !== undefined;
  const pixels = isFitted ? ah : h;
  return { size: pixels && Math.round((100 * pixels) / PIXELS_PER_POINT) / 100, isFitted };
}

function namesOf(data: IWorkbookData): Pick<Book, "names" | "anchors"> {
  const sheets = new Set(Object.values(data.sheets).map(({ name }) => name?.toUpperCase()));
  // Univer can leave a name pointing at a deleted sheet, which Excel would take for another file.
  const isLost = (token: fx.Token): boolean => {
    const { sheet } = splitReference(token.value);
    return fx.isRange(token) && /^[^[:]+$/.test(sheet) && !sheets.has(sheet.toUpperCase());
  };
  const found: Pick<Book, "names" | "anchors"> = { names: [], anchors: new Map() };
  for (const defined of Object.values(
    resourceIn<IDefinedNamesServiceParam>(data, RESOURCES.names),
  )) {
    const { name, localSheetId, hidden: isHidden, comment } = defined;
    const given = defined.formulaOrRefString.replace(/^=?/, "=");
    const formula = respelt(given, (token) => (isLost(token) ? "#REF!" : undefined));
    const scope = localSheetId && localSheetId !== WHOLE_WORKBOOK ? localSheetId : undefined;
    if (name.startsWith(ANCHOR)) found.anchors.set(comment ?? "", formula);
    else found.names.push({ name, formula, scope, isHidden, comment: comment || undefined });
  }
  return found;
}

/** The workbook that the grid shows, and what of it a Book cannot hold. */
export function fromGrid(grid: UniverGrid): { book: Book; losses: string[] } {
  const data = grid.snapshot();
  const { font: usual } = bookOf([]);
  const { ff, fs } = (data.defaultStyle ?? {}) as IStyleData;
  const font = { name: ff ?? usual.name, size: fs ?? usual.size };
  const styleOf = styleReader(data, font);
  const losses = new Set<string>();

  function sheetOf(facade: FWorksheet): BookSheet {
    const sheet = data.sheets[facade.getSheetId()] as IWorksheetData;
    const { id, name, freeze } = sheet;
    const listed = <Item>(resource: string): Item[] => resourceIn<Item[]>(data, resource)[id] ?? [];
    const lose = (what: string): never[] => (losses.add(`${what} on "${name}"`), []);
    const isRich = Object.values(sheet.cellData).some((row: object) =>
      Object.values(row).some((cell) => cell?.p?.body?.textRuns?.length > 1),
    );
    if (isRich) lose("formats within a cell's text");
    if (listed(RESOURCES.protectedSheets).length + listed(RESOURCES.protectedRanges).length > 0)
      lose("protection");
    return {
      id,
      name,
      state: STATES[sheet.hidden],
      cells: cellsOf(sheet, contentsOf(grid.univer, facade), styleOf),
      rows: linesFromGrid(sheet.rowData, styleOf, heightOf),
      columns: linesFromGrid(sheet.columnData, styleOf, ({ w }) => ({
        size: w && w / PIXELS_PER_DIGIT,
      })),
      usualWidth: sheet.defaultColumnWidth / PIXELS_PER_DIGIT,
      merges: sheet.mergeData.map(areaOfGridRange),
      frozen: {
        rows: freeze.ySplit > 0 ? freeze.startRow : 0,
        columns: freeze.xSplit > 0 ? freeze.startColumn : 0,
      },
      isProtected: sheet.custom?.isProtected,
      showsGrid: Boolean(sheet.showGridlines),
      tabColour: colourOf({ rgb: sheet.tabColor }),
      rules: listed<IConditionFormattingRule>(RESOURCES.rules).flatMap(
        (rule) =>
          fromGridRule(rule, font) ??
          lose("a conditional format that does not test a cell's value, such as a colour scale"),
      ),
      validations: listed<IDataValidationRule>(RESOURCES.validations).flatMap(
        (rule) =>
          fromGridValidation(rule) ?? lose("a tick box, a date rule or a list of several choices"),
      ),
    };
  }

  const { iterativeCalculation, maxIterations, maxChange } = grid.book().getCalculationSettings();
  const sheets = grid.book().getSheets().map(sheetOf);
  return {
    book: {
      ...namesOf(data),
      sheets,
      activeSheet: sheets.findIndex(({ id }) => id === grid.book().getActiveSheet().getSheetId()),
      font,
      iteration: { isOn: iterativeCalculation, passes: maxIterations, change: maxChange },
      countsFrom1904: data.dateSystem === DateSystem.Date1904,
      records: { ...grid.book().getCustomMetadata() },
    },
    losses: [...losses],
  };
}
