import { cellAddress, cornerOf } from "../../tables/address.js";
import type { Job } from "../../reports/job.js";
import type { Accounted } from "../../tables/account/account.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Region, Workbook } from "../../workbook/workbook.js";
import { planLiveResults, type LiveRequest } from "./live-results.js";
import { othersOf, type Look } from "./look.js";
import { pipeList } from "./pipe-list.js";
import type { View } from "./view.js";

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
  look: Look,
  result: Accounted<Result>,
): Promise<string> {
  const { view, job } = look;
  refuseIfProtected(view.sheet);
  const request = await liveRequest(workbook, view, job as Job<Result>, result, othersOf(look));
  const { edit, verdict } = planLiveResults(view, request);
  await workbook.edit(view.sheet.name, edit);
  await workbook.show(view.sheet.name, cornerOf(verdict));
  return `The verdict is in ${cellAddress(cornerOf(verdict))}, with the results to its right. They follow the table and its settings.`;
}
