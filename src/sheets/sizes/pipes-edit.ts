import { areaAt, cellAddress, contains, rowsBetween, type Position } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import { callFormula, literal } from "../../functions/example-formula.js";
import type { ChosenPipe, TableProposal } from "../../reports/proposal.js";
import { UNIT_SYSTEMS } from "../../units/unit-systems.js";
import { fromSI, type Unit } from "../../units/units.js";
import { filledPart } from "../../workbook/grid.js";
import { blocksOf } from "../../workbook/sheets.js";
import type { Block, Format, SheetTab, Workbook } from "../../workbook/workbook.js";
import { snapshotAfter, type DesignSnapshot } from "../design/snapshot.js";
import type { HeadedTable } from "../design/view.js";

const NAME_WIDTH = 23;

/** A cell to be written. Its formula, if it has one, gives its value. */
export interface PipeCell extends Position {
  value: number | string;
  formula?: string;
}

/** The empty columns past a table, nearest first. */
function freeColumns({ inputs, bounds, header, live, filled }: HeadedTable): number[] {
  const { top, left } = header?.area ?? filled;
  const end = Math.min(bounds.right + 1, live?.area.left ?? Infinity, filled.right + 5);
  return rowsBetween(left, end).filter(
    (column) => !filledPart(inputs, { ...bounds, top, left: column, right: column }),
  );
}

/** A bore follows a standard pipe's name, so that choosing another pipe is all it takes. */
function boreCell(
  { product }: ChosenPipe,
  name: Position,
  unit?: Unit,
): Pick<PipeCell, "value" | "formula"> {
  const system = UNIT_SYSTEMS.find(({ diameter }) => diameter === unit);
  if (!system || product.isOwn) return { value: "" };
  return {
    value: Number(fromSI(product.diameter, system.diameter).toPrecision(12)),
    formula: callFormula("BORE", cellAddress(name), literal(system.name)),
  };
}

/** The cells that name the chosen pipes in their table, and clear what described the old ones. */
export function pipeCells(
  view: HeadedTable,
  { table, pipes }: TableProposal,
): { cells: PipeCell[]; formats: Format[] } {
  const { row: top = 0, column: left = 0 } = table.source.origin ?? {};
  const [free] = freeColumns(view);
  const cells = new Map<string, PipeCell>();
  const formats: Format[] = [];
  const put = (cell: PipeCell): void => void cells.set(cellAddress(cell), cell);

  function newColumn({ row }: ChosenPipe): number {
    if (free === undefined)
      throw new InputError('The table needs a column "Pipe". Insert one, and try again.');
    const part = table.parts.find(({ layout }) => layout === row.layout);
    const at = { row: top + (part?.headerRow ?? 0), column: free };
    if (!cells.has(cellAddress(at))) formats.push({ area: areaAt(at), style: "heading" });
    put({ ...at, value: "Pipe" });
    return free;
  }

  /** A table may give one thing in two columns. */
  function columnsFor({ row }: ChosenPipe, key: string): { column: number; unit?: Unit }[] {
    const own = row.column(key);
    return (own ? [own, ...own.twins] : []).map(({ index, unit }) => ({
      column: left + index,
      unit,
    }));
  }

  const nameColumns = new Set<number>();
  for (const pipe of pipes) {
    const row = top + pipe.row.index;
    const names = pipe.row.column("pipe")
      ? columnsFor(pipe, "pipe")
      : [{ column: newColumn(pipe) }];
    for (const { column } of names) put({ row, column, value: pipe.product.name });
    const name = { row, column: names[0].column };
    nameColumns.add(name.column);
    for (const key of pipe.stale)
      for (const { column, unit } of columnsFor(pipe, key))
        put({ row, column, ...(key === "diameter" ? boreCell(pipe, name, unit) : { value: "" }) });
  }
  for (const column of nameColumns)
    formats.push({ area: areaAt({ row: top, column }), columnWidth: NAME_WIDTH });
  return { cells: [...cells.values()], formats };
}

/** The design as it will be with these cells. Throws if an array formula fills one of them. */
export async function snapshotWithPipes(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  sheet: SheetTab,
  cells: readonly PipeCell[],
): Promise<DesignSnapshot> {
  const spills = await workbook.spills(sheet.name);
  const spilt = cells.find((cell) => spills.some((area) => contains(area, cell)));
  if (spilt)
    throw new InputError(
      `Cell ${cellAddress(spilt)} is filled by an array formula. Replace it with its values, and try again.`,
    );
  const blocks = blocksOf(cells.map((cell) => ({ ...cell, entry: cell.value })));
  return snapshotAfter(snapshot, { blocks }, sheet);
}

export const blocksOfPipes = (cells: readonly PipeCell[]): Block[] =>
  blocksOf(
    cells.map(({ value, formula, ...at }) => ({ ...at, entry: formula ? { formula } : value })),
  );
