import { useEffect, useMemo } from "preact/hooks";
import { attempt, InputError, messageOf } from "../../cells/input-error.js";
import type { DesignJobs, Job } from "../../reports/job.js";
import { readingOf } from "../../reports/run-job.js";
import { fieldIn, settingsOf } from "../../sheets/design/form.js";
import type { SettingsForm } from "../../sheets/design/setting-text.js";
import { sheetSetting } from "../../sheets/design/sheet-setting.js";
import { sourcesOf, type DesignSnapshot } from "../../sheets/design/snapshot.js";
import type { ColumnList } from "../../tables/account/account.js";
import { isOption } from "../../tables/settings/setting-list.js";
import { showCell } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import { useTask, type Task } from "../controls/task.js";
import type { Links } from "./linked-text.js";
import type { SettingStore } from "./settings-fields.js";
import type { Act, Shown } from "./shown.js";
import { useDesign, type FollowedDesign } from "./use-design.js";
import { useForm } from "./use-form.js";
import { keyOfQuestion, useWorked, type LongWork, type Question } from "./use-worked.js";

/** All that a job's tab shows. */
export interface Panel<Result> {
  design: FollowedDesign;
  form: SettingsForm;
  store: SettingStore;
  task: Task;
  act: Act<Result>;
  /** There is a table or a stand-in, and so will be a result or a fault. */
  isAsked: boolean;
  shown?: Shown<Result>;
  fault?: Error;
  /** The tables' columns, which are listed even if there is a fault. */
  columns: ColumnList[];
  links?: Links;
  /** Why `shown` and `fault` are not current, if they are not. */
  waiting?: string;
  longWork?: LongWork;
}

const UPDATING = "Updating…";
const CALCULATING =
  "Waiting for the sheet's formulas. If calculation is manual, press F9 in the sheet.";

/** On a sheet, only a job's options come from the pane. */
function questionOf<Result>(
  kinds: readonly DesignJobs[],
  form: SettingsForm,
  snapshot?: DesignSnapshot,
): Question<Result> | InputError | undefined {
  const job = (snapshot?.job ?? kinds[0][0]) as Job<Result>;
  const keys = snapshot ? job.settings.filter(isOption) : job.inputs[0].standIn?.settings;
  return (
    keys &&
    attempt(() => ({
      job,
      sources: snapshot ? sourcesOf(snapshot) : {},
      settings: settingsOf(form, keys),
    }))
  );
}

function columnsAsked<Result>(question?: Question<Result> | InputError): ColumnList[] {
  if (!question || question instanceof InputError) return [];
  const columns = attempt(() =>
    readingOf(question.job, question.sources, question.settings).columns(),
  );
  return columns instanceof InputError ? [] : columns;
}

function storeOf(
  design: FollowedDesign,
  form: SettingsForm,
  setForm: (form: SettingsForm) => void,
): SettingStore {
  const { snapshot, drafts, setSetting } = design;
  return {
    get: (key) =>
      snapshot && !isOption(key)
        ? (drafts[key] ?? sheetSetting(snapshot.view, key, snapshot.job))
        : fieldIn(form, key),
    set: (key, value) =>
      snapshot && !isOption(key) ? setSetting(key, value) : setForm({ ...form, [key]: value }),
  };
}

/** A message starts with the name of the sheet that it is about. */
function linksToCells(
  workbook: Workbook,
  { snapshot, remedy }: FollowedDesign,
  task: Task,
): Links | undefined {
  if (!snapshot) return undefined;
  const names = snapshot.sheets.map(({ sheet }) => sheet.name);
  const sheetOf = (text: string): string =>
    names.find((name) => text.startsWith(`${name},`)) ?? names[0];
  return {
    show: (at, text) => task.run(() => showCell(workbook, { ...at, sheet: sheetOf(text) })),
    apply: remedy,
  };
}

export function usePanel<Result>(
  workbook: Workbook,
  kinds: readonly DesignJobs[],
  isShown: boolean,
): Panel<Result> {
  const design = useDesign(workbook, kinds, isShown);
  const { snapshot, failure } = design;
  const task = useTask();
  const [form, setForm] = useForm(workbook);
  const question = useMemo(
    () =>
      failure ? new InputError(messageOf(failure)) : questionOf<Result>(kinds, form, snapshot),
    [form, snapshot, failure],
  );
  const { worked, key, isBehind, longWork } = useWorked(question);
  const [answer, fault] = worked instanceof Error ? [undefined, worked] : [worked, undefined];
  useEffect(() => task.dismiss(), [key]);

  /** Nothing is written from a result that the sheet has since left behind. */
  const act: Act<Result> = (work) =>
    task.run(async () => {
      const now = await design.readAgain();
      if (!answer || keyOfQuestion(questionOf<Result>(kinds, form, now)) !== key)
        throw new InputError("The sheet has just changed. Look at its new result, and try again.");
      return workbook.asOneStep(() => work(now, answer.result));
    });

  const columns = useMemo(() => answer?.result.account.columns ?? columnsAsked(question), [worked]);
  const links = linksToCells(workbook, design, task);
  const pending = snapshot?.isPending ? CALCULATING : undefined;
  return {
    design,
    form,
    store: storeOf(design, form, setForm),
    task,
    act,
    isAsked: question !== undefined,
    shown: answer && { ...answer, workbook, snapshot, task, links },
    fault,
    columns,
    links,
    longWork,
    waiting: design.isBehind || isBehind ? UPDATING : pending,
  };
}
