import { areaAt, columnLetters, cornerOf, type Area } from "../../cells/address.js";
import { FAILING_ROW } from "../../tables/headers/saved-results.js";
import { verdictHighlights } from "../../workbook/colours.js";
import type { Edit, Highlight, Region } from "../../workbook/workbook.js";
import type { HeadedTable, View } from "../design/view.js";

// The colours, lists and frozen rows that come with live results.

export const GAP_WIDTH = 2;
/** More would leave too little of the window to scroll. */
const MOST_FROZEN_ROWS = 12;

export function highlightsOf({ header }: View, verdict: Area, lead: string): Highlight[] {
  const tones = verdictHighlights(areaAt(cornerOf(verdict)), lead);
  const marks = { ...verdict, top: (header?.area.top ?? verdict.top) + 1 };
  const condition = `$${columnLetters(verdict.left)}${marks.top + 1}="${FAILING_ROW}"`;
  // Proposed pipes are not the table's own, so their faults do not colour it.
  const rows = header && !lead ? [{ ...header.area, top: marks.top, bottom: marks.bottom }] : [];
  return [
    ...tones,
    ...[marks, ...rows].map((area): Highlight => ({ area, condition, tone: "fail" })),
  ];
}

/** A list of pipes to choose from, and a header that stays in view. */
export function aidsToTheTable({ header, bounds }: HeadedTable, table: Area, pipes?: Region): Edit {
  if (!header) return {};
  const { top } = header.area;
  const column = header.columns.pipe;
  return {
    dropDowns:
      pipes && column !== undefined
        ? [
            {
              area: { top: top + 1, bottom: table.bottom, left: column, right: column },
              choices: pipes,
            },
          ]
        : [],
    frozenRows: bounds.top > 0 ? undefined : top < MOST_FROZEN_ROWS ? top + 1 : 1,
  };
}
