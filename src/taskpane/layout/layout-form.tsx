import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { SERIES_NAMES } from "../../catalogue/pipes.js";
import { InputError } from "../../cells/input-error.js";
import { listOf } from "../../cells/words.js";
import { Background } from "../../functions/background.js";
import { editsAtRisk, layOut, layOutAgain } from "../../sheets/layout/lay-out.js";
import type { LaidOut } from "../../sheets/layout/layout-record.js";
import { nameOfBlock, QUESTIONS, type Answers, type Paddock } from "../../sheets/layout/paddock.js";
import type { Work } from "../../sheets/layout/size-tables.js";
import { findSheet } from "../../workbook/records.js";
import { NumberField, SelectField, Switch } from "../controls/fields.js";
import type { WorkbookProps } from "../controls/tab.js";
import { Status, useTask } from "../controls/task.js";
import type { FollowedDesign } from "../job/use-design.js";
import { work } from "../job/use-worked.js";
import { Asked, BlockFields } from "./paddock-fields.js";

const EMPTY: Paddock = {
  name: "",
  isInFeet: false,
  hasPump: false,
  sizes: "PVC-U PN10",
  blocks: [{}],
  answers: {},
};

interface PartProps {
  paddock: Paddock;
  change: (part: Partial<Paddock>) => void;
}

/** What decides which sheets there are, and so is asked only once. */
function Beginning({ paddock, change }: PartProps): JSX.Element {
  return (
    <>
      <Switch
        label="What to design"
        value={paddock.hasPump ? "pump" : "valve"}
        options={{ valve: "Blocks alone", pump: "With pump and main" }}
        onChange={(choice) => change({ hasPump: choice === "pump" })}
      />
      <div class="fields">
        <NumberField
          label="Design's name"
          isText
          value={paddock.name}
          placeholder="Block"
          onChange={(name) => change({ name })}
        />
        <SelectField
          label="Measured in"
          value={paddock.isInFeet ? "feet" : "metres"}
          options={["metres", "feet"]}
          onChange={(unit) => change({ isInFeet: unit === "feet" })}
        />
      </div>
    </>
  );
}

/** One block at a time. A new one starts with the rows of the one before, but not its levels. */
function Blocks({ paddock, change }: PartProps): JSX.Element {
  const { blocks } = paddock;
  const [at, show] = useState(0);

  function add(): void {
    const rows = QUESTIONS.size.map(({ name }) => [name, blocks[blocks.length - 1][name]]);
    change({ blocks: [...blocks, Object.fromEntries(rows)] });
    show(blocks.length);
  }

  /** What was fed from it is fed from where it was. */
  function remove(): void {
    const feederOf = (index: number): number => Number(blocks[index]["Fed from"] ?? index);
    const renumbered = blocks.map((block, index) => {
      const from = feederOf(index) === at + 1 ? feederOf(at) : feederOf(index);
      return {
        ...block,
        Zone: nameOfBlock(paddock, index),
        "Fed from": String(from > at ? from - 1 : from),
      };
    });
    change({ blocks: renumbered.toSpliced(at, 1) });
    show(Math.max(0, at - 1));
  }

  return (
    <>
      {blocks.length > 1 && (
        <div class="fields">
          <SelectField
            label="Block to show"
            value={String(at)}
            options={blocks.map(
              (_, index) => [String(index), nameOfBlock(paddock, index)] as const,
            )}
            onChange={(index) => show(Number(index))}
          />
          <button type="button" onClick={remove}>
            Remove this block
          </button>
        </div>
      )}
      <BlockFields
        key={at}
        {...{ paddock, at }}
        answers={blocks[at]}
        onChange={(answers) => change({ blocks: blocks.with(at, answers) })}
      />
      <div class="actions">
        <button type="button" onClick={add}>
          Add a block
        </button>
      </div>
    </>
  );
}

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
