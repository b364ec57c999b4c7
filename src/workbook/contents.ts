import { isBlank } from "../cell.js";
import type { CellContent, SheetSnapshot, Workbook } from "./workbook.js";

export function isUnused({ formula, value }: CellContent): boolean {
  return formula === undefined && (value === null || value === "");
}

export function showsNothing(cells: readonly CellContent[]): boolean {
  return cells.every(({ value }) => isBlank(value));
}

/** A live sheet's cells that hold something, with their positions. */
export async function snapshotOfSheet(
  workbook: Pick<Workbook, "read" | "usedArea">,
  name: string,
  isProtected = false,
): Promise<SheetSnapshot> {
  const area = await workbook.usedArea(name);
  if (!area) return { name, isProtected, cells: [] };
  const cells = (await workbook.read(name, area)).flatMap((contents, row) =>
    contents.flatMap((cell, column) =>
      isUnused(cell) ? [] : { ...cell, row: area.top + row, column: area.left + column },
    ),
  );
  return { name, isProtected, cells };
}
