import { useEffect, useMemo, useState } from "preact/hooks";
import { InputError, messageOf } from "../../cells/input-error.js";
import { Background } from "../../functions/background.js";
import type { DesignJobs } from "../../reports/job.js";
import { designsOf } from "../../sheets/design/designs.js";
import { applyRemedies } from "../../sheets/design/list-settings.js";
import { withRowsInserted, type Design } from "../../sheets/design/record.js";
import type { SettingsForm, SettingText } from "../../sheets/design/setting-text.js";
import { changeSetting } from "../../sheets/design/settings-list.js";
import { snapshotOf, sourcesOf, type DesignSnapshot } from "../../sheets/design/snapshot.js";
import type { View } from "../../sheets/design/view.js";
import { liveResultsOf, readsTheSame } from "../../sheets/live/drift.js";
import { putLiveResults } from "../../sheets/live/insert.js";
import type { Accounted } from "../../tables/account/account.js";
import type { SettingRemedy } from "../../tables/settings/remedies.js";
import { shownLabel, type SettingKey } from "../../tables/settings/setting-list.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Edit, Workbook } from "../../workbook/workbook.js";
import { useFollowed, type OnCalculation } from "../controls/use-followed.js";
import { useDrafts } from "./use-drafts.js";
import { work } from "./use-worked.js";

/** Its choices are added to those that the design has. */
type DesignChange = Partial<Pick<Design, "job" | "choices">>;

/** The design that a tab shows, and the ways to change it. */
export interface FollowedDesign {
  snapshot?: DesignSnapshot;
  /** Why the sheet could not be read. */
  failure?: unknown;
  /** Why the last setting could not be written. */
  refusal?: string;
  /** The sheet has changed since `snapshot`, or is about to. */
  isBehind: boolean;
  drafts: SettingsForm;
  /** The same design, read again now. */
  readAgain: () => Promise<DesignSnapshot>;
  take: (among?: readonly DesignJobs[]) => Promise<void>;
  /** Remembers a design, such as one that has just been laid out. */
  keep: (design: Design) => Promise<void>;
  forget: () => Promise<void>;
  /** Chooses another job or table. The sheet's live results follow. */
  change: (part: DesignChange) => Promise<void>;
  /** The same, in its turn among the changes to settings. */
  choose: (part: DesignChange) => void;
  setSetting: (key: SettingKey, value: SettingText) => void;
  remedy: (...remedies: SettingRemedy[]) => void;
}

/**
 * Brings any live results into line with a design that has been changed in the pane. Those that check
 * the table's own pipes stay so while sizes are tried, since users' formulas may read them.
 */
async function followWithLiveResults(
  workbook: Workbook,
  jobs: DesignJobs,
  design: Design,
): Promise<void> {
  const snapshot = await snapshotOf(workbook, jobs, design);
  const chosen = jobs.find(({ name }) => name === design.job) ?? jobs[0];
  const beside = snapshot.view.live?.job;
  const live = beside
    ? [beside.live?.lead ? chosen : beside]
    : snapshot.results.map(({ job }) => job);
  for (const job of live) {
    const asJob = { ...snapshot, job };
    if (readsTheSame(asJob)) continue;
    const result = async (): Promise<Accounted<unknown>> =>
      (await work({ job, sources: sourcesOf(asJob), settings: {} }, new Background())).result;
    await putLiveResults(workbook, asJob, await result().catch(() => undefined));
  }
}

/** The live verdict comes after the edit that changes it, and may ask for an update. */
function onCalculation(snapshot?: DesignSnapshot): OnCalculation {
  if (snapshot?.hasFormulas) return "outdate";
  return snapshot && liveResultsOf(snapshot) ? "reread" : "ignore";
}

export function useDesign(
  workbook: Workbook,
  kinds: readonly DesignJobs[],
  isShown: boolean,
): FollowedDesign {
  const designs = useMemo(() => designsOf(workbook, kinds), [workbook]);
  const {
    value: snapshot,
    failure,
    isBehind,
    refresh,
  } = useFollowed(workbook, isShown, designs.snapshot, onCalculation);
  const drafts = useDrafts();
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => (isBehind ? undefined : drafts.dropWritten()));

  const keep = (design: Design): Promise<void> => designs.keep(design).then(refresh);

  /** A setting that is typed may be written after another design has come on show. */
  async function readAgain(): Promise<DesignSnapshot> {
    if (!snapshot) throw new InputError("There is no design. Select a table.");
    return snapshotOf(workbook, snapshot.jobs, await designs.latest(snapshot.design));
  }

  /** Rows may have moved since the last snapshot, so an edit is planned on a new one. */
  async function edit(plan: (view: View) => Edit): Promise<void> {
    const { view, design } = await readAgain();
    refuseIfProtected(view.sheet);
    const changes = plan(view);
    await workbook.edit(view.sheet.name, changes).finally(refresh);
    if (design.rows && changes.insertRows) await keep(withRowsInserted(design, changes));
  }

  async function change(part: DesignChange): Promise<void> {
    const before = await readAgain();
    const design = {
      ...before.design,
      job: part.job ?? before.job.name,
      choices: { ...before.design.choices, ...part.choices },
    };
    await designs.keep(design);
    if (before.results.some(({ sheet }) => sheet.isActive))
      await workbook.show(before.view.sheet.name);
    await followWithLiveResults(workbook, before.jobs, design).finally(refresh);
  }

  function choose(part: DesignChange): void {
    setRefusal(undefined);
    drafts.queue(() => change(part).catch((error: unknown) => setRefusal(messageOf(error))));
  }

  function setSetting(key: SettingKey, value: SettingText): void {
    setRefusal(undefined);
    drafts.type(key, value, () =>
      edit((view) => changeSetting(view, key, value)).catch((error: unknown) =>
        setRefusal(`${shownLabel(key)} was not changed. ${messageOf(error)}`),
      ),
    );
  }

  function remedy(...remedies: SettingRemedy[]): void {
    setRefusal(undefined);
    drafts.queue(() =>
      edit((view) => applyRemedies(view, remedies)).catch((error: unknown) =>
        setRefusal(`${shownLabel(remedies[0].setting)} was not changed. ${messageOf(error)}`),
      ),
    );
  }

  return {
    snapshot,
    failure,
    refusal,
    isBehind: isBehind || drafts.isUnwritten,
    drafts: drafts.typed,
    readAgain,
    setSetting,
    remedy,
    keep,
    change,
    choose,
    take: (among) => designs.take(among).then(refresh),
    forget: () => designs.forget().then(refresh),
  };
}
