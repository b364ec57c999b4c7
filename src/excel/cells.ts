import { areaAt, sizeOf, type Area, type Position } from "../cells/address.js";
import { isError, isPercentFormat } from "../cells/cell.js";
import { isFormula, type Block, type CellContent, type Entry } from "../workbook/workbook.js";
import { AREA_PROPERTIES, areaOf, batch, rangeOf } from "./batch.js";

// Excel on the web allows 5 MB in a request or a response, so cells travel in bands of rows.
const CELLS_PER_READ = 20_000;
const CHARACTERS_PER_WRITE = 1_000_000;

type Value = string | number | boolean;

function contentOf(value: Value, formula: Value, type: string, format: string): CellContent {
  // Text that starts with "=" has itself for its formula.
  const hasFormula = typeof formula === "string" && /^\{?=/.test(formula) && formula !== value;
  return {
    formula: hasFormula ? formula : undefined,
    value: type === "Error" ? { error: String(value) } : type === "Empty" ? null : value,
    ...(typeof value === "number" && isPercentFormat(format) && { isPercent: true }),
  };
}

async function readBand(sheet: string, area: Area): Promise<CellContent[][]> {
  try {
    return await batch(async (context) => {
      const range = rangeOf(context.workbook.worksheets.getItem(sheet), area).load([
        "values",
        "formulas",
        "valueTypes",
        "numberFormat",
      ]);
      await context.sync();
      const { formulas, valueTypes, numberFormat } = range;
      return range.values.map((values: Value[], row) =>
        values.map((value, column) =>
          contentOf(
            value,
            formulas[row][column],
            valueTypes[row][column],
            numberFormat[row][column],
          ),
        ),
      );
    });
  } catch (error) {
    const isTooLarge =
      error instanceof OfficeExtension.Error && error.code === "ResponsePayloadSizeLimitExceeded";
    if (!isTooLarge || area.top === area.bottom) throw error;
    const middle = (area.top + area.bottom) >> 1;
    return [
      ...(await readBand(sheet, { ...area, bottom: middle })),
      ...(await readBand(sheet, { ...area, top: middle + 1 })),
    ];
  }
}

export async function read(sheet: string, area: Area): Promise<CellContent[][]> {
  const rows = Math.ceil(CELLS_PER_READ / sizeOf(area).width);
  const bands: CellContent[][][] = [];
  for (let top = area.top; top <= area.bottom; top += rows) {
    bands.push(
      await readBand(sheet, { ...area, top, bottom: Math.min(area.bottom, top + rows - 1) }),
    );
  }
  return bands.flat();
}

/** As it would be typed. Without the apostrophe, "=1+1" would run and "1-2" become a date. */
function typed(entry: Entry): Value | null {
  if (isFormula(entry)) return entry.formula;
  if (isError(entry)) return entry.error;
  return typeof entry === "string" && entry !== "" ? `'${entry}` : entry;
}

/** Queues the writing. It is sent early only if one request would not hold it. */
export async function queueWrite(sheet: Excel.Worksheet, { at, entries }: Block): Promise<void> {
  const width = entries.reduce((widest, row) => Math.max(widest, row.length), 0);
  const rows = entries.map((row) =>
    Array.from({ length: width }, (_, column) => typed(row[column] ?? null)),
  );
  for (let start = 0, end = 0; start < rows.length; start = end) {
    let size = 0;
    for (; end < rows.length && size < CHARACTERS_PER_WRITE; end++)
      size += JSON.stringify(rows[end]).length;
    const area = areaAt({ row: at.row + start, column: at.column }, end - start, width);
    rangeOf(sheet, area).formulas = rows.slice(start, end);
    if (size > CHARACTERS_PER_WRITE / 4) await sheet.context.sync();
  }
}

export function write(sheet: string, at: Position, entries: Entry[][]): Promise<void> {
  return batch(async (context) => {
    await queueWrite(context.workbook.worksheets.getItem(sheet), { at, entries });
    await context.sync();
  });
}

export function usedArea(sheet: string): Promise<Area | undefined> {
  return batch(async (context) => {
    const range = context.workbook.worksheets
      .getItem(sheet)
      .getUsedRangeOrNullObject(true)
      .load(AREA_PROPERTIES);
    await context.sync();
    return range.isNullObject ? undefined : areaOf(range);
  });
}
