// On the sheet of each table whose results are calculated elsewhere: the design's verdict, and the
// chief results of each row.

import { areaAt, cornerOf, WHOLE_SHEET, type Area, type Position } from "../../cells/address.js";
import type { Input } from "../../reports/job.js";
import type { ResultColumn } from "../../reports/result-table.js";
import { verdictHighlights } from "../../workbook/colours.js";
import { filledPart } from "../../workbook/grid.js";
import { joinEdits } from "../../workbook/sheets.js";
import type { Edit, Region } from "../../workbook/workbook.js";
import { echoIn } from "../design/live-block.js";
import type { PlacedTable, SheetCells } from "../design/placed-table.js";
import { echoFormula } from "../design/verdict-formula.js";
import { headerIn } from "../design/view.js";
import { chiefResults, verdictFormat } from "./chief-columns.js";
import { GAP_WIDTH } from "./live-dressing.js";
import { rangeOfTable, type Beside } from "./ranges.js";

/** Where the echo on a table's sheet is now. */
export function besideEcho({ grid }: PlacedTable): Beside | undefined {
  const { area, hasSpill } = echoIn(grid) ?? {};
  return area && { top: 0, left: area.left, right: hasSpill ? undefined : area.right };
}

/** Where one is to go: past all that is typed on the sheet. */
export function placeForEcho({ inputs }: PlacedTable, chiefs: number): Required<Beside> {
  const left = (filledPart(inputs, WHOLE_SHEET)?.right ?? 0) + 2;
  return { top: 0, left, right: left + chiefs };
}

const verdictEcho = (at: Position, name: string, verdict: Region): Edit => ({
  blocks: [{ at, entries: [[{ formula: echoFormula(verdict, `${name}: `) }]] }],
  highlights: verdictHighlights(areaAt(at), `${name}: `),
});

/** Points an echo at a verdict that may have moved. One of another design's is left alone. */
export function redirectEcho({ grid }: SheetCells, verdict: Region): Edit | undefined {
  const echo = echoIn(grid);
  const isItsOwn = echo && [verdict.sheet, "#REF"].includes(echo.sheet);
  return isItsOwn ? verdictEcho(cornerOf(echo.area), verdict.sheet, verdict) : undefined;
}

interface Echoed {
  /** The design's name. */
  name: string;
  verdict: Region;
  chief?: { spill: Region; columns: ResultColumn[] };
}

export function planEcho(table: PlacedTable, input: Input, beside: Beside, echoed: Echoed): Edit {
  const { name, verdict, chief } = echoed;
  const at = { row: 0, column: beside.left };
  const earlier = echoIn(table.grid)?.area;
  const own: Edit = {
    clear: earlier && [earlier],
    formats: [
      { area: areaAt({ ...at, column: at.column - 1 }), columnWidth: GAP_WIDTH },
      verdictFormat(at),
    ],
    ...verdictEcho(at, name, verdict),
  };
  const header = headerIn(table, input);
  const names = header?.columns.id ?? header?.columns.name;
  if (!chief || !header || names === undefined || header.area.top === at.row) return own;
  const area: Area = {
    ...rangeOfTable(table, beside),
    top: header.area.top,
    left: names,
    right: names,
  };
  const source = { spill: chief.spill, rows: { sheet: table.sheet.name, area }, isByName: true };
  return joinEdits(own, chiefResults(at, source, chief.columns));
}
