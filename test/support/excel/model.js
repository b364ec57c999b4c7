// As much of Excel's object model as the add-in uses. Anything else is refused by the bridge.

import { areaAt, parseAreaAddress, parseCellAddress } from "../../../src/cells/address.js";
import { calculator } from "./calculation.js";
import { collection, found, HostError } from "./cells.js";
import { range as rangeIn } from "./range.js";

/** office.js's numbers for the events of a workbook's sheets. */
const EVENTS = { DataChanged: 10, Activated: 11, Deleted: 15, Calculated: 16, RowSorted: 19 };
const MOST_SETTING_CHARACTERS = 1_000_000;
const MOST_NAME_CHARACTERS = 2000;
const LOCAL = { ",": ";", ".": ",", IF: "WENN" };

const blankSheet = (name) => ({
  id: `{${crypto.randomUUID()}}`,
  name,
  cells: {},
  charts: [],
  names: [],
  rules: [],
  lists: [],
  frozenRows: 0,
  isProtected: false,
});

/**
 * `state` is plain data, so that a test can look at it, change it, and "reopen" it in a new page.
 * @param raise sends an event to office.js
 */
export function createWorkbook(call, raise, saved) {
  const state = {
    sheets: [blankSheet("Sheet1")],
    names: [],
    tables: [],
    settings: {},
    parts: {},
    iteration: { Enabled: false },
    active: "Sheet1",
    selection: "A1",
    blanksAs: 0,
    decimalSeparator: ".",
    undoSteps: 0,
    ...saved,
  };
  const sheetNamed = (key) =>
    found(
      state.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase()),
    );

  const registered = new Set();
  const tell = (event, sheet = state.sheets[0]) =>
    registered.has(event) && raise(EVENTS[event], { worksheetId: sheet.id, address: "A1" });
  const { calculate, setDirty } = calculator(state, call, () => tell("Calculated"));
  const english = new Map();
  let [isWritten, isEdited] = [false, false];

  /** Each request that writes is a step to undo, and is followed by a calculation. */
  function endRequest() {
    if (isWritten) state.undoSteps++;
    if (isEdited) calculate();
    [isWritten, isEdited] = [false, false];
  }

  /** The desktop's own spelling of a formula. It may have its own words for functions too. */
  function localised(formula) {
    if (state.decimalSeparator === ".") return formula;
    const local = formula.replace(/"[^"]*"|,|(?<=\d)\.|\bIF(?=\()/g, (mark) => LOCAL[mark] ?? mark);
    english.set(local, formula);
    return local;
  }

  const book = {
    state,
    worksheet,
    calculate,
    setDirty,
    localised,
    onWrite: () => void (isWritten = true),
    onEdit(sheet) {
      isEdited = true;
      state.calculationState = "Pending";
      tell("DataChanged", sheet);
    },
  };
  const range = (sheet, area) => rangeIn(book, sheet, area);

  function namesOf(names) {
    const item = (name) => ({
      ...name,
      Formula: localised(name.Formula),
      Delete: () => void names.splice(names.indexOf(name), 1),
    });
    function add(Name, local, Comment) {
      const Formula = state.decimalSeparator === "." ? local : english.get(local);
      if (names.some((name) => name.Name.toUpperCase() === Name.toUpperCase()))
        throw new HostError("ItemAlreadyExists");
      if (!Formula || Formula.length > MOST_NAME_CHARACTERS || Comment?.length > 255)
        throw new HostError("InvalidArgument");
      return item(names[names.push({ Name, Formula, Comment }) - 1]);
    }
    return { ...collection(names.map(item)), AddFormulaLocal: add };
  }

  function usedArea({ cells }) {
    const used = Object.keys(cells)
      .filter(
        (address) =>
          cells[address].formula || cells[address].spiltFrom || cells[address].value !== "",
      )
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
        if (state.active === sheet.name) state.active = name;
        sheet.name = checkName(name);
      },
      Protection: { Protected: sheet.isProtected },
      Names: namesOf(sheet.names),
      get Visibility() {
        return sheet.isHidden ? "Hidden" : "Visible";
      },
      set Visibility(visibility) {
        sheet.isHidden = visibility !== "Visible";
      },
      FreezePanes: {
        GetLocationOrNullObject() {
          if (state.isInactive) throw new HostError("InactiveWorkbook");
          const rows = sheet.frozenRows;
          return rows ? range(sheet, areaAt({ row: 0, column: 0 }, rows)) : null;
        },
        FreezeRows: (count) => void (sheet.frozenRows = count),
      },
      get Charts() {
        const charts = collection(sheet.charts.map(chart));
        return { ...charts, _GetItem: charts.GetItem, Add: (...args) => addChart(sheet, ...args) };
      },
      GetRangeByIndexes: (row, column, height, width) =>
        range(sheet, areaAt({ row, column }, height, width)),
      GetUsedRangeOrNullObject: () => (usedArea(sheet) ? range(sheet, usedArea(sheet)) : null),
      Activate() {
        if (state.active === sheet.name) return;
        Object.assign(state, { active: sheet.name, selection: "A1" });
        tell("Activated", sheet);
      },
      Delete() {
        state.sheets.splice(state.sheets.indexOf(sheet), 1);
        if (state.active === sheet.name) state.active = state.sheets[0].name;
        tell("Deleted", sheet);
      },
      Copy() {
        const { id, name } = blankSheet(`${sheet.name} (2)`);
        return add({ ...structuredClone(sheet), id, name });
      },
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

  const part = (Id) => ({
    Id,
    GetXml: () => state.parts[Id],
    Delete: () => void Reflect.deleteProperty(state.parts, Id),
  });

  /** A selection may be "chart", or several areas with commas between them. */
  function selected(pick) {
    const address = pick(state.selection.split(","));
    if (!address || address === "chart") throw new HostError("InvalidSelection");
    return range(sheetNamed(state.active), parseAreaAddress(address));
  }

  const root = {
    Application: {
      IterativeCalculation: state.iteration,
      CreateWorkbook: (base64) => ({ Open: () => void (state.openedBeside = base64) }),
      DecimalSeparator: state.decimalSeparator,
      get CalculationMode() {
        return state.calculationMode ?? "Automatic";
      },
      get CalculationState() {
        return state.calculationState ?? "Done";
      },
    },
    get Names() {
      return namesOf(state.names);
    },
    get Tables() {
      return collection(state.tables.map(table));
    },
    get Worksheets() {
      const registrars = Object.keys(EVENTS).map((event) => [
        `_Register${event}Event`,
        () => void registered.add(event),
      ]);
      return {
        ...Object.fromEntries(registrars),
        items: state.sheets.map(worksheet),
        GetItem: (key) => worksheet(sheetNamed(key)),
        GetActiveWorksheet: () => worksheet(sheetNamed(state.active)),
        Add: (name) => add(blankSheet(checkName(name))),
      };
    },
    Settings: {
      Add(key, value) {
        if (value.length > MOST_SETTING_CHARACTERS) throw new HostError("GeneralException");
        return { Value: (state.settings[key] = value) };
      },
      GetItemOrNullObject: (key) => (key in state.settings ? { Value: state.settings[key] } : null),
    },
    CustomXmlParts: {
      Add(xml) {
        const id = `{${crypto.randomUUID()}}`;
        state.parts[id] = xml;
        return part(id);
      },
      GetItem: (id) => part(id),
      GetItemOrNullObject: (id) => (id in state.parts ? part(id) : null),
    },
    GetSelectedRange: () => selected((areas) => areas.length === 1 && areas[0]),
    GetActiveCell: () => selected((areas) => areas.at(-1).split(":")[0]),
  };
  return { root, state, calculate, endRequest };
}
