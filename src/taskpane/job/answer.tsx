import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * A verdict, or in its place the reason why there is none yet. It keeps its height meanwhile, so
 * that nothing moves under the pointer.
 */
export function Answer({
  waiting,
  children,
}: {
  waiting?: string;
  children: ComponentChildren;
}): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const height = useRef(0);
  useLayoutEffect(() => {
    if (!waiting) height.current = frame.current?.offsetHeight ?? 0;
  });
  return (
    <div
      ref={frame}
      class="answer-box"
      aria-live="polite"
      style={{ minHeight: waiting ? height.current : 0 }}
    >
      {waiting ? <p class="note waiting">{waiting}</p> : children}
    </div>
  );
}
