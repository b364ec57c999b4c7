// Which cells make a design. The pane, the report and the live formulas all take them from here.

import { WHOLE_SHEET, type Area } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import {
  isOptional,
  withInputs,
  type DesignJobs,
  type Input,
  type Job,
  type Sources,
} from "../../reports/job.js";
import { isFigure } from "../../tables/cell-kinds.js";
import { isBusy } from "../../workbook/calculating.js";
import { cellsWhere, emptied, filledPart, readGrid, withEdit } from "../../workbook/grid.js";
import { findSheet } from "../../workbook/records.js";
import type { CellContent, Edit, Region, SheetTab, Workbook } from "../../workbook/workbook.js";
import { betweenTables, columnRuns, listAt, rowsMeantBy, rowsOf } from "./bounds.js";
import { echoIn, liveBlocks } from "./live-block.js";
import { furtherInputs, partsOn } from "./parts.js";
import { sheetCells, tableWithin, type PlacedTable, type SheetCells } from "./placed-table.js";
import { choiceOf, NONE, OWN, withRowsInserted, type Design } from "./record.js";
import { resultsSheetsIn, type ResultsSheet } from "./results-sheets.js";
import { schemasOf, viewOf, type View } from "./view.js";

/** What was read of the workbook for a design. */
interface DesignCells {
  design: Design;
  jobs: DesignJobs;
  /** The design's own sheet comes first. */
  sheets: SheetCells[];
  results: ResultsSheet[];
  /** Formulas may be behind their inputs. */
  isBehind: boolean;
}

/** A design, as the workbook has it at one moment. */
export interface DesignSnapshot extends DesignCells {
  job: Job;
  view: View;
  /** By the name of each further input that is given: its table, or one of its choices. */
  further: Record<string, PlacedTable | string | undefined>;
  /** Its inputs can change with no edit to them. */
  hasFormulas: boolean;
  /** Some of its inputs are formulas that have yet to be calculated. */
  isPending: boolean;
}

function furtherTable(
  cells: SheetCells,
  chosen: Area,
  input: Input,
  jobs: DesignJobs,
): PlacedTable {
  const { inputs } = cells;
  if (input.isList) return tableWithin(cells, listAt(inputs, chosen));
  const { own: first, parts, lists } = schemasOf(jobs);
  const own = parts.filter((schema) => schema === input.schema);
  const others = [...first, ...parts.filter((schema) => schema !== input.schema)];
  const rows = rowsOf(inputs, { rows: rowsMeantBy(inputs, chosen, own) });
  return tableWithin(
    cells,
    betweenTables(inputs, rows, chosen, { own, parts: others, lists, apart: [] }),
  );
}

function furtherIn({ design, jobs, sheets }: DesignCells): DesignSnapshot["further"] {
  const choices = { ...partsOn(sheets[0], jobs), ...design.choices };
  const tabs = sheets.map(({ sheet }) => sheet);
  const given = furtherInputs(jobs).map((input) => {
    const choice = choiceOf({ ...design, choices }, input);
    if (typeof choice === "string")
      return [input.name, choice === OWN || choice === NONE ? undefined : choice];
    const cells = sheets.find(({ sheet }) => sheet === findSheet(tabs, choice.sheet));
    return [input.name, cells && furtherTable(cells, choice.area, input, jobs)];
  });
  return Object.fromEntries(given);
}

/** Live results that propose sizes are on show, so the pane is in their mode. */
function jobOf({ design, jobs, sheets: [{ sheet, grid }], results }: DesignCells): Job {
  const shown =
    results.find((each) => each.sheet.isActive) ??
    liveBlocks(grid, sheet.name).find(({ job }) => job.live?.lead);
  return (
    jobs.find(({ name }) => name === (shown?.job.name ?? design.job)) ??
    jobs.find(({ name }) => name === design.job) ??
    jobs[0]
  );
}

const tablesIn = (further: DesignSnapshot["further"]): PlacedTable[] =>
  Object.values(further).filter((given) => typeof given === "object");

