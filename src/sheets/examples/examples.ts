import { insertSheet } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { Design } from "../design/record.js";
import { blenheimSheet } from "./blenheim.js";
import { insertSubmainExample } from "./submain.js";

/** Adds the two example sheets, and gives the submain's design. */
export async function insertExamples(workbook: Workbook): Promise<Design> {
  await insertSheet(workbook, blenheimSheet());
  return insertSubmainExample(workbook);
}
