import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Template } from "./kinds.js";

interface NewMenuProps {
  templates: readonly Template[];
  isPrimary: boolean;
  onChoose: (template: Template, file?: File) => void;
}

export function NewMenu({ templates, isPrimary, onChoose }: NewMenuProps): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  const [menu, button] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const chooser = useRef<HTMLInputElement>(null);
  const fromFile = templates.find(({ accepts }) => accepts);

  /** The entry goes with the menu, so a second Enter has nothing to press. */
  function choose(template: Template): void {
    setIsOpen(false);
    if (template === fromFile) chooser.current?.click();
    else onChoose(template);
  }

  function onFile({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    input.value = "";
    if (file && fromFile) onChoose(fromFile, file);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    setIsOpen(false);
    button.current?.focus();
  }

  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void =>
      menu.current?.contains(target as Node) ? undefined : setIsOpen(false);
    document.addEventListener("pointerdown", closeIfOutside, true);
    return () => document.removeEventListener("pointerdown", closeIfOutside, true);
  }, []);

  return (
    <div ref={menu} class="menu" onKeyDown={onKeyDown}>
      <button
        ref={button}
        type="button"
        class={isPrimary ? "primary" : undefined}
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        New
      </button>
      {isOpen && (
        <ul>
          {templates.map((template) => (
            <li key={template.label}>
              <button type="button" onClick={() => choose(template)}>
                {template.label} <span class="hint">{template.help}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <input ref={chooser} type="file" accept={fromFile?.accepts} hidden onChange={onFile} />
    </div>
  );
}
