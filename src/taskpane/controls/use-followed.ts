import { useEffect, useRef, useState } from "preact/hooks";
import type { Workbook } from "../../workbook/workbook.js";

/** One edit raises several events, and they come together. */
const SETTLE_MS = 80;

interface Listeners {
  all: Set<() => void>;
  watching: Promise<void>;
}

const listeners = new WeakMap<Workbook, Listeners>();

/** A workbook is watched once, however many tabs follow it. */
function listenersOf(workbook: Workbook): Listeners {
  const known = listeners.get(workbook);
  if (known) return known;
  const all = new Set<() => void>();
  const entry = { all, watching: workbook.watch(() => all.forEach((listener) => listener())) };
  listeners.set(workbook, entry);
  return entry;
}

export interface Followed<Value> {
  value?: Value;
  /** What stopped the last reading. There is then no value. */
  failure?: unknown;
  /** The workbook has changed since `value` was read. */
  isBehind: boolean;
  /** For a change that raises no event. */
  refresh: () => void;
}

/** Reads from the workbook, and again whenever it changes, for as long as `isShown`. */
export function useFollowed<Value>(
  workbook: Workbook,
  isShown: boolean,
  read: () => Promise<Value>,
): Followed<Value> {
  const [changes, setChanges] = useState(0);
  const [reading, setReading] = useState<{ value?: Value; failure?: unknown; changes: number }>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const refresh = (): void => setChanges((count) => count + 1);

  useEffect(() => {
    const { all } = listenersOf(workbook);
    all.add(refresh);
    return () => void all.delete(refresh);
  }, [workbook]);

  useEffect(() => {
    if (!isShown || reading?.changes === changes) return undefined;
    let isWanted = true;
    async function follow(): Promise<void> {
      if (!isWanted) return;
      try {
        // Without events, a verdict could go stale unseen.
        await listenersOf(workbook).watching;
        setReading({ value: await read(), changes });
      } catch (failure) {
        if (isWanted) setReading({ failure, changes });
      }
    }
    const timer = setTimeout(() => (queue.current = queue.current.then(follow)), SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [changes, isShown]);

  const { value, failure } = reading ?? {};
  return { value, failure, isBehind: reading?.changes !== changes, refresh };
}
