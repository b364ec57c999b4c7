import { areaAt, cellAddress, contains, type Position } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import { callFormula, literal } from "../../functions/example-formula.js";
import type { ChosenPipe, TableProposal } from "../../reports/proposal.js";
import { UNIT_SYSTEMS } from "../../units/unit-systems.js";
import { fromSI, type Unit } from "../../units/units.js";
import { blocksOf } from "../../workbook/sheets.js";
import type { Block, Format, SheetTab, Workbook } from "../../workbook/workbook.js";
import { cellsOfField, placesInColumn } from "../design/column-cells.js";
import { snapshotAfter, type DesignSnapshot } from "../design/snapshot.js";
import type { HeadedTable } from "../design/view.js";

const NAME_WIDTH = 23;

/** A cell to be written. Its formula, if it has one, gives its value. */
export interface PipeCell extends Position {
  value: number | string;
  formula?: string;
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
  const rows = pipes.map(({ row }) => row);
  const { places, headings, formats } = placesInColumn(view, table, rows, "pipe");
  const cells = pipes.flatMap((pipe, at): PipeCell[] => [
    ...places[at].map(({ row, column }) => ({ row, column, value: pipe.product.name })),
    ...pipe.stale.flatMap((key) =>
      cellsOfField(pipe.row, key).map(({ unit, ...place }) => ({
        ...place,
        ...(key === "diameter" ? boreCell(pipe, places[at][0], unit) : { value: "" }),
      })),
    ),
  ]);
  const widths = [...new Set(places.map(([{ column }]) => column))].map((column) => ({
    area: areaAt({ row: table.source.origin?.row ?? 0, column }),
    columnWidth: NAME_WIDTH,
  }));
  return { cells: [...headings, ...cells], formats: [...formats, ...widths] };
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
