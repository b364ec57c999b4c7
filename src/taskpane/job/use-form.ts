import { useEffect, useState } from "preact/hooks";
import type { SettingsForm } from "../../sheets/design/setting-text.js";
import { readRecord, writeRecord, type RecordKind } from "../../workbook/records.js";
import type { Workbook } from "../../workbook/workbook.js";

const KIND: RecordKind<{ version: 1; form: SettingsForm }> = {
  key: "pipeloss.options",
  name: "record of options",
  empty: { version: 1, form: {} },
  isWhole: ({ form }) => typeof form === "object" && form !== null,
};

/** The fields that have no cell, such as the methods to compare. The workbook keeps them if it can. */
export function useForm(workbook: Workbook): [SettingsForm, (form: SettingsForm) => void] {
  const [form, setForm] = useState<SettingsForm>({});
  const ignore = (): void => {};

  useEffect(() => {
    readRecord(workbook, KIND).then(
      (kept) => setForm((typed) => ({ ...kept.form, ...typed })),
      ignore,
    );
  }, [workbook]);

  function change(next: SettingsForm): void {
    setForm(next);
    readRecord(workbook, KIND)
      .then((kept) => writeRecord(workbook, KIND, { ...kept, form: next }))
      .catch(ignore);
  }
  return [form, change];
}
