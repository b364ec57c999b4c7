import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LinkedText } from "./linked-text.js";
import { RemedyButtons } from "./remedy-buttons.js";
import type { Panel } from "./use-panel.js";
import type { LongWork } from "./use-worked.js";

function Waiting({ text, work }: { text: string; work?: LongWork }): JSX.Element {
  const [label, onClick] = work?.isCancelled ? ["Try again", work.retry] : ["Cancel", work?.cancel];
  return (
    <p class="note waiting line">
      {work?.isCancelled ? "Cancelled, so there is no result." : text}
      {work && !work.isCancelled && <progress aria-label="Work done" value={work.share} />}
      {work && (
        <button type="button" class="link inline" onClick={onClick}>
          {label}
        </button>
      )}
    </p>
  );
}

/**
 * A verdict, or in its place the reason why there is none. It keeps its height while it waits, so
 * that nothing moves under the pointer.
 */
export function Answer<Result>({
  panel,
  children,
}: {
  panel: Panel<Result>;
  children: ComponentChildren;
}): JSX.Element {
  const { waiting, longWork, fault, links, design } = panel;
  const frame = useRef<HTMLDivElement>(null);
  const height = useRef(0);
  useLayoutEffect(() => {
    if (!waiting) height.current = frame.current?.offsetHeight ?? 0;
  });
  const error = fault && (
    <div class="note bad" role="alert">
      <LinkedText text={fault.message} links={links} />
      <RemedyButtons text={fault.message} links={links} />
    </div>
  );
  return (
    <>
      <div
        ref={frame}
        class="answer-box"
        aria-live="polite"
        style={{ minHeight: waiting ? height.current : 0 }}
      >
        {waiting ? <Waiting text={waiting} work={longWork} /> : (error ?? children)}
      </div>
      {design.refusal && (
        <p class="note bad" role="alert">
          {design.refusal}
        </p>
      )}
    </>
  );
}

/** What is greyed out while the answer is behind the sheet. */
export function WhenCurrent({
  waiting,
  children,
}: {
  waiting?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={waiting ? "stale" : undefined} inert={Boolean(waiting)}>
      {children}
    </div>
  );
}
