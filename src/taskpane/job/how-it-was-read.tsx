import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { countOf, listOf } from "../../cells/words.js";
import type { Account, ColumnList, Fate } from "../../tables/account/account.js";
import type { SettingRemedy } from "../../tables/settings/remedies.js";
import { ColumnChooser } from "./column-chooser.js";

interface HowItWasReadProps {
  columns: ColumnList[];
  /** Undefined if the tables could not be read. */
  account?: Account;
  apply: (...remedies: SettingRemedy[]) => void;
}

/** What each column was taken for, with the means to say otherwise, and what was passed over. */
export function HowItWasRead({ columns, account, apply }: HowItWasReadProps): JSX.Element | null {
  const fold = useRef<HTMLDetailsElement>(null);
  const isUnread = !account && columns.length > 0;
  // It stays open once the table can be read, as there may be more to say.
  useEffect(() => void (isUnread && fold.current?.setAttribute("open", "")), [isUnread]);
  if (columns.length === 0) return null;
  const { tables = [], notes = [] } = account ?? {};
  const count = (fate: Fate): number => tables.reduce((sum, { fates }) => sum + fates[fate], 0);
  return (
    <details ref={fold}>
      <summary>
        How it was read{tables.length > 0 && `: ${listOf(tables.map(({ size }) => size))}`}
      </summary>
      <p class="hint">Say what a column is, and the sheet's Columns setting will keep it.</p>
      {columns.map((list) => (
        <ColumnChooser key={list.table} list={list} apply={apply} />
      ))}
      {account && (
        <p class="hint">
          {countOf(count("used"), "cell")} used, {count("passed over")} not needed, {count("doubt")}{" "}
          in doubt.
        </p>
      )}
      {notes.map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
    </details>
  );
}
