import { SUBMAIN_JOBS } from "../../jobs/submain.js";
import { designStore } from "../../sheets/design/design-store.js";
import { insertExamples } from "../../sheets/examples/examples.js";
import type { Workbook } from "../../workbook/workbook.js";

/** Fills an empty workbook with the examples, and shows the submain. */
export async function showExamples(workbook: Workbook): Promise<void> {
  const [blank] = await workbook.sheets();
  const design = await insertExamples(workbook);
  await workbook.deleteSheet(blank.name);
  await designStore(workbook, [SUBMAIN_JOBS]).keep(design);
}
