// A range, with its conditional formats and its data validation.

import {
  areaAddress,
  cellAddress,
  contains,
  overlap,
  parseCellAddress,
  wholeRows,
} from "../../../src/cells/address.js";
import { collection, entered, grid, HostError } from "./cells.js";
import { insertRows } from "./insert-rows.js";

const MOST_LIST_CHARACTERS = 255;

function conditionalFormats(sheet, area, change) {
  const formatOf = (rule) => ({
    Id: rule.id,
    Type: "Custom",
    Custom: rule,
    Delete: () => change(() => sheet.rules.splice(sheet.rules.indexOf(rule), 1)),
  });
  return {
    ...collection(sheet.rules.filter((rule) => overlap(rule.area, area)).map(formatOf)),
    Add() {
      const Format = { Fill: { Color: "" }, Font: { Color: "" } };
      const rule = { id: crypto.randomUUID(), area, Rule: { Formula: "" }, Format };
      change(() => sheet.rules.push(rule));
      return formatOf(rule);
    },
  };
}

function dataValidation(sheet, area, change) {
  const lists = sheet.lists.filter((list) => overlap(list.area, area));
  const covers = ({ area: own }) => areaAddress(overlap(own, area)) === areaAddress(area);
  return {
    Type: lists.length === 0 ? "None" : lists.some(covers) ? "List" : "Inconsistent",
    ErrorAlert: {},
    Clear: () => change(() => (sheet.lists = sheet.lists.filter((list) => !lists.includes(list)))),
    set Rule({ list: { source } }) {
      if (source.length > MOST_LIST_CHARACTERS) throw new HostError("InvalidArgument");
      change(() => sheet.lists.push({ area, source }));
    },
  };
}

/** @param book what a range needs of its workbook */
export function range(book, sheet, area) {
  const { state } = book;
  const other = (next) => range(book, sheet, next);
  const read = (pick) => grid(area, (address) => pick(sheet.cells[address] ?? { value: "" }));
  const corner = cellAddress({ row: area.top, column: area.left });
  const checkShape = (rows) => {
    if (
      rows.length !== area.bottom - area.top + 1 ||
      rows.some((row) => row.length !== area.right - area.left + 1)
    )
      throw new HostError("InvalidArgument");
  };
  const change = (make) => {
    if (sheet.isProtected) throw new HostError("AccessDenied", "The sheet is protected.");
    make();
    book.onWrite();
  };
  const formulas = () =>
    read(({ value, formula, spiltFrom }) => formula ?? (spiltFrom ? "" : (value?.error ?? value)));

  return {
    area,
    RowIndex: area.top,
    ColumnIndex: area.left,
    RowCount: area.bottom - area.top + 1,
    ColumnCount: area.right - area.left + 1,
    Worksheet: book.worksheet(sheet),
    Format: {
      ColumnWidth: 0,
      RowHeight: 15,
      WrapText: false,
      HorizontalAlignment: "General",
      Font: { Bold: false, Size: 11 },
      Fill: { Color: "" },
    },
    get ConditionalFormats() {
      return conditionalFormats(sheet, area, change);
    },
    get DataValidation() {
      return dataValidation(sheet, area, change);
    },
    // office.js sends a large array in parts, with these three.
    _ValidateArraySize: (height, width) => checkShape(Array(height).fill(Array(width))),
    GetRow: (row) => other({ ...area, top: area.top + row, bottom: area.top + row }),
    GetBoundingRect: (lower) => other({ ...area, bottom: lower.area.bottom }),
    Select: () => void (state.selection = corner),
    SetDirty: () => book.setDirty(`${sheet.name}!${corner}`),
    Calculate: () => book.calculate(true),
    GetSpillingToRangeOrNullObject: () =>
      sheet.cells[corner]?.spill ? other(sheet.cells[corner].spill) : null,
    get HasSpill() {
      const flags = read(({ spill, spiltFrom }) => Boolean(spill ?? spiltFrom)).flat();
      return flags.every(Boolean) || (flags.some(Boolean) ? null : false);
    },
    GetEntireRow: () => other(wholeRows(area)),
    Insert() {
      change(() => insertRows(state, sheet, area));
      book.onEdit(sheet);
    },
    Clear() {
      const isCleared = (address) => contains(area, parseCellAddress(address));
      change(() =>
        Object.keys(sheet.cells)
          .filter(isCleared)
          .forEach((at) => Reflect.deleteProperty(sheet.cells, at)),
      );
      book.onEdit(sheet);
    },
    set NumberFormat(rows) {
      checkShape(rows);
      // Only percentages and text are kept, since nothing reads any other format.
      grid(area, (address, row, column) => {
        if (/[%@]/.test(rows[row][column])) (sheet.formats ??= {})[address] = rows[row][column];
        else if (sheet.formats?.[address]) sheet.formats[address] = undefined;
      });
    },
    get NumberFormat() {
      return grid(area, (address) => sheet.formats?.[address] ?? "General");
    },
    get Values() {
      return read(({ value }) => value?.error ?? value ?? 0);
    },
    get ValueTypes() {
      return read(({ value, formula, spiltFrom }) =>
        value?.error
          ? "Error"
          : value === "" && !formula && !spiltFrom
            ? "Empty"
            : ({ string: "String", boolean: "Boolean" }[typeof value] ?? "Double"),
      );
    },
    get FormulasLocal() {
      return formulas().map((row) => row.map(book.localised));
    },
    get Formulas() {
      return formulas();
    },
    set Formulas(rows) {
      checkShape(rows);
      if (state.writesLeft !== undefined && state.writesLeft-- === 0)
        throw new HostError("GeneralException", "The connection was lost.");
      const enter = (address, row, column) =>
        rows[row][column] !== null && (sheet.cells[address] = entered(rows[row][column]));
      change(() => grid(area, enter));
      book.onEdit(sheet);
    },
  };
}
