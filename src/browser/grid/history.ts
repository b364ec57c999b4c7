import { IUndoRedoService, LocalUndoRedoService, type Univer } from "@univerjs/presets";
import type { Workbook } from "../../workbook/workbook.js";

/** How the pane's work enters the grid's list of steps to undo. */
export function historyOf(
  univer: Univer,
  bookId: () => string,
): Pick<Workbook, "asOneStep" | "unrecorded"> {
  const service = univer.__getInjector().get(IUndoRedoService);
  let [steps, isInStep] = [0, false];

  return {
    async asOneStep(work) {
      if (isInStep) return work();
      const step = service.beginUndoRedoGroup(bookId(), `step ${steps++}`, "append");
      isInStep = true;
      return work().finally(() => {
        isInStep = false;
        step.dispose();
      });
    },

    // Univer has no way to pause its list, or to drop a step from it.
    async unrecorded(work) {
      const { prototype } = LocalUndoRedoService;
      const { pushUndoRedo } = prototype;
      prototype.pushUndoRedo = () => {};
      return work().finally(() => (prototype.pushUndoRedo = pushUndoRedo));
    },
  };
}
