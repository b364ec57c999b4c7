import { useState } from "preact/hooks";
import { readRegion, readSelection, type Selected } from "../../workbook/selection.js";
import type { Workbook } from "../../workbook/workbook.js";

/** A longer table is read again only when the user asks. */
const MAX_ROWS_FOLLOWED = 2000;

export interface TableChoice {
  selected: Selected | undefined;
  /** Takes the cells that are selected now. */
  take: () => Promise<void>;
  clear: () => void;
  /** Picks up edits to the same cells, for when the user comes back to the pane. */
  refresh: () => void;
}

export function useTable(workbook: Workbook): TableChoice {
  const [selected, setSelected] = useState<Selected>();

  function refresh(): void {
    if (!selected || selected.source.cells.length > MAX_ROWS_FOLLOWED) return;
    const replaceWith = (next?: Selected): void =>
      setSelected((current) => (current === selected ? next : current));
    readRegion(workbook, selected).then(
      (now) => JSON.stringify(now) !== JSON.stringify(selected) && replaceWith(now),
      () => replaceWith(undefined),
    );
  }

  return {
    selected,
    refresh,
    take: async () => setSelected(await readSelection(workbook)),
    clear: () => setSelected(undefined),
  };
}
