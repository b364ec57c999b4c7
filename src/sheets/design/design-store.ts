import { InputError } from "../../cells/input-error.js";
import type { DesignJobs } from "../../reports/job.js";
import { findSheet, readRecord, writeRecord } from "../../workbook/records.js";
import type { Workbook } from "../../workbook/workbook.js";
import { designRecord, type Design } from "./record.js";

export const kindOf = (kinds: readonly DesignJobs[], { job }: Design): DesignJobs =>
  kinds.find((jobs) => jobs.some(({ name }) => name === job)) ?? kinds[0];

/** The designs that a workbook remembers, the latest first. */
interface DesignStore {
  all(): Promise<Design[]>;
  /** Takes the place of its sheet's earlier design. Those whose sheets are gone are dropped. */
  keep(design: Design): Promise<void>;
  clear(): Promise<void>;
}

export function designStore(workbook: Workbook, kinds: readonly DesignJobs[]): DesignStore {
  let designs: Design[] | undefined;
  /** A record that cannot be read is left as it is, and the pane remembers only while it is open. */
  const unreadable = new Set<DesignJobs>();

  async function read(jobs: DesignJobs): Promise<Design[]> {
    try {
      return (await readRecord(workbook, designRecord(jobs))).designs;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.add(jobs);
      return [];
    }
  }

  async function all(): Promise<Design[]> {
    const recorded = designs ?? (await Promise.all(kinds.map(read))).flat();
    return (designs ??= recorded);
  }

  async function save(next: Design[]): Promise<void> {
    const before = await all();
    designs = next;
    for (const jobs of kinds.filter((each) => !unreadable.has(each))) {
      const isOwn = (design: Design): boolean => kindOf(kinds, design) === jobs;
      if (![...before, ...next].some(isOwn)) continue;
      const kind = designRecord(jobs);
      // A workbook that is read-only can still be checked.
      await writeRecord(workbook, kind, { ...kind.empty, designs: next.filter(isOwn) }).catch(
        () => {},
      );
    }
  }

  async function keep(design: Design): Promise<void> {
    const sheets = await workbook.sheets();
    const dropped = [findSheet(sheets, design.sheet), undefined];
    const others = (await all()).filter(({ sheet }) => !dropped.includes(findSheet(sheets, sheet)));
    await save([design, ...others]);
  }

  return { all, keep, clear: () => save([]) };
}
