// The worked examples on the manual's pages.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./fixtures.js";

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

export const tableRows = (text) =>
  text.match(/^\|.*/gm)?.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  ) ?? [];

/** The cells of the tables that a page draws as pieces of a sheet, with letters above and numbers beside. */
export function sheetOn(page) {
  const cells = {};
  let letters = [];
  for (const [label, ...row] of tableRows(read(page))) {
    if (label === "") letters = row;
    if (/^\d+$/.test(label))
      for (const [index, text] of row.entries())
        if (text) cells[letters[index] + label] = Number.isNaN(Number(text)) ? text : Number(text);
  }
  return cells;
}

/** The formulas for which a page names a cell, as 'In N1, `=…`' or in a table's row that starts "| N1". */
export function formulasOn(page) {
  const placed = read(page).matchAll(/(?:In |^\| )([A-Z]\d+)[, ][^`\n]*`(=[^`]+)`/gm);
  return Object.fromEntries([...placed].map(([, cell, formula]) => [cell, formula]));
}
