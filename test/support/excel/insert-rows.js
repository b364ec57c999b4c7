// Inserting whole rows, which moves the cells under them and every reference to those.

import { cellAddress, parseCellAddress } from "../../../src/cells/address.js";

const REFERENCE = /"[^"]*"|(?:'([^']+)'!|(\w+)!)?(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)(?![\w(])/g;

export function insertRows(state, sheet, { top, bottom }) {
  const moved = (row) => (row >= top ? row + bottom - top + 1 : row);
  const shifted = (byAddress = {}) =>
    Object.fromEntries(
      Object.entries(byAddress)
        .filter(([, cell]) => !cell?.spiltFrom)
        .map(([address, cell]) => {
          const { row, column } = parseCellAddress(address);
          return [cellAddress({ row: moved(row), column }), cell];
        }),
    );
  Object.assign(sheet, { cells: shifted(sheet.cells), formats: shifted(sheet.formats) });

  for (const { name, cells } of state.sheets) {
    const respelt = (text, quoted, plain, address) =>
      address && (quoted ?? plain ?? name) === sheet.name
        ? text.slice(0, -address.length) + address.replace(/\d+/g, (row) => moved(row - 1) + 1)
        : text;
    for (const cell of Object.values(cells))
      if (cell.formula) cell.formula = cell.formula.replace(REFERENCE, respelt);
  }
}
