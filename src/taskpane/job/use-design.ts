import { useEffect, useMemo, useState } from "preact/hooks";
import { InputError, messageOf } from "../../input-error.js";
import type { Job } from "../../reports/job.js";
import { shownLabel, type SettingKey } from "../../tables/settings/setting-list.js";
import { findSheet } from "../../workbook/records.js";
import { refuseIfProtected } from "../../workbook/sheets.js";
import type { Edit, Workbook } from "../../workbook/workbook.js";
import { useFollowed } from "../controls/use-followed.js";
import { designsOf } from "../design/designs.js";
import { lookAt, type Look } from "../design/look.js";
import type { Design } from "../design/record.js";
import type { SettingText } from "../design/setting-text.js";
import { changeSetting } from "../design/settings-list.js";
import type { View } from "../design/view.js";
import type { Form } from "./form.js";
import { useDrafts } from "./use-drafts.js";

/** The design that a tab shows, and the ways to change it. */
export interface FollowedDesign {
  look?: Look;
  /** Why the sheet could not be read. */
  failure?: unknown;
  /** Why the last setting could not be written. */
  refusal?: string;
  /** The sheet has changed since `look`, or is about to. */
  isBehind: boolean;
  drafts: Form;
  /** The same design, read again now. */
  lookAgain: () => Promise<Look>;
  take: () => Promise<void>;
  /** Shows a design that has just been laid out. */
  start: (design: Design) => Promise<void>;
  forget: () => Promise<void>;
  change: (part: Partial<Design>) => Promise<void>;
  edit: (plan: (view: View) => Edit) => Promise<void>;
  setSetting: (key: SettingKey, value: SettingText) => void;
}

export function useDesign(
  workbook: Workbook,
  jobs: readonly Job[],
  isShown: boolean,
): FollowedDesign {
  const designs = useMemo(() => designsOf(workbook, jobs), [workbook]);
  const {
    value: look,
    failure,
    isBehind,
    refresh,
  } = useFollowed(workbook, isShown, designs.look, (seen) => seen?.hasFormulas === true);
  const drafts = useDrafts();
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => (isBehind ? undefined : drafts.dropWritten()));

  async function lookAgain(): Promise<Look> {
    const sheets = await workbook.sheets();
    if (!look || !findSheet(sheets, look.design.sheet))
      throw new InputError("The table's sheet is gone. Select a table.");
    return lookAt(workbook, sheets, jobs, look.design);
  }

  /** Rows may have moved since the last look, so an edit is planned on a new one. */
  async function edit(plan: (view: View) => Edit): Promise<void> {
    const { view } = await lookAgain();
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

  return {
    look,
    failure,
    refusal,
    isBehind: isBehind || drafts.isUnwritten,
    drafts: drafts.typed,
    lookAgain,
    edit,
    setSetting,
    take: () => designs.take().then(refresh),
    start: (design) => designs.keep(design).then(refresh),
    forget: () => designs.forget().then(refresh),
    change: async (part) => look && designs.keep({ ...look.design, ...part }).then(refresh),
  };
}
