import { CommandType, type FUniver } from "@univerjs/presets";

export interface Events {
  listen(listener: () => void): void;
  isCalculating(): boolean;
}

/** Formulas' own bookkeeping, and typing that has not been entered yet. */
const NO_EDIT = /^(formula|doc)\./;

/** Tells of each edit, each recalculation and each change of the active sheet. */
export function eventsOf(api: FUniver): Events {
  const listeners: (() => void)[] = [];
  const tell = (): void => listeners.forEach((listener) => listener());
  let isCalculating = false;

  api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
    if (type === CommandType.MUTATION && !NO_EDIT.test(id)) tell();
  });
  api.addEvent(api.Event.ActiveSheetChanged, tell);
  api.getFormula().calculationStart(() => (isCalculating = true));
  api.getFormula().calculationEnd(() => {
    isCalculating = false;
    tell();
  });
  return { listen: (listener) => listeners.push(listener), isCalculating: () => isCalculating };
}
