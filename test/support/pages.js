// Reports as pages, and what a reader finds on them.

import { parseHTML } from "linkedom";
import { PRINT_WIDTH, toHtml } from "../../src/reports/html.js";
import { reportOf } from "../../src/reports/run-job.js";
import { browserContext } from "./chromium.js";

export async function htmlOf(job, result, isFull = false) {
  const canvas = { document: parseHTML("<html></html>").document, width: PRINT_WIDTH };
  const charts = (await job.charts?.(result))?.(canvas);
  return toHtml(reportOf(job, result), charts, { isFull, date: new Date(2026, 2, 4) });
}

export const textsOf = (parent, selector) =>
  [...parent.querySelectorAll(selector)].map((part) => part.textContent);

/** A table's headings and rows, as a reader sees them. */
export function tableIn(parent, title) {
  const table = [...parent.querySelectorAll("table")].find((one) =>
    one.querySelector("h3").textContent.startsWith(title),
  );
  const rows = [...table.querySelectorAll("tbody tr")].map((row) => textsOf(row, "td"));
  return [textsOf(table, "th"), ...rows];
}

/** How many sheets of A4 it takes. Throws if anything is wider than the paper. */
export async function printedPages(html) {
  const page = await (await browserContext()).newPage();
  try {
    await page.setContent(html);
    const over = await page.evaluate(() => document.body.scrollWidth - document.body.clientWidth);
    if (over > 0) throw new Error(`Something is ${over} px wider than the paper.`);
    const pdf = await page.pdf({ preferCSSPageSize: true });
    return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  } finally {
    await page.close();
  }
}
