import type { JSX } from "preact";
import { addressFrom } from "../../audit/findings.js";
import { countOf, listOf } from "../../words.js";
import { Status } from "../controls/task.js";
import type { TabProps } from "../tab.js";
import { Findings } from "./findings.js";
import { isFreeOfLoops, useRepair } from "./use-repair.js";

export function CircularTab({ workbook }: TabProps): JSX.Element {
  const repair = useRepair(workbook);
  const { task, progress, scanned, restorable } = repair;
  return (
    <>
      <p class="hint">
        Finds Colebrook formulas that refer to themselves, and offers replacements that are proved
        to give the same answer. Scanning changes nothing.
      </p>
      <div class="actions">
        <button type="button" class={scanned ? undefined : "primary"} onClick={repair.scan}>
          Scan workbook
        </button>
        {restorable > 0 && (
          <button type="button" onClick={repair.restore}>
            Restore {countOf(restorable, "cell")}
          </button>
        )}
      </div>
      {progress ? (
        <label class="progress">
          {progress.activity}
          <progress value={progress.share} />
        </label>
      ) : (
        <Status task={task} />
      )}
      {scanned && !task.isBusy && (
        <>
          {scanned.findings.length === 0 && (
            <p class="note good">No circular references or stale values were found.</p>
          )}
          {scanned.untraceable.length > 0 && (
            <p class="note">
              The references in{" "}
              {listOf(
                scanned.untraceable.map((cell) => addressFrom("", cell)),
                "and",
                3,
              )}{" "}
              cannot be traced, and could hide a loop.
            </p>
          )}
          {scanned.snapshot.iterates && isFreeOfLoops(scanned) && (
            <>
              <p>
                Iteration is still on, and would hide the next accidental loop. On the desktop this
                setting is shared by every open workbook.
              </p>
              <div class="actions">
                <button type="button" onClick={repair.stopIterating}>
                  Turn iteration off
                </button>
              </div>
            </>
          )}
          <Findings scanned={scanned} workbook={workbook} onApply={repair.apply} />
        </>
      )}
    </>
  );
}
