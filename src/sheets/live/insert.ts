import { cellAddress, cornerOf } from "../../cells/address.js";
import type { Job } from "../../reports/job.js";
import type { Accounted } from "../../tables/account/account.js";
import { joinEdits, refuseIfProtected } from "../../workbook/sheets.js";
import type { Region, Workbook } from "../../workbook/workbook.js";
import { applyRemedies, remediesForFractions } from "../design/list-settings.js";
import { pipeList } from "../design/pipe-list.js";
import { othersOf, type DesignSnapshot } from "../design/snapshot.js";
import { viewAfter, type View } from "../design/view.js";
import { planLiveResults, type LiveRequest } from "./live-results.js";

export async function liveRequest<Result>(
  workbook: Workbook,
  { sheet, live, header }: View,
  job: Job<Result>,
  result: Accounted<Result>,
  others: (Region | string)[],
): Promise<LiveRequest> {
  return {
    job,
    tables: job.spills.map((spill) => spill.table(result)),
    top: result.account.tables[0].extent.top,
    others,
    spills: live ? await workbook.spills(sheet.name) : [],
    pipes: header?.columns.pipe === undefined ? undefined : await pipeList(workbook),
  };
}

export async function insertLiveResults<Result>(
  workbook: Workbook,
  snapshot: DesignSnapshot,
  result: Accounted<Result>,
): Promise<string> {
  const { view, job } = snapshot;
  refuseIfProtected(view.sheet);
  const request = await liveRequest(workbook, view, job as Job<Result>, result, othersOf(snapshot));
  const remedies = remediesForFractions(result.account);
  const settings = remedies.length > 0 ? applyRemedies(view, remedies) : {};
  const { edit, verdict } = planLiveResults(viewAfter(view, settings.blocks), request);
  await workbook.edit(view.sheet.name, joinEdits(settings, edit));
  await workbook.show(view.sheet.name, cornerOf(verdict));
  return `The verdict is in ${cellAddress(cornerOf(verdict))}, with the results to its right. They follow the table and its settings.`;
}
