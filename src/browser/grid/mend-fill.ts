import type { FUniver, IRange } from "@univerjs/presets";
import { AutoFillCommand } from "@univerjs/preset-sheets-core";
import { areaAddress, positionsIn, type Position } from "../../cells/address.js";
import { areaOfGridRange } from "./cells.js";

const DRAG_PIXELS = 3;

/**
 * Univer answers a click on the fill handle by repeating the last drag, wherever that was. So with
 * no drag, only what a double-click asks for is let through: the empty cells straight below.
 */
export function mendFillHandle(api: FUniver): void {
  let [pressedAt, hasDragged] = [{ x: 0, y: 0 }, true];
  addEventListener(
    "pointerdown",
    ({ x, y }) => ([pressedAt, hasDragged] = [{ x, y }, false]),
    true,
  );
  addEventListener(
    "pointermove",
    ({ x, y, buttons }) =>
      (hasDragged ||= buttons > 0 && Math.hypot(x - pressedAt.x, y - pressedAt.y) > DRAG_PIXELS),
    true,
  );

  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    if (event.id !== AutoFillCommand.id || hasDragged) return;
    const { sourceRange, targetRange } = event.params as Record<string, IRange>;
    const [source, target] = [sourceRange, targetRange].map(areaOfGridRange);
    const sheet = api.getActiveWorkbook()?.getActiveSheet().getSheet();
    const isBelow =
      areaAddress({ ...source, bottom: target.bottom }) === areaAddress(target) &&
      target.bottom > source.bottom;
    const isEmpty = ({ row, column }: Position): boolean =>
      (sheet?.getCellRaw(row, column)?.v ?? null) === null;
    event.cancel = !isBelow || !positionsIn({ ...target, top: source.bottom + 1 }).every(isEmpty);
  });
}
