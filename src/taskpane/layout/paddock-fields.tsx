import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { attempt, InputError } from "../../cells/input-error.js";
import { layoutInBrief } from "../../present/layout.js";
import { layOutBlocks } from "../../sheets/layout/paddock-tables.js";
import {
  nameOfBlock,
  QUESTIONS,
  unanswered,
  unitAsked,
  type Answers,
  type Paddock,
  type PaddockQuestion,
} from "../../sheets/layout/paddock.js";
import { NumberField, SelectField } from "../controls/fields.js";
import { ErrorNote } from "../controls/task.js";
import { BlockSketch } from "./block-sketch.js";

interface AskedProps {
  paddock: Paddock;
  answers: Answers;
  onChange: (answers: Answers) => void;
}

export function Asked(props: AskedProps & { questions: readonly PaddockQuestion[] }): JSX.Element {
  const { questions, paddock, answers, onChange } = props;
  return (
    <div class="fields">
      {questions.map((question) => (
        <NumberField
          key={question.name}
          label={question.name}
          value={answers[question.name] ?? ""}
          placeholder={question.blank}
          onChange={(text) => onChange({ ...answers, [question.name]: text })}
        >
          <span class="unit">{unitAsked(question, paddock)}</span>
        </NumberField>
      ))}
    </div>
  );
}

function Preview({ paddock, at }: { paddock: Paddock; at: number }): JSX.Element {
  const answers = paddock.blocks[at];
  const layout = useMemo(
    () => attempt(() => layOutBlocks(paddock, [at])),
    [answers, paddock.isInFeet],
  );
  if (unanswered(QUESTIONS.size, answers))
    return (
      <p class="hint">
        Give the Rows, their spacing and their length, and the block is drawn here.
      </p>
    );
  if (layout instanceof InputError) return <ErrorNote error={layout} />;
  return (
    <figure>
      <BlockSketch layout={layout} />
      <figcaption>
        {layoutInBrief(layout)}. The dot is its valve, and the first row is beside that.
      </figcaption>
    </figure>
  );
}

/** One block's drawing, and its questions. */
export function BlockFields({ at, ...props }: AskedProps & { at: number }): JSX.Element {
  const { paddock, answers, onChange } = props;
  // By number: 0 is the pump, and 1 the first block.
  const feeders = paddock.blocks
    .slice(0, at + 1)
    .map((_, from) => [String(from), from ? nameOfBlock(paddock, from - 1) : "The pump"] as const);
  return (
    <div>
      <div class="preview">
        <Preview paddock={paddock} at={at} />
      </div>
      <div class="fields">
        <NumberField
          label="Block's name"
          isText
          value={answers.Zone ?? ""}
          placeholder={`Block ${at + 1}`}
          onChange={(Zone) => onChange({ ...answers, Zone })}
        />
        {paddock.hasPump && (
          <SelectField
            label="Its main comes from"
            value={answers["Fed from"] ?? String(at)}
            options={feeders}
            onChange={(from) => onChange({ ...answers, "Fed from": from })}
          />
        )}
      </div>
      <Asked
        {...props}
        questions={[...QUESTIONS.size, ...(paddock.hasPump ? QUESTIONS.branch : [])]}
      />
      <p class="hint">
        Levels, all from one datum: the submain's at the first and the last row, and those rows' far
        ends.
      </p>
      <Asked {...props} questions={QUESTIONS.levels} />
      <details>
        <summary>More of its shape</summary>
        <Asked {...props} questions={QUESTIONS.shape} />
      </details>
    </div>
  );
}
