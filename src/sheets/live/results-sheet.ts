// Live results on a sheet of their own, for a design with several tables.

import {
  areaAt,
  cellAddress,
  cornerOf,
  sheetPrefix,
  sizeOf,
  WHOLE_SHEET,
  type Area,
} from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import type { ResultTable } from "../../reports/result-table.js";
import { verdictHighlights } from "../../workbook/colours.js";
import { cellsWhere, readGrid } from "../../workbook/grid.js";
import { freeSheetName, insertSheet, joinEdits, refuseIfProtected } from "../../workbook/sheets.js";
import type { CellContent, Edit, Workbook } from "../../workbook/workbook.js";
import { liveCallIn, liveFormula } from "../design/live-formulas.js";
import type { PlacedTable } from "../design/placed-table.js";
import { FIRST_CALL, VERDICT_CELL } from "../design/results-sheets.js";
import { inputsOf, type DesignSnapshot } from "../design/snapshot.js";
import { verdictFormulas } from "../design/verdict-formula.js";
import { spilledTable, titled } from "../live-table.js";
import { chiefColumnsOf } from "./chief-columns.js";
import { besideEcho, placeForEcho, planEcho } from "./echo.js";
import { leftOutGuard, liveInputs, rangeOfTable, type BesideOf } from "./ranges.js";

/** Between two spills, of which the first may gain a column. */
const GAP = 2;
/** A row does not grow to fit a heading that spills into it. */
const LONG_HEADING = 12;

/** Each spill's cells, with room to grow. The summary comes last in the declaration, and first here. */
function spillAreas(tables: ResultTable[], height: number): Area[] {
  const widths = tables.map(({ columns }) => columns.length + GAP);
  const leftOf = (index: number): number =>
    widths.slice(index + 1).reduce((sum, width) => sum + width, 0);
  return widths.map((width, index) =>
    areaAt({ ...FIRST_CALL, column: leftOf(index) }, height, width),
  );
}

function spillEdit(area: Area, formula: string, { columns }: ResultTable): Edit {
  const at = cornerOf(area);
  const formats = columns.flatMap(({ heading }, index) =>
    heading.length > LONG_HEADING
      ? { area: areaAt({ ...at, column: at.column + index }), columnWidth: heading.length + 4 }
      : [],
  );
  return joinEdits(spilledTable(at, formula, columns, sizeOf(area).height), { formats });
}

function refuseCircle({ sheet, inputs, bounds }: PlacedTable, results: string): void {
  const [at] = cellsWhere(inputs, bounds, ({ formula = "" }) =>
    formula.includes(sheetPrefix(results)),
  );
  if (at)
    throw new InputError(
      `Cell ${cellAddress(at)} of "${sheet.name}" reads the live results, so they cannot read it. Move it to a sheet of its own.`,
    );
}

/** The cells of the formulas that a results sheet has, and of their spills. */
async function earlierCalls(workbook: Workbook, sheet: string): Promise<Area[]> {
  const isCall = ({ formula }: CellContent): boolean => liveCallIn(formula, sheet) !== undefined;
  const row = { ...WHOLE_SHEET, top: FIRST_CALL.row, bottom: FIRST_CALL.row };
  return cellsWhere(await readGrid(workbook, sheet), row, isCall).map((at) => areaAt(at));
}

/**
 * Adds the sheet, or brings it up to date, and gives its name.
 * @param addsEchoes otherwise only those that the tables' sheets have are renewed
 */
export async function putResultsSheet(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  tables: ResultTable[],
  addsEchoes: boolean,
): Promise<string> {
  const { job, view, results } = snapshot;
  const { lead = "", sheet: ending } = job.live ?? {};
  const earlier = results.find((each) => each.job === job)?.sheet;
  const name = earlier?.name ?? (await freeSheetName(workbook, `${view.sheet.name} ${ending}`));
  const placed = inputsOf(snapshot).flatMap(([input, table]) =>
    typeof table === "object" ? { input, table } : [],
  );
  for (const { table } of placed) refuseCircle(table, name);
  const height = Math.max(...placed.map(({ table }) => sizeOf(rangeOfTable(table)).height));
  const calls = earlier ? await earlierCalls(workbook, name) : [];
  // They stay where they are, since users' formulas may point into them.
  const areas = spillAreas(tables, height).map((area, index) => {
    const before = calls[tables.length - 1 - index];
    return before ? areaAt(cornerOf(before), height, sizeOf(area).width) : area;
  });

  // Proposed pipes are not the tables' own, so their results are never shown beside them.
  const echoes = placed
    .filter(({ input, table }) => !lead && !input.isList && (addsEchoes || besideEcho(table)))
    .filter(
      ({ table }, at, all) => all.findIndex((other) => other.table.sheet === table.sheet) === at,
    )
    .map(({ input, table }) => {
      const index = job.spills.findIndex(({ chief }) => chief?.input === input.name);
      const chief =
        index < 0
          ? undefined
          : {
              spill: { sheet: name, area: areas[index] },
              columns: chiefColumnsOf(job.spills[index], tables[index]),
            };
      return { input, table, chief, beside: placeForEcho(table, chief?.columns.length ?? 0) };
    });
  const besideOf: BesideOf = (table) =>
    echoes.find((echo) => echo.table.sheet === table.sheet)?.beside ?? besideEcho(table);
  for (const sheet of [earlier ?? [], echoes.map(({ table }) => table.sheet)].flat())
    refuseIfProtected(sheet);

  const given = liveInputs(snapshot, besideOf);
  const summary = { ...areas[areas.length - 1], bottom: FIRST_CALL.row + 1 };
  const verdicts = verdictFormulas(summary, lead, leftOutGuard(snapshot, besideOf, name));
  const edit = joinEdits(
    titled(
      lead ? "Proposed sizes" : "Results",
      `They follow the sheet "${view.sheet.name}", its settings and its other tables.`,
    ),
    {
      blocks: [{ at: VERDICT_CELL, entries: verdicts.map((formula) => [{ formula }]) }],
      formats: [{ area: areaAt(VERDICT_CELL), style: "title" }],
      highlights: verdictHighlights(areaAt(VERDICT_CELL, 1, 3), lead),
      frozenRows: FIRST_CALL.row + 1,
    },
    ...job.spills.map((spill, index) =>
      spillEdit(areas[index], liveFormula(job, spill.name, given, name), tables[index]),
    ),
  );
  await (earlier ? workbook.edit(name, edit) : insertSheet(workbook, { name, ...edit }));

  const verdict = { sheet: name, area: areaAt(VERDICT_CELL, verdicts.length) };
  for (const { input, table, chief, beside } of echoes) {
    const echoed = { name: view.sheet.name, verdict, chief };
    await workbook.edit(table.sheet.name, planEcho(table, input, beside, echoed));
  }
  return name;
}
