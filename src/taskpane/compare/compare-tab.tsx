import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Switch } from "../controls/fields.js";
import type { TabProps } from "../tab.js";
import { ManyPipes } from "./many-pipes.js";
import { OnePipe } from "./one-pipe.js";

export function CompareTab({ workbook }: TabProps): JSX.Element {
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
        options={{ one: "One pipe", many: "Many pipes" }}
      />
      <div hidden={view !== "one"}>
        <OnePipe />
      </div>
      <div hidden={view !== "many"}>{hasSeenMany && <ManyPipes workbook={workbook} />}</div>
    </>
  );
}
