import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { cellCount, loadRestoreRecord } from "../../audit/apply/restore-record.js";
import { placeOf } from "../../audit/find/findings.js";
import { countOf, listOf } from "../../cells/words.js";
import type { Remaining } from "../../sheets/share/remaining.js";
import type { Shared } from "../../sheets/share/share.js";
import { ShowButton } from "../controls/show-button.js";
import type { TabProps, WorkbookProps } from "../controls/tab.js";
import { Status, useTask } from "../controls/task.js";
import { useFollowed } from "../controls/use-followed.js";

type Sharing = typeof import("../../sheets/share/share.js");

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

function StillNeeded({ workbook, places, names }: WorkbookProps & Remaining): JSX.Element {
  const count = places.reduce((total, { cells }) => total + cells.length, 0);
  if (count + names.length === 0) return <p class="note good">Nothing needs the add-in now.</p>;
  return (
    <>
      {count > 0 && (
        <p class="note unsure">
          Without the add-in, {countOf(count, "formula")} would show #NAME?.
        </p>
      )}
      {places.map((place) => (
        <div key={placeOf(place)} class="card">
          <div class="card-head">
            <span>{placeOf(place)}</span>
            <ShowButton
              {...{ workbook }}
              cell={{ ...place.cells[0], sheet: place.sheet }}
              place={placeOf(place)}
            />
          </div>
          <p>{sentence(place.reason)}</p>
        </div>
      ))}
      {names.length > 0 && (
        <p class="note unsure">
          Your names are never changed, and these call PIPE: {listOf(names)}. Edit them in the Name
          Manager.
        </p>
      )}
    </>
  );
}

/** It follows the workbook, since a PIPE call may be typed after sharing. */
function WhatRemains(props: TabProps & { shared: Shared; onKeep: () => void }): JSX.Element | null {
  const { workbook, isShown, shared, onKeep } = props;
  const { value: remaining } = useFollowed(workbook, isShown, shared.remainingNow, () => "ignore");
  if (!remaining) return null;
  return (
    <>
      <StillNeeded workbook={workbook} {...remaining} />
      {remaining.places.length > 0 && (
        <>
          <p class="hint">
            They can keep their present values. If one of their inputs is then changed they show
            #N/A, and never an old answer.
          </p>
          <div class="actions">
            <button type="button" onClick={onKeep}>
              Keep their values
            </button>
          </div>
        </>
      )}
    </>
  );
}

export function ShareTool({ workbook, isShown }: TabProps): JSX.Element {
  const task = useTask();
  const [shared, setShared] = useState<Shared>();
  const [rewritten, setRewritten] = useState(0);

  async function readRecord(): Promise<void> {
    const { runs } = await loadRestoreRecord(workbook);
    setRewritten(cellCount(runs.filter(({ purpose }) => purpose === "sharing")));
  }
  // A record that cannot be read is reported when a step needs it.
  useEffect(() => void (isShown && readRecord().catch(() => {})), [isShown]);

  /** The formula parser is large, so it is fetched only now. */
  const step = (work: (sharing: Sharing) => Promise<Shared | string>) => (): void =>
    task.run(async () => {
      setShared(undefined);
      await readRecord();
      try {
        const outcome = await workbook.asOneStep(async () =>
          work(await import(/* webpackChunkName: "share" */ "../../sheets/share/share.js")),
        );
        if (typeof outcome === "string") return outcome;
        setShared(outcome);
        return outcome.message;
      } finally {
        await readRecord();
      }
    });

  return (
    <>
      <h2>Hand a workbook on</h2>
      <p class="hint">
        A colleague without the add-in sees #NAME?. This adds the PL functions, which are Excel’s
        own LAMBDAs, and rewrites each PIPE call that one of them can do. It can be undone.
      </p>
      <div class="actions">
        <button type="button" onClick={step(({ share }) => share(workbook))}>
          Share without the add-in
        </button>
        {rewritten > 0 && (
          <button type="button" onClick={step(({ unshare }) => unshare(workbook))}>
            Put PIPE back in {countOf(rewritten, "cell")}
          </button>
        )}
      </div>
      <Status task={task} />
      {shared && (
        <WhatRemains
          {...{ workbook, isShown, shared }}
          onKeep={step(({ keepValues }) => keepValues(workbook, shared.natives))}
        />
      )}
    </>
  );
}
