import { overlap, type Area } from "../../cells/address.js";
import type { DesignJobs, Input } from "../../reports/job.js";
import { isFigure } from "../../tables/cell-kinds.js";
import { findBlocks, type TableBlock } from "../../tables/headers/blocks.js";
import { headingsOf } from "../../tables/headers/header.js";
import { withoutSavedResults } from "../../tables/headers/saved-results.js";
import { settingPlaces, type SettingPlace } from "../../tables/reading/setting-places.js";
import { surveyTables, type Surveyed } from "../../tables/reading/survey.js";
import type { Schema } from "../../tables/schema.js";
import { choicesOn } from "../../tables/settings/column-choices.js";
import { LIST_HEADINGS } from "../../tables/settings/listed.js";
import { UNITS } from "../../units/units.js";
import { liveBlocks, type LiveBlock } from "./live-block.js";
import type { PlacedTable } from "./placed-table.js";

/** A table, with where its header and any live results beside it stand. */
export interface HeadedTable extends PlacedTable {
  header?: TableHeader;
  live?: LiveBlock;
}

/** A design's first table, with where its settings stand. */
export interface View extends HeadedTable {
  jobs: DesignJobs;
  /** Those on its sheet, whichever table they stand with. */
  settings: SettingPlace[];
  /** Those on the design's other sheets. */
  elsewhere: (SettingPlace & { sheet: string })[];
}

interface TableHeader {
  /** Its last line. */
  area: Area;
  firstRow: number;
  /** The column of each input that it names. */
  columns: Record<string, number | undefined>;
  isInFeet: boolean;
  percentColumns: number[];
}

const schemasIn = (inputs: readonly Input[]): Schema<string>[] => [
  ...new Set(inputs.flatMap(({ schema }) => schema ?? [])),
];

/** The kinds of table that some jobs read: their first, their others, and their lists. */
export function schemasOf(jobs: DesignJobs): Record<"own" | "parts" | "lists", Schema<string>[]> {
  const others = jobs.flatMap(({ inputs }) => inputs.slice(1));
  return {
    own: schemasIn(jobs.map(({ inputs }) => inputs[0])),
    parts: schemasIn(others.filter(({ isList }) => !isList)),
    lists: schemasIn(others.filter(({ isList }) => isList)),
  };
}

function headerOf({ header, firstRow }: TableBlock<string>, { top, left }: Area): TableHeader {
  const indexes = headingsOf({ ...header, results: [] })
    .filter(({ heading }) => !LIST_HEADINGS.some((own) => own === heading))
    .map(({ index }) => left + index);
  const row = top + header.lastRow;
  return {
    area: { top: row, bottom: row, left: Math.min(...indexes), right: Math.max(...indexes) },
    firstRow: top + firstRow,
    columns: Object.fromEntries(header.columns.map(({ key, index }) => [key, left + index])),
    percentColumns: header.columns
      .filter(({ unit }) => unit === UNITS.percent)
      .map(({ index }) => left + index),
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

/** The header of one of a design's further tables. */
export function headerIn(
  { source, bounds }: PlacedTable,
  { schema }: Input,
): TableHeader | undefined {
  const table = schema && findBlocks(source, schema).find(({ kind }) => kind === "own");
  return table && headerOf(table, bounds);
}

/** The settings that stand with a further table. A name that waits for a value must be clear of it. */
function settingsWith(
  table: PlacedTable,
  input: Input,
  siblings: Schema<string>[],
): SettingPlace[] {
  const { schema, isList } = input;
  if (!schema || isList) return [];
  const source = withoutSavedResults(table.source);
  const blocks = findBlocks(
    source,
    schema,
    siblings.filter((other) => other !== schema),
  );
  const last = Math.max(...Object.values(headerIn(table, input)?.columns ?? {}).map(Number));
  return settingPlaces(source, blocks, schema.proof).filter(
    ({ value, nameAt }) => value !== null || nameAt.column > last + 1,
  );
}

export function viewOf(
  placed: PlacedTable,
  jobs: DesignJobs,
  further: readonly [Input, PlacedTable][],
): View {
  const { sheet, grid, bounds, source } = placed;
  const { own, parts, lists } = schemasOf(jobs);
  const typed = withoutSavedResults(source);
  const siblings = [...parts, ...lists];
  // A table that is still to be sized has a header for only one of the jobs.
  const surveys = own.map(
    (schema) => surveyTables([{ source: typed, schema, siblings }], choicesOn(typed))[0],
  );
  const blocks = blocksIn(surveys);
  const table = blocks.find(({ kind }) => kind === "own");
  const settings = settingPlaces(typed, blocks, own[0].proof);
  const others = further
    .flatMap(([input, other]) =>
      settingsWith(other, input, [...own, ...siblings]).map((place) => ({
        ...place,
        sheet: other.sheet.name,
      })),
    )
    .filter(
      ({ key }, at, all) =>
        jobs[0].settings.includes(key) && all.findIndex((other) => other.key === key) === at,
    )
    .filter(({ key }) => !settings.some((place) => place.key === key && place.value !== null));
  const here = others.filter((place) => place.sheet === sheet.name);
  return {
    ...placed,
    jobs,
    header: table && headerOf(table, bounds),
    settings: [...settings.filter(({ key }) => !here.some((place) => place.key === key)), ...here],
    elsewhere: others.filter((place) => place.sheet !== sheet.name && place.value !== null),
    live: liveBlocks(grid, sheet.name).find(({ reads }) => overlap(reads.area, bounds)),
  };
}
