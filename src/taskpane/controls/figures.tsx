import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Canvas, Chart } from "../../reports/chart.js";
import { useLoaded } from "./use-loaded.js";

type Charts = typeof import("../charts.js");

export function loadCharts(): Promise<Charts> {
  return import(/* webpackChunkName: "charts" */ "../charts.js");
}

/** Charts as wide as the pane. They are drawn again when the width or any of `inputs` changes. */
export function Figures({
  draw,
  inputs,
}: {
  draw: (charts: Charts, canvas: Canvas) => Chart[];
  inputs: unknown[];
}): JSX.Element {
  const { module, failure } = useLoaded(loadCharts);
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!module || width === 0) return;
    const parts = draw(module, { document, width }).flatMap(({ title, figure }) => [
      Object.assign(document.createElement("h2"), { textContent: title }),
      figure,
    ]);
    frame.current?.replaceChildren(...parts);
  }, [module, width, ...inputs]);

  return failure ? <p class="note bad">{failure}</p> : <div ref={frame} />;
}
