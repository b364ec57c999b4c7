// As much of Excel's object model as the add-in uses. Anything else is refused by the bridge.

import {
  areaAt,
  cellAddress,
  parseAreaAddress,
  parseCellAddress,
} from "../../../src/tables/address.js";
import { calculator, entered, grid } from "./cells.js";

export class HostError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

const blankSheet = (name) => ({
  id: `{${crypto.randomUUID()}}`,
  name,
  cells: {},
  charts: [],
  names: [],
  isProtected: false,
});

function found(item) {
  if (!item) throw new HostError("ItemNotFound");
  return item;
}

const collection = (items) => ({
  items,
  GetItemAt: (index) => found(items[index]),
  GetItem: (key) => found(items.find(({ Id, Name }) => key === Id || key === Name)),
});

/** `state` is plain data, so that a test can look at it, change it, and "reopen" it in a new page. */
export function createWorkbook(call, saved) {
  const state = {
    sheets: [blankSheet("Sheet1")],
    names: [],
    tables: [],
    settings: {},
    iteration: { Enabled: false },
    active: "Sheet1",
    selection: "A1",
    ...saved,
  };
  const calculate = calculator(state, call);
  const sheetNamed = (key) =>
    found(
      state.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase()),
    );

  function range(sheet, area) {
    const read = (pick) => grid(area, (address) => pick(sheet.cells[address] ?? { value: "" }));
    const checkShape = (rows) => {
      if (
        rows.length !== area.bottom - area.top + 1 ||
        rows.some((row) => row.length !== area.right - area.left + 1)
      )
        throw new HostError("InvalidArgument");
    };
    return {
      area,
      RowIndex: area.top,
      ColumnIndex: area.left,
      RowCount: area.bottom - area.top + 1,
      ColumnCount: area.right - area.left + 1,
      Worksheet: worksheet(sheet),
      Format: {
        ColumnWidth: 0,
        WrapText: false,
        HorizontalAlignment: "General",
        Font: { Bold: false, Size: 11 },
        Fill: { Color: "" },
      },
      // office.js sends a large array in parts, with these three.
      _ValidateArraySize: (height, width) => checkShape(Array(height).fill(Array(width))),
      GetRow: (row) => range(sheet, { ...area, top: area.top + row, bottom: area.top + row }),
      GetBoundingRect: (lower) => range(sheet, { ...area, bottom: lower.area.bottom }),
      Select: () => void (state.selection = cellAddress({ row: area.top, column: area.left })),
      set NumberFormat(rows) {
        checkShape(rows);
      },
      get Values() {
        return read(({ value }) => value?.error ?? value ?? 0);
      },
      get ValueTypes() {
        return read(({ value, formula }) =>
          value?.error
            ? "Error"
            : value === "" && !formula
              ? "Empty"
              : ({ string: "String", boolean: "Boolean" }[typeof value] ?? "Double"),
        );
      },
      get Formulas() {
        return read(
          ({ value, formula, spiltFrom }) => formula ?? (spiltFrom ? "" : (value?.error ?? value)),
        );
      },
      set Formulas(rows) {
        checkShape(rows);
        if (sheet.isProtected) throw new HostError("AccessDenied", "The sheet is protected.");
        if (state.writesLeft-- === 0)
          throw new HostError("GeneralException", "The connection was lost.");
        grid(
          area,
          (address, row, column) =>
            rows[row][column] !== null && (sheet.cells[address] = entered(rows[row][column])),
        );
        calculate();
      },
    };
  }

  function usedArea({ cells }) {
    const used = Object.keys(cells)
      .filter((address) => cells[address].formula || cells[address].value !== "")
      .map(parseCellAddress);
    const edge = (pick, key) =>
      used.reduce((most, position) => pick(most, position[key]), used[0][key]);
    return (
      used.length > 0 && {
        top: edge(Math.min, "row"),
        left: edge(Math.min, "column"),
        bottom: edge(Math.max, "row"),
        right: edge(Math.max, "column"),
      }
    );
  }

  function chart(data) {
    const series = (item) => ({
      Name: item.name,
      SetXAxisValues: ({ area }) => void (item.x = area),
      SetValues: ({ area }) => void (item.y = area),
      Delete: () => void data.series.splice(data.series.indexOf(item), 1),
    });
    return {
      ...data,
      Series: {
        ...collection(data.series.map(series)),
        Add: (name) => series(data.series[data.series.push({ name }) - 1]),
      },
      SetPosition: (...corners) => void (data.place = parseAreaAddress(corners.join(":"))),
    };
  }

  function addChart(sheet, type, { area }) {
    const axis = () => ({
      Title: { Text: "" },
      ScaleType: "Linear",
      TickLabelPosition: "NextToAxis",
    });
    const parts = {
      Title: { Text: "" },
      Legend: { Position: "" },
      Axes: { CategoryAxis: axis(), ValueAxis: axis() },
    };
    sheet.charts.push({
      Id: `{${crypto.randomUUID()}}`,
      type,
      series: [{ name: "Series1", y: area }],
      ...parts,
    });
    return chart(sheet.charts.at(-1));
  }

  function checkName(name) {
    if (name.length > 31 || /[\\/?*[\]:]/.test(name)) throw new HostError("InvalidArgument");
    if (state.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase()))
      throw new HostError("ItemAlreadyExists");
    return name;
  }

  const add = (sheet) => worksheet(state.sheets[state.sheets.push(sheet) - 1]);

  function worksheet(sheet) {
    return {
      Id: sheet.id,
      get Name() {
        return sheet.name;
      },
      set Name(name) {
        sheet.name = checkName(name);
      },
      Protection: { Protected: sheet.isProtected },
      Names: collection(sheet.names),
      get Charts() {
        const charts = collection(sheet.charts.map(chart));
        return { ...charts, _GetItem: charts.GetItem, Add: (...args) => addChart(sheet, ...args) };
      },
      GetRangeByIndexes: (row, column, height, width) =>
        range(sheet, areaAt({ row, column }, height, width)),
      GetUsedRangeOrNullObject: () => (usedArea(sheet) ? range(sheet, usedArea(sheet)) : null),
      Activate: () => void Object.assign(state, { active: sheet.name, selection: "A1" }),
      Delete: () => void state.sheets.splice(state.sheets.indexOf(sheet), 1),
      Copy: () => add({ ...blankSheet(`${sheet.name} (2)`), cells: structuredClone(sheet.cells) }),
    };
  }

  const table = ({ name, sheet, address, columns }) => ({
    Id: name,
    Name: name,
    ShowHeaders: true,
    ShowTotals: false,
    Worksheet: worksheet(sheetNamed(sheet)),
    Columns: collection(columns.map((Name, Id) => ({ Id, Name }))),
    GetRange: () => range(sheetNamed(sheet), parseAreaAddress(address)),
  });

  const root = {
    Application: {
      IterativeCalculation: state.iteration,
      CalculationMode: state.calculationMode ?? "Automatic",
    },
    get Names() {
      return collection(state.names);
    },
    get Tables() {
      return collection(state.tables.map(table));
    },
    get Worksheets() {
      return {
        items: state.sheets.map(worksheet),
        GetItem: (key) => worksheet(sheetNamed(key)),
        Add: (name) => add(blankSheet(checkName(name))),
      };
    },
    Settings: {
      Add: (key, value) => ({ Value: (state.settings[key] = value) }),
      GetItemOrNullObject: (key) => (key in state.settings ? { Value: state.settings[key] } : null),
    },
    GetSelectedRange: () => range(sheetNamed(state.active), parseAreaAddress(state.selection)),
  };
  return { root, state };
}
