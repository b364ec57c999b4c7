import { areaAt, WHOLE_SHEET } from "../../cells/address.js";
import { InputError } from "../../cells/input-error.js";
import type { DesignJobs } from "../../reports/job.js";
import { cellsWhere, readGrid } from "../../workbook/grid.js";
import { findSheet, keyOfSheet } from "../../workbook/records.js";
import type { SheetTab, Workbook } from "../../workbook/workbook.js";
import { rowsMeantBy } from "./bounds.js";
import { designStore, kindOf } from "./design-store.js";
import { echoIn, liveBlocks } from "./live-block.js";
import { sheetCells, type SheetCells } from "./placed-table.js";
import {
  designOfCall,
  glanceAt,
  ownerByName,
  recognise,
  rememberingGlances,
  usesSheet,
} from "./recognise.js";
import type { Chosen, Design } from "./record.js";
import { resultsSheetsIn } from "./results-sheets.js";
import { snapshotOf, type DesignSnapshot } from "./snapshot.js";
import { schemasOf } from "./view.js";

const CORNER = areaAt({ row: 0, column: 0 });

/** Which design a tab shows. */
interface Designs {
  /** That of the active sheet, or else the one that was shown last. */
  snapshot(): Promise<DesignSnapshot | undefined>;
  /** Starts a design from the selection. */
  take(among?: readonly DesignJobs[]): Promise<void>;
  keep(design: Design): Promise<void>;
  /** The same design, with any choices that have been made since. */
  latest(design: Design): Promise<Design>;
  /** Forgets every sheet, so that the job's stand-in is used. */
  forget(): Promise<void>;
}

export async function selected(workbook: Workbook): Promise<Chosen> {
  const { sheet, area } = await workbook.selection();
  const tab = (await workbook.sheets()).find(({ name }) => name === sheet) as SheetTab;
  return { sheet: keyOfSheet(tab), area };
}

export function designsOf(workbook: Workbook, kinds: readonly DesignJobs[]): Designs {
  const store = designStore(workbook, kinds);
  /** A table to compare is only ever chosen. */
  const findsUnasked = kinds.some(([{ live }]) => live);
  const glancesAmong = rememberingGlances(workbook);
  let shown: Design | undefined;

  /** The design of any live results that stand on a sheet, or read it. */
  async function liveOn(cells: SheetCells, tabs: SheetTab[]): Promise<Design | undefined> {
    const { sheet, grid } = cells;
    const [block] = liveBlocks(grid, sheet.name);
    if (block) return designOfCall(block, tabs);
    const all = await resultsSheetsIn(workbook, tabs, echoIn(grid)?.sheet);
    const designs = all.map((results) => ({ results, design: designOfCall(results, tabs) }));
    return designs.find(
      ({ results, design }) =>
        results.sheet.id === sheet.id || (design && usesSheet(design, sheet, tabs)),
    )?.design;
  }

  async function designOn(
    sheet: SheetTab,
    tabs: SheetTab[],
    known: Design[],
  ): Promise<Design | undefined> {
    const recordOf = (tab?: SheetTab): Design | undefined =>
      known.find((design) => findSheet(tabs, design.sheet) === tab);
    const latest = (design?: Design): Design | undefined =>
      design && (recordOf(findSheet(tabs, design.sheet)) ?? design);
    const isShown = shown && findSheet(tabs, shown.sheet) !== sheet;
    // A list of sizes may serve several designs, and stays with the one that is on show.
    const users = [...(isShown ? [latest(shown) as Design] : []), ...known];
    const recorded = recordOf(sheet) ?? users.find((design) => usesSheet(design, sheet, tabs));
    if (recorded || !findsUnasked) return recorded;

    const cells = await glanceAt(workbook, sheet);
    const found =
      latest(await liveOn(cells, tabs)) ??
      (await recognise(
        cells,
        CORNER,
        kinds,
        { tabs, others: known, glance: glancesAmong(tabs) },
        false,
      ));
    const owner = ownerByName(sheet, tabs);
    return found ?? (owner && designOn(owner, tabs, known));
  }

  return {
    keep: store.keep,
    latest: async (design) =>
      (await store.all()).find(({ sheet }) => sheet.id === design.sheet.id) ?? design,

    forget() {
      shown = undefined;
      return store.clear();
    },

    async take(among = kinds) {
      const [{ sheet: key, area }, tabs] = [await selected(workbook), await workbook.sheets()];
      const sheet = findSheet(tabs, key) as SheetTab;
      const cells = sheetCells(sheet, await readGrid(workbook, sheet.name));
      if (cellsWhere(cells.inputs, WHOLE_SHEET).length === 0)
        throw new InputError("This sheet is empty. Select a table with its header row.");
      const known = await store.all();
      const recorded = known.find((design) => findSheet(tabs, design.sheet) === sheet);
      const earlier = recorded ?? (await designOn(sheet, tabs, known));
      const surroundings = {
        tabs,
        others: known.filter((design) => design !== recorded),
        glance: (tab: SheetTab) => glanceAt(workbook, tab),
      };
      // A selection among a design's nodes or laterals means that design.
      const isItsPart = earlier && findSheet(tabs, earlier.sheet) !== sheet;
      const found = await recognise(cells, area, among, surroundings, !isItsPart);
      if (!found) return earlier && store.keep(earlier);

      const jobs = kindOf(kinds, found);
      const kept = earlier && !isItsPart && kindOf(kinds, earlier) === jobs ? earlier : found;
      const rows = rowsMeantBy(cells.inputs, area, schemasOf(jobs).own);
      await store.keep({
        ...found,
        job: kept.job,
        rows,
        choices: { ...found.choices, ...kept.choices },
      });
    },

    async snapshot() {
      const tabs = await workbook.sheets();
      const exists = ({ sheet }: Design): boolean => findSheet(tabs, sheet) !== undefined;
      const known = (await store.all()).filter(exists);
      const active = tabs.find(({ isActive }) => isActive);
      const last = shown && exists(shown) ? shown : undefined;
      const again = known.find(({ sheet }) => sheet.id === last?.sheet.id) ?? last;
      shown = (active && (await designOn(active, tabs, known))) ?? again ?? known.at(0);
      return shown && snapshotOf(workbook, kindOf(kinds, shown), shown);
    },
  };
}
