// Each tab remembers which workbook it shows, so that a reload comes back to the same one.

const KEY = "pipeloss.shown";

/** "" for one that is not kept, such as the examples. Undefined in a new tab. */
export function lastShown(): string | undefined {
  return sessionStorage.getItem(KEY) ?? undefined;
}

export function rememberShown(id: string): void {
  try {
    sessionStorage.setItem(KEY, id);
  } catch {
    // A reload then shows the latest workbook.
  }
}
