import type { IUndoRedoItem, IUndoRedoService } from "@univerjs/presets";

/**
 * Makes one step to undo of all that `work` does. Univer's own batching undoes the parts first to
 * last, which leaves cells as they were halfway through.
 */
export function asOneStep(history: IUndoRedoService, work: () => void): void {
  const { pushUndoRedo } = history;
  const steps: IUndoRedoItem[] = [];
  history.pushUndoRedo = (step) => void steps.push(step);
  try {
    work();
  } finally {
    history.pushUndoRedo = pushUndoRedo;
    if (steps.length > 0)
      history.pushUndoRedo({
        unitID: steps[0].unitID,
        redoMutations: steps.flatMap(({ redoMutations }) => redoMutations),
        undoMutations: steps.toReversed().flatMap(({ undoMutations }) => undoMutations),
      });
  }
}
