import { isError, type Cell } from "../cells/cell.js";
import type { Workbook } from "./workbook.js";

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

/** Reads until the formulas that have just been written have their values, or the time is up. */
export async function readCalculated<T>(
  workbook: Pick<Workbook, "isBehind">,
  read: () => Promise<T>,
  valuesOf: (reading: T) => (Cell | undefined)[],
): Promise<T> {
  const isAnswered = (value: Cell | undefined): boolean =>
    (value ?? null) !== null && !isBusy(value);
  const { reading } = await readUntil(
    async () => ({ isBehind: await workbook.isBehind(), reading: await read() }),
    (now) => !now.isBehind && valuesOf(now.reading).every(isAnswered),
  );
  return reading;
}

/** A host starts to calculate a little after a change. */
const STARTING_MS = 300;

export async function untilCalculated(workbook: Pick<Workbook, "isBehind">): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, STARTING_MS));
  await readUntil(
    () => workbook.isBehind(),
    (isBehind) => !isBehind,
  );
}
