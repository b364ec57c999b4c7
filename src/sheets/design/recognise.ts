// What design a sheet holds, if the pane has no record of it.

import { areaAt, cornerOf, overlap, SHEET_COLUMNS, type Area } from "../../cells/address.js";
import { isOptional, type DesignJobs } from "../../reports/job.js";
import { findSheet, keyOfSheet } from "../../workbook/records.js";
import type { Region, SheetTab, Workbook } from "../../workbook/workbook.js";
import type { LiveCall } from "./live-formulas.js";
import { firstTableOn, holdsPart, partsElsewhere, partsOn } from "./parts.js";
import { sheetCells, type SheetCells } from "./placed-table.js";
import type { Chosen, Design } from "./record.js";

/** Where a table is looked for on a sheet that the pane has not met. */
const TOP_LEFT = areaAt({ row: 0, column: 0 }, 120, 60);
const MOST_SHEETS = 40;

export async function glanceAt(workbook: Workbook, sheet: SheetTab): Promise<SheetCells> {
  const used = await workbook.usedArea(sheet.name);
  const area = used && overlap({ ...used, top: 0, left: 0 }, TOP_LEFT);
  return sheetCells(sheet, area ? await workbook.read(sheet.name, area) : []);
}

/** Gives a `glanceAt` that reads each of the other sheets only once while one sheet stays active. */
export function rememberingGlances(
  workbook: Workbook,
): (tabs: readonly SheetTab[]) => Surroundings["glance"] {
  let [state, seen] = ["", new Map<string, Promise<SheetCells>>()];
  return (tabs) => {
    if (state !== JSON.stringify(tabs)) [state, seen] = [JSON.stringify(tabs), new Map()];
    return (sheet) => {
      if (sheet.isActive || !seen.has(sheet.id)) seen.set(sheet.id, glanceAt(workbook, sheet));
      return seen.get(sheet.id) as Promise<SheetCells>;
    };
  };
}

export function usesSheet(design: Design, sheet: SheetTab, tabs: readonly SheetTab[]): boolean {
  return [design, ...Object.values(design.choices)].some(
    (chosen) => typeof chosen === "object" && findSheet(tabs, chosen.sheet) === sheet,
  );
}

/** The sheet that this one is named after, as "Main nodes" is after "Main". */
export const ownerByName = ({ name }: SheetTab, tabs: readonly SheetTab[]): SheetTab | undefined =>
  tabs.find(
    (other) =>
      other.name === name.replace(/ (nodes|curves|laterals|zones)$/, "") && other.name !== name,
  );

/** Live results name their own tables. */
export function designOfCall(
  { job, given, reads }: LiveCall,
  tabs: readonly SheetTab[],
): Design | undefined {
  function chosenOf({ sheet, area }: Region): Chosen | undefined {
    const tab = tabs.find(({ name }) => name === sheet);
    return tab && { sheet: keyOfSheet(tab), area: areaAt(cornerOf(area)) };
  }
  const choices = job.inputs.slice(1).flatMap(({ name }) => {
    const choice = typeof given[name] === "object" ? chosenOf(given[name]) : given[name];
    return choice ? [[name, choice]] : [];
  });
  const own = chosenOf(reads);
  return own && { ...own, job: job.name, choices: Object.fromEntries(choices) };
}

interface Surroundings {
  tabs: readonly SheetTab[];
  /** The other designs, whose tables are never borrowed. */
  others: readonly Design[];
  glance: (sheet: SheetTab) => Promise<SheetCells>;
}

function freeSheets({ tabs, others, glance }: Surroundings, own: SheetTab): Promise<SheetCells[]> {
  const isFree = (tab: SheetTab): boolean =>
    tab.id !== own.id &&
    !tab.isHidden &&
    (ownerByName(tab, tabs) ?? own).id === own.id &&
    !others.some((design) => usesSheet(design, tab, tabs));
  return Promise.all(tabs.filter(isFree).slice(0, MOST_SHEETS).map(glance));
}

/**
 * The kind of design whose table is nearest to the selection, and then the one that lacks least.
 * @param isAsked the user says that there is one, so a table that cannot be read yet will do
 */
export async function recognise(
  own: SheetCells,
  selected: Area,
  kinds: readonly DesignJobs[],
  surroundings: Surroundings,
  isAsked: boolean,
): Promise<Design | undefined> {
  const mayHold = (jobs: DesignJobs): boolean =>
    firstTableOn(
      own,
      jobs,
      jobs[0].inputs.map(({ name }) => name),
    ) !== undefined ||
    (firstTableOn(own, jobs, []) !== undefined && !holdsPart(own, jobs));
  const likely = isAsked ? kinds : kinds.filter(mayHold);
  if (likely.length === 0) return undefined;
  const free = await freeSheets(surroundings, own.sheet);

  const readings = likely.map((jobs) => {
    const choices = partsElsewhere(own, jobs, free);
    const given = Object.keys({ ...partsOn(own, jobs), ...choices });
    const table = firstTableOn(own, jobs, given, selected.left);
    const distance = table
      ? Math.max(table.left - selected.left, selected.left - table.right, 0)
      : SHEET_COLUMNS;
    const lacking = jobs[0].inputs
      .slice(1)
      .filter((input) => !isOptional(input) && !given.includes(input.name));
    return {
      job: jobs[0].name,
      choices,
      table,
      distance,
      lacking: lacking.length,
      parts: given.length,
    };
  });
  const [best] = readings.sort(
    (a, b) => a.distance - b.distance || a.lacking - b.lacking || b.parts - a.parts,
  );
  if (!best.table && !isAsked) return undefined;
  return { sheet: keyOfSheet(own.sheet), area: selected, job: best.job, choices: best.choices };
}
