import { InputError } from "../../input-error.js";
import { countOf } from "../../words.js";
import { freeSheetName } from "../../workbook/sheets.js";
import type { CellContent, Entry, Workbook } from "../../workbook/workbook.js";
import { isBusy } from "./calculating.js";

const withoutText = (formula = ""): string => formula.replace(/"[^"]*"/g, "");
const callsPipe = ({ formula }: CellContent): boolean =>
  /\bPIPE\.\w+\(|_xldudf_PIPE_/i.test(withoutText(formula));

/**
 * References to a spill (A1#) or to another sheet could lead back to a PIPE formula, so they go
 * too.
 */
const mustFreeze = (cell: CellContent): boolean =>
  callsPipe(cell) || /\d#|'!|(?<![#/\w])\w+!/.test(withoutText(cell.formula));

/** Copies the active sheet so that it needs no add-in. Its other formulas stay live. */
export async function copyAsValues(workbook: Workbook): Promise<string> {
  const { sheet } = await workbook.selection();
  const area = await workbook.usedArea(sheet);
  const contents = area ? await workbook.read(sheet, area) : [];
  const cells = contents.flat();
  if (!area || !cells.some(mustFreeze))
    throw new InputError(`"${sheet}" has no PIPE formulas. Open a sheet that has.`);
  if (cells.some(({ value }) => isBusy(value)))
    throw new InputError(`"${sheet}" is still calculating. Try again in a moment.`);

  const name = await freeSheetName(workbook, `${sheet.slice(0, 24)} values`);
  await workbook.copySheet(sheet, name);
  try {
    // A spilt cell looks like a typed one, so every plain value is written again. Formulas are
    // frozen first, to free their spills.
    const corner = { row: area.top, column: area.left };
    const valuesWhere = (applies: (cell: CellContent) => boolean): Entry[][] =>
      contents.map((row) => row.map((cell) => (applies(cell) ? (cell.value ?? "") : null)));
    await workbook.write(name, corner, valuesWhere(mustFreeze));
    await workbook.write(
      name,
      corner,
      valuesWhere(({ formula, value }) => formula === undefined && value !== null),
    );
  } catch (error) {
    await workbook.deleteSheet(name);
    throw error;
  }
  await workbook.show(name);
  return `Added the sheet "${name}", with ${countOf(cells.filter(mustFreeze).length, "formula")} as values.`;
}
