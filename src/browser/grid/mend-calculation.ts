import type { FUniver } from "@univerjs/presets";
import {
  SetRangeValuesMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import type { Events } from "./events.js";

const MOVES_CELLS = /^sheet\.mutation\.(insert|remove|move|reorder)-(rows?|col|columns|range)$/;

/**
 * If a formula is moved or cleared while Univer is calculating, its result is put where it was, and
 * stays on show for good. So that calculation is started again: for all cells, if some have moved.
 */
export function mendInterruptedCalculations(api: FUniver, events: Events): void {
  api.addEvent(api.Event.CommandExecuted, ({ id, options }) => {
    if (!events.isCalculating() || options?.fromFormula) return;
    const hasMoved = MOVES_CELLS.test(id);
    if (!hasMoved && id !== SetRangeValuesMutation.id) return;
    api.getFormula().stopCalculation();
    api.syncExecuteCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { forceCalculation: hasMoved },
      { onlyLocal: true },
    );
  });
}
