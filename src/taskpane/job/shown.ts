import type { Job } from "../../reports/job.js";
import type { Report } from "../../reports/report.js";
import type { DesignSnapshot } from "../../sheets/design/snapshot.js";
import type { Accounted } from "../../tables/account/account.js";
import { showCell } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { Task } from "../controls/task.js";
import type { Links } from "./linked-text.js";
import type { FollowedDesign } from "./use-design.js";

export interface Worked<Result> {
  job: Job<Result>;
  result: Accounted<Result>;
  report: Report;
}

/** A job's result in the pane, with all that it came from. */
export interface Shown<Result> extends Worked<Result> {
  workbook: Workbook;
  /** Undefined where the job's stand-in is used. */
  snapshot?: DesignSnapshot;
  task: Task;
  /** Undefined where there is no sheet. */
  links?: Links;
}

/** A message starts with the name of the sheet that it is about. */
export function linksToCells(
  workbook: Workbook,
  { snapshot, remedy }: FollowedDesign,
  task: Task,
): Links | undefined {
  if (!snapshot) return undefined;
  const names = snapshot.sheets.map(({ sheet }) => sheet.name);
  const sheetOf = (text: string): string =>
    names.find((name) => text.startsWith(`${name},`)) ?? names[0];
  return {
    show: (at, text) => task.run(() => showCell(workbook, { ...at, sheet: sheetOf(text) })),
    apply: remedy,
  };
}

export interface DetailsProps<Result> extends Shown<Result> {
  /** Turns the tables, the pictures and the report to one part of the design, such as a shift. */
  showPart: (name: string) => void;
}
