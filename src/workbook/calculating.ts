import { isError, type Cell } from "../cell.js";

/** Excel shows these while it waits for a function. */
export function isBusy(value: Cell | undefined): boolean {
  return isError(value) && /^#(BUSY|GETTING_DATA)/.test(value.error);
}

/** Reads until the answer is ready or the time is up, and gives the last reading. */
export async function readUntil<T>(
  read: () => Promise<T>,
  isReady: (reading: T) => boolean,
  seconds = 20,
): Promise<T> {
  for (let tries = 5 * seconds; ; tries--) {
    const reading = await read();
    if (isReady(reading) || tries === 0) return reading;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}
