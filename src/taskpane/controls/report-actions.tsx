import type { JSX } from "preact";
import { Status, useTask } from "./task.js";

interface ReportActionsProps {
  insertLabel: string;
  insert: () => Promise<string>;
  save: () => Promise<void>;
}

/** The two ways to keep a result: in the workbook, or as a page. */
export function ReportActions({ insertLabel, insert, save }: ReportActionsProps): JSX.Element {
  const task = useTask();
  return (
    <>
      <div class="actions">
        <button type="button" class="primary" onClick={() => task.run(insert)}>
          {insertLabel}
        </button>
        <button type="button" onClick={() => task.run(save)}>
          Save HTML report
        </button>
      </div>
      <Status task={task} />
    </>
  );
}
