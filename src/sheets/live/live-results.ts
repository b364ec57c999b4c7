// Live results that stand beside their table.

import {
  absoluteAddress,
  areaAround,
  areaAt,
  cellAddress,
  contains,
  cornerOf,
  sizeOf,
  WHOLE_SHEET,
  type Area,
} from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import type { ResultTable } from "../../reports/result-table.js";
import { CHIEF_MARK } from "../../tables/headers/saved-results.js";
import { cellsWhere, filledPart } from "../../workbook/grid.js";
import { joinEdits } from "../../workbook/sheets.js";
import type { CellContent, Edit, Format, Region } from "../../workbook/workbook.js";
import { liveFormula, unlessEmpty } from "../design/live-formulas.js";
import { settingsListIn } from "../design/settings-list.js";
import type { DesignSnapshot } from "../design/snapshot.js";
import {
  isChiefFormula,
  isVerdictFormula,
  verdictColumnFormula,
} from "../design/verdict-formula.js";
import type { View } from "../design/view.js";
import { headerHeight, tableFormats, type Case } from "../live-table.js";
import { chiefColumnsOf, chiefResults, verdictFormat } from "./chief-columns.js";
import { besideEcho } from "./echo.js";
import { aidsToTheTable, GAP_WIDTH, highlightsOf } from "./live-dressing.js";
import { percentageGuard } from "./percentages.js";
import { leftOutGuard, liveInputs, rangeOfTable, type Beside, type BesideOf } from "./ranges.js";

/** A spill gains a column when its table gains a Zone, and another for a Pipe. */
const SPARE_COLUMNS = 2;

interface LiveRequest {
  /** What each of the job's spills gives, for its columns. */
  tables: ResultTable[];
  /** The first row that the job reads, if it can read the table. */
  top?: number;
  /** The spills that are on the sheet now. */
  spills: Area[];
  pipes?: Region;
}

/** Results stay where they are, since users' formulas may point into them. */
export function placeOfResults(
  { grid, bounds, filled, header, live }: View,
  top = Infinity,
): Beside {
  if (live) return { top: Math.min(top, live.reads.area.top), left: live.area.left };
  const { right } = filledPart(grid, { ...bounds, right: WHOLE_SHEET.right }) ?? filled;
  // A table with no Pipe needs a column for the sizes that may be chosen.
  return { top: bounds.top, left: right + (header?.columns.pipe === undefined ? 3 : 2) };
}

function spillAreas({ view, job }: DesignSnapshot, tables: ResultTable[], first: Area): Area[] {
  const areas: Area[] = [];
  for (const [index, { columns }] of tables.entries()) {
    const before = areas.at(-1)?.right;
    const { name } = job.spills[index];
    const earlier = view.live?.calls.find((call) => call.name === name)?.at.column ?? 0;
    const fresh = before === undefined ? first.left : before + SPARE_COLUMNS + 2;
    const left = before !== undefined && earlier > before + 1 ? earlier : fresh;
    areas.push({ ...first, left, right: left + columns.length - 1 });
  }
  return areas;
}

/** Throws if the results would overwrite anything but Pipeloss's own. */
function refuseIfTaken({ grid, live }: View, area: Area, spills: Area[]): void {
  const isOwn = ({ formula, value }: CellContent): boolean =>
    isVerdictFormula(formula) || isChiefFormula(formula) || value === CHIEF_MARK;
  const anchors = live
    ? [...cellsWhere(grid, live.area, isOwn), ...live.calls.map(({ at }) => at)]
    : [];
  const own = anchors.map((at) => areaAt(at));
  const filled = spills.filter((spill) => own.some((cell) => contains(cell, cornerOf(spill))));
  const taken = cellsWhere(grid, area).find(
    (at) => ![...own, ...filled].some((cells) => contains(cells, at)),
  );
  if (taken)
    throw new InputError(
      `The results need cell ${cellAddress(taken)}, which holds something. Move it, and try again.`,
    );
}

/** Deleting a section's row takes any setting that stands beside it. */
function deletedSettingGuard(view: View, range: Area): Case[] {
  const list = settingsListIn(view);
  if (!list || list.left > range.right) return [];
  const names = { ...range, left: list.left, right: list.left };
  const count = cellsWhere(view.inputs, names).length;
  return [[`COUNTA(${absoluteAddress(names)})<${count}`, "check: a setting was deleted"]];
}

/** A narrow gap before new results, and a header with a line for their units. */
function roomBeside({ inputs }: View, { top: row, right }: Area): Format[] {
  const headings = (inputs[row] ?? []).map(({ value }) => String(value ?? ""));
  const gap = { area: areaAt({ row, column: right }), columnWidth: GAP_WIDTH };
  return [gap, headerHeight({ row, column: 0 }, headings)];
}

/** The edit that puts a job's results beside its table, or brings up to date those that are there. */
export function planLiveResults(
  snapshot: DesignSnapshot,
  request: LiveRequest,
): { edit: Edit; verdict: Area } {
  const { view, job } = snapshot;
  const { sheet, inputs, header, live } = view;
  const { tables } = request;
  const lead = job.live?.lead ?? "";
  const beside = placeOfResults(view, request.top);
  const besideOf: BesideOf = (table) => (table.sheet === sheet ? beside : besideEcho(table));
  const range = rangeOfTable(view, beside);
  const body = { ...range, top: header?.area.top ?? range.top };

  const verdict = { ...range, left: beside.left, right: beside.left };
  const room = live ? Math.max(live.calls[0].at.column - beside.left - 1, 0) : Infinity;
  const chiefs = chiefColumnsOf(job.spills[0], tables[0]).slice(0, room);
  const left = beside.left + 1 + (live ? room : chiefs.length);
  const spills = spillAreas(snapshot, tables, { ...verdict, left });
  const searched = { ...spills[0], right: spills[0].right + SPARE_COLUMNS };
  const whole = areaAround([verdict, ...spills, live?.area ?? verdict]);
  refuseIfTaken(view, whole, request.spills);

  const given = liveInputs(snapshot, besideOf);
  const isEmpty = !filledPart(inputs, { ...body, top: body.top + 1 });
  const calls = job.spills.map(({ name }, index) => {
    const call = liveFormula(job, name, given, sheet.name);
    const formula = isEmpty ? unlessEmpty(call, body) : call;
    return { at: cornerOf(spills[index]), entries: [[{ formula }]] };
  });
  const guards = [
    ...leftOutGuard(snapshot, besideOf, sheet.name),
    ...percentageGuard(snapshot, besideOf, sheet.name),
    ...deletedSettingGuard(view, range),
  ];
  const formula = verdictColumnFormula(searched, lead, guards);
  const results: Edit = {
    clear: [whole],
    blocks: [...calls, { at: cornerOf(verdict), entries: [[{ formula }]] }],
    formats: [
      ...(live ? [] : roomBeside(view, body)),
      verdictFormat(cornerOf(verdict)),
      { area: verdict, alignment: "Center" },
      ...spills.flatMap((area, index) =>
        tableFormats(cornerOf(area), tables[index].columns, sizeOf(area).height - 1),
      ),
    ],
    highlights: highlightsOf(view, verdict, lead),
  };
  const source = {
    spill: { sheet: sheet.name, area: searched },
    rows: { sheet: sheet.name, area: { ...body, left, right: left } },
    isByName: false,
  };
  const edit = joinEdits(
    results,
    chiefResults(cornerOf(verdict), source, chiefs),
    aidsToTheTable(view, range, request.pipes),
  );
  return { edit, verdict };
}
