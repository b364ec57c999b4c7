import type { FUniver } from "@univerjs/presets";
import type { Events } from "./events.js";

const MOVES_CELLS = /^sheet\.mutation\.(insert|remove|move|reorder)-(rows?|col|columns|range)$/;

/**
 * If cells move while Univer is calculating, it puts the results where they were, and an old spill
 * stays on show for good. So that calculation is dropped, and everything is calculated again.
 */
export function mendInterruptedCalculations(api: FUniver, events: Events): void {
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (!events.isCalculating() || !MOVES_CELLS.test(id)) return;
    api.getFormula().stopCalculation();
    api.getFormula().executeCalculation();
  });
}
