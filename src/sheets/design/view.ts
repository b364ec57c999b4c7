import { areaAt, cornerOf, overlap, WHOLE_SHEET, type Area } from "../../cells/address.js";
import type { Job } from "../../reports/job.js";
import { isFigure } from "../../tables/cell-kinds.js";
import type { TableBlock } from "../../tables/headers/blocks.js";
import { headingsOf } from "../../tables/headers/header.js";
import { withoutSavedResults } from "../../tables/headers/saved-results.js";
import { settingPlaces, type SettingPlace } from "../../tables/reading/setting-places.js";
import { surveyTables, type Surveyed } from "../../tables/reading/survey.js";
import type { Schema } from "../../tables/schema.js";
import { choicesOn } from "../../tables/settings/column-choices.js";
import { LIST_HEADINGS } from "../../tables/settings/listed.js";
import type { Source } from "../../tables/source.js";
import { UNITS } from "../../units/units.js";
import { emptied, filledPart, sourceIn, withBlocks, type Grid } from "../../workbook/grid.js";
import type { Block, SheetTab } from "../../workbook/workbook.js";
import { betweenTables, rowsOf } from "./bounds.js";
import { liveBlocks, type LiveBlock } from "./live-block.js";
import type { Design } from "./record.js";

/** What a view is made from. */
interface Viewed {
  sheet: SheetTab;
  grid: Grid;
  design: Pick<Design, "area" | "rows">;
  jobs: readonly Job[];
  /** The job's further tables, if they are on the same sheet. */
  apart: Area[];
}

/** A design as it stands on its sheet. */
export interface View extends Viewed {
  /** The grid without any live results. */
  inputs: Grid;
  /** The part of the sheet that belongs to this design. */
  bounds: Area;
  /** The part of that which holds something. */
  filled: Area;
  source: Source;
  /** The first table's header, and the column of each input that it names. */
  header?: { area: Area; columns: Record<string, number | undefined>; isInFeet: boolean };
  settings: SettingPlace[];
  live?: LiveBlock;
}

export const withoutLiveResults = (grid: Grid, live = liveBlocks(grid, WHOLE_SHEET)): Grid =>
  live.reduce((rest, { area }) => emptied(rest, area), grid);

export function schemasOf(jobs: readonly Job[]): Record<"own" | "others", Schema<string>[]> {
  return {
    own: jobs.flatMap(({ inputs }) => inputs[0].schema ?? []),
    others: jobs.flatMap(({ inputs }) => inputs.slice(1).flatMap(({ schema }) => schema ?? [])),
  };
}

function headerOf({ header }: TableBlock<string>, { top, left }: Area): View["header"] {
  const indexes = headingsOf({ ...header, results: [] })
    .filter(({ heading }) => !LIST_HEADINGS.some((own) => own === heading))
    .map(({ index }) => left + index);
  const row = top + header.lastRow;
  return {
    area: { top: row, bottom: row, left: Math.min(...indexes), right: Math.max(...indexes) },
    columns: Object.fromEntries(header.columns.map(({ key, index }) => [key, left + index])),
    isInFeet: header.columns.some(({ unit }) => unit === UNITS.ft),
  };
}

/** A table that cannot be read yet still has its place, so that a setting can be put beside it. */
function blocksIn(surveys: Surveyed[]): TableBlock<string>[] {
  const isPlain = ({ isFound, source }: Surveyed): boolean =>
    isFound && !source.choices?.some(({ guess }) => guess);
  const found = surveys.find(isPlain) ?? surveys.find(({ isFound }) => isFound);
  if (found) return found.blocks;
  const [
    {
      source,
      headers: [header],
    },
  ] = surveys;
  const headings = headingsOf(header);
  if (headings.length < 2 || !source.cells[header.lastRow + 1]?.some(isFigure)) return [];
  const firstRow = Math.min(...headings.map((heading) => heading.firstRow));
  return [{ kind: "own", header, firstRow, endRow: source.cells.length }];
}

export function viewOf(viewed: Viewed): View {
  const { sheet, grid, design, jobs, apart } = viewed;
  const live = liveBlocks(grid, WHOLE_SHEET);
  const inputs = withoutLiveResults(grid, live);
  const schemas = schemasOf(jobs);
  const bounds = betweenTables(inputs, rowsOf(inputs, design), design.area, { ...schemas, apart });
  const source = sourceIn(inputs, bounds, sheet.name);
  const typed = withoutSavedResults(source);
  // A table that is still to be sized has a header for only one of the jobs.
  const surveys = schemas.own.map(
    (schema) =>
      surveyTables([{ source: typed, schema, siblings: schemas.others }], choicesOn(typed))[0],
  );
  const blocks = blocksIn(surveys);
  const table = blocks.find(({ kind }) => kind === "own");
  return {
    ...viewed,
    inputs,
    bounds,
    filled: filledPart(inputs, bounds) ?? areaAt(cornerOf(bounds)),
    source,
    header: table && headerOf(table, bounds),
    settings: settingPlaces(typed, blocks, schemas.own[0].proof),
    live: live.find(({ reads }) => overlap(reads, bounds)),
  };
}

/** The design as it will be once the blocks are written. */
export function viewAfter(view: View, blocks?: readonly Block[]): View {
  return viewOf({ ...view, grid: withBlocks(view.grid, blocks) });
}
