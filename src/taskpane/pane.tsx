import type { ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { CompareTab } from "./compare/compare-tab.js";
import type { TabProps, WorkbookProps } from "./controls/tab.js";
import { useLoaded } from "./controls/use-loaded.js";
import { DesignTab } from "./design/design-tab.js";
import { Masthead } from "./frame.js";
import { ToolsTab } from "./tools/tools-tab.js";

/** The formula parser is large, so this tab is fetched when it is first opened. */
function LazyAuditTab(props: TabProps): JSX.Element {
  const { module, failure } = useLoaded(
    () => import(/* webpackChunkName: "audit" */ "./audit/audit-tab.js"),
  );
  return module ? <module.AuditTab {...props} /> : <p class="hint">{failure ?? "Loading…"}</p>;
}

const TABS: [name: string, content: ComponentType<TabProps>][] = [
  ["Design", DesignTab],
  ["Compare", CompareTab],
  ["Audit", LazyAuditTab],
  ["Tools", ToolsTab],
];

export function Pane({ workbook }: WorkbookProps): JSX.Element {
  const [active, setActive] = useState(0);
  // A tab stays mounted once it is opened, so that what was typed in it is kept.
  const [opened, setOpened] = useState([0]);
  const [isWaiting, setIsWaiting] = useState(false);
  useEffect(() => workbook.watchWaiting?.(setIsWaiting), [workbook]);

  function open(index: number): void {
    setActive(index);
    setOpened((all) => (all.includes(index) ? all : [...all, index]));
    document.getElementById(`tab-${index}`)?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target = { ArrowRight: active + 1, ArrowLeft: active - 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    open((target + TABS.length) % TABS.length);
  }

  return (
    <>
      <Masthead />
      <div role="status" class="floating">
        {isWaiting && (
          <p class="note unsure">
            Waiting for Excel. If you are typing in a cell, press Enter there.
          </p>
        )}
      </div>
      <div role="tablist" aria-label="Pipeloss" onKeyDown={onKeyDown}>
        {TABS.map(([name], index) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${index}`}
            aria-controls={`panel-${index}`}
            aria-selected={index === active}
            tabIndex={index === active ? 0 : -1}
            onClick={() => open(index)}
          >
            {name}
          </button>
        ))}
      </div>
      {TABS.map(([name, Content], index) => (
        <div
          key={name}
          role="tabpanel"
          id={`panel-${index}`}
          aria-labelledby={`tab-${index}`}
          hidden={index !== active}
        >
          {opened.includes(index) && <Content workbook={workbook} isShown={index === active} />}
        </div>
      ))}
    </>
  );
}
