import { useEffect, useMemo, useState } from "preact/hooks";
import { InputError, messageOf } from "../../cells/input-error.js";
import type { Job } from "../../reports/job.js";
import { designsOf } from "../../sheets/design/designs.js";
import type { SettingsForm } from "../../sheets/design/form.js";
import { applyRemedies } from "../../sheets/design/list-settings.js";
import type { Design } from "../../sheets/design/record.js";
import type { SettingText } from "../../sheets/design/setting-text.js";
import { changeSetting } from "../../sheets/design/settings-list.js";
import { snapshotOf, type DesignSnapshot } from "../../sheets/design/snapshot.js";
import type { View } from "../../sheets/design/view.js";
import type { SettingRemedy } from "../../tables/settings/remedies.js";
import { shownLabel, type SettingKey } from "../../tables/settings/setting-list.js";
import { findSheet } from "../../workbook/records.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Edit, Workbook } from "../../workbook/workbook.js";
import { useFollowed } from "../controls/use-followed.js";
import { useDrafts } from "./use-drafts.js";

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
  take: () => Promise<void>;
  /** Shows a design that has just been laid out. */
  start: (design: Design) => Promise<void>;
  forget: () => Promise<void>;
  change: (part: Partial<Design>) => Promise<void>;
  edit: (plan: (view: View) => Edit) => Promise<void>;
  setSetting: (key: SettingKey, value: SettingText) => void;
  remedy: (...remedies: SettingRemedy[]) => void;
}

export function useDesign(
  workbook: Workbook,
  jobs: readonly Job[],
  isShown: boolean,
): FollowedDesign {
  const designs = useMemo(() => designsOf(workbook, jobs), [workbook]);
  const {
    value: snapshot,
    failure,
    isBehind,
    refresh,
  } = useFollowed(workbook, isShown, designs.snapshot, (seen) => seen?.hasFormulas === true);
  const drafts = useDrafts();
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => (isBehind ? undefined : drafts.dropWritten()));

  async function readAgain(): Promise<DesignSnapshot> {
    const sheets = await workbook.sheets();
    if (!snapshot || !findSheet(sheets, snapshot.design.sheet))
      throw new InputError("The table's sheet is gone. Select a table.");
    return snapshotOf(workbook, sheets, jobs, snapshot.design);
  }

  /** Rows may have moved since the last snapshot, so an edit is planned on a new one. */
  async function edit(plan: (view: View) => Edit): Promise<void> {
    const { view } = await readAgain();
    refuseIfProtected(view.sheet);
    await workbook.edit(view.sheet.name, plan(view)).finally(refresh);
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
    edit,
    setSetting,
    remedy,
    take: () => designs.take().then(refresh),
    start: (design) => designs.keep(design).then(refresh),
    forget: () => designs.forget().then(refresh),
    change: async (part) => snapshot && designs.keep({ ...snapshot.design, ...part }).then(refresh),
  };
}
