import { useState } from "preact/hooks";
import { readRegion, readSelection, type Selected } from "../../workbook/selection.js";
import type { Workbook } from "../../workbook/workbook.js";

/** A longer table is read again only when the user asks. */
const MAX_ROWS_FOLLOWED = 2000;

/** The cells that the user has chosen for each of a job's inputs, by its name. */
export interface Tables {
  selected: Record<string, Selected | undefined>;
  /** Takes the cells that are selected now. */
  take: (name: string) => Promise<void>;
  clear: (name: string) => void;
  /** Picks up edits to the same cells, for when the user comes back to the pane. */
  refresh: () => void;
}

export function useTables(workbook: Workbook): Tables {
  const [selected, setSelected] = useState<Tables["selected"]>({});
  const set = (name: string, table?: Selected): void =>
    setSelected((all) => ({ ...all, [name]: table }));

  function follow([name, table]: [string, Selected | undefined]): void {
    if (!table || table.source.cells.length > MAX_ROWS_FOLLOWED) return;
    const replaceWith = (next?: Selected): void =>
      setSelected((all) => (all[name] === table ? { ...all, [name]: next } : all));
    readRegion(workbook, table).then(
      (now) => JSON.stringify(now) !== JSON.stringify(table) && replaceWith(now),
      () => replaceWith(undefined),
    );
  }

  return {
    selected,
    take: async (name) => set(name, await readSelection(workbook)),
    clear: (name) => set(name),
    refresh: () => Object.entries(selected).forEach(follow),
  };
}
