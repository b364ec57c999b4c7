import type { JSX } from "preact";
import icon from "../../assets/icon.svg";
import "./styles/frame.css";
import "./styles/controls.css";
import "./styles/results.css";
import "./styles/design.css";

/**
 * Gives an element the pane's look.
 * @param isDark the host's theme, where it has one of its own
 */
export function dressAsPane(element: HTMLElement, isDark?: boolean): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const applyTheme = (): void => void element.classList.toggle("dark", isDark ?? system.matches);
  system.addEventListener("change", applyTheme);
  applyTheme();
  element.classList.add("pane");
}

export function Masthead(): JSX.Element {
  return (
    <div class="masthead">
      <img src={icon} alt="" width={22} height={22} />
      <h1>Pipeloss</h1>
    </div>
  );
}
