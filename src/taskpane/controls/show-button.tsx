import type { JSX } from "preact";
import type { Address } from "../../cells/address.js";
import { showCell } from "../../workbook/sheets.js";
import type { WorkbookProps } from "./tab.js";
import { Status, useTask } from "./task.js";

/** Goes to a cell, or says why it cannot. It ends the head of a card. */
export function ShowButton({
  workbook,
  cell,
  place,
}: WorkbookProps & { cell: Address; place: string }): JSX.Element {
  const task = useTask();
  return (
    <>
      <button
        type="button"
        class="link"
        aria-label={`Show ${place}`}
        onClick={() => task.run(() => showCell(workbook, cell))}
      >
        Show
      </button>
      {task.hasFailed && <Status task={task} />}
    </>
  );
}
