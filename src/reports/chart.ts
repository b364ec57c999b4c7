import * as Plot from "@observablehq/plot";

export interface Chart {
  title: string;
  figure: HTMLElement;
  /** The title of the chapter of a report that it belongs in. */
  chapter?: string;
  /** It has a row of a report to itself. */
  isWide?: boolean;
}

/** Where a chart is drawn: the pane's document, or a stand-in for one on the command line. */
export interface Canvas {
  document: Document;
  width: number;
}

export type Draw = (canvas: Canvas) => Chart[];

/** Between two charts that stand side by side. */
const GAP = 16;

export const halfOf = (canvas: Canvas): Canvas => ({ ...canvas, width: (canvas.width - GAP) / 2 });

/** Okabe and Ito's colours, which colour-blind readers can tell apart, on white or on black. */
export const COLOURS = {
  blue: "#0072b2",
  vermilion: "#d55e00",
  green: "#009e73",
  purple: "#cc79a7",
  orange: "#e69f00",
  sky: "#56b4e9",
  grey: "#808080",
};

export interface LegendEntry {
  label: string;
  colour: string;
  /** A line with this dash pattern ("" is solid), or else a symbol. */
  dash?: string;
  symbol?: Plot.SymbolName;
  isFilled?: boolean;
  /** What shows through a fill that is a pattern. */
  backing?: string;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** 10⁵ for a tick at 100000. */
export function powerOfTenLabel(value: number): string {
  const exponent = String(Math.round(Math.log10(value)));
  return `10${exponent.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

/** The powers of ten that span the values, and those between. */
export function decadesAround(values: readonly number[]): number[] {
  const low = Math.floor(Math.log10(values.reduce((a, b) => Math.min(a, b))));
  const high = Math.ceil(Math.log10(values.reduce((a, b) => Math.max(a, b))));
  return Array.from({ length: Math.max(high - low, 1) + 1 }, (_, step) =>
    Number(`1e${low + step}`),
  );
}

export function logSteps(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, step) => first * (last / first) ** (step / (count - 1)));
}

function swatch(
  document: Document,
  { colour, dash, symbol = "square", isFilled, backing }: LegendEntry,
): Element {
  const mark =
    dash === undefined
      ? Plot.dot([0], {
          frameAnchor: "middle",
          symbol,
          r: isFilled ? 5 : 4,
          stroke: colour,
          fill: isFilled ? colour : "none",
        })
      : Plot.ruleY([0], { y: null, stroke: colour, strokeWidth: 2, strokeDasharray: dash });
  const svg = Plot.plot({
    document,
    width: dash === undefined ? 14 : 22,
    height: 14,
    margin: 0,
    marks: [
      backing ? Plot.dot([0], { frameAnchor: "middle", symbol, r: 5, fill: backing }) : null,
      mark,
    ],
  });
  svg.setAttribute("aria-hidden", "true");
  return svg;
}

/** A plot with its legend and caption, inked in the page's own text colour. */
export function drawChart(
  { document, width }: Canvas,
  { title, caption, legend }: { title: string; caption: string; legend: LegendEntry[] },
  options: Plot.PlotOptions,
): Chart {
  const svg = Plot.plot({
    document,
    width,
    height: Math.round(Math.min(340, width * 0.85)),
    marginLeft: 52,
    marginTop: 26,
    marginBottom: 38,
    ariaLabel: caption,
    style: { fontSize: "11px" },
    ...options,
  });
  svg.setAttribute("role", "img");
  for (const group of svg.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");

  const key = document.createElement("div");
  key.className = "legend";
  for (const entry of legend) {
    const item = document.createElement("span");
    item.append(swatch(document, entry), entry.label);
    key.append(item);
  }
  const text = document.createElement("figcaption");
  text.textContent = caption;
  const figure = document.createElement("figure");
  figure.append(svg, key, text);
  return { title, figure };
}
