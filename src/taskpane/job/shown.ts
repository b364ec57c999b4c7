import type { Cells } from "../../cell.js";
import { InputError } from "../../input-error.js";
import type { Job, Sources } from "../../reports/job.js";
import type { Report } from "../../reports/report.js";
import type { Accounted } from "../../tables/account/account.js";
import type { Selected } from "../../workbook/selection.js";
import type { Workbook } from "../../workbook/workbook.js";

/**
 * Cells of the workbook, or a name in their place. Undefined where the input's stand-in is used.
 */
export type Given = Selected | string | undefined;

/** A job's result in the pane, with all that it came from. */
export interface Shown<Result> {
  workbook: Workbook;
  job: Job<Result>;
  /** In the order of the job's inputs. */
  given: Given[];
  /** The pane's settings, as a settings range. */
  settings: Cells;
  result: Accounted<Result>;
  report: Report;
}

export function sourcesOf({ inputs }: Job, given: Given[]): Sources {
  const sources: Sources = {};
  for (const [index, { name, choices, standIn }] of inputs.entries()) {
    const table = given[index];
    const noun = choices?.own ?? name;
    if (table)
      sources[name] = typeof table === "string" ? { name, cells: [[table]] } : table.source;
    else if (!standIn)
      throw new InputError(
        `Select your ${noun}, with its headings, then choose "Use selected ${noun}".`,
      );
  }
  return sources;
}
