import { render } from "preact";
import type { Workbook } from "../workbook/workbook.js";
import { Pane } from "./pane.js";
import "./styles/frame.css";
import "./styles/controls.css";
import "./styles/results.css";
import "./styles/design.css";

/**
 * Opens the pane afresh.
 * @param isDark the host's theme, where it has one of its own
 */
export function mountPane(element: HTMLElement, workbook: Workbook, isDark?: boolean): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const applyTheme = (): void => void element.classList.toggle("dark", isDark ?? system.matches);
  system.addEventListener("change", applyTheme);
  applyTheme();
  element.classList.add("pane");
  render(null, element);
  render(<Pane workbook={workbook} />, element);
}
