import { areaAt, cellAddress, contains, cornerOf, type Position } from "../../cells/address.js";
import { isError, type Cells, type ErrorCell } from "../../cells/cell.js";
import { isBusy } from "../../workbook/calculating.js";
import type { CellContent, Workbook } from "../../workbook/workbook.js";
import { LARGE_TABLE_REMEDY } from "../design/live-formulas.js";

/** What Excel's own errors mean for a PIPE formula. It gives these without calling the function. */
const HOST_ERRORS: Record<string, string> = {
  "#SPILL!":
    "Something is in the way of its results, or it is inside an Excel table. Clear the cells below it and to its right, or move it.",
  "#CALC!": `This Excel may refuse to pass a function so many cells. ${LARGE_TABLE_REMEDY}`,
  "#NAME?":
    "A name in it is misspelt, or the add-in was not loaded when it was calculated. Check its spelling, and enter it again.",
};

/** The error at a place in a call's result. One for the whole call holds everywhere. */
function errorAt(result: Cells, { row, column }: Position): ErrorCell[] {
  const cell = result[result.length > 1 ? row : 0]?.[result[0].length > 1 ? column : 0];
  return isError(cell) ? [cell] : [];
}

/** The whole message of the selected cell's PIPE error, which Excel often hides. */
export async function explainCell(workbook: Workbook): Promise<string> {
  const { sheet, area } = await workbook.selection();
  const at = cornerOf(area);
  const contentAt = async (cell: Position): Promise<CellContent> =>
    (await workbook.read(sheet, areaAt(cell)))[0][0];
  const { value } = await contentAt(at);
  const address = cellAddress(at);
  if (isBusy(value)) return `${address} is still being calculated.`;
  if (!isError(value)) return `${address} shows no error. Select a cell that does.`;

  const spill = (await workbook.spills(sheet)).find((cells) => contains(cells, at));
  const anchor = spill ? cornerOf(spill) : at;
  const { formula = "" } = await contentAt(anchor);
  const shows = `${address} shows ${value.error}.`;
  if (!/PIPE[._]/i.test(formula))
    return `${shows} It calls no PIPE function itself, so look at the cells that it reads.`;
  if (value.error in HOST_ERRORS) return `${shows} ${HOST_ERRORS[value.error]}`;

  const results = await workbook.replay({ sheet, ...anchor });
  if (results.length === 0)
    return `${shows} No PIPE function was reached when it was calculated again, so the fault is elsewhere in its formula.`;
  const offset = { row: at.row - anchor.row, column: at.column - anchor.column };
  const errors = results.flatMap((result) => errorAt(result, offset));
  const message = errors.find((error) => error.message)?.message;
  if (message) return `${shows} ${message}`;
  return errors.length > 0
    ? `${shows} It comes from an input that shows ${errors[0].error}. Mend that first.`
    : `${shows} Its PIPE functions give no error now, so the fault is elsewhere in its formula.`;
}
