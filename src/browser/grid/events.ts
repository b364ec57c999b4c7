import { CommandType, type FUniver } from "@univerjs/presets";
import type { Happening } from "../../workbook/workbook.js";

/** Besides what the pane follows: a "change" to the cells or their looks, and a "record" saved. */
type GridEvent = Happening | "change" | "record";
type Listener = (event: GridEvent) => void;

export interface Events {
  listen(listener: Listener): void;
  tell: Listener;
  isCalculating(): boolean;
  /** Waits until every formula has caught up with the last change. */
  settled(): Promise<void>;
}

/** Formulas' own bookkeeping, and typing that has not been entered yet. */
const NO_EDIT = /^(formula|doc)\.(?!.*defined-name)/;
/** What the grid does by itself, to show the cells. */
const NO_CHANGE = /auto-height|row-count|column-count/;
/** Univer starts to calculate a little after a change. */
const QUIET_MS = 250;

/** Tells of each edit, each recalculation and each change of the active sheet. */
export function eventsOf(api: FUniver): Events {
  const listeners: Listener[] = [];
  let [isCalculating, lastTold] = [false, 0];
  const tell: Listener = (event) => {
    lastTold = performance.now();
    listeners.forEach((listener) => listener(event));
  };
  const isSettled = (): boolean => !isCalculating && performance.now() - lastTold >= QUIET_MS;

  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    if (type !== CommandType.MUTATION || NO_EDIT.test(id) || options?.fromFormula) return;
    tell("edit");
    if (!NO_CHANGE.test(id)) tell("change");
  });
  api.addEvent(api.Event.ActiveSheetChanged, () => tell("edit"));
  const setCalculating = (isOn: boolean): void => {
    isCalculating = isOn;
    tell("calculation");
  };
  api.getFormula().calculationStart(() => setCalculating(true));
  api.getFormula().calculationEnd(() => setCalculating(false));
  return {
    listen: (listener) => listeners.push(listener),
    tell,
    isCalculating: () => isCalculating,
    async settled() {
      do await new Promise((resolve) => setTimeout(resolve, QUIET_MS / 2));
      while (!isSettled());
    },
  };
}
