import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { SERIES_NAMES } from "../../catalogue/pipes.js";
import { InputError } from "../../cells/input-error.js";
import { listOf } from "../../cells/words.js";
import { Background } from "../../functions/background.js";
import { editsAtRisk, layOut, layOutAgain } from "../../sheets/layout/lay-out.js";
import type { LaidOut } from "../../sheets/layout/layout-record.js";
import { QUESTIONS, type Answers, type Paddock } from "../../sheets/layout/paddock.js";
import type { Work } from "../../sheets/layout/size-tables.js";
import { findSheet } from "../../workbook/records.js";
import { SelectField } from "../controls/fields.js";
import type { WorkbookProps } from "../controls/tab.js";
import { Status, useTask } from "../controls/task.js";
import type { FollowedDesign } from "../job/use-design.js";
import { work } from "../job/use-worked.js";
import { Beginning, Blocks } from "./block-list.js";
import { Asked } from "./paddock-fields.js";

const EMPTY: Paddock = {
  name: "",
  isInFeet: false,
  hasPump: false,
  sizes: "PVC-U PN10",
  blocks: [{}],
  answers: {},
};

interface LayoutFormProps extends WorkbookProps {
  design: FollowedDesign;
  /** That of the design on show, if it is to be laid out again. */
  earlier?: LaidOut;
  onClose: () => void;
}

/** Asks for a paddock's dimensions, and ends in a sized design. */
export function LayoutForm({ workbook, design, earlier, onClose }: LayoutFormProps): JSX.Element {
  const [paddock, setPaddock] = useState(earlier?.paddock ?? EMPTY);
  const [atRisk, setAtRisk] = useState<string[]>([]);
  const [task, background] = [useTask(), useMemo(() => new Background(), [])];
  const inBackground: Work = async (job, sources) =>
    (await work({ job, sources, settings: {} }, background)).result;

  function change(part: Partial<Paddock>): void {
    setPaddock((before) => ({ ...before, ...part }));
    setAtRisk([]);
  }

  async function finish(): Promise<void> {
    if (!earlier) await design.keep(await layOut(workbook, paddock, inBackground));
    else {
      const now = await design.readAgain();
      if (!findSheet([now.view.sheet], earlier.sheet))
        throw new InputError(
          `The pane is now showing another design. Go back to the sheet "${earlier.sheet.name}".`,
        );
      const edited = editsAtRisk(now, earlier, paddock);
      if (edited.some((sheet) => !atRisk.includes(sheet))) return setAtRisk(edited);
      await layOutAgain(workbook, now, [earlier, paddock], inBackground);
      await design.change({ job: now.jobs[0].name });
    }
    onClose();
  }

  function cancel(): void {
    background.cancel();
    onClose();
  }

  const asked = {
    paddock,
    answers: paddock.answers,
    onChange: (answers: Answers) => change({ answers }),
  };
  // Once there are sheets, the settings are on them.
  const settings = earlier ? [] : [...(paddock.hasPump ? [] : QUESTIONS.valve), ...QUESTIONS.needs];
  const water = [...(paddock.hasPump ? QUESTIONS.pump : []), ...settings];
  const action =
    atRisk.length > 0 ? "Replace my changes" : earlier ? "Lay out again" : "Lay out and size";
  return (
    <>
      <h2>{earlier ? `Dimensions of ${earlier.sheet.name}` : "Block from dimensions"}</h2>
      {!earlier && <Beginning {...{ paddock, change }} />}
      <Blocks {...{ paddock, change }} />
      <h2>Dripline or sprinkler line</h2>
      <p class="hint">From its data sheet. A figure may have its own unit, as in "100 kPa".</p>
      <Asked {...asked} questions={QUESTIONS.dripline} />
      {water.length > 0 && <h2>Water</h2>}
      <Asked {...asked} questions={water} />
      {!earlier && (
        <div class="fields choice">
          <SelectField
            label="Sizes from"
            value={paddock.sizes}
            options={SERIES_NAMES}
            onChange={(sizes) => change({ sizes })}
          />
        </div>
      )}
      {atRisk.length > 0 && (
        <p class="note unsure" role="alert">
          You have changed {listOf(atRisk.map((sheet) => `"${sheet}"`))} since it was laid out.
          Laying out again replaces every row there. To keep your changes, cancel, or copy the sheet
          first.
        </p>
      )}
      <Status task={task} />
      <div class="actions">
        <button type="button" class="primary" onClick={() => task.run(finish)}>
          {action}
        </button>
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    </>
  );
}
