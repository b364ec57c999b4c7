import { InputError } from "../input-error.js";
import { areaAddress, sizeOf, type Area } from "../tables/address.js";
import type { Source } from "../tables/source.js";
import { countOf } from "../words.js";
import { showsNothing } from "./contents.js";
import type { CellContent, Region, Workbook } from "./workbook.js";

const MAX_CELLS = 3_000_000;

export interface Selected extends Region {
  source: Source;
}

function overlap(a: Area, b: Area): Area | undefined {
  const area = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return area.top <= area.bottom && area.left <= area.right ? area : undefined;
}

/** The run of columns round `column`, up to the empty ones on either side. */
function columnsAround(contents: CellContent[][], column: number): [first: number, last: number] {
  const isUsed = (index: number): boolean =>
    index >= 0 && index < contents[0].length && !showsNothing(contents.map((row) => row[index]));
  if (!isUsed(column)) return [0, contents[0].length - 1];
  let [first, last] = [column, column];
  while (isUsed(first - 1)) first--;
  while (isUsed(last + 1)) last++;
  return [first, last];
}

export async function readRegion(
  workbook: Workbook,
  { sheet, area }: Region,
  aroundColumn?: number,
): Promise<Selected> {
  const { height, width } = sizeOf(area);
  if (height * width > MAX_CELLS)
    throw new InputError(`That is over ${countOf(MAX_CELLS, "cell")}. Select just the table.`);
  const contents = await workbook.read(sheet, area);
  const [first, last] =
    aroundColumn === undefined ? [0, width - 1] : columnsAround(contents, aroundColumn - area.left);
  const cells = contents.map((row) => row.slice(first, last + 1).map(({ value }) => value ?? null));
  return {
    sheet,
    area: { ...area, left: area.left + first, right: area.left + last },
    source: { name: sheet, cells, origin: { row: area.top, column: area.left + first } },
  };
}

/**
 * The selected cells. One cell stands for all the rows of the columns round it, blank rows
 * included.
 */
export async function readSelection(workbook: Workbook): Promise<Selected> {
  const { sheet, area: selected } = await workbook.selection();
  const used = await workbook.usedArea(sheet);
  const isOneCell = selected.top === selected.bottom && selected.left === selected.right;
  const area = used && (isOneCell ? used : overlap(selected, used));
  if (!area)
    throw new InputError("The selected cells are empty. Select a table with its header row.");
  return readRegion(workbook, { sheet, area }, isOneCell ? selected.left : undefined);
}

export function describeRegion({ sheet, area }: Region): string {
  return `${sheet}!${areaAddress(area)}`;
}
