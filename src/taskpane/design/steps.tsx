// What can be done with a design. The one that matters most stands under the verdict.

import type { JSX } from "preact";
import { cellAddress } from "../../cells/address.js";
import { adviceOn } from "../../present/advice.js";
import type { Draw } from "../../reports/chart.js";
import { countChosen, type Proposal } from "../../reports/proposal.js";
import type { DesignSnapshot } from "../../sheets/design/snapshot.js";
import { driftOf, liveResultsOf } from "../../sheets/live/drift.js";
import { putLiveResults } from "../../sheets/live/insert.js";
import { applySizes } from "../../sheets/sizes/apply-sizes.js";
import type { Accounted } from "../../tables/account/account.js";
import type { Workbook } from "../../workbook/workbook.js";
import { SaveReport } from "../controls/save-report.js";
import type { Panel } from "../job/use-panel.js";

export type DesignStep = "size" | "use sizes" | "live" | "report";

export interface NextStep {
  step?: DesignStep;
  /** Why, or what else to do. */
  text?: string;
  /** The sheet may disagree with the pane. */
  isWarning?: boolean;
}

const LACKS_PIPES = /"(Pipe|Diameter)[^"]*".*: the cell is blank|no column is headed "Diameter"/;

export function nextStepOf(snapshot: DesignSnapshot, { shown, fault }: Panel<unknown>): NextStep {
  const { job, jobs } = snapshot;
  const canSize = job === jobs[0] && jobs.length > 1;
  if (!shown)
    return canSize && LACKS_PIPES.test(fault?.message ?? "")
      ? { step: "size", text: "Or have the pipes chosen for you." }
      : {};

  const { result, report } = shown;
  const drift = driftOf(snapshot, result.account);
  if (drift)
    return { step: drift.isMendable ? "live" : undefined, text: drift.text, isWarning: true };
  const proposal = job.proposal?.(result);
  if (job !== jobs[0]) {
    const isChecking = liveResultsOf({ ...snapshot, job: jobs[0] })?.job === jobs[0];
    const text = isChecking
      ? "The verdict on the sheet is for its own pipes, until you use these."
      : undefined;
    return proposal && countChosen(proposal) > 0 ? { step: "use sizes", text } : {};
  }
  if (report.result === "fail") {
    const { text, isForSizing } = adviceOn(job.failures?.(result).at(0)) ?? {};
    if (!isForSizing || !canSize) return { text };
    return {
      step: "size",
      text: proposal?.fillsBlanks ? `${text} Clear any Pipe that you want sized.` : text,
    };
  }
  // A doubt has its own remedies.
  if (report.result === "check") return {};
  return { step: liveResultsOf(snapshot) ? "report" : "live" };
}

interface StepButtonProps {
  step: DesignStep;
  isNext?: boolean;
  /** A report has the working too. */
  isFull: boolean;
  workbook: Workbook;
  snapshot: DesignSnapshot;
  panel: Panel<unknown>;
}

export function StepButton({
  step,
  isNext,
  isFull,
  workbook,
  snapshot,
  panel,
}: StepButtonProps): JSX.Element | null {
  const { design, task, act, shown } = panel;
  const { job, jobs } = snapshot;
  const button = (label: string, onClick: () => void): JSX.Element => (
    <button type="button" class={isNext ? "primary" : undefined} onClick={onClick}>
      {label}
    </button>
  );

  async function useSizes(now: DesignSnapshot, sized: Accounted<unknown>): Promise<string> {
    const { message, choices } = await applySizes(
      workbook,
      now,
      job.proposal?.(sized) as Proposal,
      sized.account,
    );
    await design.change({ job: jobs[0].name, choices });
    return message;
  }

  async function putLive(now: DesignSnapshot, result: Accounted<unknown>): Promise<string> {
    const { verdict, design: after } = await putLiveResults(workbook, now, result);
    await design.keep(after);
    const isBeside = verdict.sheet === now.view.sheet.name;
    if (isBeside) await workbook.show(verdict.sheet, verdict);
    const place = isBeside ? cellAddress(verdict) : `the sheet "${verdict.sheet}"`;
    return `The verdict is in ${place}, with the results. They follow the design's tables and settings.`;
  }

  if (step === "size") return button(jobs[1].label, () => design.choose({ job: jobs[1].name }));
  if (step === "use sizes") return button("Use these sizes", () => act(useSizes));
  if (step === "live")
    return button(`${liveResultsOf(snapshot) ? "Update" : "Insert"} live results`, () =>
      act(putLive),
    );
  if (!shown) return null;
  const loadCharts = async (): Promise<Draw | undefined> => shown.job.charts?.(shown.result);
  return (
    <SaveReport
      {...{ workbook, task, loadCharts, isFull }}
      report={shown.report}
      fileName={`${job.name}-report.html`}
      isPrimary={isNext}
    />
  );
}
