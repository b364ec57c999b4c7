// The sheet on which a design's prices are typed.

import { productKey, readSeries } from "../../catalogue/pipes.js";
import { areaAt } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import { countOf } from "../../cells/words.js";
import { asShown, type Bill, type BillItem } from "../../reports/bill.js";
import { keyOfSheet } from "../../workbook/records.js";
import { activeSheet, blocksOf, insertSheet, refuseIfProtected } from "../../workbook/sheets.js";
import { AS_TEXT, type Workbook } from "../../workbook/workbook.js";
import { tableFor } from "../design/column-cells.js";
import type { Chosen } from "../design/record.js";
import type { DesignSnapshot } from "../design/snapshot.js";
import { liveTable, ROOM, sheetOf, titled } from "../live-table.js";

const TABLE = { row: 2, column: 0 };
const ABOUT =
  "Type 0 for what comes free, such as the emitters in a dripline. Sizing chooses only from the pipes that have a price.";
/** Priced, a design may take a size under its narrowest. With energy priced too, it may take wider ones. */
const [NARROWER, WIDER] = [1, 2];

/** Its bill, and the sizes of its series that are near those in it. */
function itemsToPrice({ further: { sizes } }: DesignSnapshot, { items }: Bill): BillItem[] {
  const series = typeof sizes === "string" ? readSeries(sizes).map(({ name }) => name) : [];
  const used = items.map(({ name }) => series.indexOf(name)).filter((at) => at >= 0);
  const near = series.slice(
    Math.max(0, Math.min(...used) - NARROWER),
    Math.max(0, ...used) + WIDER + 1,
  );
  const spare = near
    .reverse()
    .map((name): BillItem => ({ name, trade: "pipe", quantity: 0, unit: "m" }));
  return [...new Map([...spare, ...items].map((item) => [item.name, item])).values()];
}

/** A price that a table gives already is left there, so that it stands once. */
const linesOf = (snapshot: DesignSnapshot, bill: Bill): Record<"item" | "unit", string>[] =>
  itemsToPrice(snapshot, bill)
    .filter(({ price }) => price === undefined)
    .map((item) => ({ item: item.name, unit: asShown(item, bill).unit }));

/** Adds what the list lacks, under its last row. */
async function extendList(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  bill: Bill,
): Promise<string> {
  const { sheet, source, filled, header } = tableFor(snapshot, "prices");
  const listed = new Set(source.cells.flat().map((cell: Cell) => productKey(String(cell))));
  const lines = linesOf(snapshot, bill).filter(({ item }) => !listed.has(productKey(item)));
  const cells = lines.flatMap((line, at) =>
    (["item", "unit"] as const).flatMap((key) => {
      const column = header?.columns[key];
      return column === undefined ? [] : { row: filled.bottom + 1 + at, column, entry: line[key] };
    }),
  );
  if (cells.length > 0) {
    refuseIfProtected(sheet);
    await workbook.edit(sheet.name, { blocks: blocksOf(cells) });
  }
  await workbook.show(sheet.name);
  const added = cells.length > 0 ? ` It has ${countOf(lines.length, "new item")}.` : "";
  return `Fill in the sheet "${sheet.name}".${added}`;
}

/**
 * Shows the design's list of prices, with a row for all that it can use and has no price for.
 * @returns too, the list if it is new
 */
export async function enterPrices(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  bill: Bill,
): Promise<{ message: string; prices?: Chosen }> {
  if (snapshot.further.prices) return { message: await extendList(workbook, snapshot, bill) };
  const lines = linesOf(snapshot, bill);
  if (lines.length === 0) return { message: "Everything has a price, in the design's own tables." };
  const table = liveTable(
    TABLE,
    lines.length,
    [
      { heading: "Item", values: lines.map(({ item }) => item), isGiven: true },
      { heading: "Unit", values: lines.map(({ unit }) => unit), isGiven: true },
      { heading: "Price", digits: 2, values: lines.map(() => null) },
    ],
    ROOM,
  );
  const names = {
    area: areaAt(TABLE, lines.length + ROOM),
    numberFormat: AS_TEXT,
    columnWidth: 40,
  };
  const plan = sheetOf(`${snapshot.view.sheet.name} prices`, titled("Prices", ABOUT), table, {
    formats: [names],
    frozenRows: TABLE.row + 1,
  });
  const name = await insertSheet(workbook, plan);
  await workbook.show(name, { row: TABLE.row + 1, column: 2 });
  const prices = { sheet: keyOfSheet(await activeSheet(workbook)), area: areaAt(TABLE) };
  return { message: `Fill in the sheet "${name}".`, prices };
}
