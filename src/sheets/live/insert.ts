import { areaAt, cornerOf, type Address } from "../../cells/address.js";
import { asCells } from "../../functions/declaration.js";
import { isOptional, type Job } from "../../reports/job.js";
import { runJob } from "../../reports/run-job.js";
import type { Account, Accounted } from "../../tables/account/account.js";
import { joinEdits, refuseIfProtected } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import { applyRemedies } from "../design/list-settings.js";
import { pipeList } from "../design/pipe-list.js";
import { withRowsInserted, type Design } from "../design/record.js";
import { VERDICT_CELL } from "../design/results-sheets.js";
import { addSettings, missingSettings } from "../design/settings-list.js";
import { inputsOf, snapshotAfter, snapshotOf, type DesignSnapshot } from "../design/snapshot.js";
import { redirectEcho } from "./echo.js";
import { planLiveResults } from "./live-results.js";
import { percentagesAsText, remediesForFractions } from "./percentages.js";
import { putResultsSheet } from "./results-sheet.js";

/** The result of a job's own example, for a table that cannot be read yet. */
function sampleOf(job: Job): Accounted<unknown> {
  const { args } = job.spills[0].example;
  const needed = job.inputs.filter((input) => !isOptional(input));
  const sources = needed.map(({ name }, at) => [name, { name, cells: asCells(args[at]) }]);
  return runJob(job, Object.fromEntries(sources), {});
}

/** Makes the sheets say to a function what they show. It gives the design as it then is. */
async function withPlainPercentages(
  workbook: Workbook,
  before: DesignSnapshot,
  account: Account,
): Promise<DesignSnapshot> {
  const { view, jobs, job } = before;
  const remedies = remediesForFractions(account);
  const settings = remedies.length > 0 ? applyRemedies(view, remedies) : {};
  const edits = inputsOf(before).flatMap(([, table]) =>
    typeof table === "object" ? { sheet: table.sheet.name, edit: percentagesAsText(table) } : [],
  );
  const needed = [...edits, { sheet: view.sheet.name, edit: settings }].filter(
    ({ edit }) => edit.blocks?.length,
  );
  if (needed.length === 0) return before;
  for (const { sheet, edit } of needed) await workbook.edit(sheet, edit);
  return { ...(await snapshotOf(workbook, jobs, withRowsInserted(before.design, settings))), job };
}

interface Inserted {
  verdict: Address;
  /** Rows may have been inserted in it. */
  design: Design;
}

/**
 * Inserts a design's live results, or brings up to date those that it has.
 * @param result for its columns and their formats
 * @param isNew the sheets have just been made, and so are given echoes
 */
export async function putLiveResults(
  workbook: Workbook,
  given: DesignSnapshot,
  result: Accounted<unknown> | undefined,
  isNew = false,
): Promise<Inserted> {
  const { job } = given;
  if (!job.live?.sheet) refuseIfProtected(given.view.sheet);
  const damaged = given.sheets.filter(({ remains }) => remains.length > 0);
  for (const { sheet, remains } of damaged) {
    refuseIfProtected(sheet);
    await workbook.edit(sheet.name, { clear: remains.map((at) => areaAt(at)) });
  }
  const before =
    result && !isNew ? await withPlainPercentages(workbook, given, result.account) : given;
  const { view } = before;
  const shown = result ?? sampleOf(job);
  const tables = job.spills.map((spill) => spill.table(shown));
  if (job.live?.sheet) {
    const sheet = await putResultsSheet(workbook, before, tables, isNew || damaged.length > 0);
    return { verdict: { sheet, ...VERDICT_CELL }, design: before.design };
  }

  const settings = view.live ? {} : addSettings(view, missingSettings(view));
  const snapshot = snapshotAfter(before, settings);
  const { edit, verdict } = planLiveResults(snapshot, {
    tables,
    top: result?.account.tables[0].extent.top,
    spills: view.live ? await workbook.spills(view.sheet.name) : [],
    pipes: view.header?.columns.pipe === undefined ? undefined : await pipeList(workbook),
  });
  await workbook.edit(view.sheet.name, joinEdits(settings, edit));
  const head = { sheet: view.sheet.name, area: areaAt(cornerOf(verdict)) };
  for (const cells of snapshot.sheets.slice(1)) {
    const echo = redirectEcho(cells, head);
    if (echo && !cells.sheet.isProtected) await workbook.edit(cells.sheet.name, echo);
  }
  return { verdict: { sheet: view.sheet.name, ...cornerOf(verdict) }, design: snapshot.design };
}
