import { useRef, useState } from "preact/hooks";
import type { SettingsForm, SettingText } from "../../sheets/design/setting-text.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";

/** A pause this long ends the typing of a value. */
const PAUSE_MS = 350;

interface Drafts {
  /** What has been typed, and is not yet in the sheet. */
  typed: SettingsForm;
  /** @param write puts the value in the sheet */
  type: (key: SettingKey, value: SettingText, write: () => Promise<void>) => void;
  /** Makes another change to the settings, in its turn. */
  queue: (write: () => Promise<void>) => void;
  /** Drops those that have been written, once the sheet has been read again. */
  dropWritten: () => void;
  isUnwritten: boolean;
}

/** Holds each setting only from its typing until the sheet shows it. */
export function useDrafts(): Drafts {
  const [typed, setTyped] = useState<SettingsForm>({});
  const [written, setWritten] = useState<SettingText[]>([]);
  const [queued, setQueued] = useState(0);
  const timers = useRef<Partial<Record<SettingKey, ReturnType<typeof setTimeout>>>>({});
  const last = useRef<Promise<unknown>>(Promise.resolve());
  const isWritten = (value: SettingText): boolean => written.includes(value);

  /** One at a time, or two new settings would take the same row. */
  function queue(write: () => Promise<void>): void {
    setQueued((count) => count + 1);
    last.current = last.current.then(write).finally(() => setQueued((count) => count - 1));
  }

  function type(key: SettingKey, value: SettingText, write: () => Promise<void>): void {
    setTyped((all) => ({ ...all, [key]: value }));
    clearTimeout(timers.current[key]);
    const finish = (): void => setWritten((all) => [...all, value]);
    timers.current[key] = setTimeout(() => queue(() => write().finally(finish)), PAUSE_MS);
  }

  function dropWritten(): void {
    if (written.length === 0) return;
    setTyped((all) =>
      Object.fromEntries(Object.entries(all).filter(([, value]) => !isWritten(value))),
    );
    setWritten((all) => all.filter((value) => !isWritten(value)));
  }

  return {
    typed,
    type,
    queue,
    dropWritten,
    isUnwritten: queued > 0 || !Object.values(typed).every(isWritten),
  };
}
