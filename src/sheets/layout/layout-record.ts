// What a design was laid out from, and how its tables were left, so that an edit to them is noticed.

import type { Area } from "../../cells/address.js";
import { cellsWhere, contentAt } from "../../workbook/grid.js";
import { hashOf } from "../../workbook/landmarks.js";
import {
  findSheet,
  keyOfSheet,
  readRecord,
  writeRecord,
  type RecordKind,
  type SheetKey,
} from "../../workbook/records.js";
import type { SheetTab, Workbook } from "../../workbook/workbook.js";
import { tableFor } from "../design/column-cells.js";
import type { DesignSnapshot } from "../design/snapshot.js";
import type { HeadedTable } from "../design/view.js";
import type { Paddock } from "./paddock.js";

export interface LaidOut {
  /** The design's first. */
  sheet: SheetKey;
  paddock: Paddock;
  /** By the name of each input. */
  fingerprints: Record<string, string | undefined>;
}

const KIND: RecordKind<{ version: 1; layouts: LaidOut[] }> = {
  key: "pipeloss.layouts",
  name: "record of its blocks' dimensions",
  empty: { version: 1, layouts: [] },
  isWhole: ({ layouts }) =>
    Array.isArray(layouts) &&
    layouts.every(
      (each) => each?.sheet && each.fingerprints && Array.isArray(each.paddock?.blocks),
    ),
};

/** A table from its header down. */
export const areaOfTable = ({ header, filled }: HeadedTable): Area => ({
  ...(header?.area ?? filled),
  bottom: filled.bottom,
});

/** Of every cell and its place in the table. Undefined if the design has no such table now. */
export function fingerprintOf(snapshot: DesignSnapshot, input: string): string | undefined {
  if (input !== snapshot.job.inputs[0].name && !snapshot.further[input]) return undefined;
  const table = tableFor(snapshot, input);
  const area = areaOfTable(table);
  const cells = cellsWhere(table.inputs, area).map((at) => {
    const { formula, value } = contentAt(table.inputs, at);
    return [at.row - area.top, at.column - area.left, formula ?? value];
  });
  return hashOf(JSON.stringify(cells));
}

export async function laidOutOn(workbook: Workbook, sheet: SheetTab): Promise<LaidOut | undefined> {
  const [{ layouts }, tabs] = [await readRecord(workbook, KIND), await workbook.sheets()];
  return layouts.find((each) => findSheet(tabs, each.sheet)?.id === sheet.id);
}

/** Takes the place of the sheet's earlier one. Those whose sheets are gone are dropped. */
export async function recordLayout(
  workbook: Workbook,
  sheet: SheetTab,
  laid: Omit<LaidOut, "sheet">,
): Promise<void> {
  const [record, tabs] = [await readRecord(workbook, KIND), await workbook.sheets()];
  const others = record.layouts.filter(
    (each) => (findSheet(tabs, each.sheet) ?? sheet).id !== sheet.id,
  );
  await writeRecord(workbook, KIND, {
    ...record,
    layouts: [{ ...laid, sheet: keyOfSheet(sheet) }, ...others],
  });
}
