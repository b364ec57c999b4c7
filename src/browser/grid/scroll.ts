import type { FUniver } from "@univerjs/presets";
import { ScrollCommand, type FWorksheet } from "@univerjs/preset-sheets-core";
import { rowsBetween, type Position } from "../../cells/address.js";

const ROW_HEADER_WIDTH = 70;
const ROWS_ABOVE = 3;

/** Brings a cell of the active sheet into view, with as many whole columns as fit to its left. */
export function scrollTo(api: FUniver, sheet: FWorksheet, { row, column }: Position): void {
  const widthOf = (from: number, to: number): number =>
    rowsBetween(from, to).reduce((sum, index) => sum + sheet.getColumnWidth(index), 0);
  const frozen = sheet.getFrozenColumns();
  const room =
    (document.getElementById("grid")?.clientWidth ?? 0) - ROW_HEADER_WIDTH - widthOf(0, frozen);
  let first = column;
  while (first > frozen && widthOf(first - 1, column + 1) <= room) first--;
  // In pixels: scrollToCell takes the frozen columns to be as wide as those that it passes.
  api.syncExecuteCommand(ScrollCommand.id, {
    sheetViewStartRow: Math.max(0, row - ROWS_ABOVE - sheet.getFrozenRows()),
    sheetViewStartColumn: 0,
    offsetX: widthOf(frozen, first),
    offsetY: 0,
  });
}

/** A drop-down list opens at its top. This brings the ticked entry to its middle. */
export function openListsAtTheirValue(): void {
  const seen = new WeakSet<Element>();
  new MutationObserver(() => {
    const tick = document.querySelector('[data-u-comp="sheets-dropdown-list"] svg');
    const list = tick?.closest(".univer-overflow-y-auto");
    if (!tick || !list || seen.has(list)) return;
    seen.add(list);
    const [entry, frame] = [tick, list].map((element) => element.getBoundingClientRect());
    list.scrollTop += entry.top - frame.top - frame.height / 2;
  }).observe(document.body, { childList: true, subtree: true });
}
