import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formulaFor } from "../../audit/apply/apply.js";
import { rangesOf, type Change, type Finding } from "../../audit/findings.js";
import type { Scan } from "../../audit/scan.js";
import type { Target } from "../../audit/prove/targets.js";
import { cellAddress } from "../../tables/address.js";
import { quote, type Cell } from "../../cell.js";
import { tabulate, textColumn } from "../../reports/result-table.js";
import { countOf, listOf, rounded } from "../../words.js";
import { FoldedTable } from "../controls/data-table.js";
import { Checkbox, Switch } from "../controls/fields.js";
import type { TabProps } from "../tab.js";

const LABELS = { replaced: "Proved", stale: "Stale", left: "Left" };

const shown = (value: Cell | undefined): string =>
  typeof value === "number" ? rounded(value, 9) : quote(value);

function Preview({ changes, target }: { changes: Change[]; target: Target }): JSX.Element {
  const [first] = changes;
  const values = tabulate("Every value", changes, [
    textColumn("Cell", cellAddress),
    textColumn("Old", ({ oldValue }) => shown(oldValue)),
    textColumn("New", ({ newValue }) => shown(newValue)),
  ]);
  const native = target === "addIn" ? changes.filter(({ after }) => !after.addIn).length : 0;
  return (
    <>
      <p class="hint">
        {cellAddress(first)} now: {shown(first.oldValue)}
      </p>
      <code tabIndex={0}>{first.before}</code>
      <p class="hint">
        {cellAddress(first)} after: {shown(first.newValue)}
      </p>
      <code tabIndex={0}>{formulaFor(first, target)}</code>
      {native > 0 && (
        <p class="hint">
          The native formula goes in {countOf(native, "cell")} where PIPE.COLEBROOK would not give
          the same answer.
        </p>
      )}
      {changes.length > 1 && <FoldedTable table={values} />}
    </>
  );
}

interface FindingsProps extends TabProps {
  scanned: Scan;
  onApply: (findings: Finding[], target: Target) => void;
}

export function Findings({
  scanned: { findings, risksToAddIn },
  workbook,
  onApply,
}: FindingsProps): JSX.Element {
  const [ticked, setTicked] = useState(findings.filter(({ outcome }) => outcome === "replaced"));
  const [chosen, setChosen] = useState<Target>();
  const leavesLoops = findings.some(
    (finding) => finding.outcome === "replaced" && !ticked.includes(finding),
  );
  const risks =
    risksToAddIn.length === 0 && leavesLoops ? ["loops that are not ticked"] : risksToAddIn;
  const target = chosen ?? (risks.length > 0 ? "native" : "addIn");
  const count = ticked.reduce((total, { changes }) => total + changes.length, 0);
  const tick = (finding: Finding, isOn: boolean): void =>
    setTicked(isOn ? [...ticked, finding] : ticked.filter((other) => other !== finding));

  return (
    <>
      {findings.some(({ changes }) => changes.length > 0) && (
        <>
          <Switch
            label="Replace with"
            value={target}
            onChange={setChosen}
            options={{ addIn: "PIPE.COLEBROOK", native: "Native formula" }}
          />
          <p class="hint">
            {risks.length > 0
              ? `The native formula is safer here: this workbook has ${listOf(risks)}, where add-in functions fail.`
              : "PIPE.COLEBROOK is short. The native formula is long, but needs no add-in."}
          </p>
          <div class="actions">
            <button
              type="button"
              class="primary"
              disabled={count === 0}
              onClick={() => onApply(ticked, target)}
            >
              Replace {countOf(count, "cell")}
            </button>
          </div>
        </>
      )}
      {findings.map((finding, index) => {
        const place = `${finding.sheet}!${listOf(rangesOf(finding), "and", 3)}`;
        const isOffered = finding.changes.length > 0;
        return (
          <div key={index} class="card">
            <div class="card-head">
              {isOffered ? (
                <Checkbox
                  label={place}
                  value={ticked.includes(finding)}
                  onChange={(isOn) => tick(finding, isOn)}
                />
              ) : (
                <span>{place}</span>
              )}
              <span class={`badge ${finding.outcome}`}>{LABELS[finding.outcome]}</span>
              <button
                type="button"
                class="link"
                aria-label={`Show ${place}`}
                onClick={() => workbook.show(finding.sheet, finding.cells[0])}
              >
                Show
              </button>
            </div>
            <p>{finding.reason}</p>
            {isOffered && <Preview changes={finding.changes} target={target} />}
          </div>
        );
      })}
    </>
  );
}
