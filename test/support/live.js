// Reading a sheet's live results, wherever they stand, and editing the grid as a user does.

import { expect } from "vitest";
import { column } from "./fixtures.js";

const VERDICT = /^(?:.+?: )??((?:Proposed sizes: )?(?:pass|fail|check|no result)\b.*)/;

/** What the first row says, without the design's name. */
export async function verdictOn({ values }, sheet) {
  const [row] = await values(sheet, "B1:AD1");
  return row.map((cell) => VERDICT.exec(cell)?.[1]).find(Boolean);
}

export const expectVerdict = (host, sheet, verdict) =>
  expect.poll(() => verdictOn(host, sheet)).toEqual(verdict);

/** A column of the summary that follows a submain's results. */
export async function summaryOn({ values }, sheet, heading) {
  const rows = await values(sheet, "A1:BZ2");
  const start = rows[0].lastIndexOf("Zone");
  return start < 0
    ? []
    : column(
        rows.map((row) => row.slice(start)),
        heading,
      );
}

/** The figures under the last such heading in the rows of a table's header. */
export async function chiefOn({ values }, sheet, heading, headerRow) {
  const [headings, ...rows] = await values(sheet, `A${headerRow}:T${headerRow + 60}`);
  const at = headings.findLastIndex((cell) => String(cell).startsWith(heading));
  return rows.map((row) => row[at]).filter((cell) => typeof cell === "number");
}

/** Runs a function of one of Univer's own sheets in the page. */
export const onSheet = ({ page }, sheet, work, argument) =>
  page.evaluate(
    `void (${work})(window.pipeloss.univerAPI.getActiveWorkbook().getSheetByName(${JSON.stringify(sheet)}), ${JSON.stringify(argument)})`,
  );

export const undo = ({ page }) =>
  page.evaluate(() => void window.pipeloss.univerAPI.getActiveWorkbook().undo());

/** With the keyboard, so that the grid reads it as it would a user's. */
export async function typeIn({ page, select }, sheet, address, text) {
  await select(sheet, address);
  await page.evaluate(() => window.pipeloss.workbook.focus());
  await page.keyboard.type(text, { delay: 40 });
  await page.keyboard.press("Enter");
}

/** What cutting and pasting does. */
export async function move({ page }, sheet, from, to) {
  await page.evaluate(
    ([name, ...addresses]) => {
      const api = window.pipeloss.univerAPI;
      const own = api.getActiveWorkbook().getSheetByName(name).activate();
      const [fromRange, toRange] = addresses.map((address) => own.getRange(address).getRange());
      return api.executeCommand("sheet.command.move-range", { fromRange, toRange });
    },
    [sheet, from, to],
  );
}
