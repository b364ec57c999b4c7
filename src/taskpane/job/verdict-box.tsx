import type { JSX } from "preact";
import type { Report } from "../../reports/report.js";
import type { Verdict } from "../../tables/account/account.js";
import { LinkedText, type Links } from "./linked-text.js";
import { RemedyButtons } from "./remedy-buttons.js";

const TONES: Record<Verdict, string> = { pass: "good", check: "unsure", fail: "bad" };

/** The verdict, with each doubt beside it. */
export function VerdictBox({
  report: { result, verdict, doubts },
  links,
}: {
  report: Pick<Report, "result" | "verdict" | "doubts">;
  links?: Links;
}): JSX.Element {
  return (
    <div class={`note verdict ${result ? TONES[result] : ""}`}>
      {verdict.map((line) => (
        <p key={line}>
          <LinkedText text={line} links={links} />
        </p>
      ))}
      {doubts.length > 0 && (
        <ul aria-label="Doubts">
          {doubts.map((doubt) => (
            <li key={doubt}>
              <LinkedText text={doubt} links={links && { show: links.show }} />
              <RemedyButtons text={doubt} links={links} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
