import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Draw } from "../../reports/chart.js";
import { useLoaded } from "./use-loaded.js";

export interface FiguresProps {
  /** Fetches the chart library, which is large, and says what to draw. */
  load: () => Promise<Draw | undefined>;
  inputs: unknown[];
}

/** An element to draw in, and its width as that changes. */
export function useWidth(): [frame: RefObject<HTMLDivElement>, width: number] {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return [frame, width];
}

/** Charts as wide as the pane. They are drawn again when the width or any of `inputs` changes. */
export function Figures({ load, inputs }: FiguresProps): JSX.Element {
  const { module: draw, failure } = useLoaded(load, inputs);
  const [frame, width] = useWidth();

  useEffect(() => {
    if (!draw || width === 0) return;
    const parts = draw({ document, width }).flatMap(({ title, figure }) => [
      Object.assign(document.createElement("h2"), { textContent: title }),
      figure,
    ]);
    frame.current?.replaceChildren(...parts);
  }, [draw, width]);

  return failure ? <p class="note bad">{failure}</p> : <div ref={frame} />;
}
