import type { JSX } from "preact";
import { DRIP_BLOCK, K_LINE_ZONE } from "../../submain/block-examples.js";
import { CHECK_JOB, SIZE_JOB } from "../../submain/jobs.js";
import { billOfMaterials } from "../../submain/report/bill.js";
import type { Outcome, Solved } from "../../submain/solve/outcome.js";
import { DataTable } from "../controls/data-table.js";
import type { Look } from "../design/look.js";
import { JobPanel } from "../job/job-panel.js";
import { JobResults } from "../job/job-results.js";
import type { Shown } from "../job/shown.js";
import { insertBlock } from "../sheets/block.js";
import { insertSubmainTemplate } from "../sheets/submain.js";
import type { TabProps } from "../tab.js";
import { applySizes } from "./apply-sizes.js";
import { RestorePipes } from "./restore-pipes.js";
import { SubmainVerdict } from "./submain-verdict.js";
import { ZoneDetails } from "./zone-details.js";

const JOBS = [CHECK_JOB, SIZE_JOB];

function SubmainResults(shown: Shown<Solved>): JSX.Element {
  const { workbook, result: outcome, act, change } = shown;

  async function apply(look: Look, sized: Outcome): Promise<string> {
    const message = await applySizes(workbook, look, sized);
    await change({ job: CHECK_JOB.name });
    return message;
  }

  const actions = outcome.costBasis && (
    <button type="button" class="primary" onClick={() => act(apply)}>
      Use these sizes
    </button>
  );
  return (
    <JobResults {...shown} actions={actions}>
      {outcome.costBasis && <DataTable table={billOfMaterials(outcome)} />}
      <ZoneDetails {...shown} />
    </JobResults>
  );
}

export function SubmainTab(props: TabProps): JSX.Element {
  return (
    <JobPanel
      {...props}
      jobs={JOBS}
      templates={{
        "Insert template": () => insertSubmainTemplate(props.workbook),
        "Drip block template": () => insertBlock(props.workbook, DRIP_BLOCK),
        "K-Line zone template": () => insertBlock(props.workbook, K_LINE_ZONE),
      }}
      Verdict={SubmainVerdict}
      Results={SubmainResults}
      SheetActions={RestorePipes}
    />
  );
}
