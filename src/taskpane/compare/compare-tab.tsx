import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { COMPARE_JOB } from "../../compare/job.js";
import { Switch } from "../controls/fields.js";
import type { TabProps } from "../controls/tab.js";
import { ManyPipes } from "./many-pipes.js";
import { OnePipe } from "./one-pipe.js";

export function CompareTab({ workbook, isShown }: TabProps): JSX.Element {
  const [view, setView] = useState<"one" | "many">("one");
  const [hasSeenMany, setHasSeenMany] = useState(false);
  const choose = (chosen: typeof view): void => {
    setView(chosen);
    setHasSeenMany(true);
  };
  return (
    <>
      <Switch
        label="Pipes to compare"
        value={view}
        onChange={choose}
        options={{ one: "One pipe", many: COMPARE_JOB.label }}
      />
      <div hidden={view !== "one"}>
        <OnePipe />
      </div>
      <div hidden={view !== "many"}>
        {hasSeenMany && <ManyPipes workbook={workbook} isShown={isShown && view === "many"} />}
      </div>
    </>
  );
}
