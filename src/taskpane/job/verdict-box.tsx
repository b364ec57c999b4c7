import type { JSX } from "preact";
import type { Report } from "../../reports/report.js";
import type { Verdict } from "../../tables/account/account.js";

const TONES: Record<Verdict, string> = { pass: "good", check: "unsure", fail: "bad" };

/** The verdict, with each doubt beside it. */
export function VerdictBox({
  report: { result, verdict, doubts },
}: {
  report: Report;
}): JSX.Element {
  return (
    <div class={`note verdict ${result ? TONES[result] : ""}`}>
      {verdict.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {doubts.length > 0 && (
        <ul aria-label="Doubts">
          {doubts.map((doubt) => (
            <li key={doubt}>{doubt}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
