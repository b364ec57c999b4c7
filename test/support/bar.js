// The browser workbook's own buttons.

import { readFileSync } from "node:fs";

export const press = (page, name) =>
  page.locator("#files").getByRole("button", { name, exact: true }).click();

export const noticeOf = (page) => page.locator("#notice").textContent();

export const isKept = (page) => page.locator("#saved.saved").waitFor();

/** @param choice the answer to give, if the workbook has work in it */
export async function openFile(page, name, bytes, choice) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) };
  await page.locator("#file").setInputFiles(file);
  if (choice) await press(page, choice);
  await page.getByText(`Opened ${name}`).waitFor({ timeout: 240_000 });
}

export async function savedFile(page, button = "Save") {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Runs a function of Univer's own workbook in the page. */
export const inGrid = (page, work) =>
  page.evaluate(`(${work})(window.pipeloss.univerAPI.getActiveWorkbook())`);
