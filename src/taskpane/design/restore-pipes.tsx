import type { JSX } from "preact";
import { hasEarlierPipes, restoreEarlierPipes } from "../../sheets/sizes/earlier-pipes.js";
import { useLoaded } from "../controls/use-loaded.js";
import type { DesignProps } from "./table-choices.js";

/** It is offered even when the table cannot be read, which is when it may be wanted most. */
export function RestorePipes({
  workbook,
  snapshot,
  panel: { task, design },
}: DesignProps): JSX.Element | null {
  const { module: isOffered } = useLoaded(
    () => hasEarlierPipes(workbook, snapshot.view),
    [snapshot, task.isBusy],
  );
  const restore = async (): Promise<string> =>
    restoreEarlierPipes(workbook, (await design.readAgain()).view);
  if (!isOffered) return null;
  return (
    <button type="button" onClick={() => task.run(restore)}>
      Restore earlier pipes
    </button>
  );
}
