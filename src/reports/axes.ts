import type * as Plot from "@observablehq/plot";
import type { Canvas } from "./chart.js";

/** Of a line on a chart. */
export const MAX_POINTS = 600;

/** The frame of a profile, with distance along the foot. */
export function alongThePipe({ width }: Canvas, label: string): Plot.PlotOptions {
  return {
    height: Math.round(Math.min(220, width * 0.56)),
    x: { label, labelAnchor: "center", labelArrow: "none", ticks: 6 },
  };
}

export function upTheSide(label: string): Plot.ScaleOptions {
  return { label, labelArrow: "none", grid: true, nice: true, ticks: 5 };
}
