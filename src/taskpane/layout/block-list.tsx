import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { nameOfBlock, QUESTIONS, type Paddock } from "../../sheets/layout/paddock.js";
import { NumberField, SelectField, Switch } from "../controls/fields.js";
import { BlockFields } from "./paddock-fields.js";

interface PartProps {
  paddock: Paddock;
  change: (part: Partial<Paddock>) => void;
}

/** What decides which sheets there are, and so is asked only once. */
export function Beginning({ paddock, change }: PartProps): JSX.Element {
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
export function Blocks({ paddock, change }: PartProps): JSX.Element {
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
