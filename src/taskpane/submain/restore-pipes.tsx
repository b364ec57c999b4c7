import type { JSX } from "preact";
import { useLoaded } from "../controls/use-loaded.js";
import type { SheetActionsProps } from "../job/shown.js";
import { hasEarlierPipes, restoreEarlierPipes } from "./earlier-pipes.js";

/** It is offered even when the table cannot be read, which is when it may be wanted most. */
export function RestorePipes({
  workbook,
  look,
  lookAgain,
  task,
}: SheetActionsProps): JSX.Element | null {
  const { module: isOffered } = useLoaded(
    () => hasEarlierPipes(workbook, look.view.sheet),
    [look, task.isBusy],
  );
  const restore = async (): Promise<string> =>
    restoreEarlierPipes(workbook, (await lookAgain()).view);
  if (!isOffered) return null;
  return (
    <button type="button" class="link inline" onClick={() => task.run(restore)}>
      Restore earlier pipes
    </button>
  );
}
