import { CommandType, type FUniver } from "@univerjs/presets";
import type { Happening } from "../workbook/workbook.js";

type Listener = (happening: Happening) => void;

export interface Events {
  listen(listener: Listener): void;
  isCalculating(): boolean;
}

/** Formulas' own bookkeeping, and typing that has not been entered yet. */
const NO_EDIT = /^(formula|doc)\./;

/** Tells of each edit, each recalculation and each change of the active sheet. */
export function eventsOf(api: FUniver): Events {
  const listeners: Listener[] = [];
  const tell = (happening: Happening): void => listeners.forEach((listener) => listener(happening));
  let isCalculating = false;

  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    if (type === CommandType.MUTATION && !NO_EDIT.test(id) && !options?.fromFormula) tell("edit");
  });
  api.addEvent(api.Event.ActiveSheetChanged, () => tell("edit"));
  const setCalculating = (isOn: boolean): void => {
    isCalculating = isOn;
    tell("calculation");
  };
  api.getFormula().calculationStart(() => setCalculating(true));
  api.getFormula().calculationEnd(() => setCalculating(false));
  return { listen: (listener) => listeners.push(listener), isCalculating: () => isCalculating };
}
