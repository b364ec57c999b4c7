// The sheets that a design starts on: a title, a row for each setting, and then the table.

import { areaAt, cornerOf, type Area, type Position } from "../../cells/address.js";
import { attempt, InputError } from "../../cells/input-error.js";
import type { DesignJobs, Job, Sources } from "../../reports/job.js";
import { runJob } from "../../reports/run-job.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";
import { keyOfSheet } from "../../workbook/records.js";
import { activeSheet, insertSheet, joinEdits } from "../../workbook/sheets.js";
import {
  AS_TEXT,
  type DropDown,
  type Edit,
  type Entry,
  type Format,
  type Region,
  type Workbook,
} from "../../workbook/workbook.js";
import { pipeList } from "../design/pipe-list.js";
import type { Chosen, Design } from "../design/record.js";
import { nameWithUnit, type SettingsForm } from "../design/setting-text.js";
import { mainSettings, settingRows, widthOfNames } from "../design/settings-list.js";
import { snapshotOf } from "../design/snapshot.js";
import { headerHeight, liveTable, ROOM, titled } from "../live-table.js";
import { putLiveResults } from "../live/insert.js";

/** Under the title. */
const FIRST_ROW = 2;

/** Excel shows no more of an unformatted number. */
const MOST_DIGITS = 11;

export const LENGTHS = ["m", "ft"];

/** A column to type in, with the units that its heading offers. */
export interface InputColumn {
  name: string;
  units?: string[];
  digits?: number;
  width: number;
  isText?: boolean;
}

export const PIPE_COLUMN: InputColumn = { name: "Pipe", width: 23 };

export const headingsFor = (columns: readonly InputColumn[]): string[] =>
  columns.map(({ name, units }) => nameWithUnit(name, units?.[0] ?? ""));

function formatOf({ name, units, width, isText }: InputColumn, area: Area): Format {
  // In a text cell 5 and 5% are both read rightly. In any other, a function is given 0.05 for 5%.
  const isKept = isText === true || units?.[0] === "%";
  const alignment = isText || name === PIPE_COLUMN.name ? "Left" : "Right";
  return { area, columnWidth: width, alignment, ...(isKept && { numberFormat: AS_TEXT }) };
}

function inputTable(
  at: Position,
  columns: readonly InputColumn[],
  rows: Entry[][],
  pipes?: Region,
): Edit {
  const typed = headingsFor(columns).map((heading, index) => ({
    heading,
    digits: columns[index].digits,
    values: rows.map((row) => row[index] ?? null),
  }));
  const height = 1 + rows.length + ROOM;
  const dropDowns = columns.flatMap(({ name, units = [] }, column): DropDown[] => {
    if (name === PIPE_COLUMN.name && pipes)
      return [{ area: areaAt({ row: at.row + 1, column }, height - 1), choices: pipes }];
    const choices = units.map((unit) => nameWithUnit(name, unit));
    return units.length > 1 ? [{ area: areaAt({ ...at, column }), choices }] : [];
  });
  const formats = [
    ...columns.map((own, column) => formatOf(own, areaAt({ ...at, column }, height))),
    headerHeight(at, headingsFor(columns)),
  ];
  return joinEdits(liveTable(at, rows.length, typed, ROOM), {
    formats,
    dropDowns,
    frozenRows: at.row + 1,
  });
}

export interface TableSheet {
  name: string;
  title: string;
  about: string;
  columns: readonly InputColumn[];
  rows: Entry[][];
  /** For a design's first table. */
  settings?: { job: Job; values: SettingsForm };
}

/** The settings share the table's first two columns. In too narrow a one, 1E-06 would show as 0. */
function settingWidths(
  at: Position,
  keys: SettingKey[],
  values: SettingsForm,
  least: number,
): Format[] {
  const figures = Object.values(values).filter(({ unit }) => unit);
  const longest = Math.max(...figures.map(({ text }) => Math.min(text.length, MOST_DIGITS)));
  return [
    { area: areaAt(at), columnWidth: widthOfNames(keys) },
    { area: areaAt({ ...at, column: 1 }), columnWidth: Math.max(least, longest) },
  ];
}

/** Adds the sheet, and gives the first cell under its header. */
export async function insertTable(workbook: Workbook, table: TableSheet): Promise<Chosen> {
  const { name, title, about, columns, rows, settings } = table;
  const given = Object.keys(settings?.values ?? {}) as SettingKey[];
  const keys = [...new Set([...(settings ? mainSettings(settings.job) : []), ...given])];
  const first = { row: FIRST_ROW, column: 0 };
  const header = { ...first, row: first.row + (settings ? keys.length + 1 : 0) };
  const hasPipes = columns.some((column) => column.name === PIPE_COLUMN.name);
  const edit = joinEdits(
    titled(title, about),
    inputTable(header, columns, rows, hasPipes ? await pipeList(workbook) : undefined),
    settingRows(first, keys, settings?.values ?? {}),
    { formats: settings ? settingWidths(first, keys, settings.values, columns[1].width) : [] },
  );
  await insertSheet(workbook, { name, ...edit });
  const area = areaAt({ ...header, row: header.row + 1 });
  return { sheet: keyOfSheet(await activeSheet(workbook)), area };
}

/**
 * Gives new sheets their live results, just as the pane would, and shows the first.
 * @param example tables like the sheets' own. They are solved only to learn the results' columns.
 */
export async function finishDesign(
  workbook: Workbook,
  jobs: DesignJobs,
  design: Design,
  example: Sources,
): Promise<void> {
  const result = attempt(() => runJob(jobs[0], example, {}));
  const snapshot = await snapshotOf(workbook, jobs, design);
  await putLiveResults(workbook, snapshot, result instanceof InputError ? undefined : result, true);
  await workbook.show(design.sheet.name, cornerOf(design.area));
}