function assemble(cells: DesignCells): DesignSnapshot {
  const { design, jobs, sheets } = cells;
  const [own] = sheets;
  const further = furtherIn(cells);
  const inUse = jobs.map((job) => withInputs(job, (name) => further[name] !== undefined));
  const apart = tablesIn(further).filter(({ sheet }) => sheet === own.sheet);
  const bounds = betweenTables(own.inputs, rowsOf(own.inputs, design), design.area, {
    ...schemasOf(inUse),
    apart: apart.map(({ filled }) => filled),
  });
  const tables = furtherInputs(jobs).flatMap((input): [Input, PlacedTable][] => {
    const table = further[input.name];
    return typeof table === "object" ? [[input, table]] : [];
  });
  const view = viewOf(tableWithin(own, bounds), inUse, tables);
  const holds = (test: (content: CellContent) => boolean): boolean =>
    sheets.some(({ inputs }) => inputs.some((row) => row.some(test)));
  const hasFormulas = holds(({ formula }) => formula !== undefined);
  const isPending = hasFormulas && (cells.isBehind || holds(({ value }) => isBusy(value)));
  return { ...cells, job: jobOf(cells), view, further, hasFormulas, isPending };
}

export async function snapshotOf(
  workbook: Workbook,
  jobs: DesignJobs,
  design: Design,
): Promise<DesignSnapshot> {
  const tabs = await workbook.sheets();
  const own = findSheet(tabs, design.sheet);
  if (!own) throw new InputError("The table's sheet is gone. Select a table.");
  const others = Object.values(design.choices).flatMap((choice) =>
    typeof choice === "string" ? [] : (findSheet(tabs, choice.sheet) ?? []),
  );
  const read = async (sheet: SheetTab): Promise<SheetCells> =>
    sheetCells(sheet, await readGrid(workbook, sheet.name));
  const sheets = await Promise.all([...new Set([own, ...others])].map(read));
  const all = await resultsSheetsIn(workbook, tabs, echoIn(sheets[0].grid)?.sheet);
  const results = all.filter(({ job, reads }) => jobs.includes(job) && reads.sheet === own.name);
  return assemble({ design, jobs, sheets, results, isBehind: await workbook.isBehind() });
}

/** The design as it will be once one of its sheets has been edited. */
export function snapshotAfter(
  snapshot: DesignSnapshot,
  edit: Edit,
  sheet = snapshot.view.sheet,
): DesignSnapshot {
  const { design, sheets, view } = snapshot;
  const after = {
    ...snapshot,
    design: sheet.id === view.sheet.id ? withRowsInserted(design, edit) : design,
    sheets: sheets.map((each) =>
      each.sheet.id === sheet.id ? sheetCells(each.sheet, withEdit(each.grid, edit)) : each,
    ),
  };
  return { ...assemble(after), job: snapshot.job };
}

/** What the job is given, by the names of its inputs. */
export function inputsOf({
  job,
  view,
  further,
}: DesignSnapshot): [Input, PlacedTable | string | undefined][] {
  return job.inputs.map((input, index) => [input, index === 0 ? view : further[input.name]]);
}

export function sourcesOf(snapshot: DesignSnapshot): Sources {
  const sources: Sources = {};
  for (const [input, given] of inputsOf(snapshot)) {
    const { name, choices } = input;
    const noun = choices?.own ?? name;
    if (given)
      sources[name] = typeof given === "string" ? { name, cells: [[given]] } : given.source;
    else if (!isOptional(input) || typeof snapshot.design.choices[name] === "object")
      throw new InputError(
        `Select your ${noun}, with its headings, then choose "Use selected ${noun}".`,
      );
  }
  return sources;
}

/** The cells on a design's sheets that are neither its inputs nor its live results. */
export function unreadCells({ view, further, sheets }: DesignSnapshot): Region[] {
  return sheets.flatMap(({ sheet, inputs }) => {
    const own = [view, ...tablesIn(further)].filter((table) => table.sheet === sheet);
    const rest = own.reduce((grid, { bounds }) => emptied(grid, bounds), inputs);
    const areas = columnRuns(rest, WHOLE_SHEET).flatMap((run) => filledPart(rest, run) ?? []);
    // A list of sizes has a title, which is not worth a word.
    const hasFigures = (area: Area): boolean =>
      cellsWhere(rest, area, ({ value }) => isFigure(value)).length > 0;
    return areas.filter(hasFigures).map((area) => ({ sheet: sheet.name, area }));
  });
}
