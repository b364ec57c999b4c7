// What every drawing of a main has: its pipes, its sources and its devices.

import * as Plot from "@observablehq/plot";
import type { Fault } from "../../engine/checks/check.js";
import type { Link } from "../../engine/model/network.js";
import { COLOURS, type Canvas, type LegendEntry } from "../../reports/chart.js";
import { placeLabels } from "./labels.js";
import type { SolvedMain } from "./outcome.js";
import { positionsOf, type MapPoint } from "./positions.js";

/** Pixels of width for each name. More names would hide the drawing. */
const ROOM_FOR_NAME = 9;
const MOST_LETTERS = 12;
const MARGIN = 26;
const DEVICES = [
  { kind: "pump", label: "Pump", symbol: "triangle", colour: "currentColor", isFilled: true },
  {
    kind: "valve",
    label: "Control valve",
    symbol: "diamond",
    colour: "currentColor",
    isFilled: true,
  },
  {
    kind: "equipment",
    label: "Equipment",
    symbol: "cross",
    colour: "currentColor",
    isFilled: true,
  },
] as const;

/** Scales that keep a map's shape, and stretch a diagram to fill the frame. */
function drawingFrame(
  width: number,
  positions: readonly MapPoint[],
  isMap: boolean,
): Plot.PlotOptions {
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const sorted = Float64Array.from(positions, (position) => position[axis]).sort();
    const [low, high] = [sorted[0], sorted[sorted.length - 1]];
    return { middle: (low + high) / 2, span: high - low };
  });
  const across = width - 2 * MARGIN;
  const wanted = isMap ? (across * y.span) / x.span : 36 * y.span;
  const down = Math.max(60, Math.min(wanted, Math.min(1.1 * width, 460)));
  const perPixel = Math.max(x.span / across, y.span / down);
  const scale = ({ middle, span }: typeof x, pixels: number): Plot.ScaleOptions => {
    const half = (isMap ? perPixel * pixels : span || 1) / 2;
    return { axis: null, domain: [middle - half, middle + half] };
  };
  const margins = {
    marginLeft: MARGIN,
    marginRight: MARGIN,
    marginTop: MARGIN,
    marginBottom: MARGIN,
  };
  return {
    height: Math.round(down + 2 * MARGIN),
    ...margins,
    x: scale(x, across),
    y: scale(y, down),
    color: { type: "identity" },
  };
}

export const middleOf = ({ from, to }: Link, positions: readonly MapPoint[]): MapPoint => ({
  x: (positions[from].x + positions[to].x) / 2,
  y: (positions[from].y + positions[to].y) / 2,
});

export const dots = (some: readonly MapPoint[], style: Plot.DotOptions): Plot.Markish =>
  Plot.dot(some, { x: "x", y: "y", ...style });

export interface PipeStyle {
  colour: string;
  width: number;
}

const PLAIN = { colour: COLOURS.grey, width: 1.5 };

export interface PipeworkDrawing {
  /** Of each node. */
  positions: MapPoint[];
  /** Of a node's dot, in pixels. */
  radius: number;
  frame: Plot.PlotOptions;
  /** The first sentence of its caption. */
  kind: string;
  isMap: boolean;
  /** What goes under the nodes, and what goes over them. */
  pipes(styleOf?: (link: Link) => PipeStyle): Plot.Markish[];
  devices: Plot.Markish[];
  legend: (LegendEntry | false)[];
  /** Of a link, in pixels. */
  lengthOf(link: Link): number;
  /** Names for some places, where there is room. The first always has some. */
  names(named: readonly (readonly [at: MapPoint, name: string])[], gap: number): Plot.Markish;
}

/** @param failures those whose pipes are marked */
export function pipeworkDrawing(
  { width }: Canvas,
  { main }: SolvedMain,
  failures: readonly Fault[],
): PipeworkDrawing {
  const { positions, isMap } = positionsOf(main);
  const frame = drawingFrame(width, positions, isMap);
  const failing = new Set(
    failures.flatMap(({ at }) => (at.kind === "link" ? main.links[at.index] : [])),
  );
  const isShut = (link: Link): boolean => link.isClosed === true;
  const lines = (links: readonly Link[], style: Plot.LinkOptions): Plot.Markish =>
    Plot.link(links, {
      x1: ({ from }: Link) => positions[from].x,
      y1: ({ from }: Link) => positions[from].y,
      x2: ({ to }: Link) => positions[to].x,
      y2: ({ to }: Link) => positions[to].y,
      stroke: COLOURS.grey,
      ...style,
    });
  const middlesOf = (kind: Link["kind"]): MapPoint[] =>
    main.links.filter((link) => link.kind === kind).map((link) => middleOf(link, positions));

  const x = Plot.scale({ x: { ...frame.x, range: [MARGIN, width - MARGIN] } });
  const y = Plot.scale({ y: { ...frame.y, range: [Number(frame.height) - MARGIN, MARGIN] } });
  const inPixels = (at: MapPoint): MapPoint => ({ x: x.apply(at.x), y: y.apply(at.y) });
  const nodes = positions.map(inPixels);

  const names: PipeworkDrawing["names"] = (named, gap) => {
    const isFew = nodes.length <= width / ROOM_FOR_NAME;
    const wanted = named.slice(0, isFew ? width / ROOM_FOR_NAME : 1).map(([at, name]) => ({
      ...inPixels(at),
      text: name.length > MOST_LETTERS ? `${name.slice(0, MOST_LETTERS - 1)}…` : name,
    }));
    const obstacles = isFew
      ? { nodes, pipes: main.links.map(({ from, to }) => [nodes[from], nodes[to]]) }
      : { nodes: [], pipes: [] };
    const labels = placeLabels(wanted, obstacles, gap, width).map((label) => ({
      ...label,
      x: x.invert?.(label.x),
      y: y.invert?.(label.y),
    }));
    return Plot.text(labels, { x: "x", y: "y", text: "text", pointerEvents: "none" });
  };

  return {
    positions,
    radius: Math.max(1.5, Math.min(5.5, width / (3 * Math.sqrt(positions.length) + 20))),
    frame,
    kind: isMap ? "To scale, from the coordinates." : "A diagram, not to scale.",
    isMap,
    pipes: (styleOf = () => PLAIN) => [
      lines([...failing], { stroke: COLOURS.vermilion, strokeWidth: 9, strokeOpacity: 0.6 }),
      lines(
        main.links.filter((link) => !isShut(link)),
        { stroke: (link) => styleOf(link).colour, strokeWidth: (link) => styleOf(link).width },
      ),
      lines(main.links.filter(isShut), { strokeDasharray: "3 3" }),
    ],
    devices: [
      dots(
        positions.filter((_, at) => main.nodes[at].head !== undefined),
        { r: 5, symbol: "square", fill: COLOURS.sky },
      ),
      ...DEVICES.map(({ kind, symbol, colour }) =>
        dots(middlesOf(kind), { r: 4, symbol, fill: colour }),
      ),
    ],
    legend: [
      { label: "Fixed head", colour: COLOURS.sky, symbol: "square", isFilled: true },
      ...DEVICES.map(({ kind, ...entry }) => middlesOf(kind).length > 0 && entry),
      main.links.some(isShut) && { label: "Closed", colour: COLOURS.grey, dash: "3 3" },
      failing.size > 0 && { label: "Pipe fails", colour: COLOURS.vermilion, dash: "" },
    ],
    lengthOf: ({ from, to }) =>
      Math.hypot(nodes[to].x - nodes[from].x, nodes[to].y - nodes[from].y),
    names,
  };
}
