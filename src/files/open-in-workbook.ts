import type { Cell } from "../cell.js";
import { parseCellAddress } from "../tables/address.js";
import { freeSheetName } from "../workbook/sheets.js";
import type { Entry, Workbook } from "../workbook/workbook.js";
import { checkFileSize } from "./limits.js";
import { looksLikeWorkbook, openXlsx, savedValue } from "./open-xlsx.js";
import { readCsv } from "./read-csv.js";
import { writeXlsx } from "./write-xlsx.js";

const CORNER = { row: 0, column: 0 };

/** A live workbook's defined names. */
interface Names {
  getDefinedName(name: string): unknown;
  insertDefinedName(name: string, formula: string): unknown;
}

/**
 * Only text that can mean one number, and would be shown as typed, becomes one. The table reader
 * decides the rest.
 */
function asNumberIfPlain(text: Cell): Cell {
  const isPlain =
    String(Number(text)) === text &&
    Number.isFinite(Number(text)) &&
    !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
  return isPlain ? Number(text) : text || null;
}

async function openCsv(workbook: Workbook, bytes: Uint8Array, fileName: string): Promise<string> {
  const { cells } = readCsv(bytes, fileName);
  const name = await freeSheetName(workbook, fileName.replace(/\.\w+$/, ""));
  await workbook.addSheet(name);
  await workbook.write(
    name,
    CORNER,
    cells.map((row) => row.map(asNumberIfPlain)),
  );
  await workbook.show(name, CORNER);
  return `Opened ${fileName} as the sheet "${name}".`;
}

async function openWorkbook(
  workbook: Workbook,
  grid: Names,
  bytes: Uint8Array,
  fileName: string,
): Promise<string> {
  const { book } = await openXlsx(bytes, fileName);
  const names: string[] = [];
  for (const sheet of book.sheets) {
    names.push(await freeSheetName(workbook, sheet.name));
    await workbook.addSheet(names[names.length - 1]);
  }
  // Formulas would point at the wrong cells if a sheet or a name had to change, or needed a table.
  const defined = (book.names ?? []).filter(({ name }) => !/^(_xl|Print_|_Filter)/.test(name));
  const keepsFormulas =
    book.sheets.every((sheet, index) => sheet.name === names[index]) &&
    defined.every(({ name, scope }) => !scope && !grid.getDefinedName(name)) &&
    (book.tables ?? []).length + (book.externals ?? []).length === 0;
  if (keepsFormulas) defined.forEach(({ name, value }) => grid.insertDefinedName(name, value));
  if (keepsFormulas && book.calculationProperties?.iterate) await workbook.setIteration(true);

  for (const [index, { cells }] of book.sheets.entries()) {
    const entries: Entry[][] = [];
    for (const [address, cell] of Object.entries(cells)) {
      const { row, column } = parseCellAddress(address);
      const isLive = keepsFormulas && cell.f !== undefined && cell.F === undefined;
      const value = savedValue(cell);
      (entries[row] ??= [])[column] = isLive
        ? { formula: `=${cell.f}`.replaceAll("_xldudf_PIPE_", "PIPE.") }
        : value === undefined
          ? { error: "#N/A" }
          : value;
    }
    await workbook.write(names[index], CORNER, entries);
  }
  await workbook.show(names[0], CORNER);
  return keepsFormulas
    ? `Opened ${fileName}.`
    : `Opened ${fileName} as values only: it has tables or links, or names that are in use here.`;
}

/** Adds a file's sheets to the workbook, and says what it did. */
export async function openFile(workbook: Workbook, grid: Names, file: File): Promise<string> {
  checkFileSize(file.size, file.name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return looksLikeWorkbook(bytes)
    ? openWorkbook(workbook, grid, bytes, file.name)
    : openCsv(workbook, bytes, file.name);
}

export async function valuesAsXlsx(workbook: Workbook): Promise<Blob> {
  const sheets = (await workbook.sheets()).map(async ({ name }) => {
    const used = await workbook.usedArea(name);
    const contents = used ? await workbook.read(name, { ...used, top: 0, left: 0 }) : [];
    return { name, rows: contents.map((row) => row.map(({ value }) => value ?? null)) };
  });
  return writeXlsx(await Promise.all(sheets));
}
