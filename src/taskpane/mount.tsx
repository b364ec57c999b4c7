import { render } from "preact";
import type { Workbook } from "../workbook/workbook.js";
import { dressAsPane } from "./frame.js";
import { Pane } from "./pane.js";

/** Opens the pane afresh. */
export function mountPane(element: HTMLElement, workbook: Workbook, isDark?: boolean): void {
  dressAsPane(element, isDark);
  render(null, element);
  render(<Pane workbook={workbook} />, element);
}
