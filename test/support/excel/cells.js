// How cells take what is typed, and just enough calculation for the add-in's own formulas:
// a lone PIPE call on plain values and ranges goes through office.js, and spills.

import {
  areaAt,
  cellAddress,
  parseAreaAddress,
  parseCellAddress,
} from "../../../src/tables/address.js";

const BUSY = { error: "#BUSY!" };
const PLAIN_CALL = /^=PIPE\.(\w+)\(((?:"[^"]*"|[$\w.:, ]|'[^']*'!)*)\)$/;

export function grid({ top, left, bottom, right }, make) {
  return Array.from({ length: bottom - top + 1 }, (_, row) =>
    Array.from({ length: right - left + 1 }, (_, column) =>
      make(cellAddress({ row: top + row, column: left + column }), row, column),
    ),
  );
}

/** What Excel makes of something written to a cell. */
export function entered(input) {
  if (typeof input !== "string") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (/^[=+-]./.test(input))
    return {
      formula: input,
      value: input === "=1/0" ? { error: "#DIV/0!" } : PLAIN_CALL.test(input) ? BUSY : undefined,
    };
  if (/^\d+-\d+$/.test(input)) return { value: 46024 };
  if (input.startsWith("#")) return { value: { error: input } };
  return { value: input === "" || Number.isNaN(Number(input)) ? input : Number(input) };
}

export function calculator(state, call) {
  const metadata = fetch("functions.json").then((response) => response.json());

  function argument(text, sheet, parameter) {
    if (!text) return null;
    const [, sheetName = sheet.name, address] =
      /^(?:'(.*)'!)?([$A-Z]+[$\d]+(?::.*)?)$/.exec(text) ?? [];
    const { cells } = state.sheets.find(({ name }) => name === sheetName);
    const passed = ({ value = "" } = {}) =>
      value.error
        ? { type: "CustomFunctionError", code: value.error }
        : value === "" && state.passesBlanksAsZero
          ? 0
          : value;
    const rows = address
      ? grid(parseAreaAddress(address), (cell) => passed(cells[cell]))
      : [[JSON.parse(text)]];
    return parameter.dimensionality === "matrix" ? rows : rows[0][0];
  }

  async function calculateCell(sheet, address) {
    const cell = sheet.cells[address];
    const [, name, list] = PLAIN_CALL.exec(cell.formula);
    const { parameters } = (await metadata).functions.find(({ id }) => id === name);
    const texts = `${list},`.match(/("[^"]*"|[^,])*,/g).map((text) => text.slice(0, -1).trim());
    const rows = await call(
      name,
      parameters.map((parameter, index) => argument(texts[index], sheet, parameter)),
    );
    if (sheet.cells[address] !== cell) return;
    grid(areaAt(parseCellAddress(address), rows.length, rows[0].length), (target, row, column) => {
      const result = rows[row][column];
      const value = result.code ? { error: result.code } : result;
      sheet.cells[target] = target === address ? { ...cell, value } : { value, spiltFrom: address };
    });
  }

  const asked = new WeakSet();
  return () => {
    for (const sheet of state.sheets) {
      for (const [address, cell] of Object.entries(sheet.cells)) {
        if (cell.spiltFrom && !sheet.cells[cell.spiltFrom].formula)
          sheet.cells[address] = { value: "" };
        if (cell.value !== BUSY || asked.has(cell)) continue;
        asked.add(cell);
        setTimeout(() => calculateCell(sheet, address));
      }
    }
  };
}
