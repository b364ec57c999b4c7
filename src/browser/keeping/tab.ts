// Each tab remembers which workbook it shows, so that a reload comes back to the same one.

import type { Listed } from "./store.js";

const KEY = "pipeloss.shown";

/** "" for one that is not kept, such as the examples. Undefined in a new tab. */
function lastShown(): string | undefined {
  return sessionStorage.getItem(KEY) ?? undefined;
}

/** What this tab last had, or else the latest. Undefined calls for the examples. */
export function keptToResume(listed: readonly Listed[]): Listed | undefined {
  const last = lastShown();
  return listed.find(({ id }) => id === last) ?? (last === "" ? undefined : listed[0]);
}

export function rememberShown(id: string): void {
  try {
    sessionStorage.setItem(KEY, id);
  } catch {
    // A reload then shows the latest workbook.
  }
}
