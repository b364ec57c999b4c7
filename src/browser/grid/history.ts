import { IUndoRedoService, type Univer } from "@univerjs/presets";
import type { Workbook } from "../../workbook/workbook.js";

/** How the pane's work enters the grid's list of steps to undo. */
export function historyOf(
  univer: Univer,
  bookId: () => string,
): Pick<Workbook, "asOneStep" | "unrecorded"> {
  const service = univer.__getInjector().get(IUndoRedoService);
  let [steps, isInStep] = [0, false];

  async function asOneStep<T>(work: () => Promise<T>): Promise<T> {
    if (isInStep) return work();
    const step = service.beginUndoRedoGroup(bookId(), `step ${steps++}`, "append");
    isInStep = true;
    return work().finally(() => {
      isInStep = false;
      step.dispose();
    });
  }

  function unrecorded<T>(work: () => Promise<T>): Promise<T> {
    const before = service.pitchTopUndoElement();
    return asOneStep(work).finally(() => {
      const step = service.pitchTopUndoElement();
      if (step === before || step?.unitID !== bookId()) return;
      // A step with nothing to redo is dropped.
      step.redoMutations = [];
      service.popUndoToRedo();
    });
  }

  return { asOneStep, unrecorded };
}
