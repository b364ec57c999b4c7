import type { Job } from "../../reports/job.js";
import type { Report } from "../../reports/report.js";
import type { DesignSnapshot } from "../../sheets/design/snapshot.js";
import type { Accounted } from "../../tables/account/account.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { PictureChoice } from "../controls/picture.js";
import type { Task } from "../controls/task.js";
import type { Links } from "./linked-text.js";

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

/** Does what changes the sheet, on the sheet as it is by then, and says what it did. */
export type Act<Result> = (
  work: (snapshot: DesignSnapshot, result: Accounted<Result>) => Promise<string>,
) => void;

export interface DetailsProps<Result> extends Shown<Result> {
  /** Turns the tables, the pictures and the report to one part of the design, such as a shift. */
  showPart: (name: string) => void;
  /** It is kept above the details, which go while the table has a fault. */
  picture: PictureChoice;
  act: Act<Result>;
}
