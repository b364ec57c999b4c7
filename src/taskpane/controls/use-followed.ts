import { useEffect, useRef, useState } from "preact/hooks";
import type { Happening, Workbook } from "../../workbook/workbook.js";

/** One edit raises several events, and they come together. */
const SETTLE_MS = 80;

interface Listeners {
  all: Set<(happening: Happening) => void>;
  watching: Promise<void>;
}

const listeners = new WeakMap<Workbook, Listeners>();

/** A workbook is watched once, however many tabs follow it. */
function listenersOf(workbook: Workbook): Listeners {
  const known = listeners.get(workbook);
  if (known) return known;
  const all = new Set<(happening: Happening) => void>();
  const entry = {
    all,
    watching: workbook.watch((happening) => all.forEach((listener) => listener(happening))),
  };
  listeners.set(workbook, entry);
  return entry;
}

interface Followed<Value> {
  value?: Value;
  /** What stopped the last reading. There is then no value. */
  failure?: unknown;
  /** The workbook has changed since `value` was read. */
  isBehind: boolean;
  /** For a change that raises no event. */
  refresh: () => void;
}

/** A value that rests on formulas is outdated by a calculation. One that only quotes some is read again unseen. */
export type OnCalculation = "outdate" | "reread" | "ignore";

/** Reads from the workbook, and again whenever it changes, for as long as `isShown`. */
export function useFollowed<Value>(
  workbook: Workbook,
  isShown: boolean,
  read: () => Promise<Value>,
  onCalculation: (value: Value) => OnCalculation,
): Followed<Value> {
  const [{ changes, outdatedAt }, setCounts] = useState({ changes: 0, outdatedAt: 0 });
  const [reading, setReading] = useState<{ value?: Value; failure?: unknown; changes: number }>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const reread = (): void => setCounts((counts) => ({ ...counts, changes: counts.changes + 1 }));
  const refresh = (): void =>
    setCounts((counts) => ({ changes: counts.changes + 1, outdatedAt: counts.changes + 1 }));
  const { value, failure } = reading ?? {};
  const isBehind = !reading || reading.changes < outdatedAt;
  const response = useRef<OnCalculation>("outdate");
  // A reading that is under way may yet find formulas.
  response.current = isBehind || value === undefined ? "outdate" : onCalculation(value);

  useEffect(() => {
    const { all } = listenersOf(workbook);
    function listener(happening: Happening): void {
      if (happening === "edit" || response.current === "outdate") refresh();
      else if (response.current === "reread") reread();
    }
    all.add(listener);
    return () => void all.delete(listener);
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

  return { value, failure, isBehind, refresh };
}
