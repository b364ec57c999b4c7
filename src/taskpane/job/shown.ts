import type { Job } from "../../reports/job.js";
import type { Report } from "../../reports/report.js";
import type { Design } from "../../sheets/design/record.js";
import type { DesignSnapshot } from "../../sheets/design/snapshot.js";
import type { Accounted } from "../../tables/account/account.js";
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
  /** Does what changes the sheet, on the sheet as it is by then, and says what it did. */
  act: (work: (snapshot: DesignSnapshot, result: Accounted<Result>) => Promise<string>) => void;
  acting: Task;
  /** Undefined where there is no sheet. */
  links?: Links;
  change: (part: Partial<Design>) => Promise<void>;
}

/** For a tab's own ways to start a design. */
export interface StartersProps {
  workbook: Workbook;
  design: FollowedDesign;
  task: Task;
}

/** For what a tab can do to a sheet, whether or not the job has a result. */
export interface SheetActionsProps {
  workbook: Workbook;
  snapshot: DesignSnapshot;
  readAgain: () => Promise<DesignSnapshot>;
  task: Task;
}

/** A message starts with the name of the sheet that it is about. */
export function linksToCells(
  workbook: Workbook,
  { snapshot, remedy }: FollowedDesign,
): Links | undefined {
  if (!snapshot) return undefined;
  const others = snapshot.further.flatMap((further) =>
    further?.source.origin ? further.source.name : [],
  );
  const sheetOf = (text: string): string =>
    others.find((name) => text.startsWith(`${name},`)) ?? snapshot.view.sheet.name;
  return { show: (at, text) => void workbook.show(sheetOf(text), at), apply: remedy };
}
